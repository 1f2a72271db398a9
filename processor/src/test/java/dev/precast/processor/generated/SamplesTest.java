package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Texts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The texts that the Javadoc of a generated class shows. */
class SamplesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@RangeRegex(min = 1, max = 99",
        "@DecimalRegex(min = \"1\", max = \"99\"",
        "@BraceExpand(value = \"{1..99}\"",
        "@FillRange(from = \"1\", to = \"99\"",
        "@GlobMatch(value = \"[1-9]*\"",
        "@WildcardMatch(value = \"?2\"",
        "@TextTemplate(value = \"{n:1..99}\"",
      })
  void areTheFirstFewOfTheUsersExamples(String annotation) {
    String examples = "accepts = {\"42\", \"42\", \"12\", \"22\", \"32\"}, rejects = \"many\"";

    assertThat(sourceOf(annotation + ", " + examples + ")"))
        .contains("Accepts {@code 42}, {@code 12} and {@code 22}. Rejects {@code many}.");
  }

  @Test
  void areMadeUpForASideWithoutExamples() {
    assertThat(sourceOf("@BraceExpand(value = \"a{1..9}\", rejects = \"\")"))
        .contains("Accepts {@code a1}, {@code a5} and {@code a9}. Rejects {@code \"\"}.");
  }

  @Test
  void stayShortAndStayText() {
    List<String> examples = List.of("*/ } \\u000a <b> @see\n", "😀".repeat(500), "{\0\ud83d");

    String source =
        sourceOf("@RangeRegex(min = 1, max = 9, rejects = " + Texts.quote(examples) + ")");

    assertThat(source).contains("*&#47; &#125; &#92;u000a &#60;b&#62; &#64;see");
    assertThat(source).contains("\\ud83d\\ude00");
    assertThat(source).doesNotContain("\\ud83d\\ude00".repeat(100));
  }

  private static String sourceOf(String annotation) {
    return Build.of(annotation + " interface T {}").succeeded().load("TLookup").source();
  }
}
