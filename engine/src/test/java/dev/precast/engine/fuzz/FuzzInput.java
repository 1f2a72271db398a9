package dev.precast.engine.fuzz;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.testing.MeteredText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A fuzzer's bytes as a case: two bytes of options, and then a text and some patterns, with a NUL
 * after each.
 */
record FuzzInput(int optionBits, String text, List<String> patterns) {
  private static final int LONGEST_TEXT = 64;

  /** A regex that reads more characters than this is backtracking, and gives no verdict. */
  private static final int MOST_READS = 200_000;

  static FuzzInput of(byte[] data) {
    byte[] bytes = Arrays.copyOf(data, Math.max(2, data.length));
    List<String> fields =
        List.of(new String(bytes, 2, bytes.length - 2, StandardCharsets.UTF_8).split("\0", -1));
    String text = fields.get(0).substring(0, Math.min(LONGEST_TEXT, fields.get(0).length()));
    return new FuzzInput(
        (bytes[0] & 0xff) | (bytes[1] & 0xff) << 8,
        text,
        fields.size() == 1 ? fields : fields.subList(1, fields.size()));
  }

  <E extends Enum<E>> E[] options(E[] all) {
    return IntStream.range(0, all.length)
        .filter(i -> (optionBits >> i & 1) != 0)
        .mapToObj(i -> all[i])
        .toList()
        .toArray(Arrays.copyOf(all, 0));
  }

  /** Fails unless the regex gives the text the expected verdict. */
  void checkRegex(String regex, String candidate, boolean expected) {
    boolean matches;
    try {
      matches = Pattern.matches(regex, new MeteredText(candidate, MOST_READS));
    } catch (MeteredText.Exhausted backtracking) {
      return;
    }
    if (matches != expected) {
      throw new AssertionError(
          regex + " should say " + expected + " of \"" + candidate + "\" for " + this);
    }
  }

  void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError(claim + " fails for " + this);
    }
  }

  /** Runs the checks, of which a refusal of the pattern is a fair end. */
  static void allowingRefusal(Runnable checks) {
    try {
      checks.run();
    } catch (PatternException refusal) {
      if (refusal.offset() < 0 || refusal.offset() > refusal.pattern().length()) {
        throw new AssertionError("The offset is outside the pattern", refusal);
      }
    }
  }
}
