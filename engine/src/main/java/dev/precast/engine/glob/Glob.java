package dev.precast.engine.glob;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.automaton.Verdict;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobParser;
import dev.precast.engine.internal.glob.syntax.GlobSyntax;
import dev.precast.engine.internal.regex.RuleRegex;
import dev.precast.engine.internal.runtime.text.PathText;
import dev.precast.engine.internal.search.GlobSearch;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matches a {@code /}-separated path when Bash, with {@code extglob} and {@code globstar}, would
 * list that file. Immutable and thread-safe, and linear in the length of the path.
 *
 * <pre>
 * Glob sources = Glob.compile(List.of("src/**&#47;*.{java,kt}", "!**&#47;generated/**"));
 * sources.matches("src/App.kt");   // true
 * sources.couldMatchBelow("docs"); // false
 * </pre>
 *
 * <p>In a list the last pattern that matches decides, and a leading {@code !} makes a pattern
 * exclude. The wildcards of such a pattern skip no name, not even {@code .} or {@code ..}, and a
 * list that opens with one starts from everything. A leading {@code ./} is ignored in pattern and
 * path, together with any further slashes.
 */
public final class Glob implements TextMatcher, PathMatcher {
  /** Changes how patterns are read. */
  public enum Option {
    /** Wildcards match a dot at the start of a name, though never {@code .} or {@code ..}. */
    DOT,
    /** Case is ignored, as by {@link String#equalsIgnoreCase}. */
    IGNORE_CASE,
    /** A pattern without a slash is compared with the last segment of the path alone. */
    MATCH_BASE,
    /** Braces are text. */
    NO_BRACES,
    /** The five extglobs, such as {@code +(a|b)}, are not special. */
    NO_EXTGLOB,
    /** {@code **} is the same as {@code *}. */
    NO_GLOBSTAR,
    /** {@code *} runs across slashes. */
    STAR_MATCHES_SLASH,
    /** A run of slashes counts as one, in pattern and path. */
    MERGE_SLASHES,
    /**
     * A backslash in the path is a separator too. In the pattern it still escapes, so two are a
     * separator.
     */
    WINDOWS_SEPARATORS
  }

  private final List<String> patterns;
  private final @Nullable GlobSearch search;
  private final Lazy<GlobList> list;
  private final Lazy<Automaton> paths;
  private final Lazy<Automaton> directories;
  private final Lazy<Automaton> containing;
  private final Lazy<Automaton> each;

  private Glob(List<String> patterns, GlobOptions options) {
    GlobParser parser = new GlobParser(options);
    List<GlobSyntax> trees = new ArrayList<>(patterns.size());
    for (String pattern : patterns) {
      trees.add(parser.parse(pattern));
    }
    this.patterns = patterns;
    this.search = GlobSearch.of(patterns, trees, options);
    this.list = new Lazy<>(() -> GlobList.of(trees, options));
    this.paths = new Lazy<>(() -> Automaton.of(list.get().pathRules()));
    this.directories = variant(globs -> Program.of(globs.belowRules()));
    this.containing = variant(globs -> Program.of(globs.containingRules()));
    this.each = variant(globs -> Program.ofEach(globs.patterns().stream().map(GlobList::pathsOf)));
    if (search == null) {
      // Building it is what checks the limits.
      paths.get();
    }
  }

  private Lazy<Automaton> variant(Function<GlobList, Program> program) {
    return new Lazy<>(() -> paths.get().variant(program.apply(list.get())));
  }

  /**
   * Compiles one pattern. As in Bash, malformed syntax is text.
   *
   * @throws PatternException if a limit is passed
   */
  public static Glob compile(String pattern, Option... options) {
    return compile(List.of(pattern), options);
  }

  /**
   * Compiles an ordered list of patterns into one automaton. An empty list matches nothing.
   *
   * @throws PatternException if a limit is passed
   */
  public static Glob compile(List<String> patterns, Option... options) {
    return compile(patterns, GlobOptions.named(options));
  }

  /**
   * Like {@link #compile(List, Option...)}, but refuses likely slips, such as an unclosed brace,
   * bracket or group.
   *
   * @throws PatternException for a slip, with its offset, or if a limit is passed
   */
  public static Glob compileStrict(List<String> patterns, Option... options) {
    return compile(patterns, GlobOptions.named(options).with(GlobOptions.Flag.STRICT));
  }

  private static Glob compile(List<String> patterns, GlobOptions options) {
    return new Glob(List.copyOf(patterns), options);
  }

  /** For tests: whether a string is matched without the automaton. */
  boolean isSearched() {
    return search != null;
  }

  /** Returns whether the whole path matches. The empty text never does. */
  @Override
  public boolean matches(CharSequence path) {
    if (search != null && path instanceof String string) {
      return search.matches(string);
    }
    return paths.get().matches(path);
  }

  /**
   * Returns whether the path matches, with its file system's separator read as {@code /}. A name
   * that the locale cannot spell is read as UTF-8, as a walk reads it.
   */
  @Override
  public boolean matches(Path path) {
    return matches(PathText.textOf(path));
  }

  /**
   * Returns the patterns that match {@code path}, each judged on its own: {@code !*.tmp} matches
   * what {@code *.tmp} does not.
   */
  public List<String> matchingPatterns(CharSequence path) {
    Verdict verdict = each.get().run(path);
    return IntStream.range(0, patterns.size())
        .filter(
            i -> path.length() > 0 && verdict.matched(i) != list.get().patterns().get(i).negated())
        .mapToObj(patterns::get)
        .toList();
  }

  /** Returns whether {@link #matchingPatterns} finds every pattern, and at least one. */
  public boolean matchesAllPatterns(CharSequence path) {
    return matchingPatterns(path).size() == Math.max(1, patterns.size());
  }

  /** Returns whether {@link #matchingPatterns} finds any pattern. */
  public boolean matchesAnyPattern(CharSequence path) {
    return !matchingPatterns(path).isEmpty();
  }

  /**
   * Returns whether there is a match anywhere inside {@code text}: {@code *b} is found in {@code
   * aa/bb/cc}. The empty pattern is found nowhere.
   */
  public boolean isFoundIn(CharSequence text) {
    return containing.get().matches(text);
  }

  /**
   * Returns whether a path that a walk finds below {@code directory} could match. If not, a walk
   * can skip it. The empty text stands for the root.
   */
  public boolean couldMatchBelow(CharSequence directory) {
    return directories.get().matches(directory);
  }

  /**
   * Returns a Java regex whose full match agrees with {@link #matches(CharSequence)}. Prefer that
   * method: {@code java.util.regex} can backtrack for long, or overflow the stack.
   *
   * @throws PatternException if it would be longer than 4 million characters
   */
  public String regex() {
    return RuleRegex.write(list.get().pathRules(), toString(), paths.get().complements());
  }

  /**
   * Returns a Java regex whose full match agrees with {@link #couldMatchBelow}.
   *
   * @throws PatternException if it would be longer than 4 million characters
   */
  public String partialRegex() {
    return RuleRegex.write(list.get().belowRules(), toString(), paths.get().complements());
  }

  /** Returns the number of wildcards, brackets and groups. A globstar counts twice. */
  @Override
  public int wildcardCount() {
    return list.get().patterns().stream().mapToInt(GlobPattern::wildcards).sum();
  }

  /** Returns the patterns as they were written, with spaces between them. */
  @Override
  public String toString() {
    return String.join(" ", patterns);
  }
}
