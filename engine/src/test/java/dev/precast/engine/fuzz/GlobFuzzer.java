package dev.precast.engine.fuzz;

import dev.precast.engine.brace.BracePattern;
import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Globs;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A Jazzer target: a glob agrees with its regexes, with its braces written apart and with its
 * bases. It never prunes a match, and a small one is never refused.
 */
public final class GlobFuzzer {
  /** A negation prunes once it covers all that a directory lists, and none lists an empty name. */
  private static final Pattern EMPTY_NAME = Pattern.compile("[/\\\\](?:[/\\\\]|\\z)");

  /** A list of this many characters is small, unless it has a sequence. */
  private static final int SMALL = 20;

  private static final Pattern SEQUENCE = Pattern.compile("\\w\\.\\.[-+]?\\w");

  private GlobFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    FuzzInput input = FuzzInput.of(data);
    Glob.Option[] options = input.options(Glob.Option.values());
    String all = String.join("", input.patterns());
    FuzzInput.allowingRefusal(() -> Glob.compileStrict(input.patterns(), options));
    List<Runnable> checks =
        List.of(
            () -> checkMatching(input, Glob.compile(input.patterns(), options)),
            () -> checkBases(input),
            () -> checkBraces(input),
            () -> Globs.segmentRegexes(input.patterns().get(0), options));
    if (all.length() <= SMALL && !SEQUENCE.matcher(all).find()) {
      checks.forEach(Runnable::run);
    } else {
      checks.forEach(FuzzInput::allowingRefusal);
    }
  }

  private static void checkMatching(FuzzInput input, Glob glob) {
    String path = input.text();
    boolean matches = glob.matches(path);
    boolean mayBePruned =
        input.patterns().stream().anyMatch(pattern -> pattern.startsWith("!"))
            && EMPTY_NAME.matcher(path).find();
    for (int slash = path.indexOf('/');
        matches && !mayBePruned && slash >= 0 && slash < path.length() - 1;
        slash = path.indexOf('/', slash + 1)) {
      input.check(glob.couldMatchBelow(path.substring(0, slash + 1)), "couldMatchBelow");
    }
    input.checkRegex(glob.regex(), path, matches);
    input.checkRegex(glob.partialRegex(), path, glob.couldMatchBelow(path));
  }

  private static void checkBases(FuzzInput input) {
    Map<String, List<String>> bases = Globs.bases(input.patterns());
    String path = input.text();
    if (List.of(path.split("/", -1)).stream()
        .anyMatch(name -> name.isEmpty() || name.equals("."))) {
      return;
    }
    boolean belowSomeBase = false;
    for (Map.Entry<String, List<String>> base : bases.entrySet()) {
      String prefix = base.getKey().isEmpty() ? "" : base.getKey() + "/";
      belowSomeBase |=
          path.startsWith(prefix)
              && Glob.compile(base.getValue()).matches(path.substring(prefix.length()));
    }
    input.check(belowSomeBase == Glob.compile(input.patterns()).matches(path), "bases " + bases);
  }

  private static void checkBraces(FuzzInput input) {
    String pattern = input.patterns().get(0);
    // Expanding drops backslashes, makes text of a sequence's punctuation, and could put '!' first.
    if (pattern.matches("(?s).*[\\\\!].*") || SEQUENCE.matcher(pattern).find()) {
      return;
    }
    BracePattern apart = Braces.parse(pattern);
    if (apart.size() <= 64) {
      boolean expected = Glob.compile(apart.list(), Glob.Option.NO_BRACES).matches(input.text());
      input.check(Glob.compile(pattern).matches(input.text()) == expected, "braces");
    }
  }
}
