package dev.precast.engine.brace;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.template.Template;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrictBracesTest {
  @Test
  void unclosedBrace() {
    assertRefused(
        () -> Braces.parseStrict("img/*.{png,jpg"),
        6,
        """
        [PrecastUnclosedBrace] The '{' at character 7 is never closed.
            img/*.{png,jpg
                  ^
        Add '}' after the last choice, or write \\{ for a plain brace: img/*.{png,jpg}
        """);
  }

  @ParameterizedTest
  @CsvSource({"{0..f}, F, 0f", "{00..ff}, 0a, a", "{0x10..0xFF..10}, f0, f1"})
  void hexadecimalBoundsLeadToATemplateThatMatchesThem(
      String pattern, String member, String other) {
    String message =
        assertThrows(PatternException.class, () -> Braces.parseStrict(pattern)).getMessage();
    Template offered =
        Template.compile(message.substring(message.lastIndexOf('{'), message.length() - 1));

    assertThat(offered.filter(List.of(member, other))).containsExactly(member);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{aa..zz}", "{0..g}", "{0..9223372036854775808}"})
  void otherBoundsGetNoAdviceOnHexadecimal(String pattern) {
    assertThat(assertThrows(PatternException.class, () -> Braces.parseStrict(pattern)))
        .hasMessageThat()
        .endsWith("for a plain brace.");
  }

  @Test
  void brokenSequence() {
    assertRefused(
        () -> Braces.parseStrict("db{1..a}"),
        2,
        """
        [PrecastBrokenSequence] {1..a} at character 3 is not a sequence.
            db{1..a}
              ^
        Give two 64-bit whole numbers or two ASCII letters, and optionally a step, as in {1..9}, \
        {a..f} or {0..100..5}. Write \\{ for a plain brace. For hexadecimal, list with \
        @FillRange(from = "1", to = "10", format = "%x"), or match with \
        @RangeRegex(min = 1, max = 10, radix = 16) or the template {n:1..a;radix=16}.
        """);
  }

  @Test
  void rangeInsideAList() {
    assertRefused(
        () -> Braces.parseStrict("{1..3,7}"),
        1,
        """
        [PrecastRangeInList] 1..3 at character 2 is plain text inside a list, not a range.
            {1..3,7}
             ^
        Give the range braces of its own: {{1..3},7}
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {;                         0; UnclosedBrace
          {a,{b,c};                  0; UnclosedBrace
          {a,b}{c;                   5; UnclosedBrace
          {a,b\\};                   0; UnclosedBrace
          x${name;                   2; UnclosedBrace
          {1..};                     0; BrokenSequence
          {..3};                     0; BrokenSequence
          {1...3};                   0; BrokenSequence
          {1..3..};                  0; BrokenSequence
          {1..3..x};                 0; BrokenSequence
          {aa..zz};                  0; BrokenSequence
          {é..ë};                    0; BrokenSequence
          {1..{2,3}};                0; BrokenSequence
          {0..9223372036854775808};  0; BrokenSequence
          {x,y{a..9}};               4; BrokenSequence
          {0,a..f};                  3; RangeInList
          {x,{y,0..10..2}};          6; RangeInList
          """)
  void slipIsLocatedAndOnlyStrictParsingRefusesIt(String pattern, int offset, String tag) {
    PatternException slip = assertThrows(PatternException.class, () -> Braces.parseStrict(pattern));

    assertThat(slip).hasMessageThat().startsWith("[Precast" + tag + "]");
    assertThat(slip.offset()).isEqualTo(offset);
    assertThat(slip.pattern()).isEqualTo(pattern);
    assertThat(Braces.parse(pattern).list()).isEqualTo(Braces.expand(pattern));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/users/{id}",
        "${name}",
        "${a..}",
        "${1..3,7}",
        "{}",
        "a}",
        "\\{a,b",
        "1..3",
        "{{1..3},7}",
        "{../a,b}",
        "{1.\\.3,7}",
        "{v1.2,v1.3}"
      })
  void ordinaryTextIsNoSlip(String pattern) {
    assertThat(Braces.parseStrict(pattern).list()).isEqualTo(Braces.expand(pattern));
  }

  @Test
  void splitSurrogatePair() {
    assertRefused(
        () -> Braces.parse("\ud83d{\ude00,\ude01}"),
        0,
        """
        [PrecastSplitSurrogate] The half of a surrogate pair at character 1 could join another \
        half across a brace or backslash.
            \\ud83d{\\ude00,\\ude01}
            ^
        Write each character whole.
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ud83d" + "\\\ude00",
        "{\ud83d,a}\ude00",
        "\ud83d{,a}\\\ude00",
        "\ud83d{a,\\\ude00}"
      })
  void halvesThatCouldJoinAreRefusedEvenWhenLenient(String pattern) {
    assertThat(headlineOf(() -> Braces.expand(pattern))).startsWith("[PrecastSplitSurrogate]");
  }
}
