package dev.precast.processor.plan.glob;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.values.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A glob that comes down to {@code startsWith}, {@code indexOf} and {@code endsWith}, and one look
 * for names that wildcards must not match.
 *
 * <p>{@code src/**}{@code /test/**}{@code /*.{java,kt}} has the prefix {@code src/}, the directory
 * {@code test/}, and a starred last name with the endings {@code .java} and {@code .kt}.
 *
 * @param prefix the literal directories that it starts with, each with its slash
 * @param directories the literal directories between each two globstars
 * @param endings what the path may end with; empty if the glob ends in a globstar
 */
public record PathShape(
    String prefix,
    Depth depth,
    List<String> directories,
    LastName lastName,
    List<String> endings,
    Skipped skipped)
    implements GlobShape {
  /** How far below the prefix the last name is. */
  public enum Depth {
    DIRECTLY_BELOW,
    /** A globstar follows the prefix. */
    ANY
  }

  /** What the glob ends in. */
  public enum LastName {
    /** An ending is all of it. */
    LITERAL,
    /** A star, and then an ending. */
    STARRED,
    GLOBSTAR
  }

  static final int MOST_ENDINGS = 8;

  @Override
  public boolean hasPlainDirectories() {
    return true;
  }

  public boolean isOnlyGlobstar() {
    return prefix.isEmpty() && directories.isEmpty() && lastName == LastName.GLOBSTAR;
  }

  /** Returns the glob again, without escapes. */
  @Override
  public String toString() {
    String middle = directories.stream().map(names -> names + "**/").collect(joining());
    String ending = endings.size() == 1 ? endings.get(0) : "{" + String.join(",", endings) + "}";
    String path = prefix + (depth == Depth.ANY ? "**/" : "") + middle;
    return endings.isEmpty()
        ? path.substring(0, path.length() - 1)
        : path + (lastName == LastName.STARRED ? "*" : "") + ending;
  }

  static @Nullable PathShape of(List<Segment> segments, Skipped skipped) {
    boolean dot = skipped != Skipped.HIDDEN_NAMES;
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
      return new PathShape(prefix, Depth.ANY, runs, LastName.GLOBSTAR, List.of(), skipped);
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
        prefix,
        deep ? Depth.ANY : Depth.DIRECTLY_BELOW,
        runs,
        starred ? LastName.STARRED : LastName.LITERAL,
        endings.stream().map(name -> tail + name).toList(),
        skipped);
  }

  /** Behind a globstar, one look must do for all names, so literal ones have to pass it too. */
  static boolean isOrdinary(String name, boolean mayBeHidden) {
    return mayBeHidden
        ? !List.of("", ".", "..").contains(name)
        : !name.isEmpty() && !name.startsWith(".");
  }
}
