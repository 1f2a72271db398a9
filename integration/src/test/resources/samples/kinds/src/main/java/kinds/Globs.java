package kinds;

import dev.precast.annotations.GlobMatch;

public interface Globs {
  @GlobMatch({"src/**/*.{java,kt}", "!**/generated/**"}) interface Shapes {}
  @GlobMatch(value = "logs/app-[0-9]?/*.{1..20}", ignoreCase = true) interface Table {}
  @GlobMatch({"a?", "*a????????????????????????"}) interface Chain {}
}
