package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.match.TextMatcher;
import dev.precast.engine.range.NumberRange;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Showcase;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the generated members promise, on answers that are written out. */
class MembersTest {
  private static final Build BUILD =
      Build.of(
              Showcase.SOURCE,
              "@PatternSwitch enum Verb { @When(braces = \"GET\") READ }",
              """
              package demo;
              class User {
                public static boolean writes(String method) {
                  switch (method) {
                    case ByComparisons.Names.PUT: case ByComparisons.Names.POST: return true;
                    default: return false;
                  }
                }
              }
              """)
          .succeeded();

  private static final Map<String, TextMatcher> ENGINE =
      Map.of(
          "ByDigitLoop", NumberRange.of(1, 65_535),
          "ByPerfectHash", Braces.parse("{web,db,cache}-{01..08}.example.com"),
          "ByPathShapes", Glob.compile(List.of("src/**/*.{java,kt}", "!**/generated/**")),
          "ByTextShapes", Wildcard.compile(List.of("*.example.*", "!admin.*")));

  @ParameterizedTest(name = "{0} [{1}] {3}")
  @CsvSource({
    "ByDigitLoop,   0,                     false, just below the minimum",
    "ByDigitLoop,   1,                     true,  the minimum",
    "ByDigitLoop,   65535,                 true,  the maximum",
    "ByDigitLoop,   65536,                 false, just above the maximum",
    "ByDigitLoop,   080,                   false, a leading zero",
    "ByDigitLoop,   '',                    false, no digits",
    "ByPerfectHash, db-08.example.com,     true,  a value",
    "ByPerfectHash, db-8.example.com,      false, no padding",
    "ByPerfectHash, db-08.exampla.com,     false, differs where the hash does not look",
    "ByPathShapes,  src/A.kt,              true,  no directory for the globstar",
    "ByPathShapes,  ./src/a/b/A.java,      true,  a leading ./",
    "ByPathShapes,  src/.git/A.kt,         false, a hidden directory",
    "ByPathShapes,  src/../A.kt,           false, the parent directory",
    "ByPathShapes,  src/generated/A.kt,    false, excluded",
    "ByPathShapes,  src/regenerated/A.kt,  true,  only part of a name is excluded",
    "ByTextShapes,  a/b.example.com,       true,  a star takes slashes",
    "ByTextShapes,  admin.example.com,     false, excluded",
    "ByTextShapes,  www.Example.com,       false, case counts",
  })
  void engineRegexAndMethodGiveTheSameAnswer(
      String name, String text, boolean expected, String reason) {
    Loaded lookup = BUILD.load("demo." + name);

    assertWithMessage(reason).that(ENGINE.get(name).matches(text)).isEqualTo(expected);
    assertWithMessage(reason).that(lookup.matches(text)).isEqualTo(expected);
    assertWithMessage(reason)
        .that(text.matches((String) lookup.constant("REGEX")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"demo.ByComparisons, GET", "demo.ByProduct, ID-A1"})
  void nobodyCanChangeTheValues(String name, String first) {
    Loaded lookup = BUILD.load(name);

    ((String[]) lookup.call("values"))[0] = "changed";

    List<?> list = (List<?>) lookup.call("list");
    assertThat(list.get(0)).isEqualTo(first);
    assertThat(lookup.call("list")).isSameInstanceAs(list);
    assertThrows(UnsupportedOperationException.class, () -> list.set(0, null));
  }

  @Test
  void namesAreCaseLabels() {
    assertThat(BUILD.load("demo.User").call("writes", "POST")).isEqualTo(true);
  }

  @Test
  void failuresNameTheInput() {
    assertThat(
            assertThrows(
                NumberFormatException.class,
                () -> BUILD.load("demo.ByDigitLoop").call("parse", "99999999999")))
        .hasMessageThat()
        .isEqualTo("\"99999999999\" is not a whole number from 1 to 65535: it is too large");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> BUILD.load("VerbLookup").call("of", "PUT")))
        .hasMessageThat()
        .isEqualTo("No constant of Verb matches \"PUT\"");
  }

  @ParameterizedTest
  @CsvSource({"-1, 1", "0, 3", "2, 1"})
  void aSpanOutsideTheTextIsRefused(int start, int end) {
    assertThrows(
        IndexOutOfBoundsException.class,
        () -> BUILD.load("demo.ByDigitLoop").call("matches", "80", start, end));
  }

  @Test
  void pathsAreReadWithTheirOwnSeparator() throws IOException {
    Loaded lookup = BUILD.load("demo.ByPathShapes");

    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
        FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
      assertThat(lookup.call("matches", windows.getPath("src\\a\\A.kt"))).isEqualTo(true);
      assertThat(lookup.call("matches", unix.getPath("src\\a\\A.kt"))).isEqualTo(false);
      assertThat(lookup.call("matches", unix.getPath("src/a/A.kt"))).isEqualTo(true);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "src, true",
    "src/a/b, true",
    "docs, false",
    "src/generated, false",
    "src/.git, false"
  })
  void aWalkSkipsDirectoriesWithoutMatches(String directory, boolean expected) {
    assertThat(BUILD.load("demo.ByPathShapes").call("couldMatchBelow", directory))
        .isEqualTo(expected);
  }
}
