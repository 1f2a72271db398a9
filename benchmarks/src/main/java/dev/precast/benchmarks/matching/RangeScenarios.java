package dev.precast.benchmarks.matching;

import dev.precast.annotations.RangeRegex;
import dev.precast.engine.range.NumberRange;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Near misses are numbers outside the range, so that {@code parseInt} never has to throw. */
final class RangeScenarios {
  @RangeRegex(min = 1, max = 65535, className = "Port")
  static final int PORT = 8080;

  @RangeRegex(min = 0, max = 255, className = "Octet")
  static final int OCTET = 127;

  @RangeRegex(min = -273, max = 5500, className = "Celsius")
  static final int CELSIUS = 20;

  @RangeRegex(min = 1_000_000, max = 750_000_000, className = "AccountId")
  static final int ACCOUNT_ID = 1_000_000;

  private RangeScenarios() {}

  static List<Scenario> all() {
    return List.of(
        of(Port.MIN, Port.MAX, Port.REGEX, Port::matches),
        of(Octet.MIN, Octet.MAX, Octet.REGEX, Octet::matches),
        of(Celsius.MIN, Celsius.MAX, Celsius.REGEX, Celsius::matches),
        of(AccountId.MIN, AccountId.MAX, AccountId.REGEX, AccountId::matches));
  }

  private static Scenario of(int min, int max, String regex, Predicate<String> generated) {
    Predicate<String> parseInt =
        text -> {
          int value = Integer.parseInt(text);
          return value >= min && value <= max;
        };
    int span = max - min + 1;
    return new Scenario(
        "Range " + min + ".." + max,
        () ->
            Scenario.halfAndHalf(
                random -> String.valueOf(min + random.nextInt(span)),
                (member, random) ->
                    String.valueOf(
                        Integer.parseInt(member) + (random.nextInt(8) == 0 ? -span : span)),
                parseInt,
                text -> true),
        false,
        List.of(
            Contender.generated(generated),
            Contender.of("Pattern", () -> Pattern.compile(regex).asMatchPredicate()),
            Contender.brics(List.of(regex.replace("(?:", "("))),
            Contender.of("parseInt", () -> parseInt),
            Contender.of("Precast at run time", () -> NumberRange.of(min, max)::matches)));
  }
}
