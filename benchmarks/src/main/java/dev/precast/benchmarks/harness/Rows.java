package dev.precast.benchmarks.harness;

import java.util.regex.Pattern;

/** Selects rows by the regex in the system property {@code rows}, so that one can be tuned. */
public final class Rows {
  private static final Pattern WANTED = Pattern.compile(System.getProperty("rows", ""));

  private Rows() {}

  public static boolean isWanted(String name) {
    return WANTED.matcher(name).find();
  }
}
