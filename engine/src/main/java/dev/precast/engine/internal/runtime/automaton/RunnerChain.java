package dev.precast.engine.internal.runtime.automaton;

/** Passes for patterns that are too many for one table. */
public final class RunnerChain {
  /** From here on, an outcome names the pass to go on with. */
  private final int firstJump;

  /** The passes; the last runs first. */
  private final Runner[] passes;

  /** Chains passes. */
  public RunnerChain(int firstJump, Runner... passes) {
    this.firstJump = firstJump;
    this.passes = passes.clone();
  }

  /** Reads part of a text. */
  public int run(CharSequence text, int start, int end) {
    int outcome = passes[passes.length - 1].run(text, start, end);
    while (outcome >= firstJump) {
      outcome = passes[outcome - firstJump].run(text, start, end);
    }
    return outcome;
  }
}
