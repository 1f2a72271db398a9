package dev.precast.processor.emit;

import dev.precast.processor.model.Model;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.strategy.ListStrategy;
import dev.precast.processor.strategy.MatchStrategy;

/** Picks the emitter for a lookup. */
public final class Emitters {
  private Emitters() {}

  /** Returns the source file of the lookup class. */
  public static String sourceOf(Model lookup) {
    return draftOf(lookup).toSource();
  }

  private static ClassDraft draftOf(Model lookup) {
    if (lookup instanceof Model.OfList list) {
      return ListEmitter.emit(list, ListStrategy.choose(list));
    }
    if (lookup instanceof Model.OfGlob glob) {
      return MatchEmitter.emit(glob, MatchStrategy.choose(glob));
    }
    if (lookup instanceof Model.OfWildcard wildcard) {
      return MatchEmitter.emit(wildcard, MatchStrategy.choose(wildcard));
    }
    return lookup instanceof Model.OfRange range
        ? RangeEmitter.emit(range)
        : SwitchEmitter.emit((Model.OfSwitch) lookup);
  }
}
