package dev.precast.engine.glob;

import dev.precast.engine.internal.automaton.Complements;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.glob.syntax.AntPatterns;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobParser;
import dev.precast.engine.internal.parse.BlanksInList;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.internal.walk.Bases;
import dev.precast.engine.match.PatternException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Helpers for the text of glob patterns.
 *
 * <pre>
 * Globs.escape("Work (old)") + "/*.txt";              // Work \(old\)/*.txt
 * Globs.bases(List.of("{src,tests}/**&#47;*.ts")).keySet(); // [src, tests]
 * </pre>
 */
public final class Globs {
  private static final String SPECIAL = "*?[](){}|,!@+$";

  private Globs() {}

  /**
   * Returns whether the pattern is more than one literal path: whether it is negated, or has a
   * wildcard, a bracket, a group or braces that expand.
   *
   * @throws PatternException if a limit is passed
   */
  public static boolean isDynamic(String pattern, Glob.Option... options) {
    return !new GlobParser(GlobOptions.named(options)).parse(pattern).isLiteral();
  }

  /**
   * Returns a pattern that matches {@code path} literally. Slashes separate, and a backslash is
   * part of a name, so this is the way to make a pattern of a POSIX path.
   */
  public static String escape(String path) {
    return BlanksInList.escaped(Escapes.add(path, SPECIAL));
  }

  /** Removes the escaping backslashes, which undoes {@link #escape}. */
  public static String unescape(String pattern) {
    return Escapes.remove(pattern);
  }

  /**
   * Returns a pattern that matches a Windows path literally: {@code C:\Work (old)} becomes {@code
   * C:/Work \(old\)}.
   */
  public static String fromWindowsPath(String path) {
    return escape(path.replace('\\', '/'));
  }

  /**
   * Returns the glob that, with {@link Glob.Option#DOT}, matches what {@code pattern} matches in
   * the file sets of Ant, Maven and Gradle. There only {@code *}, {@code ?} and {@code **} are
   * special, a backslash is a slash, a final slash stands for {@code /**}, and {@code a/**} also
   * matches {@code a}. Put a {@code !} before the result to make it exclude.
   *
   * @throws PatternException for Maven's {@code %regex[...]}
   */
  public static String fromAnt(String pattern) {
    return AntPatterns.toGlob(pattern);
  }

  /**
   * Returns the static directories that all matches lie in, each with the patterns that remain
   * below it. A path matches the list exactly when it is in one of them and the rest of it matches
   * that one's patterns. The current directory is the empty text.
   *
   * @throws PatternException if a limit is passed
   */
  public static Map<String, List<String>> bases(List<String> patterns) {
    return Bases.of(List.copyOf(patterns));
  }

  /**
   * Returns a Java regex for each path segment of the pattern, leaving out a leading {@code !}. The
   * regex of a globstar matches any number of segments. There is one row, or one for each choice
   * where braces hold a slash.
   *
   * @throws PatternException if a limit is passed
   */
  public static List<List<String>> segmentRegexes(String pattern, Glob.Option... options) {
    GlobPattern parsed = GlobPattern.parse(pattern, GlobOptions.named(options));
    List<List<Segment>> rows =
        parsed
            .variants(Limits.VALUES)
            .orElseThrow(() -> PatternError.TOO_MANY_ROWS.at(pattern, 0, Limits.VALUES));
    IdentityHashMap<Segment, String> regexes = new IdentityHashMap<>();
    Function<Segment, String> write =
        segment ->
            RegexWriter.writeForJava(GlobList.namesOf(parsed, segment), pattern, new Complements());
    return rows.stream()
        .map(row -> row.stream().map(segment -> regexes.computeIfAbsent(segment, write)).toList())
        .toList();
  }
}
