package dev.precast.examples;

import dev.precast.annotations.GlobMatch;
import java.util.List;

/** Picks the changed files that a formatter should look at. */
@GlobMatch(
    value = {"**/src/**/*.{java,kt}", "!**/{generated,vendor}/**"},
    accepts = "src/App.kt",
    rejects = "src/generated/Parser.java")
final class SourceFilter {
  private SourceFilter() {}

  static List<String> toFormat(List<String> changedFiles) {
    return changedFiles.stream().filter(SourceFilterLookup::matches).toList();
  }
}
