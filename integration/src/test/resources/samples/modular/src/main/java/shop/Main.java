package shop;

import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.RangeRegex;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.range.NumberRange;
import java.util.List;

public final class Main {
  @RangeRegex(min = 1, max = 65535)
  static final int PORT = 8080;

  @GlobMatch static final String SOURCES = "src/**/*.java";

  public static void main(String[] args) {
    System.out.println("generated " + MainPort.matches("65536") + " " + MainSources.matches("src/A.java"));
    System.out.println("engine " + Braces.expand("a{1..3}") + " " + NumberRange.of(1, 255).matches("256") + " " + Glob.compile(List.of("*.md")).matches("a.md"));
    System.out.println("modules " + MainPort.class.getModule().getName() + " " + Braces.class.getModule().getName());
  }
}
