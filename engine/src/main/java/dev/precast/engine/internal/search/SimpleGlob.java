package dev.precast.engine.internal.search;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.GlobSyntax;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax.Special;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A glob that comes down to {@code startsWith}, {@code indexOf} and {@code endsWith}, and one
 * search for names that wildcards skip. {@link SimpleGlobMatcher} runs it, and the processor writes
 * it as code.
 *
 * <p>{@code src/**}{@code /app/**}{@code /test/Test*.{java,kt}} has the prefix {@code src/}, the
 * inner directory {@code app/}, the parent {@code test/}, the head {@code Test}, and the endings
 * {@code .java} and {@code .kt}.
 *
 * @param prefix the literal directories that it starts with, each with its slash
 * @param inner the literal directories between each two globstars
 * @param parent the literal directories after the last globstar
 * @param head the text before the star of the last name, or null if that has no star
 * @param endings what follows that star, or else the whole last name; empty after a final globstar
 */
public record SimpleGlob(
    String prefix,
    boolean hasGlobstar,
    List<String> inner,
    String parent,
    @Nullable String head,
    List<String> endings,
    SkippedNames skipped) {

  /** Returns null if the glob has another shape. */
  public static @Nullable SimpleGlob of(GlobSyntax syntax, GlobOptions options) {
    if (!keepsPlainMeaning(syntax, options)) {
      return null;
    }
    List<SegmentSyntax> segments = new ArrayList<>();
    for (GlobSyntax.SegmentChoice choice : syntax.choices()) {
      if (choice.variants().size() != 1) {
        return null;
      }
      segments.addAll(choice.variants().get(0));
    }
    SkippedNames skipped = syntax.negated() ? SkippedNames.NONE : SkippedNames.under(options);
    return of(segments, !options.has(Flag.NO_GLOBSTAR), skipped);
  }

  private static @Nullable SimpleGlob of(
      List<SegmentSyntax> segments, boolean globstars, SkippedNames skipped) {
    // The literal directories before the first globstar, and after each.
    List<String> runs = new ArrayList<>(List.of(""));
    LastName last = new LastName(null, List.of());
    for (int i = 0; i < segments.size(); i++) {
      SegmentSyntax segment = segments.get(i);
      int run = runs.size() - 1;
      if (globstars && segment.is(Special.TWO_STARS)) {
        runs.add("");
      } else if (segment.canStayInPlace()
          || segment.canBe(Special.DOT_DOT)
          || (globstars && segment.canBe(Special.TWO_STARS))) {
        return null;
      } else if (i < segments.size() - 1) {
        String name = LastName.textOf(segment.nodes());
        if (name == null || (run > 0 && isTakenForHidden(name, skipped))) {
          return null;
        }
        runs.set(run, runs.get(run) + name + "/");
      } else {
        last = LastName.of(segment.nodes());
        if (last == null || ((run > 0 || last.head() != null) && isTakenForHidden(last, skipped))) {
          return null;
        }
      }
    }
    String prefix = runs.remove(0);
    boolean hasGlobstar = !runs.isEmpty();
    String parent = hasGlobstar ? runs.remove(runs.size() - 1) : "";
    runs.removeIf(String::isEmpty);
    return new SimpleGlob(prefix, hasGlobstar, runs, parent, last.head(), last.endings(), skipped);
  }

  public boolean endsInGlobstar() {
    return endings.isEmpty();
  }

  public boolean hasStar() {
    return head != null;
  }

  /** Whether text stands before the star, so that the start of the last name has to be found. */
  public boolean hasTextBeforeStar() {
    return head != null && !(head.isEmpty() && parent.isEmpty());
  }

  /** Returns the glob again, without escapes. */
  @Override
  public String toString() {
    String middle = inner.stream().map(names -> names + "**/").collect(joining());
    String path = prefix + (hasGlobstar ? "**/" : "") + middle + parent;
    if (endsInGlobstar()) {
      return path.substring(0, path.length() - 1);
    }
    String ending = endings.size() == 1 ? endings.get(0) : "{" + String.join(",", endings) + "}";
    return path + (head == null ? "" : head + "*") + ending;
  }

  /** Whether letters, stars and slashes match what they do without options. */
  private static boolean keepsPlainMeaning(GlobSyntax syntax, GlobOptions options) {
    for (Flag flag : options.flags()) {
      boolean keeps =
          switch (flag) {
            case DOT, DOT_NAMES, NO_BRACES, NO_EXTGLOB, NO_GLOBSTAR, REGEX_CLASSES, STRICT -> true;
            case MATCH_BASE -> syntax.choices().size() > 1;
            case IGNORE_CASE, STAR_MATCHES_SLASH, MERGE_SLASHES, WINDOWS_SEPARATORS -> false;
          };
      if (!keeps) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTakenForHidden(LastName last, SkippedNames skipped) {
    String head = last.head();
    return head != null
        ? isTakenForHidden(head, skipped)
        : last.endings().stream().anyMatch(name -> isTakenForHidden(name, skipped));
  }

  /** One search for skipped names covers all after the prefix, so it would find this one too. */
  private static boolean isTakenForHidden(String name, SkippedNames skipped) {
    return skipped == SkippedNames.HIDDEN && name.startsWith(".");
  }
}
