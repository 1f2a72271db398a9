package dev.precast.engine.fuzz;

import dev.precast.engine.brace.BracePattern;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import java.util.List;

/** A Jazzer target: indexing, searching and the regex of a brace pattern agree. */
public final class BracesFuzzer {
  private BracesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    FuzzInput input = FuzzInput.of(data);
    String pattern = input.patterns().get(0);
    FuzzInput.allowingRefusal(
        () ->
            input.check(
                Braces.parseStrict(pattern).regex().equals(Braces.parse(pattern).regex()),
                "strict"));
    FuzzInput.allowingRefusal(() -> Glob.compileStrict(List.of(pattern)));
    FuzzInput.allowingRefusal(
        () -> {
          input.check(
              Braces.parseStrict(Braces.escape(pattern)).list().equals(List.of(pattern)), "escape");
          BracePattern values = Braces.parse(pattern);
          long index = input.optionBits() % values.size();
          String value = values.get(index);
          long first = values.indexOf(value);
          input.check(first >= 0 && first <= index && values.get(first).equals(value), "indexOf");
          if (values.size() <= 2_000) {
            input.check(values.list().indexOf(value) == first, "list");
            input.checkRegex(values.regex(), value, true);
          }
          input.checkRegex(values.regex(), input.text(), values.matches(input.text()));
        });
  }
}
