package kinds;

import dev.precast.annotations.Otherwise;
import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.When;

public interface Switches {
  @PatternSwitch
  enum Total {
    @When(glob = "img/*.{png,jpg}") IMAGE,
    @When(braces = "{index,about}.html") PAGE,
    @Otherwise UNKNOWN
  }

  @PatternSwitch
  enum Partial {
    @When(glob = "id-??") ID,
    @When(glob = "*a????????????????????????") LONG
  }
}
