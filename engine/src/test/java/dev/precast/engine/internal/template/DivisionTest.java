package dev.precast.engine.internal.template;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivisionTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          db{d:0..3}_{m:01..12}      | ["db" 2 from START, d 1 from START, "_" 1 from START, m the rest]
          {a:-9..9}-{0..255}         | [a scanned from START, "-" 1 from START, choice the rest]
          {name}.{ext:gz,zip}        | [ext scanned from END, "." 1 from END, name the rest]
          {a:*;length=2}{b}          | [a 2 from START, b the rest]
          {h:[a-z]}{,:{p:1..9}}      | [h scanned from START, if any is left [":" 1 from START, p the rest]]
          {,v{n:1..}.}{h:[0-9.]}     | [if [v] at START ["v" 1 from START, n scanned from START, "." 1 from START], h the rest]
          {,{u:[a-z]}@}{h:[a-z]}     | [h scanned from END, if any is left [u scanned from START, "@" the rest]]
          {name}.{ext:gz,tar.bz2}    | start -> [0], 0 -> [1], 1 -> [2], 2 -> [3]
          {,{a:[a-z]}:}{b:a,ab}{,b:} | start -> [0, 2], 0 -> [1], 1 -> [2], 2 -> [3, 4], 3 -> [4]
          """)
  void choosesTheWay(String template, String division) {
    assertThat(Division.of(TemplateParser.parse(template)).toString()).isEqualTo(division);
  }
}
