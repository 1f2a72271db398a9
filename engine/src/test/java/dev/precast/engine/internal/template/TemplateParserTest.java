package dev.precast.engine.internal.template;

import static com.google.common.truth.Truth.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateParserTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a\\{,}{id}               | ["a{,}", {id: 1 or more characters other than '/', and not . or ..}]
          {n:0..f..3;radix=16}     | [{n: a whole number from 0 to 15 in steps of 3, written in radix 16}]
          {n:00..9;optionalZeros}  | [{n: a whole number from 0 to 9, padded to at most 2 digits}]
          {c:[A-Z];length=2..3}    | [{c: 2 to 3 characters of [A-Z]}]
          {a,b}{,-{r:x{1..2}}}     | [{one of {a,b}}, optional["-", {r: one of x{1..2}}]]
          """)
  void syntaxTree(String template, String tree) {
    assertThat(TemplateParser.parse(template).toString()).isEqualTo(tree);
  }

  @Test
  void anIntStopsOnlyOpenEnds() {
    assertThat(TemplateParser.parse("{a:1..}/{b:..-1}").withIntFields(Set.of("a")).toString())
        .isEqualTo(
            "[{a: a whole number from 1 to 2147483647}, \"/\", {b: a whole number from -9223372036854775808 to -1}]");
  }
}
