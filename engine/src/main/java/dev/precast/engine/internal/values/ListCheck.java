package dev.precast.engine.internal.values;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.ListVisitor;
import java.util.List;

/** Finds out whether a tree is a list of one or more values. */
final class ListCheck implements ListVisitor<Boolean> {
  private static final ListCheck INSTANCE = new ListCheck();

  private ListCheck() {}

  static boolean isList(Expr expr) {
    return expr.accept(INSTANCE);
  }

  @Override
  public Boolean text(Expr.Text text) {
    return true;
  }

  @Override
  public Boolean numbers(Expr.Numbers numbers) {
    return true;
  }

  @Override
  public Boolean letters(Expr.Letters letters) {
    return true;
  }

  @Override
  public Boolean concat(Expr.Concat concat) {
    return areLists(concat.parts());
  }

  @Override
  public Boolean choice(Expr.Choice choice) {
    return !choice.isNothing() && areLists(choice.alternatives());
  }

  @Override
  public Boolean notAList(Expr expr) {
    return false;
  }

  private static boolean areLists(List<Expr> children) {
    for (Expr child : children) {
      if (!isList(child)) {
        return false;
      }
    }
    return true;
  }
}
