package dev.precast.processor.plan.glob;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.Segment;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax.Special;
import dev.precast.engine.internal.search.SkippedNames;
import dev.precast.engine.internal.values.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A glob that ends in a fixed number of names, so that it is matched name by name from the end of
 * the path. Before them it has only literal directories, and then perhaps a globstar.
 */
public record NamesShape(String prefix, boolean hasGlobstar, List<Name> names, SkippedNames skipped)
    implements GlobShape {
  private static final Expr ANY_CHARACTER = new Expr.Chars(CharSet.of('/').complement());

  private static final int MOST_IN_A_BRACKET = 96;
  private static final int MOST_ENDINGS = 8;

  /**
   * A segment with at most one star. {@code run-??-*[0-9].xml} has the head {@code run-??-}, a tail
   * of one digit, and the ending {@code .xml}.
   *
   * @param head what stands before the star, with a question mark for any character or a bracket
   * @param brackets those of the head, by their positions in it
   * @param tail what each character between the star and the ending may be
   * @param endings what the name may end with; empty if there is no star
   */
  public record Name(
      String head, Map<Integer, CharSet> brackets, List<CharSet> tail, List<String> endings) {
    public boolean hasStar() {
      return !endings.isEmpty();
    }

    public boolean isLiteral() {
      return !hasStar() && !head.contains("?");
    }

    /** Returns the least number of characters after the star. */
    public int afterStar() {
      return tail.size() + endings.stream().mapToInt(String::length).min().orElse(0);
    }

    /** Returns the segment again, without escapes. */
    @Override
    public String toString() {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < head.length(); i++) {
        text.append(brackets.containsKey(i) ? brackets.get(i) : head.charAt(i));
      }
      if (hasStar()) {
        text.append('*');
        tail.forEach(set -> text.append(set.size() == 1 ? Character.toString(set.low(0)) : set));
        text.append(endings.size() == 1 ? endings.get(0) : "{" + String.join(",", endings) + "}");
      }
      return text.toString();
    }
  }

  static @Nullable NamesShape of(List<Segment> segments, SkippedNames skipped) {
    StringBuilder prefix = new StringBuilder();
    int first = 0;
    while (first < segments.size() - 1
        && !segments.get(first).wild()
        && segments.get(first).body() instanceof Expr.Text name
        && GlobKind.isOrdinary(name.value())) {
      prefix.append(name.value()).append('/');
      first++;
    }
    boolean deep = segments.get(first).isPlainGlobstar();
    List<Name> names = new ArrayList<>();
    for (Segment segment : segments.subList(deep ? first + 1 : first, segments.size())) {
      Name name = nameOf(segment);
      if (name == null || (skipped == SkippedNames.HIDDEN && !segment.hidden().isNothing())) {
        return null;
      }
      names.add(name);
    }
    return names.isEmpty() ? null : new NamesShape(prefix.toString(), deep, names, skipped);
  }

  private static @Nullable Name nameOf(Segment segment) {
    if (segment.globstar()
        || segment.syntax().canStayInPlace()
        || segment.syntax().canBe(Special.DOT_DOT)) {
      return null;
    }
    StringBuilder head = new StringBuilder();
    Map<Integer, CharSet> brackets = new TreeMap<>();
    boolean widthVaries = false;
    List<Expr> parts = segment.body().parts();
    for (int i = 0; i < parts.size(); i++) {
      Expr part = parts.get(i);
      if (part instanceof Expr.Text text && !text.value().contains("?")) {
        head.append(text.value());
      } else if (part.equals(ANY_CHARACTER)) {
        head.append('?');
        widthVaries = true;
      } else if (part instanceof Expr.Chars chars && isSmall(chars.set()) && !widthVaries) {
        brackets.put(head.length(), chars.set());
        head.append('?');
      } else if (part.equals(Expr.zeroOrMore(ANY_CHARACTER))) {
        return starred(head.toString(), brackets, parts.subList(i + 1, parts.size()));
      } else {
        return null;
      }
    }
    return head.isEmpty() ? null : new Name(head.toString(), brackets, List.of(), List.of());
  }

  private static @Nullable Name starred(
      String head, Map<Integer, CharSet> brackets, List<Expr> rest) {
    int tailEnd = rest.size();
    while (tailEnd > 0 && !(rest.get(tailEnd - 1) instanceof Expr.Chars)) {
      tailEnd--;
    }
    List<CharSet> tail = new ArrayList<>();
    for (Expr part : rest.subList(0, tailEnd)) {
      if (part instanceof Expr.Text text) {
        text.value().codePoints().forEach(c -> tail.add(CharSet.of(c)));
      } else if (part instanceof Expr.Chars chars) {
        tail.add(chars.set());
      } else {
        return null;
      }
    }
    Expr ending = Expr.concat(rest.subList(tailEnd, rest.size()));
    List<String> endings =
        Values.listIfSmall(ending, MOST_ENDINGS).orElse(List.of()).stream().distinct().toList();
    // What stands before the ending is placed by its length, so there can be but one.
    boolean standsAlone = head.isEmpty() && tail.isEmpty() && !endings.contains("");
    boolean fits = endings.size() == 1 || (endings.size() > 1 && standsAlone);
    return fits && tail.stream().allMatch(NamesShape::isSmall)
        ? new Name(head, brackets, tail, endings)
        : null;
  }

  /** Whether each member is one {@code char}, and a short condition can list them. */
  private static boolean isSmall(CharSet set) {
    return set.size() <= MOST_IN_A_BRACKET
        && !set.intersects(CharSet.SURROGATES)
        && set.high(set.rangeCount() - 1) <= Character.MAX_VALUE;
  }
}
