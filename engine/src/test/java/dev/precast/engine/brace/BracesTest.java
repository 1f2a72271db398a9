package dev.precast.engine.brace;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BracesTest {
  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x{a,b}{1,2};      xa1|xa2|xb1|xb2; the last group changes fastest
          {a,b{1,2},c};     a|b1|b2|c;       nesting
          {b,a,b};          b|a|b;           order and duplicates are kept
          {,a,};            |a|;             empty values are kept
          {2..-1};          2|1|0|-1;        downwards through zero
          {1..8..3};        1|4|7;           the step need not reach the end
          {1..8..-3};       1|4|7;           the step's sign is ignored
          {7..8..0};        7|8;             step 0 means 1
          {4..6..50};       4;               a step larger than the span
          {9..011};         009|010|011;     either bound pads
          {-02..0};         -02|-01|000;     the sign counts in the width
          {g..a..3};        g|d|a;           letters
          {Z..a};           Z|[|\\|]|^|_|`|a; letters pass through punctuation
          {a\\,b,c\\}};     a,b|c};          escapes
          {a,b}\\;          a\\|b\\;         a final backslash stays
          {x}{1,2};         {x}1|{x}2;       a group needs a comma
          {x,{1,2};         {x,1|{x,2;       an unclosed brace is text
          ${x,y}{1,2};      ${x,y}1|${x,y}2; a variable is left alone
          \\${x,y};         $x|$y;           an escaped dollar opens no variable
          {a b,"c,d"};      a b|"c|d";       spaces and quotes are text
          {04294967296..04294967297}; 04294967296|04294967297; no wrap at 32 bits
          {9223372036854775807..9223372036854775806}; 9223372036854775807|9223372036854775806; the top
          """)
  void expands(String pattern, String values, String reason) {
    assertWithMessage(reason)
        .that(Braces.expand(pattern))
        .isEqualTo(List.of(values.split("\\|", -1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{}",
        "{",
        "}{",
        "a,b",
        "{1..a}",
        "{1..}",
        "{..1}",
        "{1...3}",
        "{1..2..x}",
        "{aa..cc}",
        "{1.5..3}",
        "{é..ë}",
        "{١..٣}",
        "{0..9223372036854775808}",
        "${a,{b,c}}",
        "{ 1..3}"
      })
  void malformedBracesAreText(String pattern) {
    assertThat(Braces.expand(pattern)).containsExactly(pattern);
  }

  @Property
  void escapedTextIsItsOnlyValue(@ForAll("texts") String text) {
    String escaped = Braces.escape(text);
    assertThat(Braces.expand(escaped)).containsExactly(text);
    assertThat(Braces.parseStrict(escaped).list()).containsExactly(text);
  }

  @Property
  void escapedTextStaysTextInALargerPattern(@ForAll("wholeTexts") String text) {
    String escaped = Braces.escape(text);
    assertThat(Braces.parseStrict(escaped + "{" + escaped + ",x}").list())
        .containsExactly(text + text, text + "x")
        .inOrder();
    assertThat(Braces.expand("{" + escaped + "}")).containsExactly("{" + text + "}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1..3", "a..c..2", "\ud83d{\ude00", "\ud83d" + "\\\ude00", "\ud83d,a}\ude00"})
  void escapeDisarmsSequencesAndKeepsSurrogatesApart(String text) {
    assertThat(Braces.expand("{" + Braces.escape(text) + "}")).containsExactly("{" + text + "}");
  }

  @Test
  void theListIsImmutable() {
    List<String> values = Braces.expand("{a,b}");
    assertThrows(UnsupportedOperationException.class, () -> values.set(0, "c"));
  }

  @Test
  void nullIsRefused() {
    assertThrows(NullPointerException.class, () -> Braces.expand(null));
    assertThrows(NullPointerException.class, () -> Braces.parse(null));
    assertThrows(NullPointerException.class, () -> Braces.parseStrict(null));
    assertThrows(NullPointerException.class, () -> Braces.escape(null));
    assertThrows(NullPointerException.class, () -> Braces.parse("a").matches(null));
  }

  @Provide
  Arbitrary<String> texts() {
    return textsOf("\ud83d", "\ude00");
  }

  @Provide
  Arbitrary<String> wholeTexts() {
    return textsOf("😀", "\n");
  }

  private static Arbitrary<String> textsOf(String one, String another) {
    return Arbitraries.of("{", "}", ",", "\\", "$", ".", "..", "1", "a", one, another)
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }
}
