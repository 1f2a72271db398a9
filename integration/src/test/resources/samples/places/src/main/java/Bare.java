import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.RangeRegex;
import dev.precast.annotations.When;

/** In the default package, from which nothing can be imported. */
@RangeRegex(min = 1, max = 2)
final class Bare {
  @PatternSwitch
  enum Kind {
    @When(glob = "*.txt")
    TEXT
  }

  /** Has the name of a class that its lookup imports. */
  @PatternSwitch(className = "OptionalLookup")
  enum Optional {
    @When(glob = "*.md")
    NOTES
  }

  public static void main(String[] args) {
    System.out.println("default package " + BareLookup.MAX + " " + BareKindLookup.of("a.txt") + " " + OptionalLookup.find("a.md").get());
    places.Kinds.show();
    names.Namesakes.show();
  }
}
