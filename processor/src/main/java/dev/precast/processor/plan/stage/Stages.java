package dev.precast.processor.plan.stage;

import java.util.List;

/**
 * A program as passes over the text.
 *
 * @param stages the passes; the last runs first
 * @param firstJump outcome {@code firstJump + i} means that stage {@code i} decides
 */
public record Stages(List<Stage> stages, int firstJump) {
  /** The outcome for a text that a list of globs or wildcards accepts. */
  public static final int MATCH = StagePlanner.MATCH;

  /** Whether it takes more than one pass. */
  public boolean isChain() {
    return stages.size() > 1;
  }

  @Override
  public String toString() {
    return isChain() ? "chain" + stages : stages.get(0).toString();
  }
}
