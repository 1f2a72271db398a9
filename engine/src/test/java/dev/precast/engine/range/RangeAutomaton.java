package dev.precast.engine.range;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.precast.engine.testing.RangeSample;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** Builds the automaton of a range from arithmetic, with no regex and no code of the engine. */
final class RangeAutomaton {
  /** What is left to read: this many digits, worth {@code low} to {@code high} in steps. */
  private record Rest(int digits, BigInteger low, BigInteger high) {}

  private final RangeSample range;
  private final BigInteger radix;
  private final Map<Rest, State> states = new HashMap<>();

  private RangeAutomaton(RangeSample range) {
    this.range = range;
    this.radix = BigInteger.valueOf(range.radix());
  }

  static Automaton of(RangeSample range) {
    BigInteger first = BigInteger.valueOf(range.from());
    BigInteger bound = BigInteger.valueOf(range.to());
    BigInteger last = bound.subtract(bound.subtract(first).remainder(range.stride()));
    State start = new State();
    State afterMinus = new State();
    start.addTransition(new Transition('-', afterMinus));
    RangeAutomaton builder = new RangeAutomaton(range);
    builder.addMagnitudes(start, first.min(last), first.max(last), ZERO);
    builder.addMagnitudes(afterMinus, first.max(last).negate(), first.min(last).negate(), ONE);

    Automaton automaton = new Automaton();
    automaton.setInitialState(start);
    automaton.setDeterministic(false);
    automaton.restoreInvariant();
    return automaton;
  }

  private void addMagnitudes(State start, BigInteger low, BigInteger high, BigInteger least) {
    int width = Math.max(1, range.width());
    int longest = ONE.shiftLeft(Long.SIZE - 1).toString(range.radix()).length();
    for (int digits = range.optionalZeros() ? 1 : width;
        digits <= Math.max(longest, width);
        digits++) {
      BigInteger floor = digits > width ? radix.pow(digits - 1) : least;
      addTransitions(start, new Rest(digits, firstFrom(floor, low), high));
    }
  }

  private void addTransitions(State state, Rest rest) {
    BigInteger unit = radix.pow(rest.digits - 1);
    for (int digit = 0; digit < range.radix(); digit++) {
      BigInteger read = unit.multiply(BigInteger.valueOf(digit));
      BigInteger low = firstFrom(read, rest.low).subtract(read);
      BigInteger high = rest.high.subtract(read).min(unit.subtract(ONE));
      if (low.compareTo(high) <= 0) {
        State next = stateOf(new Rest(rest.digits - 1, low, high));
        char lower = Character.forDigit(digit, range.radix());
        state.addTransition(new Transition(lower, next));
        state.addTransition(new Transition(Character.toUpperCase(lower), next));
      }
    }
  }

  private State stateOf(Rest rest) {
    State state = states.get(rest);
    if (state == null) {
      state = new State();
      states.put(rest, state);
      if (rest.digits == 0) {
        state.setAccept(true);
      } else {
        addTransitions(state, rest);
      }
    }
    return state;
  }

  /** Returns the first number from {@code floor} on that steps up from {@code low} reach. */
  private BigInteger firstFrom(BigInteger floor, BigInteger low) {
    return low.compareTo(floor) >= 0 ? low : floor.add(low.subtract(floor).mod(range.stride()));
  }
}
