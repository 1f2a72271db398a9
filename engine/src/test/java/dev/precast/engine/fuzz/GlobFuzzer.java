package dev.precast.engine.fuzz;

import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Globs;

/** A Jazzer target: a glob agrees with its regexes, and never prunes a match. */
public final class GlobFuzzer {
  private GlobFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    FuzzInput input = FuzzInput.of(data);
    Glob.Option[] options = input.options(Glob.Option.values());
    String path = input.text();
    FuzzInput.allowingRefusal(() -> Glob.compileStrict(input.patterns(), options));
    FuzzInput.allowingRefusal(() -> Globs.bases(input.patterns()));
    FuzzInput.allowingRefusal(() -> Globs.segmentRegexes(input.patterns().get(0), options));
    FuzzInput.allowingRefusal(
        () -> {
          Glob glob = Glob.compile(input.patterns(), options);
          boolean matches = glob.matches(path);
          for (int slash = path.indexOf('/');
              matches && slash >= 0 && slash < path.length() - 1;
              slash = path.indexOf('/', slash + 1)) {
            input.check(glob.couldMatchBelow(path.substring(0, slash + 1)), "couldMatchBelow");
          }
          input.checkRegex(glob.regex(), path, matches);
          input.checkRegex(glob.partialRegex(), path, glob.couldMatchBelow(path));
        });
  }
}
