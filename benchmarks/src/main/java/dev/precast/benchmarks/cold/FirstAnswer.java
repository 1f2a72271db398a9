package dev.precast.benchmarks.cold;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.RangeRegex;
import java.util.regex.Pattern;

/** Prints the nanoseconds to one answer, class loading included. It uses no lambda itself. */
public final class FirstAnswer {
  @RangeRegex(min = 1, max = 65535, className = "ColdRange")
  static final int RANGE = 8080;

  @BraceExpand(className = "ColdList")
  static final String LIST = "{web,api,db,cache}-{01..20}.{eu,us,ap}.example.com";

  @GlobMatch(className = "ColdGlob")
  static final String GLOB = "**/reports/*/run-??-*.xml";

  private FirstAnswer() {}

  /** Takes the kind of pattern, a text that matches, and for the peer its regex. */
  public static void main(String[] args) {
    long start = System.nanoTime();
    boolean matches =
        args.length > 2
            ? Pattern.compile(args[2]).matcher(args[1]).matches()
            : generated(args[0], args[1]);
    long nanos = System.nanoTime() - start;
    if (!matches) {
      throw new IllegalStateException(args[1]);
    }
    System.out.println(nanos);
  }

  private static boolean generated(String kind, String text) {
    return switch (kind) {
      case "range" -> ColdRange.matches(text);
      case "list" -> ColdList.matches(text);
      default -> ColdGlob.matches(text);
    };
  }
}
