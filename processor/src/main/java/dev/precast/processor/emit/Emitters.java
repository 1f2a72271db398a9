package dev.precast.processor.emit;

import dev.precast.processor.model.Lookup;
import dev.precast.processor.strategy.ListStrategy;

/** Picks the emitter for a lookup. */
public final class Emitters {
  private Emitters() {}

  /** Returns the source file of the lookup class. */
  public static String sourceOf(Lookup lookup) {
    if (lookup instanceof Lookup.OfList list) {
      return ListEmitter.emit(list, ListStrategy.choose(list)).toSource();
    }
    return RangeEmitter.emit((Lookup.OfRange) lookup).toSource();
  }
}
