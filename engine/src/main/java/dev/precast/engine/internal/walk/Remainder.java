package dev.precast.engine.internal.walk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The patterns that remain below one base, each once. The last that matches still decides. */
final class Remainder {
  /** Each pattern with the run that it is in. Plain patterns have even runs, negations odd ones. */
  private final Map<String, Integer> runs = new LinkedHashMap<>();

  private int run;

  void addPlain(String pattern) {
    run += run % 2;
    add(pattern);
  }

  void addNegation(String pattern) {
    run |= 1;
    add(pattern);
  }

  List<String> toList() {
    // Negations that have come to stand first have nothing to drop, but would start from
    // everything.
    return runs.entrySet().stream()
        .dropWhile(entry -> entry.getValue() % 2 == 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Order does not count within a run. Across runs, the later place overrules the earlier. */
  private void add(String pattern) {
    if (runs.getOrDefault(pattern, run) != run) {
      runs.remove(pattern);
    }
    runs.put(pattern, run);
  }
}
