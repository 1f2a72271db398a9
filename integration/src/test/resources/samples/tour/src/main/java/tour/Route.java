package tour;

import dev.precast.annotations.Otherwise;
import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.When;

/** A switch with each kind of case. */
@PatternSwitch(ignoreCase = true)
public enum Route {
  /** By braces. */
  @When(braces = "api/v{1..3}")
  API,
  /** By a glob. */
  @When(glob = "static/**")
  FILE,
  /** By a wildcard. */
  @When(wildcard = "*.php")
  PROBE,
  /** The rest. */
  @Otherwise
  MISSING
}
