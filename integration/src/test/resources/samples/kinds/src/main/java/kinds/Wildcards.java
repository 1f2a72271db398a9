package kinds;

import dev.precast.annotations.WildcardMatch;

public interface Wildcards {
  @WildcardMatch({"*.example.*", "!admin.*"}) interface Shapes {}
  @WildcardMatch(value = "\u00e4?-*-??", ignoreCase = true) interface Table {}
  @WildcardMatch({"id-??", "*a????????????????????????"}) interface Chain {}
}
