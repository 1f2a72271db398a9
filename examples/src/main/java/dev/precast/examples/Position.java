package dev.precast.examples;

import dev.precast.annotations.TextTemplate;
import java.math.BigDecimal;

/** A pair of coordinates, as a map's address has it. No digit is ever rounded. */
@TextTemplate(
    value = "{latitude:-90..90;scale=0..6},{longitude:-180..180;scale=0..6}",
    accepts = "48.858370,2.294481",
    rejects = "90.000001,0")
record Position(BigDecimal latitude, BigDecimal longitude) {
  private static final BigDecimal HALF_TURN = BigDecimal.valueOf(180);

  /** Returns the position on the other side of the earth. */
  Position antipode() {
    return new Position(
        latitude.negate(),
        longitude.signum() > 0 ? longitude.subtract(HALF_TURN) : longitude.add(HALF_TURN));
  }
}
