package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.parse.Escapes;
import java.util.ArrayList;
import java.util.List;

/** Writes a pattern of Ant's file sets as a glob: {@code a\[b]/} is <code>a/\[b\]{,/**}</code>. */
public final class AntPatterns {
  /** What is special in a glob, and text to Ant. */
  private static final String GLOB_SYNTAX = "[](){}|,!@+$";

  private AntPatterns() {}

  public static String toGlob(String pattern) {
    if (pattern.startsWith("%regex[") && pattern.endsWith("]")) {
      throw PatternError.MAVEN_REGEX.at(pattern, 0);
    }
    String slashed = pattern.replace('\\', '/');
    List<String> segments = new ArrayList<>();
    for (String name : (slashed.endsWith("/") ? slashed + "**" : slashed).split("/", -1)) {
      if (!name.isEmpty() && !(name.equals("**") && endsInGlobstar(segments))) {
        segments.add(segmentOf(name));
      }
    }
    String root = slashed.startsWith("/") ? "/" : "";
    if (segments.size() > 1 && endsInGlobstar(segments)) {
      return root + String.join("/", segments.subList(0, segments.size() - 1)) + "{,/**}";
    }
    return root + String.join("/", segments);
  }

  /** No file set has a name of one or two dots. A glob would follow it, but a bracket skips it. */
  private static String segmentOf(String name) {
    return name.equals(".") || name.equals("..")
        ? "[.]".repeat(name.length())
        : Escapes.add(name, GLOB_SYNTAX);
  }

  private static boolean endsInGlobstar(List<String> segments) {
    return !segments.isEmpty() && segments.get(segments.size() - 1).equals("**");
  }
}
