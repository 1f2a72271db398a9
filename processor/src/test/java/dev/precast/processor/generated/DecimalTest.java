package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import dev.precast.engine.range.DecimalRange;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Sample;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares the classes for decimals with {@code BigDecimal}, and their messages with the engine's.
 */
@Timeout(300)
class DecimalTest {
  private static final int ANY = Integer.MAX_VALUE;
  private static final Pattern FORM = Pattern.compile("[-+]?(0|[1-9][0-9]*)(\\.[0-9]+)?");
  private static final List<String> SHORT_TEXTS = shortTexts();
  private static final Build BUILD =
      Build.of(
          "@DecimalRegex interface Any {}",
          "@DecimalRegex(min = \"0\", maxScale = 2) interface Amount {}",
          "@DecimalRegex(min = \"-100000000000000000000.5\") interface Huge {}");

  private enum Option {
    MIN_EXCLUSIVE,
    MAX_EXCLUSIVE,
    LENIENT_SIGN
  }

  private record Range(String min, String max, int minScale, int maxScale, Set<Option> options) {
    String annotation() {
      return String.format(
          Locale.ROOT,
          "@DecimalRegex(min = \"%s\", max = \"%s\", minScale = %d, maxScale = %d, minExclusive = %b, maxExclusive = %b, lenientSign = %b)",
          min,
          max,
          minScale,
          maxScale,
          options.contains(Option.MIN_EXCLUSIVE),
          options.contains(Option.MAX_EXCLUSIVE),
          options.contains(Option.LENIENT_SIGN));
    }

    DecimalRange inEngine() {
      DecimalRange range = DecimalRange.any().minScale(minScale).maxScale(maxScale);
      if (!min.isEmpty()) {
        range = options.contains(Option.MIN_EXCLUSIVE) ? range.above(min) : range.atLeast(min);
      }
      if (!max.isEmpty()) {
        range = options.contains(Option.MAX_EXCLUSIVE) ? range.below(max) : range.atMost(max);
      }
      return options.contains(Option.LENIENT_SIGN) ? range.lenientSign() : range;
    }

    boolean matches(String text) {
      if (!FORM.matcher(text).matches()) {
        return false;
      }
      BigDecimal value = new BigDecimal(text);
      return (text.equals(value.toPlainString()) || options.contains(Option.LENIENT_SIGN))
          && value.scale() >= minScale
          && value.scale() <= maxScale
          && contains(value);
    }

    boolean contains(BigDecimal value) {
      return (min.isEmpty()
              || value.compareTo(new BigDecimal(min))
                  >= (options.contains(Option.MIN_EXCLUSIVE) ? 1 : 0))
          && (max.isEmpty()
              || new BigDecimal(max).compareTo(value)
                  >= (options.contains(Option.MAX_EXCLUSIVE) ? 1 : 0))
          && value.stripTrailingZeros().scale() <= maxScale;
    }

    /** Returns the bounds, and numbers where a long overflows, cut and nudged at each digit. */
    List<String> edgeTexts() {
      Set<String> texts = new LinkedHashSet<>();
      for (String edge : List.of(min, max, "0", "18446744073709551616", "922337203685477580.8")) {
        BigDecimal value = new BigDecimal(edge.isEmpty() ? "1" : edge);
        for (int scale = -edge.length(); scale <= value.scale() + 4; scale++) {
          for (int nudge = -1; nudge <= 1; nudge++) {
            BigDecimal near =
                value.setScale(scale, RoundingMode.DOWN).add(BigDecimal.valueOf(nudge, scale));
            String digits = near.abs().setScale(Math.max(minScale, scale)).toPlainString();
            texts.addAll(List.of(digits, "-" + digits, "+" + digits, digits + "/", digits + ":"));
          }
        }
      }
      return List.copyOf(texts);
    }
  }

  @TestFactory
  Stream<DynamicTest> agreesWithBigDecimal() {
    List<String> bounds =
        List.of(
            "",
            "-100000000000000000000.25",
            "-99999999999999999",
            "-90",
            "-1.05",
            "-0.000000000000000000001",
            "-0.1",
            "0",
            "0.00",
            "0.01",
            "0.1902990",
            "1",
            "9.9",
            "10",
            "19.10",
            "90",
            "99.99",
            "999999999999999.99",
            "99999999999999999",
            "9223372036854775807",
            "100000000000000000000.25",
            "");
    Random random = new Random(Long.getLong("precast.seed", 1));
    List<Sample> samples = new ArrayList<>();
    while (samples.size() < 150) {
      int low = random.nextInt(bounds.size() - 1);
      int high = Math.max(1, low + random.nextInt(bounds.size() - low));
      int minScale = random.nextBoolean() ? 0 : random.nextInt(4);
      int maxScale = random.nextInt(3) == 0 ? ANY : minScale + random.nextInt(3);
      Set<Option> options = EnumSet.allOf(Option.class);
      options.removeIf(option -> random.nextInt(3) > 0);
      Range range = new Range(bounds.get(low), bounds.get(high), minScale, maxScale, options);
      if (range.edgeTexts().stream().anyMatch(range::matches)) {
        samples.add(Sample.of(range.annotation(), lookup -> check(range, lookup)));
      }
    }
    return Sample.tests(samples);
  }

