package shop;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.FillRange;
import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.Otherwise;
import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.When;
import dev.precast.annotations.WildcardMatch;

/** Each annotation but those for templates and decimals. */
public interface Patterns {
  @BraceExpand(constants = true, accepts = "eu-1", rejects = "eu-3")
  String REGIONS = "{eu,us}-{1..2}";

  @FillRange(from = "0", to = "30", step = 10, format = "node-%02x", className = "Nodes")
  interface Node {}

  @RangeRegex(min = 1, max = 65535)
  int PORT = 8080;

  @RangeRegex(min = -5_000_000_000L, max = 5_000_000_000L, step = 5, width = 3, optionalZeros = true)
  interface Offset {}

  @GlobMatch({"src/**/*.{java,kt}", "!**/generated/**"})
  interface Source {}

  @WildcardMatch(value = {"*.example.com", "!admin.*"}, ignoreCase = true)
  interface Host {}

  /** Without strict, other tools' syntax stays text. */
  @BraceExpand(value = {"d_${0..1}", "node[01-10]", "/users/{id}", "{n:1}"}, strict = false)
  interface Plain {}

  @PatternSwitch
  enum Route {
    @When(braces = "api/v{1..3}")
    API,
    @When(glob = "users/*/**", wildcard = "*.php")
    OTHER,
    @Otherwise
    MISSING
  }
}
