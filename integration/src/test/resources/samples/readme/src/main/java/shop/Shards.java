package shop;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.RangeRegex;
import java.util.List;

final class Shards {
  @RangeRegex(min = 0, max = 3)
  interface Database {}

  @BraceExpand static final String TABLES = "db{0.." + ShardsDatabaseLookup.MAX + "}.orders_{01..12}";

  @BraceExpand("{eu,us}-{1..2}")
  static final List<String> REGIONS = ShardsRegions.list();
}
