package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.processor.testing.Lists.anyCase;
import static dev.precast.processor.testing.Lists.braces;
import static dev.precast.processor.testing.Texts.mix;
import static dev.precast.processor.testing.Texts.pick;
import static dev.precast.processor.testing.Texts.times;

import dev.precast.engine.brace.Braces;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Every strategy for {@code @BraceExpand}. Lists of more than 512 values follow their structure.
 */
class ListTest {
  /** So few and so alike that values repeat and can be read in several ways. */
  private static final List<String> AMBIGUOUS =
      List.of("", "a", "b", "aa", "0", "1", "11", "-", "_");

  private static final List<String> CASED =
      List.of(
          "", "k", "K", "\u212a", "ſ", "S", "é", "É", "ı", "İ", "ς", "Σ", "ß", "𐐀", "𐐨", "𐐁",
          "😀", "-");

  private final Random random = Texts.seeded();

  @TestFactory
  Stream<DynamicTest> arrays() {
    return Sample.tests(
        List.of(
            braces("{GET,PUT,POST,,GET}").showing("A perfect hash"),
            braces("{GET,PUT,,GET}").showing("isSame(text, \"PUT\")"),
            braces("{Aa,BB,AaAa,BBBB,AaBB}").showing("A perfect hash"),
            braces("").showing("isSame(text, \"\")"),
            braces("one", "two", "{3..5}"),
            braces("{a", "{1..a}", "{1..3,7}", "/users/{id}", "${name}"),
            braces("{a,b}" + "x".repeat(64)).showing("isSame(text, VALUES[1])"),
            braces("{web,db,cache}-{01..80}.example.com").showing("SLOTS"),
            braces("{,a,bb,ccc,dddd}{,x,yy,zzz}").showing("length == 0"),
            braces(list(20, i -> "x".repeat(i + 1))).showing("SLOTS"),
            braces("{x,y,z,<<<{a..h}>>>>>>>>,<<<<<<<<<{a..h}>>}").showing("Math.m"),
            braces("{a,b}".repeat(9)).showing("rotateLeft"),
            braces("x".repeat(70) + "{a..t}" + "x".repeat(70)).showing("rotateLeft"),
            braces("{a,a,a,a,a}{,,,}"),
            braces("{,,,,}{,,,}"),
            braces(list(3_000, i -> "w" + i * 7)).showing("unpack("),
            braces(list(3_000, i -> i % 9 == 0 ? "" : "\\,\0" + i)).showing("unpack("),
            anyCase("{get,PUT}").showing("fold("),
            anyCase("{k,s,i,ß,ǆ,σ,é}{,K,İ,ς}").showing("OTHER_CASES"),
            anyCase("{𐐀,𐐩,😀,a}{𐐨,x,}").showing("codePointBefore"),
            anyCase("{a,B}".repeat(9)).showing("rotateLeft"),
            anyCase("{1,2,3}")));
  }

  @TestFactory
  Stream<DynamicTest> structures() {
    return Sample.tests(
        List.of(
            braces("SKU-{A..Z}{000..099..3}").showing("indexInProduct"),
            braces("{1..40}-{1..40}").showing("++"),
            braces("{1..40}{x,1y}{a..z}.{1..3}"),
            braces("{a,a1,1a1}x{1..400}").showing("++"),
            braces("{x,xx,1x}{1..400}").showing("--"),
            braces("{1..400}{a,c,e,g,ii}{,+}").showing("MEMBERS.charAt("),
            braces("{1..400}{a,b,ccc}"),
            braces("{1..400}::{,a}"),
            braces("{,a}{,b}{1..200}"),
            braces("{1..40}{1..40}").showing("advanceProduct"),
            braces("{1..40}11{1..40}1{,1}").showing("advanceProduct"),
            braces("{,a}".repeat(10)).showing("advanceProduct"),
            braces("{,}".repeat(10)),
            braces("{5..5}{1..600}{q..q}"),
            braces("{z..a..2}{Z..a}{9..-9..3}"),
            braces("{-300..300}", "{0300..-300..7}", "x", "y", "{a..f}").showing("indexInUnion"),
            braces("{1..600}", "{300..900}"),
            braces(list(70, i -> "h" + i + "-{1..40}")).showing("indexInUnion3"),
            braces(list(200, i -> "h" + i + "-{1..3}")),
            braces("{-9223372036854775808..-9223372036854775000}"),
            braces("{9223372036854775807..-9223372036854775808..18014398509481984}")
                .showing(">>> 1"),
            braces("{-9223372036854775807..9223372036854775807..18014398509481983}")
                .showing(">>> 1"),
            braces("{2147483000..2147484000}", "{-2147483000..-2147484000}"),
            braces("{0000000000000000000001..600}x"),
            braces(mix(random, List.of("x", "y", "z"), 40_000, 40_000)),
            anyCase("Sku-{A..Z}{00..39}k"),
            anyCase("{Z..a}{1..99}{é,É,ſ}"),
            anyCase("{1..400}{K,s,𐐀}{x,yy}"),
            anyCase("{𐐀,𐐁𐐁}𐐂{1..400}"),
            anyCase("{a,A,aa}{1..20}{1..20}K").showing("advanceProduct")));
  }

