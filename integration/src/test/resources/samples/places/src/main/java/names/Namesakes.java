package names;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.PatternSwitch;
import dev.precast.annotations.When;

/** The annotated types and the generated classes have the names of JDK classes that they use. */
public final class Namesakes {
  @BraceExpand(value = "{a,b}", className = "List")
  interface Letters {}

  @BraceExpand(value = "{1..999}", className = "String")
  interface Numbers {}

  @GlobMatch(value = "*.c", className = "Path")
  interface Sources {}

  @GlobMatch(value = "*.h", className = "Pattern")
  interface Headers {}

  public static void show() {
    System.out.println("generated " + List.list() + " " + String.get(4) + " " + Path.matches("a.c") + " " + Pattern.pattern().matcher("a.h").matches());
    System.out.println("annotated " + OptionalLookup.find("a").get() + " " + CharSequenceLookup.of("b"));
  }
}

@PatternSwitch
enum Optional {
  @When(wildcard = "a*")
  PRESENT
}

@PatternSwitch
enum CharSequence {
  @When(wildcard = "b*")
  WORD
}
