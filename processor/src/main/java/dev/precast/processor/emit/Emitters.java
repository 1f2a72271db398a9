package dev.precast.processor.emit;

import dev.precast.processor.model.Lookup;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.strategy.ListStrategy;
import dev.precast.processor.strategy.MatchStrategy;

/** Picks the emitter for a lookup. */
public final class Emitters {
  private Emitters() {}

  /** Returns the source file of the lookup class. */
  public static String sourceOf(Lookup lookup) {
    return draftOf(lookup).toSource();
  }

  private static ClassDraft draftOf(Lookup lookup) {
    if (lookup instanceof Lookup.OfList list) {
      return ListEmitter.emit(list, ListStrategy.choose(list));
    }
    if (lookup instanceof Lookup.OfGlob glob) {
      return MatchEmitter.emit(glob, MatchStrategy.choose(glob));
    }
    if (lookup instanceof Lookup.OfWildcard wildcard) {
      return MatchEmitter.emit(wildcard, MatchStrategy.choose(wildcard));
    }
    return lookup instanceof Lookup.OfRange range
        ? RangeEmitter.emit(range)
        : SwitchEmitter.emit((Lookup.OfSwitch) lookup);
  }
}
