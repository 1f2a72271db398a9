package kinds;

import dev.precast.annotations.DecimalRegex;

public interface Decimals {
  @DecimalRegex(min = "-90", max = "90", maxScale = 6) interface InLong {}
  @DecimalRegex(min = "0.5", minExclusive = true, max = "100000000000000000000") interface Digits {}
  @DecimalRegex(minScale = 2, maxScale = 2, lenientSign = true) interface Open {}
}
