package dev.precast.engine.internal.expr;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Measures a tree as its pattern is written: a shared subtree or a sequence counts once. */
public final class WrittenSize {
  private WrittenSize() {}

  /** Returns the number of characters and operators in {@code expr}. */
  public static long of(Expr expr) {
    return sizeOf(expr, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static long sizeOf(Expr expr, Set<Expr> seen) {
    if (!seen.add(expr)) {
      return 1;
    } else if (expr instanceof Expr.Text text) {
      return text.value().length();
    } else if (expr instanceof Expr.Numbers numbers) {
      return numbers.values().toString().length();
    }
    // A concatenation has no operator, and a choice has one for each alternative.
    long size = expr instanceof Expr.Concat ? 0 : expr.alternatives().size();
    for (Expr child : expr.children()) {
      size += sizeOf(child, seen);
    }
    return size;
  }
}
