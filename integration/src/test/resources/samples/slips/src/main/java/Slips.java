import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.RangeRegex;

final class Slips {
  @GlobMatch static final String IMAGES = "img/*.{png,jpg";

  @RangeRegex(min = 1, max = 65535, accepts = {"80", "65536"})
  interface Port {}

  @BraceExpand("{1..2000}{1..2000}")
  interface Grid {}
}
