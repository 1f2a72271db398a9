package dev.precast.engine.fuzz;

import dev.precast.engine.files.IgnoreRules;
import java.util.List;

/**
 * A Jazzer target: any text is an ignore file, and nothing comes back below an ignored directory.
 */
public final class IgnoreFuzzer {
  private IgnoreFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    FuzzInput input = FuzzInput.of(data);
    String name = input.text().replace("/", "");
    FuzzInput.allowingRefusal(
        () -> {
          IgnoreRules rules = IgnoreRules.parse(String.join("\n", input.patterns()));
          if (!List.of("", ".", "..").contains(name) && rules.ignores(name + "/")) {
            input.check(rules.ignores(name + "/a/" + name), "an ignored parent");
          }
        });
  }
}
