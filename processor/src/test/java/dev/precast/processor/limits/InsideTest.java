package dev.precast.processor.limits;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.processor.testing.Lists.braces;
import static dev.precast.processor.testing.Texts.mix;
import static dev.precast.processor.testing.Texts.pick;
import static dev.precast.processor.testing.Texts.times;

import dev.precast.processor.testing.Lists;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Matchers;
import dev.precast.processor.testing.Ranges;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Switches;
import dev.precast.processor.testing.Texts;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * Just within each limit, in the 256 MB that the build gives these tests. As in every build here,
 * no hot method may pass 8,000 bytes; these are the inputs that come closest.
 */
@Tag("slow")
class InsideTest {
  private final Random random = Texts.seeded();

  static String nested(String open, String close, int levels) {
    return open.repeat(levels) + close.repeat(levels);
  }

  @TestFactory
  Stream<DynamicTest> manyValuesTakeLittleSource() {
    String wide = "a".repeat(58);
    return Sample.tests(
        List.of(
            Sample.of(
                "@BraceExpand(\"" + wide + "{000000..999999}\")",
                lookup -> endsWith(lookup, 1_000_000, wide + "999999")),
            Sample.of(
                "@BraceExpand(value = \"" + "{x,y}".repeat(21) + "\", limit = 2097152)",
                lookup -> endsWith(lookup, 1 << 21, "y".repeat(21))),
            Sample.of(
                "@FillRange(from = \"0\", to = \"1000000\", limit = 1000001)",
                lookup -> endsWith(lookup, 1_000_001, "1000000"))));
  }

  @TestFactory
  Stream<DynamicTest> deepAndChainedPatterns() {
    Set<String> runs =
        Texts.withNearMisses(
            List.of("a", "b".repeat(256), "b".repeat(100) + "a", "xy".repeat(100)));
    return Sample.tests(
        List.of(
            braces(nested("{a,b", "}", 256)),
            braces(nested("{{1..3},b", "}", 255)),
            braces("{".repeat(5_000) + "x"),
            Matchers.glob(List.of(nested("@(a|b", ")", 256)), runs),
            Matchers.glob(List.of(nested("{a,b", "}", 256)), runs),
            Matchers.glob(List.of("{x,y}".repeat(200)), runs),
            Matchers.glob(
                List.of("a" + "/**/a".repeat(15), "b"),
                List.of("a/".repeat(15) + "a", "a/".repeat(14) + "a")),
            // The largest shape. Its regex would backtrack for ever on this text.
            Sample.of(
                "@WildcardMatch(\"" + "*b".repeat(128) + "\")",
                lookup ->
                    assertThat(
                            List.of(
                                lookup.matches("b".repeat(128)), lookup.matches("b".repeat(127))))
                        .containsExactly(true, false)
                        .inOrder())));
  }

  @TestFactory
  Stream<DynamicTest> longTexts() {
    // 21,844 characters of three bytes leave two more of a constant's 65,534.
    String wide = mix(random, List.of("字", "文", "書"), 21_844, 21_844);
    String longest = mix(random, List.of("a", "b", "c"), 65_534, 65_534);
    return Sample.tests(
        List.of(
            Sample.of(
                "@BraceExpand(constants = true, value = \"ab" + wide + "\")",
                lookup ->
                    assertThat(lookup.nested("Names").constant("AB_")).isEqualTo("ab" + wide)),
            braces(wide + "ab"),
            braces(wide + "ab", "c")
                .and(lookup -> assertThat(lookup.hasConstant("REGEX")).isFalse()),
            braces(longest + "d"),
            Lists.fill("1", "2", 1, wide.substring(9) + "%50s"),
            braces("\0".repeat(10) + longest.substring(20)),
            Matchers.wildcard(
                List.of(longest + "*"), List.of(longest + "de", longest.substring(1))),
            Matchers.glob(List.of(longest + "*"), List.of(longest + "de", longest.substring(1))),
            Sample.of(
                "@RangeRegex(min = 1, max = 9, width = 65536)",
                lookup ->
                    assertThat(lookup.call("parse", "0".repeat(65_535) + "7")).isEqualTo(7))));
  }

  @TestFactory
  Stream<DynamicTest> awkwardSteps() {
    return Sample.tests(
        List.of(
            Ranges.range(0, 5_000_000, 977),
            Lists.fill("0", "30000000", 977, "%d")
                .and(lookup -> assertThat(lookup.hasConstant("REGEX")).isFalse())));
  }

  @TestFactory
  Stream<DynamicTest> twentyThousandLiteralValues() {
    return Sample.tests(List.of(Lists.braces(times(20_000, i -> word(4, 12)), false)));
  }

  @TestFactory
  Stream<DynamicTest> twentyThousandConstants() {
    return Sample.tests(
        List.of(
            Sample.of(
                "@BraceExpand(value = \"a{1..20000}\", constants = true)",
                lookup ->
                    assertThat(lookup.nested("Names").constant("A20000")).isEqualTo("a20000"))));
  }

  /** Each product costs methods and constants, of which a class can have only 65,535. */
  @TestFactory
  Stream<DynamicTest> thousandsOfProducts() {
    return Sample.tests(
        List.of(
            Lists.braces(
                times(3_900, i -> String.join("{0,1}", times(7, j -> word(4, 4)))), false)));
  }

  @TestFactory
  Stream<DynamicTest> aThousandCases() {
    List<String> names = times(1_000, i -> word(3, 6) + i);
    List<Switches.Case> cases =
        times(
            names.size(),
            i ->
                i % 2 == 0
                    ? Switches.Case.ofBraces(names.get(i) + "-{a,b}")
                    : Switches.Case.ofGlob(names.get(i) + "-*"));
    return Sample.tests(
        List.of(
            new Switches(false, false, true)
                .of(cases, times(2_000, i -> names.get(i / 2) + (i % 2 == 0 ? "-a" : "-c")))));
  }

  @TestFactory
  Stream<DynamicTest> aThousandGlobs() {
    List<String> forms =
        List.of(
            "**/*.N",
            "**/N/**",
            "N/**/*.{js,ts}",
            "**/N",
            "N/*/src/**",
            "**/N-*.log",
            "**/.N*",
            "**/*.N.[0-9]",
            "!**/N/keep/**",
            "**/N/**/*Test.java");
    List<String> globs = times(1_000, i -> pick(random, forms).replace("N", word(2, 8)));
    List<String> paths =
        globs.stream()
            .limit(300)
            .map(
                glob ->
                    glob.replace("!", "")
                        .replace("**", "a/b")
                        .replace("*", "c")
                        .replace("{js,ts}", "ts")
                        .replace("[0-9]", "7"))
            .toList();
    return Sample.tests(
        List.of(
            Matchers.glob(
                globs,
                Stream.concat(paths.stream(), paths.stream().map(path -> path + "x")).toList())));
  }

  private String word(int shortest, int longest) {
    return mix(random, List.of("abcdefghijklmnopqrstuvwxyz".split("")), shortest, longest);
  }

  private static void endsWith(Loaded lookup, int size, String last) {
    assertThat(lookup.constant("SIZE")).isEqualTo(size);
    assertThat(lookup.call("get", size - 1)).isEqualTo(last);
    assertThat(lookup.call("indexOf", last)).isEqualTo(size - 1);
    assertThat(last).matches(lookup.pattern());
    assertThat(lookup.source().length()).isLessThan(15_000);
  }
}