  private static void check(Range range, Loaded lookup) {
    lookup.checkRegex();
    DecimalRange engine = range.inEngine();
    assertThat(lookup.constant("REGEX")).isEqualTo(engine.regex());
    assertThat(lookup.constant("ANCHORED_REGEX")).isEqualTo("^(?:" + engine.regex() + ")$");
    Function<CharSequence, Object> matches = lookup.finder("matches");
    Function<CharSequence, Object> parse = lookup.finder("parse");
    List<String> edgeTexts = range.edgeTexts();
    for (String text : Stream.concat(SHORT_TEXTS.stream(), edgeTexts.stream()).toList()) {
      assertEquals(range.matches(text), matches.apply(new ReadOnce(text)), text);
      if (range.matches(text)) {
        assertEquals(new BigDecimal(text), parse.apply(text), text);
      } else if (text.length() <= 3 || text.hashCode() % 50 == 0) {
        assertEquals(outcome(() -> engine.parse(text)), outcome(() -> parse.apply(text)));
      }
    }
    for (String text : edgeTexts) {
      if (text.startsWith("+") || !FORM.matcher(text).matches()) {
        continue;
      }
      BigDecimal value = new BigDecimal(text);
      assertEquals(range.contains(value), lookup.call("contains", value), text);
      if (range.contains(value)) {
        String written = (String) lookup.call("format", value);
        assertEquals(engine.format(value), written);
        assertEquals(0, value.compareTo((BigDecimal) parse.apply(written)), text);
      } else if (text.length() <= 3) {
        assertEquals(
            outcome(() -> engine.format(value)), outcome(() -> lookup.call("format", value)));
      }
    }
  }

