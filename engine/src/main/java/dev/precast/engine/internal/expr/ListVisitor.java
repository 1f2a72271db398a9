package dev.precast.engine.internal.expr;

/** A reading of a tree that is a list of values, and so holds only five kinds of node. */
public interface ListVisitor<R> extends Expr.Visitor<R> {
  @Override
  default R chars(Expr.Chars chars) {
    return notAList(chars);
  }

  @Override
  default R repeat(Expr.Repeat repeat) {
    return notAList(repeat);
  }

  @Override
  default R guard(Expr.Guard guard) {
    return notAList(guard);
  }

  @Override
  default R complement(Expr.Complement complement) {
    return notAList(complement);
  }

  /** Answers for a node that no list holds. */
  default R notAList(Expr expr) {
    throw new IllegalArgumentException("Not a list of values: " + expr);
  }
}
