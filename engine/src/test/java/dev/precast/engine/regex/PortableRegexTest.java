package dev.precast.engine.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Resolver;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.range.Fill;
import dev.precast.engine.template.Template;
import dev.precast.engine.testing.BraceSample;
import dev.precast.engine.testing.FixedSeed;
import dev.precast.engine.testing.Interpreter;
import dev.precast.engine.testing.RangeSample;
import dev.precast.engine.testing.TemplateSample;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The regex of a list, a range or a template means the same to Java, RE2/J and JavaScript. */
class PortableRegexTest {
  /** A regex, and for each probe a 1 or a 0 that says whether it must match. */
  private record Case(String regex, List<String> probes, String verdicts) {
    Case(String regex, List<String> probes, Predicate<String> oracle) {
      this(regex, probes, verdictsOf(probes, oracle));
    }
  }

  private static final List<Case> CASES = cases();

  @Test
  void javaNeedsNoGroupAroundItAndFindsNoneInside() {
    for (Case c : CASES) {
      Pattern embedded = Pattern.compile("<" + c.regex + ">");
      check(c, verdictsOf(c.probes, text -> embedded.matcher("<" + text + ">").matches()));
      assertWithMessage("%s", c.regex).that(embedded.matcher("").groupCount()).isEqualTo(0);
    }
  }

  @Test
  void re2j() {
    for (Case c : CASES) {
      check(c, verdictsOf(c.probes, com.google.re2j.Pattern.compile(c.regex)::matches));
    }
  }

  @ParameterizedTest(name = "flags \"{0}\"")
  @ValueSource(strings = {"", "u", "v"})
  void javaScript(String flags) throws Exception {
    StringBuilder script = new StringBuilder("const flags = " + quoted(flags) + ";\n");
    script.append(
        """
        function check(source, ...probes) {
          const regex = new RegExp('^' + source + '$', flags);
          console.log(probes.map(probe => regex.test(probe) ? 1 : 0).join(''));
        }
        """);
    for (Case c : CASES) {
      script.append("check(").append(quoted(c.regex));
      c.probes.forEach(probe -> script.append(',').append(quoted(probe)));
      script.append(");\n");
    }

    List<String> answers = Interpreter.node().run(script);

    assertThat(answers).hasSize(CASES.size());
    for (int i = 0; i < CASES.size(); i++) {
      check(CASES.get(i), answers.get(i));
    }
  }

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (BraceSample list : BraceSample.seeded(400, BraceSample.AWKWARD)) {
      cases.add(
          new Case(Braces.parse(list.pattern()).regex(), list.probes(), list.values()::contains));
    }
    for (String one : BraceSample.AWKWARD) {
      for (String other : BraceSample.AWKWARD) {
        String regex =
            Braces.parse("{" + Braces.escape(one) + "," + Braces.escape(other) + "}").regex();
        cases.add(new Case(regex, BraceSample.AWKWARD, List.of(one, other)::contains));
      }
    }
    for (RangeSample range : RangeSample.seeded(300)) {
      cases.add(new Case(range.range().regex(), range.probes(), range::accepts));
    }
    for (RangeSample range : RangeSample.seededInEveryRadix(140)) {
      cases.add(new Case(range.range().regex(), range.probes(), range::accepts));
    }
    // RE2 refuses a count above 1000 in a quantifier.
    for (int width : new int[] {1001, 1002, 1003, 2500}) {
      for (boolean optionalZeros : new boolean[] {false, true}) {
        RangeSample range = new RangeSample(-3, 12, 1, width, optionalZeros);
        List<String> probes = new ArrayList<>(range.probes());
        IntStream.of(999, 1000, 1001, 1999, 2000).forEach(n -> probes.add("0".repeat(n) + "7"));
        cases.add(new Case(range.range().regex(), probes, range::accepts));
      }
    }
    Random random = new Random(FixedSeed.SEED);
    for (int i = 0; i < 100; i++) {
      TemplateSample sample = TemplateSample.plain(random);
      List<String> probes =
          TemplateSample.TEXTS.stream().filter(text -> text.length() <= 4).toList();
      // An ambiguous template has a regex too, though the public classes refuse it.
      Expr expr =
          new Languages()
              .exprOf(
                  Resolver.resolve(
                      Definition.of(sample.template(), TextOptions.DEFAULT, Map.of())));
      cases.add(
          new Case(
              RegexWriter.write(expr, ""),
              probes,
              text -> !sample.oracle().readings(text).isEmpty()));
    }
    List<String> ascii = IntStream.range(0, 128).mapToObj(Character::toString).toList();
    for (String one : ascii.subList(' ', 127)) {
      String escaped = one.matches("\\p{Alnum}") ? one : "\\" + one;
      cases.add(
          new Case(
              Template.compile("{c:[" + escaped + "\\&]}").regex(),
              ascii,
              List.of(one, "&")::contains));
      cases.add(
          new Case(
              Template.builder("{c:[^" + escaped + "]}").multiline().build().regex(),
              ascii,
              text -> !text.equals(one)));
    }
    cases.add(
        new Case(
            Template.compile("/{c:**}").regex(),
            List.of("/a/b", "/a\n", "/\0", "/\ufeff", "/a\\..", "//a"),
            "/a/b"::equals));
    cases.add(
        new Case(
            Template.builder("{c:**;length=1000}").multiline().build().regex(),
            List.of("\n".repeat(1000), "a"),
            text -> text.length() == 1000));
    cases.add(letters('Z', 'a'));
    cases.add(letters('α', 'ω'));
    cases.add(letters(0xffda, 0x10002));
    return cases;
  }

  private static Case letters(int from, int to) {
    return new Case(
        Fill.of(Character.toString(from), Character.toString(to)).regex(),
        IntStream.rangeClosed(from - 2, to + 2).mapToObj(Character::toString).toList(),
        text -> from <= text.codePointAt(0) && text.codePointAt(0) <= to);
  }

  private static void check(Case c, String verdicts) {
    assertWithMessage("%s on %s", c.regex, c.probes).that(verdicts).isEqualTo(c.verdicts);
  }

  private static String verdictsOf(List<String> probes, Predicate<String> test) {
    return probes.stream().map(probe -> test.test(probe) ? "1" : "0").collect(joining());
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(c -> "\\u" + HexFormat.of().toHexDigits((char) c))
        .collect(joining("", "'", "'"));
  }
}
