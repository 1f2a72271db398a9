package dev.precast.processor.plan.glob;

import dev.precast.processor.plan.automaton.Passes;
import java.util.List;

/** How the directories that may hold a match are told from the others. */
public sealed interface BelowStrategy {
  /** By the literal directories that simple globs start with. No negation covers a directory. */
  record ByPrefixes(List<GlobShape> shapes) implements BelowStrategy {}

  /** By an automaton, built on first use. */
  record ByPasses(Passes passes) implements BelowStrategy {}
}
