package dev.precast.processor.plan.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.search.SkippedNames;
import dev.precast.engine.internal.values.Values;
import java.util.List;

/**
 * The part of a path that decides whether a glob matches it.
 *
 * @param words what that part may be, if a hash can look it up
 * @param expr what an automaton has to match: the last name for {@link Part#NAME_PATTERN}, and else
 *     the whole path
 */
public record GlobKind(GlobPattern pattern, Part part, List<String> words, Expr expr) {
  private static final int MOST_WORDS = 256;

  /** Each example follows a leading globstar, unless it says otherwise. */
  public enum Part {
    /** {@code *.tar.gz} */
    EXTENSION,
    /** {@code Thumbs.db} */
    NAME,
    /** Any other single name, such as {@code Makefile*}. */
    NAME_PATTERN,
    /** A glob with no leading globstar. Its automaton gives up on most paths at once. */
    START,
    /** Any other glob. Reading the whole path finds directory names faster than hashing each. */
    WHOLE_PATH
  }

  public static GlobKind of(GlobPattern pattern) {
    GlobKind whole = new GlobKind(pattern, Part.WHOLE_PATH, List.of(), GlobList.pathsOf(pattern));
    List<List<Segment>> rows = pattern.variants(GlobShape.MOST_SEGMENTS).orElse(List.of());
    if (rows.isEmpty()
        || (pattern.options().has(Flag.MATCH_BASE) && pattern.choices().size() == 1)) {
      return whole;
    }
    if (rows.stream().noneMatch(row -> row.get(0).globstar())) {
      return whole.as(Part.START, List.of());
    }
    List<Segment> row = rows.get(0);
    if (rows.size() > 1
        || row.size() != 2
        || !row.get(0).isPlainGlobstar()
        || row.get(1).globstar()
        || row.get(1).syntax().canStayInPlace()) {
      return whole;
    }
    Segment name = row.get(1);
    List<String> names = name.wild() ? List.of() : wordsOf(name.body());
    if (!names.isEmpty()) {
      return whole.as(Part.NAME, names);
    }
    List<String> extensions = extensionsOf(name);
    return extensions.isEmpty()
        ? new GlobKind(pattern, Part.NAME_PATTERN, List.of(), GlobList.namesOf(pattern, name))
        : whole.as(Part.EXTENSION, extensions);
  }

  public SkippedNames skipped() {
    return SkippedNames.under(pattern.options());
  }

  private GlobKind as(Part other, List<String> otherWords) {
    return new GlobKind(pattern, other, otherWords, expr);
  }

  private static List<String> extensionsOf(Segment name) {
    if (!name.startsWithStar() || name.wildcards() > 1) {
      return List.of();
    }
    List<Expr> parts = name.body().parts();
    List<String> endings = wordsOf(Expr.concat(parts.subList(1, parts.size())));
    return endings.stream().allMatch(ending -> ending.startsWith(".")) ? endings : List.of();
  }

  private static List<String> wordsOf(Expr expr) {
    List<String> words = Values.listIfSmall(expr, MOST_WORDS).orElse(List.of());
    return words.stream().allMatch(GlobKind::isOrdinary) ? words : List.of();
  }

  /** Whether a directory can have an entry of this name. */
  static boolean isOrdinary(String name) {
    return !List.of("", ".", "..").contains(name);
  }
}
