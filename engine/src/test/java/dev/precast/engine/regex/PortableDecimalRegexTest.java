package dev.precast.engine.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.testing.DecimalSample;
import dev.precast.engine.testing.Interpreter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The regex of a decimal range means the same to Java, RE2/J and JavaScript. */
@Timeout(300)
class PortableDecimalRegexTest {
  private record Case(DecimalSample sample, String regex, List<String> probes) {
    Case(DecimalSample sample, List<String> probes) {
      this(sample, sample.range().regex(), probes);
    }

    String verdictsOf(Predicate<String> test) {
      return probes.stream().map(probe -> test.test(probe) ? "1" : "0").collect(joining());
    }

    void check(String verdicts) {
      assertWithMessage("%s", sample).that(verdicts).isEqualTo(verdictsOf(sample::matches));
    }
  }

  private static final List<Case> CASES = cases();

  @Test
  void javaNeedsNoGroupAroundItAndFindsNoneInside() {
    for (Case c : CASES) {
      Pattern embedded = Pattern.compile("<" + c.regex + ">");
      c.check(c.verdictsOf(text -> embedded.matcher("<" + text + ">").matches()));
      assertThat(embedded.matcher("").groupCount()).isEqualTo(0);
    }
  }

  @Test
  void re2j() {
    for (Case c : CASES) {
      c.check(c.verdictsOf(com.google.re2j.Pattern.compile(c.regex)::matches));
    }
  }

  @ParameterizedTest(name = "flags \"{0}\"")
  @ValueSource(strings = {"u", "v"})
  void javaScript(String flags) throws Exception {
    StringBuilder script = new StringBuilder();
    for (Case c : CASES) {
      script.append(
          "{ const regex = /^%s$/%s; console.log('%s'.split(' ').map(text => +regex.test(text)).join('')); }\n"
              .formatted(c.regex, flags, String.join(" ", c.probes)));
    }
    List<String> answers = Interpreter.node().run(script);
    assertThat(answers).hasSize(CASES.size());
    for (int i = 0; i < CASES.size(); i++) {
      CASES.get(i).check(answers.get(i));
    }
  }

  private static List<Case> cases() {
    Random random = new Random(Long.getLong("precast.seed", 1));
    List<Case> cases = new ArrayList<>();
    while (cases.size() < 200) {
      DecimalSample sample = DecimalSample.random(random, cases.size() % 20 == 0 ? 25 : 3);
      if (!sample.isEmpty()) {
        cases.add(new Case(sample, sample.edgeTexts()));
      }
    }
    // RE2 refuses a count above 1000 in a quantifier.
    String huge = "1" + "0".repeat(2_500);
    List<String> probes = new ArrayList<>(List.of(huge, huge + ".0", huge + ".01", "0"));
    for (int length : new int[] {1, 998, 999, 1000, 1001, 1002, 2000, 2001, 2499, 2500, 2501}) {
      String zeros = "0".repeat(length);
      probes.addAll(
          List.of(
              "9".repeat(length),
              "0." + zeros,
              "-0." + zeros,
              "-0." + zeros + "1",
              "0." + zeros + "1"));
    }
    for (DecimalSample sample :
        List.of(
            new DecimalSample("0", huge, 0, Integer.MAX_VALUE, Set.of()),
            new DecimalSample(huge, "", 0, 2, Set.of()),
            new DecimalSample("-1", "0." + "0".repeat(2_499) + "1", 0, Integer.MAX_VALUE, Set.of()),
            new DecimalSample("-1", "1", 0, 1000, Set.of()),
            new DecimalSample("-1", "1", 1000, Integer.MAX_VALUE, Set.of()))) {
      cases.add(new Case(sample, probes));
    }
    return cases;
  }
}
