package dev.precast.engine.internal.automaton;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.internal.expr.Expr.concat;
import static dev.precast.engine.internal.expr.Expr.repeat;
import static dev.precast.engine.internal.expr.Expr.zeroOrMore;
import static dev.precast.engine.testing.Exprs.chars;
import static dev.precast.engine.testing.Exprs.text;
import static dev.precast.engine.testing.Memory.allocatedBy;
import static dev.precast.engine.testing.Memory.retainedBy;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.testing.FixedSeed;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A lazy DFA that has to forget, for the texts of a and b whose 21st letter from the end is a. */
class LazyDfaTest {
  private static final int TAIL = 20;
  private static final Expr LETTER = chars("ab");
  private static final Nfa NFA =
      Nfa.of(
          Program.of(
              List.of(
                  Rule.accept(concat(zeroOrMore(LETTER), text("a"), repeat(LETTER, TAIL, TAIL))))));

  private final Random random = new Random(FixedSeed.SEED);

  @ParameterizedTest
  @ValueSource(longs = {0, 2_000, 100_000})
  void threadsThatShareACursorGetRightAnswers(long budget) throws Exception {
    String beginning = letters(random, TAIL + 1);
    Cursor shared = new LazyDfa(NFA, budget).start().after(beginning);
    List<Callable<Cursor>> readers =
        random
            .longs(4)
            .<Callable<Cursor>>mapToObj(seed -> () -> readOn(shared, beginning, new Random(seed)))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(readers.size());
    try {
      for (Future<Cursor> last : pool.invokeAll(readers)) {
        assertThat(last.get().isDead()).isFalse();
        assertThat(last.get().after("c").isDead()).isTrue();
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aCursorThatWasForgottenLearnsAgain() {
    LazyDfa dfa = new LazyDfa(NFA, 100_000);
    Cursor old = dfa.start().after(letters(random, 30));
    dfa.run(letters(random, 10_000));
    String name = letters(random, 30);
    old.after(name);
    old.after(name); // The first reading may have filled the cache halfway through.

    assertThat(allocatedBy(() -> IntStream.range(0, 1000).forEach(i -> old.after(name))) / 1000)
        .isAtMost(name.length());
  }

  @Test
  void oldCursorsKeepNoOtherStatesAlive() {
    long budget = 1_000_000;
    LazyDfa dfa = new LazyDfa(NFA, budget);
    List<Cursor> cursors = new ArrayList<>(List.of(dfa.start()));

    long retained =
        retainedBy(
            () -> {
              for (int i = 0; i < 200; i++) {
                Cursor parent = cursors.get(random.nextInt(cursors.size()));
                cursors.add(parent.after(letters(random, 1000)));
              }
              return cursors;
            });

    assertThat(retained).isLessThan(2 * budget);
  }

  @Test
  void aNewTransitionToAKnownStateAllocatesNothing() {
    // One state, with a transition for each of a thousand classes.
    String letters =
        IntStream.range(0, 1000).mapToObj(i -> "" + (char) (256 + i)).collect(joining());
    Expr anyLetter = Expr.choice(letters.chars().mapToObj(c -> chars("" + (char) c)).toList());
    LazyDfa dfa =
        new LazyDfa(
            Nfa.of(Program.of(List.of(Rule.accept(zeroOrMore(anyLetter))))), Limits.CACHE_BYTES);
    assertThat(dfa.run(letters.substring(0, 1)).outcome()).isEqualTo(Program.MATCH);

    assertThat(allocatedBy(() -> dfa.run(letters))).isLessThan(letters.length());
  }

  private static Cursor readOn(Cursor from, String beginning, Random random) {
    Cursor last = from;
    for (int i = 0; i < 2000; i++) {
      String rest = letters(random, random.nextInt(40));
      String text = beginning + rest;
      last = from.after(rest);
      assertWithMessage(text)
          .that(last.outcome() == Program.MATCH)
          .isEqualTo(text.charAt(text.length() - TAIL - 1) == 'a');
    }
    return last;
  }

  private static String letters(Random random, int count) {
    return random.ints(count, 'a', 'c').mapToObj(Character::toString).collect(joining());
  }
}