  @Test
  void aRefusalIsOneLine() {
    assertThat(outcome(() -> BUILD.succeeded().load("AnyLookup").call("parse", "1\n\ud83d")))
        .contains(" \"1\\n\\ud83d\" is not ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"AnyLookup", "AmountLookup", "HugeLookup"})
  void matchesMillionsOfDigitsButParsesTenThousand(String name) {
    Loaded lookup = BUILD.succeeded().load(name);
    String millions = "7".repeat(5_000_000) + ".25";
    assertThat(lookup.matches(new ReadOnce(millions))).isTrue();
    assertThat(lookup.matches(new ReadOnce(millions + "x"))).isFalse();
    assertThat(lookup.call("parseOr", millions, BigDecimal.ONE)).isEqualTo(BigDecimal.ONE);
    assertThat(outcome(() -> lookup.call("parse", millions)))
        .isEqualTo(
            "java.lang.NumberFormatException: \""
                + "7".repeat(50)
                + "..."
                + "7".repeat(47)
                + ".25\" has more than 10,000 digits");

    String longest = "7".repeat(9_998) + ".25";
    assertThat(lookup.call("format", lookup.call("parse", longest))).isEqualTo(longest);
    assertThrows(NumberFormatException.class, () -> lookup.call("parse", "7" + longest));
    assertThrows(
        IllegalArgumentException.class, () -> lookup.call("format", new BigDecimal("7" + longest)));
  }

  @ParameterizedTest
  @CsvSource({
    "AnyLookup,    1E+999999999,  true,  'The number has more than 10,000 digits'",
    "AnyLookup,    1E-999999999,  true,  'The number has more than 10,000 digits'",
    "HugeLookup,   -1E+999999999, false, -1E+999999999 is not a number of at least -100000000000000000000.5",
    "AmountLookup, 1E-999999999,  false, 1E-999999999 is not a number of at least 0 with at most 2 places",
    "AmountLookup, 0E-999999999,  true,  0.00",
    "AmountLookup, 0E+999999999,  true,  0",
    "AmountLookup, 1.2E+3,        true,  1200",
  })
  void exponentsAreNeverSpelledOut(
      String name, BigDecimal value, boolean contained, String written) {
    Loaded lookup = BUILD.load(name);
    assertThat(lookup.call("contains", value)).isEqualTo(contained);
    assertThat(
            outcome(() -> lookup.call("format", value))
                .replace("java.lang.IllegalArgumentException: ", ""))
        .isEqualTo(written);
  }

  @Test
  void parseAllocatesOnlyItsResult() throws Throwable {
    MethodHandle parse =
        MethodHandles.lookup().unreflect(BUILD.load("AnyLookup").method("parse", ""));
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    CharSequence text = CharBuffer.wrap("-1234567890123456.78");
    long parsing = Long.MAX_VALUE;
    long result = Long.MAX_VALUE;
    for (int pass = 0; pass < 3; pass++) {
      long start = thread.getCurrentThreadAllocatedBytes();
      BigDecimal parsed = (BigDecimal) parse.invokeExact(text);
      long between = thread.getCurrentThreadAllocatedBytes();
      BigDecimal made = BigDecimal.valueOf(-123456789012345678L, 2);
      result = Math.min(result, thread.getCurrentThreadAllocatedBytes() - between);
      parsing = Math.min(parsing, between - start);
      assertThat(parsed).isEqualTo(made);
    }
    assertThat(parsing).isEqualTo(result);
  }

  @Test
  void parseOrTakesNull() throws ReflectiveOperationException {
    assertThat(
            BUILD
                .load("AnyLookup")
                .method("parseOr", "", BigDecimal.ONE)
                .invoke(null, null, BigDecimal.TEN))
        .isEqualTo(BigDecimal.TEN);
  }

  @Test
  void aRegexTooLongForAConstantIsLeftToPattern() {
    String max = "1234567890".repeat(400) + "." + "1234567890".repeat(100);
    Loaded lookup =
        Build.of("@DecimalRegex(max = \"" + max + "\") interface T {}").succeeded().load("TLookup");
    lookup.checkRegex();
    assertThat(lookup.hasConstant("REGEX")).isFalse();
    for (String text : List.of(max, max + "0", max + "1", "1" + max, max.substring(1))) {
      boolean expected = new BigDecimal(text).compareTo(new BigDecimal(max)) <= 0;
      assertThat(lookup.matches(text)).isEqualTo(expected);
      assertThat(lookup.pattern().matcher(text).matches()).isEqualTo(expected);
      assertThat(lookup.call("contains", new BigDecimal(text))).isEqualTo(expected);
    }
  }

  @Test
  void eachSlipIsOneErrorOnItsAttribute() {
    Map<String, String> tagsBySlip =
        Map.of(
            "@DecimalRegex(min = \"0\", max = »\"1,5\") static final Object a = null;",
                "BadDecimalBound",
            "@DecimalRegex(min = »\"-0\") static final Object a = null;", "BadDecimalBound",
            "@DecimalRegex(minScale = »1001) static final Object a = null;", "BadScale",
            "@DecimalRegex(minScale = 1, maxScale = »-1) static final Object a = null;", "BadScale",
            "@DecimalRegex(minScale = 3, maxScale = »2) static final Object a = null;",
                "EmptyDecimalRange",
            "@DecimalRegex(min = »\"2\", max = \"1\") static final Object a = null;",
                "EmptyDecimalRange",
            "@DecimalRegex(maxScale = 1, accepts = {\"1.5\", »\"1.55\"}) static final Object a = null;",
                "NotAccepted",
            "@DecimalRegex(rejects = {»\"1.5\"}) static final Object a = null;", "NotRejected",
            "»@DecimalRegex(maxScale = 1) static final double A = 0.25;", "OutOfRange",
            "»@DecimalRegex static final double A = 0.0 / 0.0;", "OutOfRange");
    tagsBySlip.forEach(
        (slip, tag) -> {
          String file =
              "class T { " + slip + " @DecimalRegex(maxScale = 1) static final float B = 0.1f; }";
          List<Build.Complaint> errors = Build.of(file.replace("»", "")).errors();
          assertWithMessage(slip).that(errors).hasSize(1);
          assertThat(errors.get(0).text()).startsWith("[Precast" + tag + "]");
          assertWithMessage(slip)
              .that(errors.get(0).offset())
              .isEqualTo(Build.withImport(file).indexOf('»'));
        });
  }

  private static String outcome(Supplier<Object> call) {
    try {
      return call.get().toString();
    } catch (IllegalArgumentException e) {
      return e.toString();
    }
  }

  private static List<String> shortTexts() {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).length() < 5; i++) {
      for (char c : "019.-+".toCharArray()) {
        texts.add(texts.get(i) + c);
      }
    }
    return texts;
  }

  /** A text that fails unless it is read from left to right, each character once. */
  private static final class ReadOnce implements CharSequence {
    private final String text;
    private int next;

    ReadOnce(String text) {
      this.text = text;
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      assertEquals(next++, index, "the index that is read");
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      throw new AssertionError("Copied a part");
    }

    @Override
    public String toString() {
      throw new AssertionError("Copied the text");
    }
  }
}
