package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Showcase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares whole generated files with those in {@code src/test/resources/expected}. After a change
 * that is meant, rewrite them and read the difference:
 *
 * <pre>
 * mvn verify -pl processor -am -Dprecast.rewrite=true \
 *     -Dtest=ExpectedOutputTest -Dsurefire.failIfNoSpecifiedTests=false
 * </pre>
 */
class ExpectedOutputTest {
  private static final Path EXPECTED = Path.of("src/test/resources/expected");
  private static final String FAULTY = "@BraceExpand(\"{1..2000000}\") interface T {}";
  private static final Map<String, String> SOURCES =
      Build.of(17, List.of(Showcase.SOURCE, Showcase.RECORDS)).succeeded().sources();

  @Test
  void isAsExpected() throws IOException {
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      Path file = fileOf(source.getKey());
      if (Boolean.getBoolean("precast.rewrite")) {
        Files.writeString(file, source.getValue());
      }
      assertWithMessage("%s; -Dprecast.rewrite=true rewrites it", file)
          .that(source.getValue())
          .isEqualTo(Files.readString(file));
    }
    try (Stream<Path> files = Files.list(EXPECTED)) {
      assertThat(files)
          .containsExactlyElementsIn(
              SOURCES.keySet().stream().map(ExpectedOutputTest::fileOf).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"demo.ByDigitLoop, 200", "demo.OnOrderIdLookup, 250"})
  void aSimpleClassIsShort(String name, int mostLines) {
    assertThat(SOURCES.get(name).lines().count()).isAtMost(mostLines);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG-u-nu-arab"})
  void isTheSameInEveryLocale(String language) {
    List<Build.Complaint> errors = Build.of(FAULTY).errors();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(Build.of(17, List.of(Showcase.SOURCE, Showcase.RECORDS)).sources())
          .isEqualTo(SOURCES);
      assertThat(Build.of(FAULTY).errors()).isEqualTo(errors);
    } finally {
      Locale.setDefault(usual);
    }
  }

  private static Path fileOf(String className) {
    return EXPECTED.resolve(className.substring("demo.".length()) + ".java");
  }
}
