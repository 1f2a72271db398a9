package dev.precast.processor.testing;

import static java.util.stream.Collectors.joining;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes up texts, and writes them as Java. */
public final class Texts {
  private Texts() {}

  /** Returns the same sequence in every run. Try another with {@code -Dprecast.seed=7}. */
  public static Random seeded() {
    return new Random(Long.getLong("precast.seed", 1));
  }

  public static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Returns from {@code least} to {@code most} of the pieces in a row. */
  public static String mix(Random random, List<String> pieces, int least, int most) {
    return String.join("", times(random.nextInt(least, most + 1), i -> pick(random, pieces)));
  }

  public static <T> List<T> times(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item).toList();
  }

  /** Returns every text of up to {@code most} pieces. */
  public static List<String> all(List<String> pieces, int most) {
    List<String> texts = new ArrayList<>(List.of(""));
    if (most > 0) {
      all(pieces, most - 1).forEach(tail -> pieces.forEach(head -> texts.add(head + tail)));
    }
    return texts;
  }

  /** Returns the texts, and for each of them some that differ a little. */
  public static Set<String> withNearMisses(Collection<String> texts) {
    Random random = seeded();
    Set<String> probes = new LinkedHashSet<>(texts);
    probes.add("");
    for (String text : texts) {
      probes.addAll(List.of(text + "0", "0" + text, "-" + text, text + text));
      probes.addAll(List.of(text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT)));
      for (int i = 0; i < Math.min(3, text.length()); i++) {
        int at = random.nextInt(text.length());
        String before = text.substring(0, at);
        String after = text.substring(at + 1);
        char c = text.charAt(at);
        probes.addAll(List.of(before, after, before + after, before + c + c + after));
        probes.addAll(List.of(before + (char) (c + 1) + after, before + (char) (c - 1) + after));
      }
    }
    return probes;
  }

  /** Folds as {@link String#equalsIgnoreCase} is specified. The JDK skips stray surrogates. */
  static String fold(String text) {
    return text.codePoints()
        .mapToObj(c -> Character.toString(Character.toLowerCase(Character.toUpperCase(c))))
        .collect(joining());
  }

  /** Returns the text as each kind of sequence that generated code may tell apart. */
  @SuppressWarnings("UnnecessaryStringBuilder") // It stands for a text that is no String.
  public static List<CharSequence> forms(String text) {
    return List.of(
        text, new StringBuilder(text), CharBuffer.wrap("/" + text + "/", 1, text.length() + 1));
  }

  /** Returns a string literal. All but control characters stay as they are. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // javac 17 misreads an escaped backslash after half a surrogate pair.
      if (c < ' ' || (c == '\\' && Character.isHighSurrogate(out.charAt(out.length() - 1)))) {
        out.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }

  public static String quote(List<String> texts) {
    return texts.stream().map(Texts::quote).collect(joining(", ", "{", "}"));
  }
}
