package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.template.Template;
import dev.precast.engine.testing.Memory;
import dev.precast.engine.testing.MeteredText;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits on templates, and their cost. The build gives these tests 256 MB. */
class TemplateLimitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{a}-{n:1..}.gz",
        "{a}-{n:1..}.{e:gz,tar.bz2}",
        "{a:**}{b:[0-9-];length=2}.{e:gz,z.tgz}"
      })
  void millionsOfCharactersAreReadAFewTimesAndNotQuoted(String pattern) {
    Template template = Template.compile(pattern);
    String head = "a-1.".repeat(500_000);
    CharSequence text = new MeteredText(head + "-7.gz", 3L * (head.length() + 5));
    assertThat(template.parse(text).text("a")).isEqualTo(head);
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> template.parse(head))
                .getMessage()
                .length())
        .isLessThan(500);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{a}/{n:1..99}.{e:gz,zip}",
        "{a:**}/{n:1..99}.{e:gz,z.ip}",
        "{a:**}/{n:1..99}.{e:gz,z.tgz}",
        "{a:[a-z]}/{x:0..9;scale=0..1}.gz"
      })
  void matchingAllocatesNothing(String pattern) {
    Template template = Template.compile(pattern);
    Runnable work =
        () -> {
          for (int i = 0; i < 100_000; i++) {
            if (!template.matches("abc/7.gz")) {
              throw new AssertionError(pattern);
            }
          }
        };
    work.run();
    assertThat(Memory.allocatedBy(work)).isLessThan(10_000);
  }

  @Test
  void lengthAndNesting() throws Exception {
    assertThat(headlineOf(() -> Template.compile("a".repeat(65_537))))
        .startsWith("[PrecastPatternTooLong]");
    String parts =
        IntStream.range(0, 255).mapToObj(i -> "{,.{f" + i + ":0..}").collect(joining())
            + "}".repeat(255);
    String choices = "{a,b".repeat(256) + "}".repeat(256);
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              Template template = Template.compile(parts + "/{rest}");
              Template.Fields fields = template.parse(".1".repeat(255) + "/x");
              assertThat(template.format(fields.asMap())).hasLength(512);
              assertThat(template.regex()).isNotEmpty();
              assertThat(Template.compile(choices + "{x:[c-z]}").parse("bbac").text("x"))
                  .isEqualTo("c");
              return null;
            });
    new Thread(null, task, "small stack", 512 << 10).start();
    task.get();
    assertThat(headlineOf(() -> Template.compile("{a," + choices + "}")))
        .startsWith("[PrecastNestedTooDeep]");
  }

  @Test
  void thousandsOfFields() {
    String pattern =
        IntStream.range(0, 4_000).mapToObj(i -> "{f" + i + ":[0-9]}/").collect(joining());
    assertThat(Template.compile(pattern).parse("12/".repeat(4_000)).text("f3999")).isEqualTo("12");
  }

  @Test
  void aSearchMeetsNoLimitThatCompileHasNot() {
    assertThat(headlineOf(() -> Template.compile("{k:x{0..999999999999..7919}}")))
        .startsWith("[PrecastTooManySteps]");

    Template template = Template.compile("{n:0..999999..983}/{k:x{0..999999..7919}}");
    assertThat(template.search("see 1966/x15838").orElseThrow().number("n")).isEqualTo(1_966);
    assertThat(template.matches("1966/x15839")).isFalse();
  }

  @Test
  void longFieldsAreStillDecided() {
    assertThat(
            Template.compile(
                    "{a:**;length=1..1000}-{b:[^-];length=1..255}/{c:[a-z/];length=255}{,.{d:a,a.b}}")
                .names())
        .hasSize(4);
    assertThat(headlineOf(() -> Template.compile("{a:**;length=999..1000}{b:**;length=999..1000}")))
        .startsWith("[PrecastAmbiguousTemplate]");
  }

  @Test
  void whatIsTooLargeToDecideIsRefused() {
    for (int fields : new int[] {10, 2_000}) {
      String pattern =
          IntStream.range(0, fields)
              .mapToObj(i -> "{f" + i + ":**;length=999..1000}")
              .collect(joining());
      assertThat(headlineOf(() -> Template.compile("{a:**}" + pattern + "{b:**}")))
          .startsWith("[PrecastTemplateTooLarge]");
    }
  }
}
