package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.processor.testing.Lists.anyCase;
import static dev.precast.processor.testing.Lists.braces;
import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import dev.precast.engine.brace.BracePattern;
import dev.precast.engine.brace.Braces;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Texts;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;

/** Lists whose parts can divide a text in several ways, also inside each other. */
@Timeout(120)
class AmbiguousListTest {
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final Random random = Texts.seeded();

  @TestFactory
  Stream<DynamicTest> everyValueHasItsFirstIndex() {
    String runs = IntStream.range(0, 150).mapToObj("x"::repeat).collect(joining(",", "{", "}"));
    List<Sample> samples =
        new ArrayList<>(
            List.of(
                braces(nested("{,aaa}{b,#}", 10)).showing("advanceUnion"),
                braces(nested("{,a}a{b,#}a{,aa}", 5)).showing("advanceWord("),
                anyCase(nested("{,k}K{b,#}𐐀{,𐐨}", 5)).showing("advanceWord("),
                braces("{1..30}{-5..5}{x,{1..9}-{a..c}}{,1}").showing("advanceUnion"),
                braces("{1..30}{1,{1..9}-{," + "1".repeat(40) + "}}{,1}")
                    .showing("advanceProduct2"),
                braces(runs + "{,x,xx,xxx}").showing("toCharArray")));
    Stream.generate(() -> group(3) + group(3) + "{1..12}{,1,a}{,1,a,11,aa}")
        .filter(pattern -> Braces.parse(pattern).size() <= 20_000)
        .limit(40)
        .forEach(pattern -> samples.add(braces(pattern)));
    return Sample.tests(samples);
  }

  /** The bounds are a few steps and bytes for each pair of a pattern's character and a position. */
  @TestFactory
  Stream<DynamicTest> theCostIsLinearInPatternAndText() {
    return Sample.tests(
        Stream.of(
                nested("{,aaa}{b,#}", 10),
                nested("{,aaa}{b,#}", 17),
                nested("{b,#}{,aaa}", 17),
                nested("{,a}{b,#}{,aa}", 9),
                nested("{,aaa}{b,c{d,#},a{d,e}}", 10),
                nested("{,aaa}{b,a{d,#}}", 16),
                nested("{,aa}{#,#}", 7),
                nested("{,aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa}{b,#}", 14))
            .map(
                pattern ->
                    Sample.of(
                        "@BraceExpand(limit = Integer.MAX_VALUE, value = \"" + pattern + "\")",
                        lookup -> checkCost(pattern, lookup)))
            .toList());
  }

  private static void checkCost(String pattern, Loaded lookup) {
    BracePattern engine = Braces.parse(pattern);
    Function<CharSequence, Object> indexOf = lookup.finder("indexOf");
    assertThat(indexOf.apply(engine.get(0))).isEqualTo(0);
    for (int length : new int[] {10, 13, 30, 31, 61, 301}) {
      for (String text : List.of("a".repeat(length), "a".repeat(length) + "x")) {
        long cells = (long) pattern.length() * text.length();
        long before = THREAD.getCurrentThreadAllocatedBytes();
        Object index = indexOf.apply(new Rationed(text, 4 * cells));
        long bytes = THREAD.getCurrentThreadAllocatedBytes() - before;
        assertWithMessage("index of %s", text).that(index).isEqualTo((int) engine.indexOf(text));
        // Reflection spins a class of its own after a few calls.
        assertWithMessage("bytes for %s", text).that(bytes).isLessThan(100_000 + 8 * cells);
      }
    }
  }

  /** Puts the pattern so far in the place of {@code #}, starting from {@code a}. */
  private static String nested(String level, int depth) {
    String pattern = "a";
    for (int i = 0; i < depth; i++) {
      pattern = level.replace("#", pattern);
    }
    return pattern;
  }

  private String group(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return Texts.pick(random, List.of("", "a", "1", "aa", "{,a}", "{9..11}", "a".repeat(35)));
    }
    return "{" + group(depth - 1) + group(depth - 1) + "," + group(depth - 1) + "}";
  }

  /** A text that fails the test once it has been read too often. */
  private static final class Rationed implements CharSequence {
    private final String text;
    private long reads;

    Rationed(String text, long reads) {
      this.text = text;
      this.reads = reads;
    }

    @Override
    public char charAt(int index) {
      if (--reads < 0) {
        throw new IllegalStateException("Too many reads of " + text);
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      throw new UnsupportedOperationException("A copy would hide its reads.");
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
