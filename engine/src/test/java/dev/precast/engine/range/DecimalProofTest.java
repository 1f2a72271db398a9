package dev.precast.engine.range;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.testing.DecimalSample;
import dev.precast.engine.testing.DecimalSample.Option;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Proves with dk.brics that a decimal regex accepts exactly the right texts, of every length. The
 * reference is the intersection of one automaton for the form and one for each bound.
 */
@Timeout(300)
@Tag("slow")
class DecimalProofTest {
  private static final String ALPHABET = "0123456789.+-";

  @ParameterizedTest
  @CsvSource({"1, 300", "3, 300", "8, 60", "24, 25"})
  void regexIsExact(int digits, int ranges) {
    Random random = new Random(Long.getLong("precast.seed", 1));
    for (int i = 0; i < ranges; i++) {
      DecimalSample sample = DecimalSample.random(random, digits);
      Automaton expected = reference(sample);
      assertWithMessage("%s is empty", sample).that(sample.isEmpty()).isEqualTo(expected.isEmpty());
      if (!expected.isEmpty()) {
        Automaton actual = automatonOf(sample.range().regex().replace("(?:", "("));
        assertWithMessage("too much in %s", sample)
            .that(actual.minus(expected).getShortestExample(true))
            .isNull();
        assertWithMessage("too little in %s", sample)
            .that(expected.minus(actual).getShortestExample(true))
            .isNull();
      }
    }
  }

  private static Automaton reference(DecimalSample sample) {
    String most = sample.maxScale() == Integer.MAX_VALUE ? "" : "" + sample.maxScale();
    String places = "(\\.[0-9]{" + Math.max(1, sample.minScale()) + "," + most + "})";
    String digits =
        "(0|[1-9][0-9]*)"
            + (sample.maxScale() == 0 ? "" : places + (sample.minScale() == 0 ? "?" : ""));
    Automaton texts =
        sample.options().contains(Option.LENIENT_SIGN)
            ? automatonOf("[\\-+]?" + digits)
            : automatonOf("\\-?" + digits).minus(automatonOf("\\-[0.]*"));
    if (!sample.min().isEmpty()) {
      int least = sample.options().contains(Option.MIN_EXCLUSIVE) ? 1 : 0;
      texts = texts.intersection(comparing(sample.min(), order -> order >= least));
    }
    if (!sample.max().isEmpty()) {
      int greatest = sample.options().contains(Option.MAX_EXCLUSIVE) ? -1 : 0;
      texts = texts.intersection(comparing(sample.max(), order -> order <= greatest));
    }
    return Automaton.minimize(texts);
  }

  /**
   * A text so far, compared with the digits of a bound as in long-hand comparison.
   *
   * @param count the digits since the start or the point, up to one more than the bound has
   * @param order that of the first digits that differ
   */
  private record Reading(int sign, boolean isZero, boolean inPlaces, int count, int order) {
    Reading after(char c, String whole, String places) {
      if (c == '-' || c == '+') {
        return new Reading(c == '-' ? -1 : 1, isZero, inPlaces, count, order);
      }
      if (c == '.') {
        int byLength = inPlaces ? 0 : Integer.signum(count - whole.length());
        return new Reading(sign, isZero, true, 0, byLength != 0 ? byLength : order);
      }
      String digits = inPlaces ? places : whole;
      int next = Integer.signum(c - (count < digits.length() ? digits.charAt(count) : '0'));
      return new Reading(
          sign,
          isZero && c == '0',
          inPlaces,
          Math.min(count, digits.length()) + 1,
          order != 0 ? order : next);
    }

    int compareTo(int boundSign, String whole, String places) {
      Reading padded = inPlaces ? this : after('.', whole, places);
      for (int i = 0; i < places.length(); i++) {
        padded = padded.after('0', whole, places);
      }
      int ownSign = isZero ? 0 : sign;
      return ownSign != boundSign ? Integer.signum(ownSign - boundSign) : ownSign * padded.order;
    }
  }

  /** Accepts the well-formed texts whose order to the bound is wanted. */
  private static Automaton comparing(String bound, IntPredicate wanted) {
    String[] parts = (bound.replace("-", "") + ".").split("\\.", -1);
    int boundSign = new BigDecimal(bound).signum();
    Reading start = new Reading(1, true, false, 0, 0);
    Map<Reading, State> states = new HashMap<>(Map.of(start, new State()));
    Deque<Reading> todo = new ArrayDeque<>(List.of(start));
    while (!todo.isEmpty()) {
      Reading reading = todo.pop();
      State state = states.get(reading);
      state.setAccept(wanted.test(reading.compareTo(boundSign, parts[0], parts[1])));
      for (int i = 0; i < ALPHABET.length(); i++) {
        char c = ALPHABET.charAt(i);
        Reading next = reading.after(c, parts[0], parts[1]);
        if (states.putIfAbsent(next, new State()) == null) {
          todo.push(next);
        }
        state.addTransition(new Transition(c, states.get(next)));
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states.get(start));
    return automaton;
  }

  private static Automaton automatonOf(String regex) {
    return new RegExp(regex, RegExp.NONE).toAutomaton();
  }
}
