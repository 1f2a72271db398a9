package dev.precast.engine.fuzz;

import dev.precast.engine.glob.Wildcard;

/** A Jazzer target: a wildcard list agrees with its regex. */
public final class WildcardFuzzer {
  private WildcardFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    FuzzInput input = FuzzInput.of(data);
    FuzzInput.allowingRefusal(
        () -> {
          Wildcard wildcard =
              Wildcard.compile(input.patterns(), input.options(Wildcard.Option.values()));
          input.checkRegex(wildcard.regex(), input.text(), wildcard.matches(input.text()));
          input.check(
              Wildcard.compile(Wildcard.escape(input.text())).matches(input.text()), "escape");
        });
  }
}
