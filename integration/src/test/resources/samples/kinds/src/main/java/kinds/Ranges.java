package kinds;

import dev.precast.annotations.RangeRegex;

public interface Ranges {
  @RangeRegex(min = 1, max = 65535) int PORT = 8080;
  @RangeRegex(min = -7, max = 20, step = 3, width = 3) int STEPPED = 2;
  @RangeRegex(min = 0, max = 0xffffff, radix = 16, width = 6) int COLOUR = 0;
  @RangeRegex long ANY = 0;
  @RangeRegex(min = 0) long NATURAL = 0;
  @RangeRegex(max = 0, step = 2) long EVEN = 0;
}
