package tour;

import dev.precast.annotations.DecimalRegex;

/** Decimal ranges of each kind. */
public interface Decimals {
  /** Has two bounds. */
  @DecimalRegex(min = "-90", max = "90", maxScale = 6, lenientSign = true)
  double LATITUDE = 52.52;

  /** Has an open end and a fixed scale. */
  @DecimalRegex(min = "0", minExclusive = true, minScale = 2, maxScale = 2)
  interface Price {}
}
