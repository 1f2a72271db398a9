package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records in records, choices among them, options and search. */
@Tag("slow")
class ComposedTemplateTest {
  private static final Build BUILD =
      Build.of(
              17,
              List.of(
                  """
                  package q; @TextTemplate("{n:0..9}@{at:[0-9PTS]}")
                  public record Item(int n, java.time.Duration at) {
                    public Item { if (n == 0) { throw new IllegalStateException("zero"); } }
                  }
                  """,
                  """
                  package p; @TextTemplate(value = "{head:[a-z]}=<{items;separator=,}>", search = true)
                  record Steps(String head, java.util.List<q.Item> items) {}
                  """,
                  """
                  package p; @TextTemplate(value = "{head:[a-z=<];shortest}=<{items;separator=,}>{[>];length=0..}", search = true)
                  record General(String head, java.util.List<q.Item> items) {}
                  """,
                  """
                  package p; @TextTemplate(ignoreCase = true, lenientSpaces = true)
                  sealed interface Command {
                    enum Way { UP, DOWN_LEFT }
                    @TextTemplate(value = "quit", className = "CommandQuitLookup") record Quit() implements Command {}
                    @TextTemplate sealed interface Move extends Command {
                      @TextTemplate("go {way} by {steps:1..99}") record Go(Way way, int steps) implements Move {}
                    }
                    @TextTemplate("say {word;except=no}") record Say(String word) implements Command {}
                  }
                  """,
                  """
                  package p; @TextTemplate(value = "{id},{first},{last}", delimiters = ",\\r\\n")
                  record Line(long id, String first, String last) {}
                  """,
                  "package p; @TextTemplate(value = \"{1..65535}\", search = true) interface Port {}",
                  "package p; @TextTemplate(\"{c:0..255}\") interface Octet {}",
                  """
                  package p; @TextTemplate("{ms:0..86400000}ms") record Timeout(long ms) {
                    Timeout(int seconds) { this(seconds * 1000L); }
                    Timeout(Long boxed) { this(-1L); }
                  }
                  """,
                  overloaded("Narrow", "{a:[a-z]}"),
                  overloaded("Wide", "{a:[a-z/];length=1..9;shortest}")))
          .succeeded();

