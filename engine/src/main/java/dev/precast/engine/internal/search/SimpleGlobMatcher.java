package dev.precast.engine.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Matches a {@link SimpleGlob} with the searches of {@link String}. Immutable. */
final class SimpleGlobMatcher {
  private static final long ANY_CHAR = -1;

  private final String prefix;
  private final boolean hasGlobstar;
  private final String[] inner;
  private final String parent;
  private final @Nullable String head;

  /** The shortest first. Empty if the glob ends in a globstar. */
  private final String[] endings;

  /** Whether any path with a right ending has a right last name, wherever that starts. */
  private final boolean endingIsEnough;

  private final SkippedNames skipped;

  /** The chars that a match can start and end with, each as the bit of its value modulo 64. */
  private final long firstChars;

  private final long lastChars;

  SimpleGlobMatcher(SimpleGlob glob) {
    this.prefix = glob.prefix();
    this.hasGlobstar = glob.hasGlobstar();
    this.inner = glob.inner().toArray(String[]::new);
    this.parent = glob.parent();
    this.head = glob.head();
    this.endings = glob.endings().toArray(String[]::new);
    Arrays.sort(endings, Comparator.comparingInt(String::length));
    this.endingIsEnough =
        hasGlobstar && glob.hasStar() && !glob.hasTextBeforeStar() && !endings[0].isEmpty();
    this.skipped = hasGlobstar || glob.hasStar() ? glob.skipped() : SkippedNames.NONE;
    this.firstChars = prefix.isEmpty() ? ANY_CHAR : 1L << prefix.charAt(0);
    long chars = endings.length == 0 ? ANY_CHAR : 0;
    for (String ending : endings) {
      chars |= ending.isEmpty() ? ANY_CHAR : 1L << ending.charAt(ending.length() - 1);
    }
    this.lastChars = chars;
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
}
