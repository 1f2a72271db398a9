package shop;

import dev.precast.annotations.Otherwise;
import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.When;

@PatternSwitch
enum Signal {
  @When(braces = "{" + AnchorLookup.JOINED + "}")
  KNOWN,
  @Otherwise
  UNKNOWN
}
