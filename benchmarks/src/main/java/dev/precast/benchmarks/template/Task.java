package dev.precast.benchmarks.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One piece of work on many inputs, and the ways to do it.
 *
 * @param input makes up one input
 * @param contenders Precast first
 */
record Task<T>(Function<Random, T> input, List<Contender<T>> contenders) {
  /** Too many for a branch predictor to learn, given that each pass has a new order. */
  static final int INPUTS = 4_096;

  /** One way to do the work. */
  record Contender<T>(String name, Function<T, ?> work) {}

  List<T> inputs() {
    Random random = new Random(1);
    return Stream.generate(() -> input.apply(random)).limit(INPUTS).toList();
  }

  /** Returns a line for each contender that gives an input another result than the first does. */
  List<String> disagreements() {
    Function<T, ?> own = contenders.get(0).work();
    List<T> inputs = inputs();
    List<String> found = new ArrayList<>();
    for (Contender<T> peer : contenders) {
      inputs.stream()
          .filter(each -> !peer.work().apply(each).equals(own.apply(each)))
          .findFirst()
          .ifPresent(each -> found.add(peer.name() + " differs on " + each));
    }
    return found;
  }
}