  @TestFactory
  Stream<DynamicTest> fixedLayouts() {
    return Sample.tests(
        Stream.of(
                "SKU-{A..Z}{0000..0399}",
                "{z..a}{120..100}",
                "{1998..2003}-{01..12}-{01..31}",
                "{1..9}{0..9}{9..2}",
                "{999999000..999999999}'",
                "😀{a..c}\uffff{001..300}\0")
            .map(pattern -> braces(pattern).showing("margins").and(ListTest::checkEachPosition))
            .toList());
  }

  /** Puts the neighbours of all digits and letters, and the extremes, in each place of a value. */
  private static void checkEachPosition(Loaded lookup) {
    List<String> values = List.of((String[]) lookup.call("values"));
    String value = values.get(values.size() / 2);
    for (int at = 0; at < value.length(); at++) {
      for (char c : "\0/0129:@AZ[`acdz{\u0130\u0661\u8000\uffff".toCharArray()) {
        String text = value.substring(0, at) + c + value.substring(at + 1);
        assertWithMessage(text).that(lookup.call("indexOf", text)).isEqualTo(values.indexOf(text));
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> seededPatterns() {
    return Sample.tests(
        Stream.of(
                times(20, i -> braces(pattern(AMBIGUOUS, 1, 512))),
                times(50, i -> braces(pattern(AMBIGUOUS, 513, 3_000))),
                times(15, i -> anyCase(pattern(CASED, 1, 512))),
                times(25, i -> anyCase(pattern(CASED, 513, 3_000))))
            .flatMap(List::stream)
            .toList());
  }

  private String pattern(List<String> pieces, int fewest, int most) {
    return Stream.generate(() -> product(pieces, 1))
        .filter(
            pattern ->
                Braces.parse(pattern).size() >= fewest && Braces.parse(pattern).size() <= most)
        .findFirst()
        .orElseThrow();
  }

  private String product(List<String> pieces, int depth) {
    return String.join("", times(random.nextInt(1, 3 + 3 * depth), i -> factor(pieces, depth)));
  }

  private String factor(List<String> pieces, int depth) {
    return switch (random.nextInt(depth == 0 ? 6 : 8)) {
      case 0, 1 -> mix(random, pieces, 1, 2);
      case 2 ->
          "{"
              + pick(random, List.of("0", "1", "-12", "007", "120"))
              + ".."
              + random.nextInt(-20, 40)
              + ".."
              + random.nextInt(1, 5)
              + "}";
      case 3 -> pick(random, List.of("{a..c}", "{t..h..2}", "{Y..b}"));
      case 4, 5 -> list(random.nextInt(2, 8), i -> mix(random, pieces, 1, 2));
      default -> list(random.nextInt(2, 4), i -> product(pieces, depth - 1));
    };
  }

  private static String list(int size, IntFunction<String> item) {
    return "{" + String.join(",", times(size, item)) + "}";
  }
}
