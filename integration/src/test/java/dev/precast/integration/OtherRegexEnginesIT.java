package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.FillRange;
import dev.precast.annotations.RangeRegex;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated regexes of ranges and lists mean the same to RE2/J and to JavaScript. */
final class OtherRegexEnginesIT {
  @RangeRegex(min = -128, max = 4999, className = "Signed")
  interface SignedNumber {}

  @RangeRegex(min = 3, max = 2000, step = 7, width = 4, className = "Stepped")
  interface SteppedNumber {}

  @FillRange(from = "0", to = "300", format = "#%03x", className = "Colours")
  interface Colour {}

  @BraceExpand(value = "{a.b,c+,(d),[e],f|g,^h$,i/j,k-l,m n,\\\\,é,😀}{,?}", className = "Marks")
  interface Mark {}

  @BraceExpand(value = "{ok,é}{1,2}", ignoreCase = true, className = "Cased")
  interface AnyCase {}

  /** Prints the index of each text that matches: without flags, then in Unicode mode. */
  private static final String SCRIPT =
      """
      const [regex, ...texts] = require('fs').readFileSync(process.argv[1], 'utf8').split('\\n');
      for (const flags of ['', 'u']) {
        const whole = new RegExp('^' + regex + '$', flags);
        console.log(texts.flatMap((text, index) => whole.test(text) ? [index] : []).join());
      }
      """;

  /** A regex with all that it should accept, and near misses that it should not. */
  record Case(String regex, List<String> accepted, List<String> rejected) {
    List<String> texts() {
      return Stream.concat(accepted.stream(), rejected.stream()).toList();
    }

    @Override
    public String toString() {
      return "the one that accepts " + accepted.get(0);
    }
  }

  static Stream<Case> cases() {
    List<String> marks =
        Stream.of("a.b", "c+", "(d)", "[e]", "f|g", "^h$", "i/j", "k-l", "m n", "\\", "é", "😀")
            .flatMap(mark -> Stream.of(mark, mark + "?"))
            .toList();
    return Stream.of(
        numbers(Signed.REGEX, IntStream.rangeClosed(-128, 4999), "%d"),
        numbers(Stepped.REGEX, IntStream.iterate(3, n -> n <= 2000, n -> n + 7), "%04d"),
        numbers(Colours.REGEX, IntStream.rangeClosed(0, 300), "#%03x"),
        new Case(Marks.REGEX, marks, List.of("", "axb", "cc", "d", "e", "f", "h", "😁", "é??")),
        new Case(
            Cased.REGEX, List.of("ok1", "OK2", "oK1", "é1", "É2"), List.of("ok", "e1", "OK3")));
  }

  private static Case numbers(String regex, IntStream members, String format) {
    IntFunction<String> written = number -> String.format(Locale.ROOT, format, number);
    List<String> accepted = members.mapToObj(written).toList();
    Set<String> rejected = new TreeSet<>(List.of("", "-0", "+1", "3 ", "00003", "٣"));
    IntStream.rangeClosed(-200, 6000).mapToObj(written).forEach(rejected::add);
    accepted.forEach(rejected::remove);
    return new Case(regex, accepted, List.copyOf(rejected));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void re2jAgrees(Case each) {
    var pattern = com.google.re2j.Pattern.compile(each.regex());

    assertThat(each.texts().stream().filter(pattern::matches).toList()).isEqualTo(each.accepted());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void javaScriptAgrees(Case each, @TempDir Path temp) throws Exception {
    Path input = temp.resolve("input.txt");
    Files.writeString(input, each.regex() + "\n" + String.join("\n", each.texts()));
    String accepted =
        IntStream.range(0, each.accepted().size())
            .mapToObj(Integer::toString)
            .collect(joining(","));

    String output = Command.installed("node").with("--eval", SCRIPT, input).succeeds();

    assertThat(output.lines()).containsExactly(accepted, accepted);
  }
}
