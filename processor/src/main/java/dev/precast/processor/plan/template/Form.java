package dev.precast.processor.plan.template;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.number.DecimalScan;
import dev.precast.processor.plan.number.DigitLoop;
import java.util.OptionalLong;

/** How generated code tests and reads the texts of one field, or of one group without a name. */
public sealed interface Form {
  /**
   * A whole number, read by a digit loop.
   *
   * @param type {@code int} or {@code long}, whichever holds the members and the sentinel
   * @param sentinel stands for a text that is no member; empty if every {@code long} is one
   */
  record Whole(DigitLoop loop, Class<?> type, OptionalLong sentinel) implements Form {
    /** Whether its digits can be added up from the left before their number is known. */
    public boolean isPlain() {
      return loop.spelling().radix() == 10
          && !loop.isSigned()
          && loop.mostDigits() <= loop.capacity();
    }

    @Override
    public String toString() {
      return loop.toString();
    }
  }

  /**
   * A decimal.
   *
   * @param canBeTooLong whether a text that matches can have more digits than are converted
   */
  record Decimal(DecimalScan scan, boolean canBeTooLong) implements Form {
    @Override
    public String toString() {
      return scan.toString();
    }
  }

  /**
   * From {@code min} to {@code max} code points of a set.
   *
   * @param skipsDots whether {@code .} and {@code ..} are refused
   */
  record Run(CharSet set, int min, int max, boolean skipsDots) implements Form {
    public boolean isBounded() {
      return max != Expr.Repeat.UNBOUNDED;
    }

    @Override
    public String toString() {
      return "run" + set;
    }
  }

  /** Braces that are searched as a list is, without allocating. */
  record Listed(Part part) implements Form {
    @Override
    public String toString() {
      return part.toString();
    }
  }

  /** Any other braces. Their automaton takes only whole texts. */
  record Tabled(Passes passes) implements Form {
    @Override
    public String toString() {
      return passes.toString();
    }
  }
}
