package dev.precast.engine.match;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Wildcard;
import dev.precast.engine.range.NumberRange;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchTest {
  @Test
  void aGlobReadsAPathOfWindowsAsItDoesAlone() throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      Glob glob = Glob.compile("src/**/*.java");
      Match<Path, Boolean> match =
          Match.<Path, Boolean>builder().matches(glob).then(true).otherwise().then(false).build();

      assertThat(match.of(windows.getPath("src\\a\\B.java"))).isTrue();
      assertThat(match.of(windows.getPath("test\\B.java"))).isFalse();
    }
  }

  private interface Start
      extends Function<MatchBuilder<String, Integer>, MatchBuilder<String, Integer>.Case> {}

  /** Matches everything, and claims to have so many wildcards. */
  private record Wildcards(int wildcardCount) implements TextMatcher {
    @Override
    public boolean matches(CharSequence text) {
      return true;
    }
  }

  /** Cases that all match "a", from the most specific to the least. */
  private static final List<Start> RANKED =
      List.of(
          MatchBuilder::present,
          b -> b.equalTo("a"),
          b -> b.when(text -> true),
          b -> b.anyOf(List.of("a")),
          b -> b.regex("a"),
          b -> b.matches(new Wildcards(0)),
          b -> b.matches(new Wildcards(1)),
          b -> b.matches(new Wildcards(7)),
          MatchBuilder::otherwise);

  private static final List<String> TEXTS = List.of("", "a", "A", "b", "ab");

  private final MatchBuilder<String, Integer> builder = Match.builder();

  @Test
  void eachConditionTakesItsValues() {
    assertThat(taken(MatchBuilder::present)).isEqualTo(TEXTS);
    assertThat(taken(b -> b.equalTo("a"))).containsExactly("a");
    assertThat(taken(b -> b.anyOf(List.of("a", "b", "a")))).containsExactly("a", "b");
    assertThat(taken(b -> b.anyOf(List.of()))).isEmpty();
    assertThat(taken(b -> b.noneOf(List.of("a", "b")))).containsExactly("", "A", "ab");
    assertThat(taken(b -> b.when(String::isEmpty))).containsExactly("");
    assertThat(taken(b -> b.when(true))).isEqualTo(TEXTS);
    assertThat(taken(b -> b.when(false))).isEmpty();
    assertThat(taken(b -> b.regex("a|b"))).containsExactly("a", "b");
    assertThat(taken(b -> b.matches(Braces.parse("a{,b}")))).containsExactly("a", "ab");
    assertThat(taken(MatchBuilder::otherwise)).isEqualTo(TEXTS);
  }

  @Test
  void ignoreCaseReachesValuesAndRegexesOnly() {
    assertThat(taken(b -> b.ignoreCase().equalTo("AB"))).containsExactly("ab");
    assertThat(taken(b -> b.ignoreCase().anyOf(List.of("a", "B")))).containsExactly("a", "A", "b");
    assertThat(taken(b -> b.ignoreCase().noneOf(List.of("A")))).containsExactly("", "b", "ab");
    assertThat(taken(b -> b.ignoreCase().regex("A"))).containsExactly("a", "A");
    assertThat(taken(b -> b.ignoreCase().when("A"::equals))).containsExactly("A");
    assertThat(taken(b -> b.ignoreCase().matches(Braces.parse("A")))).containsExactly("A");
  }

  @ParameterizedTest
  @CsvSource({"É, é", "ς, Σ", "İ, i", "ı, I", "𐐀, 𐐨", "ß, SS", "é, e"})
  void ignoreCaseIsThatOfStringAndCanComeLast(String written, String value) {
    Match<String, Integer> equal = builder.equalTo(written).then(1).ignoreCase().build();
    Match<String, Integer> regex =
        Match.<String, Integer>builder().regex(written).then(1).ignoreCase().build();

    assertThat(equal.find(value).isPresent()).isEqualTo(written.equalsIgnoreCase(value));
    assertThat(regex.find(value).isPresent()).isEqualTo(written.equalsIgnoreCase(value));
  }

  @Test
  void valuesCanBeOfAnyType() {
    Match<Object, String> match =
        Match.<Object, String>builder()
            .ignoreCase()
            .equalTo('y')
            .then("letter")
            .equalTo("404")
            .then("text")
            .equalTo(404)
            .then("number")
            .matches(NumberRange.of(200, 299))
            .then("range")
            .regex("5..")
            .then("regex")
            .otherwise()
            .then("other")
            .build();

    assertThat(Stream.of('Y', "y", CharBuffer.wrap("404"), 404, 404L, 204, 503L).map(match::of))
        .containsExactly("letter", "other", "text", "number", "other", "range", "regex")
        .inOrder();
  }

  @Test
  void theFirstCaseWinsOrOnRequestTheMostSpecific() {
    Random random = new Random(1);
    List<Integer> ranks = new ArrayList<>(IntStream.range(0, RANKED.size()).boxed().toList());
    for (int round = 0; round < 500; round++) {
      Collections.shuffle(ranks, random);
      List<Integer> written = ranks.subList(0, random.nextInt(2, 5));
      MatchBuilder<String, Integer> cases = Match.builder();
      written.forEach(rank -> RANKED.get(rank).apply(cases).then(rank));
      boolean opensWithOtherwise = written.get(0) == RANKED.size() - 1;

      assertThat(cases.build().of("a")).isEqualTo(written.get(opensWithOtherwise ? 1 : 0));
      assertThat(cases.mostSpecific().build().of("a")).isEqualTo(Collections.min(written));
    }
  }

  @Test
  void theGlobOrWildcardWithFewestWildcardsIsMostSpecific() {
    builder.matches(Wildcard.compile("*.*.*")).then(3).matches(Glob.compile("*.*.gz")).then(2);
    builder.matches(Wildcard.compile("*.tar.gz")).then(1);

    assertThat(builder.build().of("a.tar.gz")).isEqualTo(3);
    assertThat(Stream.of("a.tar.gz", "a.log.gz", "a.b.c").map(builder.mostSpecific().build()::of))
        .containsExactly(1, 2, 3)
        .inOrder();
  }

  @Test
  void amongEquallySpecificCasesTheFirstWins() {
    builder.mostSpecific().noneOf(List.of("a")).then(1).anyOf(List.of("a", "b", "c")).then(2);
    builder.noneOf(List.of()).then(3).when(false).then(4);
    assertThat(Stream.of("a", "b").map(builder.build()::of)).containsExactly(2, 1).inOrder();
  }

  @Test
  void onlyTheWinningHandlerRunsAndLaterCasesAreNotTried() {
    List<String> calls = new ArrayList<>();
    builder.equalTo("a").thenApply(calls::indexOf);
    builder.equalTo("abc").thenApply(text -> calls.add("handled " + text) ? 7 : 0);
    builder.when(calls::add).then(0);

    assertThat(builder.build().of("abc")).isEqualTo(7);
    assertThat(calls).containsExactly("handled abc");
  }

  @Test
  void withNoMatchOneFormThrowsAndTheOtherIsEmpty() {
    Match<String, Integer> match = builder.equalTo("a").then(1).build();

    assertThat(match.find("a")).hasValue(1);
    assertThat(match.find("b")).isEmpty();
    assertThat(assertThrows(IllegalArgumentException.class, () -> match.of("b")))
        .hasMessageThat()
        .isEqualTo("No case matches \"b\".");
  }

  @Test
  void nullReachesOnlyTheAbsentCase() {
    Match<String, Integer> without = builder.when(true).then(1).otherwise().then(2).build();
    Match<String, Integer> with = builder.absent().then(3).build();

    assertThat(with.of(null)).isEqualTo(3);
    assertThat(with.of("")).isEqualTo(1);
    assertThat(assertThrows(NullPointerException.class, () -> without.find(null)))
        .hasMessageThat()
        .isEqualTo("The value is null, and no case is absent().");
  }

  @Test
  void aMatchKeepsWhatItWasBuiltWith() {
    List<String> values = new ArrayList<>(List.of("a"));
    Match<String, Integer> match = builder.anyOf(values).then(1).build();

    values.add("b");
    builder.ignoreCase().otherwise().then(2);

    assertThat(TEXTS.stream().flatMap(text -> match.find(text).stream())).containsExactly(1);
  }

  @Test
  void aSecondFallbackIsRefused() {
    builder.otherwise().then(1).absent().thenGet(() -> 2);

    assertThat(assertThrows(IllegalStateException.class, () -> builder.otherwise().then(3)))
        .hasMessageThat()
        .isEqualTo("There is already an otherwise() case. Keep one.");
    assertThat(assertThrows(IllegalStateException.class, () -> builder.absent().then(4)))
        .hasMessageThat()
        .isEqualTo("There is already an absent() case. Keep one.");
  }

  @Test
  void aMalformedRegexIsLocated() {
    assertRefused(
        () -> builder.regex("😀[z-a]"),
        5,
        """
        [PrecastBadRegex] The regex is malformed: Illegal character range.
            😀[z-a]
                ^
        Correct it, or use Pattern.quote for plain text.
        """);
  }

  @Test
  void nullIsNeitherAConditionNorAResult() {
    assertThrows(NullPointerException.class, () -> builder.equalTo(null));
    assertThrows(NullPointerException.class, () -> builder.anyOf(Collections.singleton(null)));
    assertThrows(NullPointerException.class, () -> builder.when(null));
    assertThrows(NullPointerException.class, () -> builder.regex(null));
    assertThrows(NullPointerException.class, () -> builder.matches(null));
    assertThrows(NullPointerException.class, () -> builder.present().then(null));
    assertThrows(NullPointerException.class, () -> builder.present().thenApply(null));
    assertThrows(NullPointerException.class, () -> builder.absent().then(null));

    Match<String, Integer> match = builder.present().thenApply(text -> null).build();
    assertThat(assertThrows(NullPointerException.class, () -> match.find("a")))
        .hasMessageThat()
        .isEqualTo("A handler returned null.");
  }

  private static List<String> taken(Start start) {
    Match<String, Integer> match = start.apply(Match.builder()).then(1).build();
    return TEXTS.stream().filter(text -> match.find(text).isPresent()).toList();
  }
}
