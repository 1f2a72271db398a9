package dev.precast.benchmarks.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A pattern with its inputs and contenders.
 *
 * @param fresh whether each pass gets new strings, whose hashes are not cached, as after parsing
 * @param contenders the generated class first
 */
record Scenario(
    String name, Supplier<List<String>> inputs, boolean fresh, List<Contender<?>> contenders) {
  /** Too many for a branch predictor to learn, given that each pass has a new order. */
  static final int INPUTS = 4_096;

  /** Returns as many members as near misses, which {@code nearMiss} makes of members. */
  static List<String> halfAndHalf(
      Function<Random, String> candidate,
      BiFunction<String, Random, String> nearMiss,
      Predicate<String> isMember,
      Predicate<String> usable) {
    Random random = new Random(1);
    List<String> inputs = new ArrayList<>();
    while (inputs.size() < INPUTS) {
      boolean wanted = inputs.size() % 2 == 0;
      String member = candidate.apply(random);
      String text = wanted ? member : nearMiss.apply(member, random);
      if (isMember.test(text) == wanted && usable.test(text)) {
        inputs.add(text);
      }
    }
    return inputs;
  }

  /** Changes, drops or doubles one character. */
  static String typo(String text, Random random) {
    int at = random.nextInt(text.length());
    char c = text.charAt(at);
    String replacement =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> "" + c + c;
          default ->
              String.valueOf(
                  (char)
                      (Character.isDigit(c) ? '0' + random.nextInt(10) : 'a' + random.nextInt(26)));
        };
    return text.substring(0, at) + replacement + text.substring(at + 1);
  }

  /** Returns a line for each contender that gives an input another verdict than the first does. */
  List<String> disagreements() {
    List<String> texts = inputs.get();
    Predicate<String> own = contenders.get(0).onText();
    List<String> found = new ArrayList<>();
    for (Contender<?> contender : contenders) {
      Predicate<String> peer = contender.onText();
      texts.stream()
          .filter(text -> peer.test(text) != own.test(text))
          .findFirst()
          .ifPresent(text -> found.add(contender.name() + " differs on " + text + " for " + name));
    }
    return found;
  }
}
