package dev.precast.engine.internal.automaton;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.automaton.HybridDfa.Result;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.parse.WildcardPattern;
import dev.precast.engine.testing.FixedSeed;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A head and its tails must give the answers of the whole automaton. */
class HybridDfaTest {
  private static final List<String> PARTS =
      List.of("a", "b", ".", "/", "a/**/", "/**", "*", "*", "?", "{a,b/}", "+(a|b)", "!(a)", "😀");
  private static final List<String> LETTERS = List.of("a", "a", "b", "b", ".", "/", "/", "😀");

  private final Random random = new Random(FixedSeed.SEED);

  @ParameterizedTest
  @CsvSource({"abc, 0", "*abc, 0", "ab*, 1", "*ab*c, 1", "a*b*c*, 3"})
  void aTailStartsWhereTextLeadsIntoALoop(String wildcard, int entries) {
    assertThat(LoopEntries.of(wildcards(false, wildcard)).cardinality()).isEqualTo(entries);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1_000_000})
  void agreesWithTheSimulation(long budget) {
    int withTails = 0;
    int matches = 0;
    for (int i = 0; i < 300; i++) {
      List<String> globs = Stream.generate(this::glob).limit(i % 10 == 0 ? 20 : 1 + i % 4).toList();
      Nfa nfa = Nfa.of(Program.of(GlobList.parse(globs, GlobOptions.named()).pathRules()));
      HybridDfa hybrid = new HybridDfa(nfa, LoopEntries.of(nfa), budget);
      withTails += LoopEntries.of(nfa).isEmpty() ? 0 : 1;
      for (int j = 0; j < 200; j++) {
        String path = mix(LETTERS, random.nextInt(7));
        NfaSimulation whole = new NfaSimulation(nfa);
        whole.read(path);
        boolean expected = Verdict.of(nfa, whole).outcome() == Program.MATCH;
        matches += expected ? 1 : 0;
        assertWithMessage("%s on %s", globs, path)
            .that(hybrid.run(path))
            .isEqualTo(expected ? Result.MATCH : Result.NO_MATCH);
      }
    }
    assertThat(withTails).isGreaterThan(150);
    assertThat(matches).isGreaterThan(5_000);
  }

  @Test
  void givesUpBeforeTimeOrStackGrow() {
    for (String wildcard : List.of("*a*b?", "a*".repeat(10_000) + "b?")) {
      HybridDfa hybrid = HybridDfa.of(wildcards(false, wildcard));

      assertThat(hybrid.run("a".repeat(20_000))).isEqualTo(Result.TOO_MANY_TAILS);
    }
  }

  @Test
  void aTailWhoseEndingIsMissingDoesNotRun() {
    HybridDfa hybrid = HybridDfa.of(wildcards(false, "*a*bc"));

    assertThat(hybrid.run("a".repeat(20_000) + "c")).isEqualTo(Result.NO_MATCH);
    assertThat(hybrid.run("a".repeat(20_000) + "bc")).isEqualTo(Result.MATCH);
  }

  @Test
  void isNotForPatternsThatMustAllMatch() {
    assertThat(HybridDfa.of(wildcards(true, "*a*", "*b*"))).isNull();
  }

  /** The second wildcard overflows any cache, and the first starts a tail at each c. */
  @Test
  void anAutomatonAnswersRightWhileItChangesBackAndForth() {
    Automaton automaton = new Automaton(wildcards(false, "*c*d?", "*a" + "?".repeat(20)).program());
    for (int i = 0; i < 200; i++) {
      String text = (i % 50 == 49 ? "c".repeat(100) : "c") + mix(List.of("a", "b"), 2_000);

      assertThat(automaton.matches(text)).isEqualTo(text.charAt(text.length() - 21) == 'a');
      assertThat(automaton.matches(text + "de")).isTrue();
    }
  }

  private String glob() {
    return (random.nextInt(4) == 0 ? "!" : "")
        + (random.nextBoolean() ? "**/" : "")
        + mix(PARTS, 1 + random.nextInt(4));
  }

  private String mix(List<String> parts, int count) {
    return random.ints(count, 0, parts.size()).mapToObj(parts::get).collect(joining());
  }

  private static Nfa wildcards(boolean all, String... patterns) {
    List<WildcardPattern> parsed =
        Stream.of(patterns).map(each -> WildcardPattern.parse(each, false, true)).toList();
    return Nfa.of(Program.of(WildcardPattern.rules(parsed, all)));
  }
}
