package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"48.858370,2.294481 | -48.858370,-177.705519", "-90,-180 | 90,0", "0.0,0 | 0.0,180"})
  void findsTheAntipodeWithoutRounding(String position, String antipode) {
    assertThat(PositionLookup.format(PositionLookup.parse(position).antipode()))
        .isEqualTo(antipode);
  }
}