  private static String overloaded(String name, String head) {
    return """
        package p; import java.util.*;
        @TextTemplate("%2$s/{z:[a-z/]}:{b:0..9}/{c:0..9}/{d:0..9}/{e:0..9}/{f}/{g;separator=,}{,/{h}}")
        record %1$s(String a, String z, Integer b, short c, Long d, float e, Boolean f, List<Byte> g, Double h) {
          %1$s(String a, String z, int b, short c, Long d, float e, Boolean f, List<Byte> g, Double h) { this(); }
          %1$s(String a, String z, Integer b, int c, Long d, float e, Boolean f, List<Byte> g, Double h) { this(); }
          %1$s(String a, String z, Integer b, short c, long d, float e, Boolean f, List<Byte> g, Double h) { this(); }
          %1$s(String a, String z, Integer b, short c, Long d, double e, Boolean f, List<Byte> g, Double h) { this(); }
          %1$s(String a, String z, Integer b, short c, Long d, float e, boolean f, List<Byte> g, Double h) { this(); }
          %1$s(String a, String z, Integer b, short c, Long d, float e, Boolean f, ArrayList<Byte> g, Double h) { this(); }
          %1$s(String a, String z, Integer b, short c, Long d, float e, Boolean f, List<Byte> g, String h) { this(); }
          %1$s(String a, String z, int b, short c, long d, float e, boolean f, List<Byte> g, double h) { this(); }
          %1$s(Object... any) { this("wrong", "", (Integer) null, (short) 0, (Long) null, 0f, (Boolean) null, (List<Byte>) null, (Double) null); }
        }
        """
        .formatted(name, head);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Timeout | 500ms                    | Timeout[ms=500]
          Narrow  | a/z:1/2/3/4/true/5/6     | Narrow[a=a, z=z, b=1, c=2, d=3, e=4.0, f=true, g=[5], h=6.0]
          Narrow  | a/z:1/2/3/4/true/5       | Narrow[a=a, z=z, b=1, c=2, d=3, e=4.0, f=true, g=[5], h=null]
          Wide    | a/z:1/2/3/4/true/5/6     | Wide[a=a, z=z, b=1, c=2, d=3, e=4.0, f=true, g=[5], h=6.0]
          Wide    | a/z:1/2/3/4/true/5       | Wide[a=a, z=z, b=1, c=2, d=3, e=4.0, f=true, g=[5], h=null]
          """)
  void noOtherConstructorIsCalled(String type, String text, String value) {
    assertThat(lookup(type).call("parse", text).toString()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Steps", "General"})
  void aFailedConversionHasItsPathAndItsCause(String type) {
    String text = "a=<1@PT1S,2@PT2S,3@PT>";

    IllegalArgumentException refusal = refusal(type, text);

    assertThat(refusal).hasMessageThat().contains("items[2].at ");
    assertThat(refusal).hasCauseThat().isInstanceOf(DateTimeParseException.class);
    assertThat(lookup(type).matches(text)).isTrue();
    assertThat(lookup(type).call("find", text)).isEqualTo(Optional.empty());
  }

  @Test
  void aMismatchHasItsPath() {
    assertThat(refusal("Steps", "a=<1@PT1S,x@PT2S>")).hasMessageThat().contains("items[1].n ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Steps", "General"})
  void aSearchGoesOnAfterAFailedConversion(String type) {
    String text = "1 a=<1@P> 2 b=<2@PT2S> 3";
    Function<Object, String> head = value -> "$" + Loaded.read(value, "head");

    String value = type + "[head=b, items=[Item[n=2, at=PT2S]]]";
    assertThat(lookup(type).call("search", text).toString()).isEqualTo("Optional[" + value + "]");
    assertThat(lookup(type).call("searchAll", text).toString()).isEqualTo("[" + value + "]");
    assertThat(lookup(type).call("replaceAll", text, head)).isEqualTo("1 a=<1@P> 2 $b 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Steps", "General"})
  void aNestedConstructorRunsOnlyIfTheWholeTextMatches(String type) {
    assertThat(lookup(type).call("find", "a=<0@PT1S,1@PT1S")).isEqualTo(Optional.empty());
    assertThat(refusal(type, "a=<0@PT1S,1@PT1S")).hasCauseThat().isNull();
    assertThat(lookup(type).call("searchAll", "a=<0@PT1S,1@PT1S")).isEqualTo(List.of());
    for (String method : List.of("parse", "find", "search")) {
      assertThrows(IllegalStateException.class, () -> lookup(type).call(method, "a=<0@PT1S>"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' QUIT '               | Quit[]                     | quit
          'Go  down_left BY 7 '  | Go[way=DOWN_LEFT, steps=7] | go DOWN_LEFT by 7
          'SAY  Not so'          | Say[word=Not so]           | say Not so
          """)
  void anInterfacesOptionsHoldForItsAlternatives(String text, String value, String written) {
    Object command = lookup("Command").call("parse", text);

    assertThat(command.toString()).isEqualTo(value);
    assertThat(lookup("Command").call("format", command)).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource({"Steps, false", "Narrow, false", "General, true", "Wide, true"})
  void bothReadersAreTried(String type, boolean isGeneral) {
    assertThat(lookup(type).source().contains("an automaton runs")).isEqualTo(isGeneral);
  }

  @Test
  void butOnlyWhenTheyAreReadThroughIt() {
    assertThat(lookup("CommandQuit").matches("QUIT")).isFalse();
    assertThat(lookup("CommandMove").matches("GO UP by 1")).isFalse();
    assertThat(lookup("CommandMove").matches("go UP by 1")).isTrue();
    assertThat(lookup("Command").matches("say NO")).isFalse();
  }

  @Test
  void theAlternativeThatGotFurthestNamesTheFault() {
    assertThat(refusal("Command", "go up by 0")).hasMessageThat().contains("steps must be");
    assertThat(refusal("Command", "go out by 1")).hasMessageThat().contains("way must be");
  }

  @Test
  void delimitersReplaceTheSlash() {
    Object line = lookup("Line").call("parse", "7,a/b,..");

    assertThat(line.toString()).isEqualTo("Line[id=7, first=a/b, last=..]");
    assertThat(lookup("Line").call("format", line)).isEqualTo("7,a/b,..");
    assertThat(lookup("Line").matches("7,a,b,c")).isFalse();
    assertThat(lookup("Line").matches("7,a,b\n")).isFalse();
  }

  @Test
  void aSearchWithoutFieldsGivesTexts() {
    String text = "80, 65536, 2.5, x = -5, a1 and 3-443";
    Function<String, String> marked = port -> "<" + port + ">";

    assertThat(lookup("Port").call("searchAll", text)).isEqualTo(List.of("80", "3", "443"));
    assertThat(lookup("Port").call("search", "0")).isEqualTo(Optional.empty());
    assertThat(lookup("Port").call("replaceAll", text, marked))
        .isEqualTo("<80>, 65536, 2.5, x = -5, a1 and <3>-<443>");
  }

  @Test
  void aLeadingZeroIsNamedAsTheCause() {
    assertThat(refusal("Octet", "07")).hasMessageThat().contains("no needless sign or zero");
  }

  private static IllegalArgumentException refusal(String type, String text) {
    return assertThrows(IllegalArgumentException.class, () -> lookup(type).call("parse", text));
  }

  private static Loaded lookup(String type) {
    return BUILD.load("p." + type + "Lookup");
  }
}
