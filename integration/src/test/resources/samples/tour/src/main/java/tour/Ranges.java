package tour;

import dev.precast.annotations.RangeRegex;

/** Ranges of each kind. */
public interface Ranges {
  /** Fits an int. */
  @RangeRegex(min = 1, max = 65535)
  int PORT = 8080;

  /** Needs a long. */
  @RangeRegex(min = -9223372036854775808L, max = 9223372036854775807L)
  long ID = 0;

  /** Has a step and a width. */
  @RangeRegex(min = 0, max = 55, step = 5, width = 2, optionalZeros = true)
  int MINUTE = 15;

  /** Has a radix. */
  @RangeRegex(min = 0, max = 0xFF, radix = 16)
  int MASK = 0x0F;
}
