package dev.precast.engine.internal.glob;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.internal.glob.syntax.GlobOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobPatternTest {
  private static final String LEADING_DOTS = "(\".\" \"/\"{1,} <NOT_SEPARATOR>){0,} ";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          .//a/b;       "a/b"
          src/*.kt;     "src/" <NOT_HIDDEN> [^/]{0,} ".kt"
          a/**;         "a/" (<NOT_HIDDEN> [^/]{0,} "/"){0,} <NOT_HIDDEN> [^/]{0,}
          !a/**;        <NOT_DOT_SEPARATOR> "a/" ([^/]{0,} "/"){0,} [^/]{0,}
          .?;           <NOT_DOTS> "." [^/]
          a!(b){1..3};  "a" !("b") {1..3}
          {.,a}//b;     (<NOT_DOT_SEPARATOR> ("." | "a") "//b" | "b")
          """)
  void expression(String pattern, String expr) {
    assertThat(GlobList.pathsOf(GlobPattern.parse(pattern, GlobOptions.named())).toString())
        .isEqualTo(LEADING_DOTS + expr);
  }
}
