package kinds;

import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.TextTemplate;

public interface Constraints {
  @RangeRegex(min = 1, max = 65535, constraint = "ValidPort") interface Port {}
  @TextTemplate(value = "db{db:0..3}", constraint = "ValidShard") interface Shard {}
}
