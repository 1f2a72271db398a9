package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.testing.Build;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The constant that {@code join} asks for. */
class JoinedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @BraceExpand(value = "zk{1..3}:2181", join = ",")                 | zk1:2181,zk2:2181,zk3:2181
          @BraceExpand(value = {"b", "{a,,a}"}, join = ", ")                | b, a, , a
          @BraceExpand(value = "one", join = ",")                           | one
          @BraceExpand(value = "{A,b}", join = "a", ignoreCase = true)      | Aab
          @BraceExpand(value = "{é,$L}", join = "\\"*/")                     | é"*/$L
          @FillRange(from = "10", to = "8", format = "n%02x", join = ";")   | n0a;n09;n08
          """)
  void holdsTheValuesInOrder(String annotation, String joined) {
    Build build = Build.of(annotation + " interface T {}").succeeded();

    assertThat(build.load("TLookup").constant("JOINED")).isEqualTo(joined);
  }

  @Test
  void isLeftOutUnlessAskedFor() {
    Build build = Build.of("@BraceExpand(\"{a,b}\") interface T {}").succeeded();

    assertThat(build.load("TLookup").hasConstant("JOINED")).isFalse();
  }

  @Test
  void anAnnotationCanNameIt() {
    Build build =
        Build.of(
                "@BraceExpand(\"x{\" + TLookup.JOINED + \"}\") interface U {}",
                "@FillRange(from = \"1\", to = \"3\", join = \",\") interface T {}")
            .succeeded();

    assertThat(build.load("ULookup").call("list").toString()).isEqualTo("[x1, x2, x3]");
  }

  /** 13,107 values of four bytes, with the separators between them, are just what fits. */
  @Test
  void theLimitCountsBytes() {
    String values =
        "@BraceExpand(value = {\"{1000..9999}\", \"{1000..5105}\", \"%s\"}, join = \",\")";

    Build fits = Build.of(values.formatted("last") + " interface T {}").succeeded();
    Build over = Build.of(values.formatted("läst") + " interface T {}");

    assertThat((String) fits.load("TLookup").constant("JOINED")).hasLength(65_534);
    assertThat(over.errors().get(0).text())
        .startsWith("[PrecastJoinedTooLong] T: JOINED has room for 13,106 of the 13,107 values;");
  }

  @Test
  void aValueWithTheSeparatorIsNamedOnTheAttribute() {
    Build build = Build.of("@BraceExpand(value = \"{a,b c}\",\n join = \" \") interface T {}");

    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0).line()).isEqualTo(2);
    assertThat(build.errors().get(0).text())
        .startsWith("[PrecastSeparatorInValue] T: The value \"b c\" contains the separator \" \"");
  }
}
