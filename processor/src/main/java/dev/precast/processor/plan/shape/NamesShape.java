package dev.precast.processor.plan.shape;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax.Special;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.plan.shape.PathShape.Depth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A glob that ends in a fixed number of names, so that it is matched name by name from the end of
 * the path. Before them it has only literal directories, and then perhaps a globstar.
 */
public record NamesShape(String prefix, Depth depth, List<Name> names, Skipped skipped)
    implements GlobShape {
  private static final Expr ANY_CHARACTER = new Expr.Chars(CharSet.of('/').complement());

  /**
   * A segment with at most one star. {@code run-??-*.xml} has the head {@code run-??-}.
   *
   * @param head what stands before the star, with a question mark for any character
   * @param endings what may follow the star; empty if there is no star
   */
  public record Name(String head, List<String> endings) {
    public boolean hasStar() {
      return !endings.isEmpty();
    }

    public boolean isLiteral() {
      return !hasStar() && !head.contains("?");
    }

    @Override
    public String toString() {
      String ending = endings.size() == 1 ? endings.get(0) : "{" + String.join(",", endings) + "}";
      return hasStar() ? head + "*" + ending : head;
    }
  }

  @Override
  public boolean hasPlainDirectories() {
    return depth == Depth.ANY || names.size() == 1;
  }

  @Override
  public String toString() {
    String last = names.stream().map(Name::toString).collect(joining(", ", "names(", ")"));
    return prefix + (depth == Depth.ANY ? "**/" : "") + last;
  }

  static @Nullable NamesShape of(List<Segment> segments, Skipped skipped) {
    StringBuilder prefix = new StringBuilder();
    int first = 0;
    while (first < segments.size() - 1
        && !segments.get(first).wild()
        && segments.get(first).body() instanceof Expr.Text name
        && PathShape.isOrdinary(name.value(), /* mayBeHidden= */ true)) {
      prefix.append(name.value()).append('/');
      first++;
    }
    boolean deep = segments.get(first).isPlainGlobstar();
    List<Name> names = new ArrayList<>();
    for (Segment segment : segments.subList(deep ? first + 1 : first, segments.size())) {
      Name name = nameOf(segment);
      if (name == null || (skipped == Skipped.HIDDEN_NAMES && !segment.hidden().isNothing())) {
        return null;
      }
      names.add(name);
    }
    Depth depth = deep ? Depth.ANY : Depth.DIRECTLY_BELOW;
    return names.isEmpty() ? null : new NamesShape(prefix.toString(), depth, names, skipped);
  }

  private static @Nullable Name nameOf(Segment segment) {
    if (segment.globstar()
        || segment.syntax().canStayInPlace()
        || segment.syntax().canBe(Special.DOT_DOT)) {
      return null;
    }
    StringBuilder head = new StringBuilder();
    List<Expr> parts = segment.body().parts();
    for (int i = 0; i < parts.size(); i++) {
      Expr part = parts.get(i);
      if (part instanceof Expr.Text text && !text.value().contains("?")) {
        head.append(text.value());
      } else if (part.equals(ANY_CHARACTER)) {
        head.append('?');
      } else if (part.equals(Expr.zeroOrMore(ANY_CHARACTER))) {
        return starred(head.toString(), Expr.concat(parts.subList(i + 1, parts.size())));
      } else {
        return null;
      }
    }
    return head.isEmpty() ? null : new Name(head.toString(), List.of());
  }

  /** A head must not reach into the ending, so the length of that has to be known. */
  private static @Nullable Name starred(String head, Expr rest) {
    List<String> endings =
        Values.listIfSmall(rest, PathShape.MOST_ENDINGS).orElse(List.of()).stream()
            .distinct()
            .toList();
    boolean fits =
        endings.size() == 1 || (endings.size() > 1 && head.isEmpty() && !endings.contains(""));
    return fits ? new Name(head, endings) : null;
  }
}
