package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Listed values that name their constants. */
class LabelsTest {
  private static final Build BUILD =
      Build.of(
              17,
              List.of(
                  """
      package p; import java.util.*; import java.util.concurrent.TimeUnit;
      interface T {
        enum Op { LE, EQ, A_B }
        @TextTemplate("{n:0..}{unit:s=SECONDS,m{,in}=MINUTES,days}") record Span(int n, TimeUnit unit) {}
        @TextTemplate(value = "{on:disabled=false,enabled=true,y=true}", ignoreCase = true) record Flag(boolean on) {}
        @TextTemplate("{ops:<==LE,===EQ,a\\\\=b;separator= }") record Ops(List<Op> ops) {}
        @TextTemplate("{all:{key:s=SECONDS,h=HOURS}:{value:1=true,0=false};separator=&}") record Units(Map<TimeUnit, Boolean> all) {}
        @TextTemplate("{text:s=SECONDS,m=MINUTES}") record Text(String text) {}
        @TextTemplate("{unit:s/=SECONDS,m/=MINUTES}{path:**}") record Below(TimeUnit unit, String path) {}
      }
      """))
          .succeeded();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Span  | 5s        | Span[n=5, unit=SECONDS]              | 5s",
        "Span  | 5min      | Span[n=5, unit=MINUTES]              | 5m",
        "Span  | 5days     | Span[n=5, unit=DAYS]                 | 5days",
        "Flag  | DISABLED  | Flag[on=false]                       | disabled",
        "Flag  | Y         | Flag[on=true]                        | enabled",
        "Ops   | == <= a=b | Ops[ops=[EQ, LE, A_B]]               | == <= a=b",
        "Units | h:0&s:1   | Units[all={HOURS=false, SECONDS=true}] | h:0&s:1",
        "Text  | s=SECONDS | Text[text=s=SECONDS]                 | s=SECONDS",
      })
  void readsEachLabelAndWritesTheFirst(String name, String text, String value, String written) {
    Loaded lookup = BUILD.load("p.T" + name + "Lookup");
    Object read = lookup.call("parse", text);

    assertThat(read.toString()).isEqualTo(value);
    assertThat(lookup.call("format", read)).isEqualTo(written);
  }

  @Test
  void aConstantWithoutALabelIsRefused() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> BUILD.load("p.TSpanLookup").call("format", 1, TimeUnit.HOURS)))
        .hasMessageThat()
        .isEqualTo("unit must be one of {s,m{,in},days}, but is \"HOURS\".");
  }

  @Test
  void aStarStaysBelowTheSlashOfALabel() {
    assertThat(BUILD.load("p.TBelowLookup").matches("s/a/b")).isTrue();
    assertThat(BUILD.load("p.TBelowLookup").matches("s/../b")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"{a:s=SECONDS,s=HOURS}\"                          | for both SECONDS and HOURS",
        "value = \"{a:m=MINUTES,M=MILLISECONDS}\", ignoreCase = true | in another case it is MINUTES",
        "\"{a:s=SECOND,h=HOURS}\"                           | has no constant SECOND",
      })
  void aLabelHasOneConstant(String attributes, String cause) {
    Build build =
        Build.of(
            "class T { @TextTemplate(" + attributes + ") T(java.util.concurrent.TimeUnit a) {} }");

    assertThat(build.errors().get(0).text()).contains(cause);
  }
}
