package dev.precast.engine.internal.runtime;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.testing.FixedSeed;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class UuidsTest {
  private static final String SAMPLE = "01234567-89ab-cdef-ABCD-EF0123456789";

  @Test
  void readsWhatTheJdkWritesInEitherCase() {
    Random random = new Random(FixedSeed.SEED);
    for (int i = 0; i < 2_000; i++) {
      UUID id = new UUID(random.nextLong(), random.nextLong());
      String text = "f" + id + "f";
      assertThat(Uuids.readUuid(text, 1, 37)).isEqualTo(id);
      assertThat(Uuids.readUuid(text.toUpperCase(Locale.ROOT), 1, 37)).isEqualTo(id);
    }
  }

  @Test
  void everyCharacterIsDecidedInEveryPlace() {
    Pattern form = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    for (int i = 0; i < SAMPLE.length(); i++) {
      for (int c = 0; c < 0x700; c++) {
        StringBuilder text = new StringBuilder(SAMPLE);
        text.setCharAt(i, (char) c);
        UUID id = form.matcher(text).matches() ? UUID.fromString(text.toString()) : null;
        assertThat(Uuids.readUuid(text, 0, 36)).isEqualTo(id);
        assertThat(Uuids.isUuid(text, 0, 36)).isEqualTo(id != null);
      }
    }
  }

  @Test
  void anotherLengthIsRefused() {
    assertThat(Uuids.readUuid(SAMPLE, 0, 35)).isNull();
    assertThat(Uuids.isUuid(SAMPLE + "0", 0, 37)).isFalse();
  }
}
