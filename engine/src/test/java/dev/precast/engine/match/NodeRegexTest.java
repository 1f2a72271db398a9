package dev.precast.engine.match;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.testing.FixedSeed;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A node's regex keeps its meaning in a graph, and leaves that of its neighbours alone. */
class NodeRegexTest {
  @ParameterizedTest(name = "{0} then {1}: {4}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a|b;        c|d;      ad;   a;    alternatives end with their node
          (?i)a;      b;        Ab;   AB;   so do flags
          (?-s)a(?i); b;        ab;   aB;   also at the very end
          (?<n>a);    (?<n>b);  ab;   aa;   two groups of one name
          \\Qa|(;     b+;       a|(bb; a;   an open quotation
          \\01;       1;        '\0011'; '\t'; an octal escape
          a;          {2};      a;    aa;   a count with nothing before it
          [](][^](];  \\(;      (?(;  ?:(;  parentheses that are no groups
          [a[(]]+;    \\c(;     a(h;  a:h;  nested classes and control escapes
          \\p{L}+;    }+;       é}};  é;    a plus that is not possessive
          \\N{LINE FEED (LF)}?; a; a; b;    parentheses in a name
          (?i-x:a);   \\\\1;    A\\1; A1;   what only looks refused
          a*;         ab;       aaab; b;    a greedy node gives text back
          a(?=b);     .;        ab;   ac;   lookahead sees the next node
          .;          (?<=a)b;  ab;   cb;   lookbehind sees the last node
          a?;         ^b$;      b;    ab;   anchors belong to the whole text
          .?;         .;        😀😀; 😀😀😀; a pair is one character
          """)
  void neighboursKeepTheirMeaning(
      String first, String second, String good, String bad, String reason) {
    RegexGraph graph =
        RegexGraph.builder().node("1", first).node("2", second).path("1", "2").build();
    Pattern regex = Pattern.compile(graph.regex());

    assertWithMessage(reason).that(graph.filter(List.of(good, bad))).containsExactly(good);
    assertWithMessage(reason).that(good).matches(regex);
    assertWithMessage(reason).that(bad).doesNotMatch(regex);
    assertThat(regex.matcher("").groupCount()).isEqualTo(0);
  }

  @Test
  void jumbledSyntaxIsRefusedOrKeepsItsMeaning() {
    String[] pieces = {
      "a", "b", "(", ")", "(", ")", "[", "]", "[", "]", "^", "|", "?", "*", "+", "{1}", "}", "\\",
      "\\Q", "\\E", "\\Q\\E", "\\c", "(?", "(?i)", "(?<n>", "<", "=", ":", "-", "&&", "\\b", "1"
    };
    List<String> texts =
        List.of("", "a", "A", "b", "ab", "(", ")", "?", ":", "]", "[", "h", "(a)", "1");
    Random random = new Random(FixedSeed.SEED);
    int accepted = 0;
    for (int round = 0; round < 60_000; round++) {
      String regex =
          random
              .ints(random.nextInt(8), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(joining());
      RegexGraph.Builder builder = RegexGraph.builder();
      try {
        builder.node("node", regex);
      } catch (PatternException refused) {
        assertThat(refused.pattern()).isEqualTo(regex);
        continue;
      }
      accepted++;
      Pattern alone = Pattern.compile(regex);
      Pattern followed = Pattern.compile(builder.node("x", "x").path("node", "x").build().regex());
      assertWithMessage("%s", regex).that(followed.matcher("").groupCount()).isEqualTo(0);
      assertWithMessage("%s as %s", regex, followed)
          .that(texts.stream().filter(text -> followed.matcher(text + "x").matches()).toList())
          .isEqualTo(texts.stream().filter(text -> matchesBeforeX(alone, text)).toList());
    }
    assertThat(accepted).isGreaterThan(10_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a)\\1;         3; a back-reference
          (?<n>a)\\k<n>;  7; a back-reference
          a(?>b);         1; an atomic group
          \\Q(\\E*\\Q\\E+; 10; a possessive quantifier
          a*+;            2; a possessive quantifier
          [ab]{1,2}+;     9; a possessive quantifier
          a(?ix)b # c;    1; the flag x
          \\Ga;           0; \\G
          a\\R;           1; \\R
          \\X;            0; \\X
          """)
  void whatCannotKeepItsMeaningIsRefused(String regex, int offset, String what) {
    PatternException refused = assertThrows(PatternException.class, () -> node(regex));
    assertThat(refused).hasMessageThat().contains("A node cannot use " + what + ",");
    assertThat(refused.offset()).isEqualTo(offset);
  }

  @Test
  void aRefusalShowsTheSpotAndTheFix() {
    assertRefused(
        () -> node("(a|b)\n\\1"),
        6,
        """
        [PrecastUnsupportedRegex] A node cannot use a back-reference, which would change its \
        meaning among other nodes.
            (a|b)\\n\\1
                   ^
        Spell out the choices, or make each a node.
        """);
  }

  @Test
  void aRegexMustStandAlone() {
    assertThat(headlineOf(() -> node("a)|(b"))).startsWith("[PrecastBadRegex]");
  }

  @Test
  void lengthAndNestingHaveLimits() {
    assertThat(node("[" + "a".repeat(65_534) + "]").matches("a")).isTrue();
    assertThat(headlineOf(() -> node("a".repeat(65_537))))
        .isEqualTo(
            "[PrecastPatternTooLong] The pattern has 65,537 characters; the limit is 65,536.");

    assertThat("a").matches(node("(".repeat(256) + "a" + ")".repeat(256)).regex());
    assertThat(headlineOf(() -> node("(".repeat(257) + ")".repeat(257))))
        .isEqualTo("[PrecastNestedTooDeep] A group is nested 257 levels deep; the limit is 256.");
    assertThrows(PatternException.class, () -> node("(".repeat(30_000) + ")".repeat(30_000)));
  }

  private static boolean matchesBeforeX(Pattern regex, String text) {
    return regex.matcher(text + "x").region(0, text.length()).useTransparentBounds(true).matches();
  }

  private static RegexGraph node(String regex) {
    return RegexGraph.builder().node("node", regex).build();
  }
}
