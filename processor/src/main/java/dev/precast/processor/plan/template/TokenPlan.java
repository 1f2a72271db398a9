package dev.precast.processor.plan.template;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.form.TypedForm;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.number.DecimalScan;
import dev.precast.processor.plan.number.DigitLoop;

/** How generated code tests and reads the texts of one token. */
public sealed interface TokenPlan {
  /** A whole number. */
  record Whole(Token.Whole token, DigitLoop loop) implements TokenPlan {
    /**
     * Returns what stands for a text that is no number. If every {@code long} is a member, it is
     * too.
     */
    public long sentinel() {
      boolean isFull =
          loop.values().contains(Long.MIN_VALUE) && !loop.values().contains(Long.MAX_VALUE);
      return token.signs().isEmpty() ? -1 : isFull ? Long.MAX_VALUE : Long.MIN_VALUE;
    }

    public boolean sentinelIsMember() {
      return loop.values().contains(sentinel());
    }
  }

  /** A decimal with no zeros in front. */
  record Decimal(DecimalScan scan) implements TokenPlan {}

  /** From {@code min} to {@code max} code points of a set. */
  record Run(Token.Run token) implements TokenPlan {
    private static final int MOST_SEARCHES = 6;

    /** Returns the characters that it lacks if a search for each beats a loop, or else nothing. */
    public String fewOthers() {
      CharSet others = token.set().complement();
      StringBuilder out = new StringBuilder();
      others.codePoints().limit(MOST_SEARCHES + 1).forEach(out::appendCodePoint);
      return out.codePoints().allMatch(c -> c < Character.MIN_SURROGATE || c == 0xfeff)
              && out.length() <= MOST_SEARCHES
          ? out.toString()
          : "";
    }
  }

  /** Braces that are searched as a list is, without allocating, and maybe in any case of ASCII. */
  record Listed(Part part, boolean ignoresCase) implements TokenPlan {}

  /** A type with a form of its own. */
  record Typed(TypedForm form) implements TokenPlan {}

  /** Any other token. For listed values, the outcome is one more than their index. */
  record Tabled(Passes passes) implements TokenPlan {}
}
