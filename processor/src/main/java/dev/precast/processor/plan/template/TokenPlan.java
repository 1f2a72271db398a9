package dev.precast.processor.plan.template;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.number.DecimalScan;
import dev.precast.processor.plan.number.DigitLoop;

/** How generated code tests and reads the texts of one token. */
public sealed interface TokenPlan {
  /**
   * A whole number.
   *
   * @param type {@code int} or {@code long}, whichever holds the members and the sentinel
   * @param sentinel stands for a text that is no member. If every {@code long} is one, it is too.
   */
  record Whole(Token.Whole token, DigitLoop loop, Class<?> type, long sentinel)
      implements TokenPlan {
    /** Whether its digits can be added up from the left before their number is known. */
    public boolean isPlain() {
      return token.isStrict()
          && loop.spelling().radix() == 10
          && !loop.isSigned()
          && loop.mostDigits() <= loop.capacity();
    }

    public boolean sentinelIsMember() {
      return loop.values().contains(sentinel);
    }

    @Override
    public String toString() {
      return (token.isStrict() ? "" : "lenient ") + loop;
    }
  }

  /** A decimal with no zeros in front. */
  record Decimal(DecimalScan scan) implements TokenPlan {
    @Override
    public String toString() {
      return scan.toString();
    }
  }

  /** From {@code min} to {@code max} code points of a set. */
  record Run(CharSet set, int min, int max, Token.PathRule rule) implements TokenPlan {
    public boolean isBounded() {
      return max != Expr.Repeat.UNBOUNDED;
    }

    @Override
    public String toString() {
      return "run" + set;
    }
  }

  /** Braces that are searched as a list is, without allocating. */
  record Listed(Part part) implements TokenPlan {
    @Override
    public String toString() {
      return part.toString();
    }
  }

  /** A type that a runtime class reads. */
  record Standard(Token.Standard type) implements TokenPlan {
    @Override
    public String toString() {
      return type.toString();
    }
  }

  /** Any other token. For listed values, the outcome is one more than their index. */
  record Tabled(Passes passes) implements TokenPlan {
    @Override
    public String toString() {
      return passes.toString();
    }
  }
}
