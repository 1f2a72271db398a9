package dev.precast.benchmarks.matching;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * One way to test a text.
 *
 * @param prepare turns a text into what the contender takes, outside the timed part
 * @param matcher builds the test, so that a JVM builds only the one that it times
 */
record Contender<T>(String name, Function<String, T> prepare, Supplier<Predicate<T>> matcher) {
  static Contender<String> of(String name, Supplier<Predicate<String>> matcher) {
    return new Contender<>(name, text -> text, matcher);
  }

  static Contender<String> generated(Predicate<String> matches) {
    return of("Precast", () -> matches);
  }

  static Contender<String> brics(List<String> regexes) {
    return of("dk.brics", () -> new RunAutomaton(union(regexes))::run);
  }

  /** Minimizes at each step. The union of a hundred globs at once does not finish in minutes. */
  private static Automaton union(List<String> regexes) {
    if (regexes.size() == 1) {
      return new RegExp(regexes.get(0), RegExp.NONE).toAutomaton();
    }
    int half = regexes.size() / 2;
    return Automaton.minimize(
        union(regexes.subList(0, half)).union(union(regexes.subList(half, regexes.size()))));
  }

  Predicate<String> onText() {
    Predicate<T> built = matcher.get();
    return text -> built.test(prepare.apply(text));
  }
}
