package dev.precast.processor.plan.shape;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.GlobOptions;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.values.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A glob that comes down to {@code startsWith}, {@code indexOf} and {@code endsWith}, and one look
 * for names that wildcards must not match.
 *
 * @param prefix the literal directories that it starts with, each with its slash
 * @param deep whether a globstar follows the prefix
 * @param directories the literal directories between each two globstars
 * @param starred whether the last name starts with a star; if not, an ending is all of it
 * @param endings what the path may end with; empty if the glob ends in a globstar
 * @param dot whether wildcards match hidden names
 */
public record PathShape(
    String prefix,
    boolean deep,
    List<String> directories,
    boolean starred,
    List<String> endings,
    boolean dot) {
  private static final int MOST_ENDINGS = 8;
  private static final int MOST_SEGMENTS = 32;

  /** Returns the shape of a glob, if it has one. */
  public static Optional<PathShape> of(GlobPattern pattern) {
    GlobOptions options = pattern.options();
    boolean isBase = options.has(Flag.MATCH_BASE) && pattern.steps().size() == 1;
    return pattern
        .spellings(MOST_SEGMENTS)
        .filter(rows -> rows.size() == 1 && !isBase && !options.has(Flag.IGNORE_CASE))
        .map(rows -> of(rows.get(0), options.has(Flag.DOT)));
  }

  /** Returns the glob again, without escapes. */
  @Override
  public String toString() {
    String middle = directories.stream().map(names -> names + "**/").collect(joining());
    String ending = endings.size() == 1 ? endings.get(0) : "{" + String.join(",", endings) + "}";
    String path = prefix + (deep ? "**/" : "") + middle;
    return endings.isEmpty()
        ? path.substring(0, path.length() - 1)
        : path + (starred ? "*" : "") + ending;
  }

  private static @Nullable PathShape of(List<Segment> segments, boolean dot) {
    // The literal directories before the first globstar, and after each.
    List<String> runs = new ArrayList<>(List.of(""));
    Segment last = segments.get(segments.size() - 1);
    for (Segment segment :
        last.isPlainGlobstar() ? segments : segments.subList(0, segments.size() - 1)) {
      int run = runs.size() - 1;
      if (segment.isPlainGlobstar()) {
        runs.add("");
      } else if (!segment.wild()
          && segment.body() instanceof Expr.Text name
          && isOrdinary(name.value(), dot || run == 0)) {
        runs.set(run, runs.get(run) + name.value() + "/");
      } else {
        return null;
      }
    }
    boolean deep = runs.size() > 1;
    String tail = deep ? runs.remove(runs.size() - 1) : "";
    String prefix = runs.remove(0);
    runs.removeIf(String::isEmpty);
    if (last.isPlainGlobstar()) {
      return new PathShape(prefix, true, runs, false, List.of(), dot);
    }
    List<Expr> parts = last.body().parts();
    boolean starred = last.startsWithStar();
    Expr ending = Expr.concat(parts.subList(starred ? 1 : 0, parts.size()));
    List<String> endings =
        Values.listIfSmall(ending, MOST_ENDINGS).orElse(List.of()).stream().distinct().toList();
    if (endings.isEmpty()
        || last.globstar()
        || last.wildcards() != (starred ? 1 : 0)
        || (starred && !tail.isEmpty())) {
      return null;
    }
    if (!starred && !endings.stream().allMatch(name -> isOrdinary(name, dot || !deep))) {
      return null;
    }
    return new PathShape(
        prefix, deep, runs, starred, endings.stream().map(name -> tail + name).toList(), dot);
  }

  /** Behind a globstar, one look must do for all names, so literal ones have to pass it too. */
  private static boolean isOrdinary(String name, boolean mayBeHidden) {
    return mayBeHidden
        ? !List.of("", ".", "..").contains(name)
        : !name.isEmpty() && !name.startsWith(".");
  }
}
