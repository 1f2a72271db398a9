package dev.precast.processor.generated;

import static dev.precast.engine.glob.Wildcard.Option.ALL_PATTERNS;
import static dev.precast.engine.glob.Wildcard.Option.IGNORE_CASE;
import static dev.precast.engine.glob.Wildcard.Option.NO_QUESTION_MARK;
import static dev.precast.processor.testing.Matchers.wildcard;
import static dev.precast.processor.testing.Texts.mix;
import static dev.precast.processor.testing.Texts.times;

import dev.precast.engine.glob.Wildcard;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every strategy for {@code @WildcardMatch}. */
class WildcardTest {
  private static final List<String> PLAIN = Texts.all(List.of("a", "b", "/"), 6);

  /** The halves of the emoji are here too, which a search by char would find inside it. */
  private static final List<String> ODD =
      Texts.all(List.of("a", "K", "\u212a", "?", "*", "\n", "\ud83d", "\ude00", "𐐀", "𐐨"), 3);

  private final Random random = Texts.seeded();

  @TestFactory
  Stream<DynamicTest> strategies() {
    List<String> longTexts =
        times(600, i -> mix(random, List.of("a", "a", "b", "b", "😀"), 20, 30));
    return Sample.tests(
        List.of(
            wildcard(List.of(""), PLAIN),
            wildcard(List.of("ab".repeat(60)), PLAIN),
            wildcard(List.of("ab"), PLAIN).showing("contentEquals"),
            wildcard(List.of("*"), PLAIN),
            wildcard(List.of("!*"), PLAIN),
            wildcard(List.of("ab*"), PLAIN).showing("startsWith"),
            wildcard(List.of("ab*ba"), PLAIN).showing("endsWith"),
            wildcard(List.of("*ab*"), PLAIN).showing("indexOf"),
            wildcard(List.of("a*ab*b*ba"), PLAIN).showing("indexOf"),
            wildcard(List.of("a*", "*b", "!*/*"), PLAIN).showing("matchesB(text)"),
            wildcard(List.of("a*", "*b", "!*/*"), PLAIN, ALL_PATTERNS).showing("matchesB(text)"),
            wildcard(List.of("!a*", "!*b"), PLAIN),
            wildcard(List.of("?*\\*"), ODD, NO_QUESTION_MARK),
            wildcard(List.of("*\ude00"), ODD),
            wildcard(List.of("\ud83d*"), ODD),
            wildcard(List.of("*\ud83d*\ude00*"), ODD),
            wildcard(List.of("*😀*"), ODD),
            wildcard(List.of("??"), ODD).showing("class DfaRunner"),
            wildcard(List.of("k*𐐀"), ODD, IGNORE_CASE).showing("class DfaRunner"),
            wildcard(List.of("*a*", "*b*", "*/*", "a*", "!*aa*"), PLAIN, ALL_PATTERNS)
                .showing("class DfaRunner"),
            wildcard(List.of("*a" + "?".repeat(24)), longTexts).showing("class NfaRunner"),
            wildcard(
                    List.of("*a" + "?".repeat(20), "*b", "!*b" + "?".repeat(21)),
                    longTexts,
                    ALL_PATTERNS)
                .showing("class RunnerChain")));
  }

  @TestFactory
  Stream<DynamicTest> seededLists() {
    return Sample.tests(
        times(
            50,
            i ->
                i % 2 == 0
                    ? anyList(List.of("a", "b", "ab", "*", "*"), PLAIN)
                    : anyList(List.of("a", "k", "*", "*", "?", "\\", "𐐀", "\ude00"), ODD)));
  }

  private Sample anyList(List<String> pieces, List<String> texts) {
    return wildcard(
        times(
            random.nextInt(1, 6),
            i -> (random.nextInt(4) == 0 ? "!" : "") + mix(random, pieces, 1, 5)),
        texts,
        Stream.of(Wildcard.Option.values())
            .filter(unused -> random.nextInt(4) == 0)
            .toArray(Wildcard.Option[]::new));
  }
}
