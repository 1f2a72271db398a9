package dev.precast.engine.fuzz;

import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Globs;
import java.util.regex.Pattern;

/** A Jazzer target: a glob agrees with its regexes, and never prunes a match. */
public final class GlobFuzzer {
  /** A negation prunes once it covers all that a directory lists, and none lists such a name. */
  private static final Pattern UNLISTED_NAME = Pattern.compile("[/\\\\]\\.{0,2}(?:[/\\\\]|\\z)");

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
          boolean mayBePruned =
              input.patterns().stream().anyMatch(pattern -> pattern.startsWith("!"))
                  && UNLISTED_NAME.matcher(path).find();
          for (int slash = path.indexOf('/');
              matches && !mayBePruned && slash >= 0 && slash < path.length() - 1;
              slash = path.indexOf('/', slash + 1)) {
            input.check(glob.couldMatchBelow(path.substring(0, slash + 1)), "couldMatchBelow");
          }
          input.checkRegex(glob.regex(), path, matches);
          input.checkRegex(glob.partialRegex(), path, glob.couldMatchBelow(path));
        });
  }
}
