package dev.precast.engine.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** A well-formed brace pattern with its values, which plain loops worked out as it was built. */
public record BraceSample(String pattern, List<String> values) {
  /** So few and so alike that values repeat and can be read in several ways. */
  public static final List<String> AMBIGUOUS = List.of("", "a", "b", "aa", "0", "1", "11", "-");

  /** Texts that mean something to a brace parser or to a regex engine. */
  public static final List<String> AWKWARD =
      List.of(
          "", "a", "\\", "{", "}", ",", "$", "^", "-", "]", "[", "&", "&&", "|", "(", ")", "?", "*",
          "+", ".", "/", " ", "#", "\n", "\0", "\u0085", "\u2028", "é", "😀", "😁", "\\E", "{2}");

  private static final int MOST_VALUES = 200;

  public static List<BraceSample> seeded(int count, List<String> texts) {
    Random random = new Random(FixedSeed.SEED);
    return Stream.generate(() -> product(random, texts, 2)).limit(count).toList();
  }

  /** Returns the values, and texts that differ from one of them by a character. */
  public List<String> probes() {
    List<String> probes = new ArrayList<>(values);
    for (String value : values.subList(0, Math.min(8, values.size()))) {
      probes.addAll(List.of(value + "1", "0" + value, value.replace('a', 'b')));
      probes.addAll(List.of(value.replaceFirst("(?s).", ""), value.replaceFirst("(?s).", "x")));
    }
    return probes;
  }

  private static BraceSample product(Random random, List<String> texts, int depth) {
    BraceSample product = new BraceSample("", List.of(""));
    for (int parts = 1 + random.nextInt(depth + 2); parts > 0; parts--) {
      BraceSample part =
          switch (random.nextInt(depth == 0 ? 6 : 12)) {
            case 0, 1, 2, 3 -> text(texts.get(random.nextInt(texts.size())));
            case 4 -> numbers(random);
            case 5 -> letters(random);
            default -> list(random, texts, depth - 1);
          };
      if (product.values.size() * part.values.size() <= MOST_VALUES) {
        product = product.then(part);
      }
    }
    return product;
  }

  private BraceSample then(BraceSample next) {
    return new BraceSample(
        pattern + next.pattern,
        values.stream().flatMap(head -> next.values.stream().map(tail -> head + tail)).toList());
  }

  private static BraceSample text(String text) {
    return new BraceSample(text.replaceAll("[\\\\{},$.]", "\\\\$0"), List.of(text));
  }

  private static BraceSample list(Random random, List<String> texts, int depth) {
    List<String> patterns = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (int choices = 2 + random.nextInt(2); choices > 0; choices--) {
      BraceSample choice = product(random, texts, depth);
      patterns.add(choice.pattern);
      values.addAll(choice.values);
    }
    return new BraceSample("{" + String.join(",", patterns) + "}", values);
  }

  private static BraceSample numbers(Random random) {
    int from = random.nextInt(-3, 13);
    int to = random.nextInt(-3, 13);
    int step = random.nextInt(1, 4);
    String format = random.nextInt(4) == 0 ? "%03d" : "%d";
    return new BraceSample(
        String.format(Locale.ROOT, "{" + format + ".." + format + "..%d}", from, to, step),
        count(from, to, step).stream().map(n -> String.format(Locale.ROOT, format, n)).toList());
  }

  private static BraceSample letters(Random random) {
    char from = (char) random.nextInt('a', 'e');
    char to = (char) random.nextInt('a', 'e');
    return new BraceSample(
        "{" + from + ".." + to + "}",
        count(from, to, 1).stream().map(Character::toString).toList());
  }

  private static List<Integer> count(int from, int to, int step) {
    List<Integer> numbers = new ArrayList<>();
    for (int distance = 0; distance <= Math.abs(to - from); distance += step) {
      numbers.add(from <= to ? from + distance : from - distance);
    }
    return numbers;
  }
}
