package dev.precast.benchmarks.walk;

import dev.precast.engine.files.IgnoreRules;
import dev.precast.engine.glob.Glob;
import java.util.List;
import java.util.function.Predicate;

/** The ways to test a path against a list of rules. */
enum RuleTester {
  IGNORE_RULES("Precast"),
  GLOB("The rules as one `Glob`");

  final String title;

  RuleTester(String title) {
    this.title = title;
  }

  Predicate<String> compile(List<String> rules) {
    return switch (this) {
      case IGNORE_RULES -> IgnoreRules.parse(String.join("\n", rules))::ignores;
      case GLOB -> Glob.compile(rules, Glob.Option.DOT)::matches;
    };
  }
}
