package dev.precast.engine.internal.search;

import dev.precast.engine.internal.glob.syntax.GlobSyntax;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax.Special;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A glob of literal directories and globstars, and then perhaps a {@link LastName}. Immutable.
 *
 * <p>{@code src/**}{@code /app/**}{@code /test/*.kt} has the prefix {@code src/}, the inner
 * directory {@code app/} and the parent {@code test/}.
 */
final class SimpleGlob {
  private static final long ANY_CHAR = -1;

  private final String prefix;
  private final boolean hasGlobstar;
  private final String[] inner;
  private final String parent;
  private final @Nullable String head;

  /** Empty if the glob ends in a globstar. */
  private final String[] endings;

  /** Whether any path with a right ending has a right last name, wherever that starts. */
  private final boolean endingIsEnough;

  private final SkippedNames skipped;

  /** The chars that a match can start and end with, each as the bit of its value modulo 64. */
  private final long firstChars;

  private final long lastChars;

  /** Takes the literal directories before the first globstar, and those after each. */
  private SimpleGlob(List<String> runs, LastName last, SkippedNames skipped) {
    List<String> between = new ArrayList<>(runs);
    this.prefix = between.remove(0);
    this.hasGlobstar = !between.isEmpty();
    this.parent = hasGlobstar ? between.remove(between.size() - 1) : "";
    between.removeIf(String::isEmpty);
    this.inner = between.toArray(String[]::new);
    this.head = last.head();
    this.endings = last.endings().toArray(String[]::new);
    this.endingIsEnough =
        hasGlobstar && parent.isEmpty() && "".equals(head) && !endings[0].isEmpty();
    this.skipped = skipped;
    this.firstChars = prefix.isEmpty() ? ANY_CHAR : 1L << prefix.charAt(0);
    long chars = endings.length == 0 ? ANY_CHAR : 0;
    for (String ending : endings) {
      chars |= ending.isEmpty() ? ANY_CHAR : 1L << ending.charAt(ending.length() - 1);
    }
    this.lastChars = chars;
  }

  /** Returns null if the glob has another shape. */
  static @Nullable SimpleGlob of(GlobSyntax syntax, SkippedNames skipped) {
    List<SegmentSyntax> segments = new ArrayList<>();
    for (GlobSyntax.SegmentChoice step : syntax.choices()) {
      if (step.variants().size() != 1) {
        return null;
      }
      segments.addAll(step.variants().get(0));
    }
    List<String> runs = new ArrayList<>(List.of(""));
    LastName last = new LastName(null, List.of());
    for (int i = 0; i < segments.size(); i++) {
      SegmentSyntax segment = segments.get(i);
      int run = runs.size() - 1;
      if (segment.is(Special.TWO_STARS)) {
        runs.add("");
      } else if (isSpecial(segment)) {
        return null;
      } else if (i < segments.size() - 1) {
        String name = LastName.textOf(segment.nodes());
        if (name == null || (run > 0 && isTakenForHidden(name, skipped))) {
          return null;
        }
        runs.set(run, runs.get(run) + name + "/");
      } else {
        last = LastName.of(segment.nodes());
        if (last == null || isTakenForHidden(last, skipped)) {
          return null;
        }
      }
    }
    return new SimpleGlob(runs, last, skipped);
  }

  /** Tests the path that begins at {@code start}, and is not empty. */
  boolean matches(String path, int start) {
    // Most paths fail this one test, which is small enough to be inlined.
    long fits =
        (firstChars >>> path.charAt(start)) & (lastChars >>> path.charAt(path.length() - 1));
    return (fits & 1) != 0 && matchesInFull(path, start);
  }

  private boolean matchesInFull(String path, int start) {
    int end = startOfEnding(path);
    if (end < 0 || (!prefix.isEmpty() && !path.startsWith(prefix, start))) {
      return false;
    }
    int from = start + prefix.length();
    int limit = endingIsEnough || endings.length == 0 ? end : startOfParent(path, from, end);
    int at = from;
    for (int i = 0; i < inner.length && at >= 0; i++) {
      at = after(inner[i], path, at);
    }
    return at >= 0 && at <= limit && !skipped.occurIn(path, from);
  }

  /** Returns where the shortest ending that fits starts, or -1. */
  private int startOfEnding(String path) {
    for (String ending : endings) {
      int at = path.length() - ending.length();
      if (path.startsWith(ending, at) && (head != null || startsName(path, at))) {
        return at;
      }
    }
    return endings.length == 0 ? path.length() : -1;
  }

  /** Tests the last name and the directories that must be right above it. Returns -1 on failure. */
  private int startOfParent(String path, int from, int ending) {
    if (!hasGlobstar) {
      boolean fits =
          head == null
              ? ending == from
              : path.indexOf('/', from) < 0 && hasHead(path, from, ending);
      return fits ? from : -1;
    }
    int name = head == null ? ending : path.lastIndexOf('/', ending - 1) + 1;
    int at = name - parent.length();
    return hasHead(path, name, ending) && path.startsWith(parent, at) && startsName(path, at)
        ? at
        : -1;
  }

  private boolean hasHead(String path, int name, int ending) {
    return head == null
        || (name < path.length() && name + head.length() <= ending && path.startsWith(head, name));
  }

  /** Returns the position after the first whole {@code directories}, or -1. */
  private static int after(String directories, String path, int from) {
    int at = path.indexOf(directories, from);
    while (at >= 0 && !startsName(path, at)) {
      at = path.indexOf(directories, at + 1);
    }
    return at < 0 ? -1 : at + directories.length();
  }

  private static boolean startsName(String path, int at) {
    return at == 0 || path.charAt(at - 1) == '/';
  }

  private static boolean isSpecial(SegmentSyntax segment) {
    return segment.canStayInPlace()
        || segment.canBe(Special.DOT_DOT)
        || segment.canBe(Special.TWO_STARS);
  }

  private static boolean isTakenForHidden(LastName last, SkippedNames skipped) {
    String head = last.head();
    return head != null
        ? isTakenForHidden(head, skipped)
        : last.endings().stream().anyMatch(name -> isTakenForHidden(name, skipped));
  }

  /** One look for skipped names covers all that follows the prefix, literal names too. */
  private static boolean isTakenForHidden(String name, SkippedNames skipped) {
    return skipped == SkippedNames.HIDDEN && name.startsWith(".");
  }
}
