package kinds;

import dev.precast.annotations.GlobMatch;

public interface Globs {
  @GlobMatch({"src/**/*.{java,kt}", "!**/generated/**"}) interface Shapes {}
  @GlobMatch(value = "logs/app-[0-9]?/*.{1..20}", ignoreCase = true) interface Table {}
  @GlobMatch("src/**/reports/*/[Rr]un-??-*[0-9].xml") interface LastNames {}
  @GlobMatch(value = {"*.java", "!*/a*"}, dot = true) interface Prefixes {}
  @GlobMatch({"**/*.{a..p}", "**/core", "**/Makefile*", "docs/**", "!**/keep.a"}) interface Index {}
  @GlobMatch({"a?", "*a????????????????????????"}) interface Chain {}
}
