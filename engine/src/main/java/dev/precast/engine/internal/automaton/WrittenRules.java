package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.StateBudget;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.expr.WrittenSize;
import java.util.List;

/** Tells a budget about the rules that it is spent on. */
record WrittenRules(List<Rule> rules) implements StateBudget.Patterns {
  /** One that reads it, and one for a fork or a guard around it. */
  private static final int STATES_PER_CHARACTER = 2;

  @Override
  public long allowance() {
    return STATES_PER_CHARACTER * rules.stream().mapToLong(WrittenRules::sizeOf).sum();
  }

  @Override
  public Source largest() {
    Rule largest = rules.get(0);
    long largestSize = 0;
    for (Rule rule : rules) {
      long size = sizeOf(rule);
      if (size > largestSize) {
        largest = rule;
        largestSize = size;
      }
    }
    return largest.source();
  }

  private static long sizeOf(Rule rule) {
    return WrittenSize.of(rule.expr());
  }
}
