package places;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.When;

public final class Kinds {
  @RangeRegex(min = 1, max = 3)
  interface Face {
    @BraceExpand String SIDES = "{front,back}";
  }

  @RangeRegex(min = 1, max = 4)
  enum Suit {
    @BraceExpand("{2..10}")
    HEARTS
  }

  @RangeRegex(min = 1, max = 5)
  record Point(int x) {
    @GlobMatch static final String FILES = "*.pt";
  }

  @RangeRegex(min = 1, max = 7)
  @interface Checked {
    String regex();
  }

  /** Names generated classes in an annotation and in a signature. */
  @Checked(regex = "id-" + KindsCheckedLookup.REGEX)
  static KindsFaceLookup unused(KindsSuitLookup lookup) {
    return null;
  }

  static class A<T> {
    interface B {
      record C() {
        @PatternSwitch
        enum D {
          @When(braces = "{x,y}")
          AXIS;

          @BraceExpand private static final String DEEP = "{1..8}";
        }
      }
    }
  }

  /** Each waits for a class that is generated from the one below it. */
  @RangeRegex(min = 1, max = KindsSecond.SIZE)
  interface Third {}

  @BraceExpand static final String SECOND = "{a,b}{1.." + KindsFirst.SIZE + "}";

  @BraceExpand static final String FIRST = "{x,y,z}";

  public static void show() {
    System.out.println("interface " + KindsFaceLookup.MAX + " " + KindsFaceSides.list());
    System.out.println("enum " + KindsSuitLookup.MAX + " " + KindsSuitHearts.SIZE);
    System.out.println("record " + KindsPointLookup.MAX + " " + KindsPointFiles.matches("a.pt"));
    System.out.println("annotation " + KindsCheckedLookup.MAX);
    System.out.println("nested " + KindsABCDLookup.of("y") + " " + KindsABCDDeep.SIZE);
    System.out.println("chained " + KindsThirdLookup.MAX);
  }
}
