package dev.precast.engine.limits;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Memory.allocatedBy;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static dev.precast.engine.testing.Refusals.headlineOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.glob.Glob;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The budget for automaton states, which holds for a whole list. The build gives it 256 MB. */
@Tag("slow")
class StateBudgetTest {
  private static final String LARGE_COMPLEMENT = "!(*a" + "?".repeat(15) + ")";

  @ParameterizedTest
  @CsvSource({
    "!(*a????????),                    TooManyStates",
    "{1..777777777777777777},          TooManyStates",
    "{0..999999..977},                 TooManySteps",
    "{0..1000003000000000..1000003},   AwkwardStep",
  })
  void aRefusalPointsAtThePieceThatPassedTheLimit(String piece, String tag) {
    List<String> patterns = list(20, i -> "d" + i + "/" + piece.repeat(2000));

    PatternException refusal = assertThrows(PatternException.class, () -> Glob.compile(patterns));

    assertThat(refusal).hasMessageThat().startsWith("[Precast" + tag + "]");
    assertThat(patterns).contains(refusal.pattern());
    assertThat(refusal.pattern().substring(refusal.offset())).startsWith(piece);
  }

  @Test
  void steppedSequencesAreQuotedAsWritten() {
    String sequence = "{+0..977000000000000005..-977}";
    assertThat(Glob.compile("a" + sequence).matches("a977000000000977")).isTrue();

    assertRefused(
        () ->
            Glob.compile(List.of("a" + sequence + "a", "b" + sequence + "b", "c" + sequence + "c")),
        1,
        """
        [PrecastTooManySteps] The sequences with a step need more than the limit of 500,000 \
        automaton states in all.
            b{+0..977000000000000005..-977}b
             ^
        Use fewer or narrower ones, or steps that divide a power of ten.
        """);
  }

  @Test
  void differentAwkwardStepsShareOneBudget() {
    List<String> patterns = list(100, i -> "d" + i + "/{0..99999999999999.." + (977 + 2 * i) + "}");

    assertThat(Glob.compile(patterns.get(99)).matches("d99/1175")).isTrue();
    assertThat(headlineOf(() -> Glob.compile(patterns))).startsWith("[PrecastTooManySteps]");
  }

  @Test
  void largeComplementsShareOneBudget() {
    assertThat(headlineOf(() -> Glob.compile(list(100, i -> "d" + i + "/" + LARGE_COMPLEMENT))))
        .isEqualTo(
            "[PrecastTooManyStates] The pattern needs more than the limit of 2,000,000 automaton states.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{0..999999999999..977}", "!(*a????????????)"})
  void aRefusalCostsNoMoreForALongerList(String piece) {
    long few = allocatedBy(() -> headlineOf(() -> Glob.compile(list(100, i -> i + "/" + piece))));
    long many = allocatedBy(() -> headlineOf(() -> Glob.compile(list(1000, i -> i + "/" + piece))));

    assertThat(many).isLessThan(2 * few);
  }

  @Test
  void aListIsNotRefusedForItsLengthAlone() {
    String name = "x".repeat(1000);
    Glob glob = Glob.compile(list(3000, i -> i + "/" + name));

    assertThat(glob.filter(List.of("2999/" + name, "3000/" + name)))
        .containsExactly("2999/" + name);
  }

  @Test
  void nestedRepetitionsAreRefusedInTheirOwnPattern() {
    String nested = "+(?(.)".repeat(250) + "a".repeat(60_000) + ")b".repeat(250);

    PatternException refusal =
        assertThrows(PatternException.class, () -> Glob.compile(List.of("a", nested, "b")));

    assertThat(refusal).hasMessageThat().startsWith("[PrecastTooManyStates]");
    assertThat(refusal.pattern()).isEqualTo(nested);
  }

  @Test
  void whatCompilesAnswersEveryQuestion() {
    Glob glob = Glob.compile("a/{0..977000000000000000..977}/b");

    assertThat(glob.couldMatchBelow("a/1954")).isTrue();
    assertThat(glob.isFoundIn("xa/1954/bx")).isTrue();
    assertThat(glob.matchesAnyPattern("a/1954/b")).isTrue();
  }

  @Test
  void aComplementIsDeterminizedOnce() {
    // Many states before it is minimized, and few after.
    String pattern = "!(*a" + "?".repeat(14) + "|*b|*[!b])*/c";
    List<Glob> compiled = new ArrayList<>();
    long compiling = allocatedBy(() -> compiled.add(Glob.compile(pattern)));
    Glob glob = compiled.get(0);

    long asking =
        allocatedBy(
            () -> {
              assertThat(glob.couldMatchBelow("x")).isTrue();
              assertThat(glob.isFoundIn("x/c")).isTrue();
              assertThat(glob.matchesAnyPattern("x/c")).isTrue();
              assertThat("x/c").matches(glob.regex());
            });

    assertThat(asking).isLessThan(compiling / 2);
  }

  @Test
  void nestedComplementsCostInProportionToTheirDepth() {
    IntFunction<String> nested = depth -> "+(.b|!(".repeat(depth) + "a" + "))".repeat(depth);
    long shallow = allocatedBy(() -> Glob.compile(nested.apply(12)));
    long deep = allocatedBy(() -> Glob.compile(nested.apply(120)));

    assertThat(deep).isLessThan(20 * shallow);
  }

  private static List<String> list(int size, IntFunction<String> pattern) {
    return IntStream.range(0, size).mapToObj(pattern).toList();
  }
}
