package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.automaton.Complements;
import dev.precast.engine.internal.digits.Digits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.StateGraph;
import dev.precast.engine.match.PatternException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;

/**
 * Counts the automaton states of one glob while it is parsed. Most syntax takes a state for each
 * character, but a complement or a sequence with an awkward step can take thousands, and a pattern
 * can hold thousands of those.
 */
final class StateBudget {
  private static final int MOST_STATES = 2_000_000;

  /** A complement is tried with ever more room, and pays for the room that it took. */
  private static final int[] ROOMS = {12, 128, 1_024, 8_192, Complements.MOST_STATES};

  /** A deterministic state is this much more work to make than a plain one. */
  private static final int COST_OF_ROOM = 8;

  private final String pattern;
  private long spent;

  StateBudget(String pattern) {
    this.pattern = pattern;
  }

  /** Returns the complement of {@code body}, whose {@code !(} stands at {@code offset}. */
  Expr complement(Expr body, CharSet alphabet, int offset) {
    for (int room : ROOMS) {
      Optional<Expr.Complement> complement = Complements.of(body, alphabet, room);
      if (complement.isPresent()) {
        spend((long) room * COST_OF_ROOM);
        return complement.get();
      }
    }
    throw PatternError.COMPLEMENT_TOO_LARGE.at(pattern, offset, Complements.MOST_STATES);
  }

  /** Pays for each place in which a part of {@code expr} stands. */
  void spendOn(Expr expr) {
    if (expr instanceof Expr.Concat || expr instanceof Expr.Choice) {
      for (Expr child : expr instanceof Expr.Concat ? expr.parts() : expr.alternatives()) {
        spendOn(child);
      }
    } else if (expr instanceof Expr.Repeat repeat) {
      spend(1);
      spendOn(repeat.body());
    } else if (expr instanceof Expr.Numbers numbers) {
      spend(statesOfDigits(digitsOf(numbers), Collections.newSetFromMap(new IdentityHashMap<>())));
    } else if (expr instanceof Expr.Complement complement) {
      for (StateGraph.State state : complement.inverse().states()) {
        spend(1 + state.edges().size());
      }
    } else {
      spend(statesOfLeaf(expr));
    }
  }

  private Expr digitsOf(Expr.Numbers numbers) {
    try {
      return Digits.of(numbers);
    } catch (PatternException awkwardStep) {
      // That one quotes the sequence alone, and a caller needs the glob.
      throw refusal();
    }
  }

  /** The digits of a sequence share their endings, and so do their states. */
  private static long statesOfDigits(Expr expr, Set<Expr> counted) {
    if (expr instanceof Expr.Repeat repeat) {
      return repeat.max();
    }
    if (!(expr instanceof Expr.Concat || expr instanceof Expr.Choice)) {
      return statesOfLeaf(expr);
    }
    long states = 1;
    if (counted.add(expr)) {
      for (Expr child : expr instanceof Expr.Concat ? expr.parts() : expr.alternatives()) {
        states += statesOfDigits(child, counted);
      }
    }
    return states;
  }

  private static int statesOfLeaf(Expr expr) {
    return expr instanceof Expr.Text text ? text.value().length() : 1;
  }

  private void spend(long states) {
    spent += states;
    if (spent > MOST_STATES) {
      throw refusal();
    }
  }

  private PatternException refusal() {
    return PatternError.TOO_MANY_STATES.at(pattern, 0, MOST_STATES);
  }
}
