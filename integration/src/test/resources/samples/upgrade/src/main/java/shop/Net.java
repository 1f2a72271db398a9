package shop;

import dev.precast.annotations.*;

final class Net {
  @RangeRegex(min = 1, max = 3)
  static final int ZONE = 1;

  @BraceExpand static final String HOSTS = "h{1.." + NetZone.MAX + "}";

  @PatternSwitch
  enum Kind {
    @When(braces = "a")
    FIRST,
    @Otherwise
    OTHER
  }

  public static void main(String[] args) {
    System.out.println(NetHosts.list() + " " + NetKindLookup.of("a"));
  }
}
