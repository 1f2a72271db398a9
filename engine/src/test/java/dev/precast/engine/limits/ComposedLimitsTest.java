package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.template.Template;
import dev.precast.engine.testing.FixedSeed;
import dev.precast.engine.testing.MeteredText;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The cost of lists, nested templates and search, in 256 MB. A reader that is not linear would not
 * finish these texts.
 */
@Tag("slow")
class ComposedLimitsTest {
  private static final int TEN_MEGABYTES = 10 << 20;

  @ParameterizedTest
  @ValueSource(strings = {"({a:T}/{b:T})", "{<{a:T},>{b:T}}", "({a:T;separator=\\;;count=2})"})
  void levelsThatEachDoubleAreRefusedWithTheLimit(String level) {
    assertThat(
            headlineOf(
                () -> {
                  Template template = Template.compile("{n:0..9}");
                  for (int i = 0; i < 30; i++) {
                    template = Template.builder(level).define("T", template).build();
                  }
                }))
        .containsMatch("^\\[Precast(TooManyParts|TemplateTooLarge)].* limit of \\d");
  }

  @Test
  void aThousandLargeItemsWorkOrNameTheLimit() {
    Template ids = Template.compile("{ids:UUID;separator=,;count=1000}");
    String text = ",01234567-89ab-cdef-0123-456789abcdef".repeat(1_000).substring(1);
    assertThat(ids.format(ids.parse(text).asMap())).isEqualTo(text);
    assertThat(ids.matches(text.substring(37))).isFalse();
    assertThat(assertThrows(IllegalArgumentException.class, () -> ids.parse(text.substring(37))))
        .hasMessageThat()
        .contains("does not match");
    Template.Builder rows = Template.builder("{rows:Row;separator=/;count=1000}");
    assertThat(headlineOf(() -> rows.define("Row", ids).build()))
        .startsWith("[PrecastTooManyParts]");
    for (String name : List.of("", "a:")) {
      String nested = "{" + name + "{0..9;separator=.;count=1000};separator=/;count=1000}";
      assertThat(headlineOf(() -> Template.compile(nested))).startsWith("[PrecastTooManyParts]");
    }
    assertThat(headlineOf(() -> Template.compile("{a:**;length=1..1000;separator=,;count=1000}")))
        .containsMatch("^\\[Precast(TooManyParts|TemplateTooLarge|AmbiguousTemplate)]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{items:[a-z];separator=,}", "{items:[a-z];separator=,}{,\\,{n:0..}}"})
  void aListOfTenMegabytesNeedsNoStack(String pattern) throws Exception {
    Template template = Template.compile(pattern);
    String text = "abcdefghijklmnopqrs,".repeat(TEN_MEGABYTES / 20) + "z";
    onSmallStack(
        () -> {
          assertThat(template.matches(new MeteredText(text, 4L * text.length()))).isTrue();
          Template.Fields fields = template.parse(text);
          assertThat(fields.list("items")).hasSize(TEN_MEGABYTES / 20 + 1);
          assertThat(template.format(fields.asMap()).equals(text)).isTrue();
          assertThat(assertThrows(IllegalArgumentException.class, () -> template.parse(text + "!")))
              .hasMessageThat()
              .contains("does not match");
        });
  }

  @Test
  void tenMegabytesAreSearched() throws Exception {
    Template address = Template.compile("{parts:0..255;separator=.;count=4}");
    String line = "from 10.0.0.255, but neither from 10.0.0.256 nor 1.2.3.4.5 here\n";
    int lines = TEN_MEGABYTES / line.length();
    onSmallStack(() -> assertThat(address.searchAll(line.repeat(lines))).hasSize(lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a:**}!                          | 'a '  | 0
          {n:0..;separator=-}!             | 1-    | 0
          <{a:**;shortest}>                | <     | 0
          a{,{rest:**}!}                   | 'a '  | 1000000
          {a:[a ];longest}{b:[a ]}!        | 'a '  | 0
          """)
  void aNearMatchAtEveryPositionIsReadOnce(String pattern, String unit, int matches) {
    Template template = Template.compile(pattern);
    String text = unit.repeat(1_000_000);
    assertThat(template.searchAll(text).size()).isEqualTo(matches);
    assertThat(template.matches(new MeteredText(text, 4L * text.length()))).isFalse();
    assertThrows(IllegalArgumentException.class, () -> template.parse(text));
  }

  /** Read backwards, the last 25 characters are all a part of the state. */
  @Test
  void anAutomatonThatBlowsUpBackwardsStaysInBounds() {
    Template template =
        Template.compile("{head:[ab];length=24}a{tail:[ab]}{,b{end:[bc];length=1}!}");
    StringBuilder text = new StringBuilder();
    new Random(FixedSeed.SEED).ints(1_000_000, 'a', 'c').forEach(text::appendCodePoint);
    text.setCharAt(24, 'a');
    Map<String, String> expected =
        Map.of("head", text.substring(0, 24), "tail", text.substring(25), "end", "c");
    text.append("bc!");
    assertThat(template.parse(text).asMap().equals(expected)).isTrue();
    assertThat(template.search(text).orElseThrow().asMap().equals(expected)).isTrue();
  }

  /** With pairs at both even and odd indexes, some pair lies across the edge of any block. */
  @ParameterizedTest
  @ValueSource(strings = {"", "é"})
  void aSurrogatePairAtTheEdgeOfABlockIsOneCharacter(String shift) {
    String head = shift + "😀".repeat(300_000);
    Template template = Template.compile("{a:**;longest}{b:[😀];length=2..}");
    assertThat(template.parse(head + "😀😀").asMap().equals(Map.of("a", head, "b", "😀😀")))
        .isTrue();
    Template one = Template.compile("{c:[😀];length=1}");
    assertThat(one.replaceAll(head, fields -> "")).isEqualTo(shift);
    assertThat(Template.compile("{c:[^😀é]}").searchAll(head)).isEmpty();
  }

  @Test
  void threadsShareOneTemplate() throws Exception {
    int threads = 4;
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (int round = 0; round < 10; round++) {
        Template template = Template.compile("{head:[ab];length=14}a{tail:[ab];longest}{end:[ab]}");
        CyclicBarrier start = new CyclicBarrier(threads);
        Random random = new Random(FixedSeed.SEED + round);
        Callable<Void> work =
            () -> {
              start.await();
              for (int i = 0; i < 200; i++) {
                checkOneText(template, random);
              }
              return null;
            };
        for (Future<Void> done : pool.invokeAll(Collections.nCopies(threads, work))) {
          done.get();
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void checkOneText(Template template, Random random) {
    StringBuilder letters = new StringBuilder();
    random.ints(60, 'a', 'c').forEach(letters::appendCodePoint);
    String text = letters.toString();
    if (text.charAt(14) == 'a') {
      Template.Fields fields = template.parse(text);
      assertThat(fields.text("tail")).isEqualTo(text.substring(15, 59));
      assertThat(template.format(fields.asMap())).isEqualTo(text);
      assertThat(template.searchAll(text + " " + text)).isEqualTo(List.of(fields, fields));
    } else {
      assertThat(template.matches(text)).isFalse();
      assertThrows(IllegalArgumentException.class, () -> template.parse(text));
    }
  }

  private static void onSmallStack(Runnable work) throws Exception {
    FutureTask<Void> task = new FutureTask<>(work, null);
    new Thread(null, task, "small stack", 256 << 10).start();
    task.get();
  }
}
