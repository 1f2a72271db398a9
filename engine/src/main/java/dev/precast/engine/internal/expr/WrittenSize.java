package dev.precast.engine.internal.expr;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Measures a tree as its pattern is written: a shared subtree or a sequence counts once. */
public final class WrittenSize implements Expr.Visitor<Long> {
  private final Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private WrittenSize() {}

  /** Returns the number of characters and operators in {@code expr}. */
  public static long of(Expr expr) {
    return new WrittenSize().sizeOf(expr);
  }

  @Override
  public Long text(Expr.Text text) {
    return (long) text.value().length();
  }

  @Override
  public Long chars(Expr.Chars chars) {
    return 1L;
  }

  @Override
  public Long numbers(Expr.Numbers numbers) {
    return (long) numbers.values().toString().length();
  }

  @Override
  public Long letters(Expr.Letters letters) {
    return 1L;
  }

  @Override
  public Long concat(Expr.Concat concat) {
    return sum(concat.parts());
  }

  @Override
  public Long choice(Expr.Choice choice) {
    return choice.alternatives().size() + sum(choice.alternatives());
  }

  @Override
  public Long repeat(Expr.Repeat repeat) {
    return 1 + sizeOf(repeat.body());
  }

  @Override
  public Long guard(Expr.Guard guard) {
    return 1L;
  }

  @Override
  public Long complement(Expr.Complement complement) {
    return 1 + sizeOf(complement.body());
  }

  private long sum(List<Expr> children) {
    long sum = 0;
    for (Expr child : children) {
      sum += sizeOf(child);
    }
    return sum;
  }

  private long sizeOf(Expr expr) {
    return seen.add(expr) ? expr.accept(this) : 1;
  }
}
