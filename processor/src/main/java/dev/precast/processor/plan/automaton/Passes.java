package dev.precast.processor.plan.automaton;

import java.util.List;

/**
 * A program as passes over the text.
 *
 * @param passes the passes; the last runs first
 * @param firstJump outcome {@code firstJump + i} means that pass {@code i} decides
 */
public record Passes(List<Pass> passes, int firstJump) {
  /** The outcome for a text that a list of globs or wildcards accepts. */
  public static final int MATCH = PassPlanner.MATCH;

  /** Whether it takes more than one pass. */
  public boolean isChain() {
    return passes.size() > 1;
  }
}
