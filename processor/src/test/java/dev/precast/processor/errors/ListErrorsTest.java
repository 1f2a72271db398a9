package dev.precast.processor.errors;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Slip;
import dev.precast.processor.testing.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** A refusal of a whole list quotes the user's text, and lands on the pattern at fault. */
@Timeout(600)
class ListErrorsTest {
  private static final String STEPPED = "x{00..999999999999..0977}".repeat(20);
  private static final String QUOTED_STEP = "x{00..999999999999..0977}x{00..999999999999..0977}";

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              "@PatternSwitch enum T { @When(glob = \"a\") A, @When(braces = {\"b\", »\""
                  + STEPPED
                  + "\"}) B, @When(glob = \"c\") C }",
              "[PrecastTooManySteps] T.B: …"),
          new Slip(
              "@PatternSwitch(ignoreCase = true) enum T { @When(wildcard = \""
                  + STEPPED
                  + "\") A, @When(braces = \"b\", glob = »\""
                  + STEPPED
                  + "\") B }",
              "[PrecastTooManySteps] T.B: …"),
          inList("GlobMatch", STEPPED, "[PrecastTooManySteps] T: …"),
          inList("GlobMatch", "!" + STEPPED, "[PrecastTooManySteps] T: …"),
          inList(
              "GlobMatch",
              "x!(*a" + "?".repeat(24) + ")",
              "[PrecastComplementTooLarge] T: The !(...) at character 2 …"),
          new Slip(
              "@PatternSwitch enum T { @When(glob = \"a\") A, @When(glob = »\"!(*a"
                  + "?".repeat(24)
                  + ")\") B }",
              "[PrecastComplementTooLarge] T.B: …"),
          inList("GlobMatch", "!(" + "+(a)b".repeat(300) + ")!(b)c", "[PrecastRegexTooDeep] T: …"),
          inList("GlobMatch", "{0..999999999..1009}", "[PrecastRegexTooLong] T: …"),
          inList("BraceExpand", "{0..999999999..1009}", "[PrecastRegexTooLong] T: …"),
          inList("BraceExpand", "a".repeat(99) + "{1..999999}", "[PrecastTooManyCharacters] T: …"),
          inList(
              "BraceExpand",
              "{1..2000000}",
              """
              [PrecastTooManyValues] T: The pattern has 2,000,000 values; the limit is 1,000,000.
                  {1..2000000}
                  ^
              Narrow the pattern, or raise the limit. To match without a list, use @TextTemplate.
              """));

  @TestFactory
  Stream<DynamicTest> onePatternThatIsTooMuchGetsTheError() {
    return Slip.tests(SLIPS);
  }

  /** Each case fits the budget, and so does each half of them. */
  @Test
  void aSharedFaultLandsOnTheCaseThatTheErrorQuotes() {
    List<String> cases =
        Texts.times(6, i -> "@When(braces = \"case" + i + "-{00..999999999..0977}\") C" + i);
    Build build = Build.of("@PatternSwitch enum T {\n" + String.join(",\n", cases) + "}");

    assertThat(build.errors()).hasSize(1);
    Build.Complaint error = build.errors().get(0);
    long index = error.line() - 2;
    assertThat(error.text()).startsWith("[PrecastTooManySteps] T.C" + index + ": ");
    assertThat(error.text())
        .contains("\n    case" + index + "-{00..999999999..0977}\n          ^\n");
  }

  @Test
  void aSequenceInAGlobIsQuotedAsItIsWritten() {
    Build build = Build.of("@PatternSwitch enum T { @When(glob = \"" + STEPPED + "\") A }");

    assertThat(build.errors().get(0).text()).contains(QUOTED_STEP);
  }

  private static Slip inList(String annotation, String pattern, String error) {
    return new Slip(
        "@" + annotation + "({\"a\", \"b\", »\"" + pattern + "\", \"c\", \"d\"}) interface T {}",
        error);
  }
}
