package dev.precast.engine.internal.runtime.text;

/** Finds the names that would lead a path out of its directory. */
public final class PathNames {
  private PathNames() {}

  /** Tests for the names that stand for a directory and its parent. */
  public static boolean isDots(CharSequence text, int start, int end) {
    return start < end
        && end - start <= 2
        && text.charAt(start) == '.'
        && text.charAt(end - 1) == '.';
  }

  /** Passes one character, and as many more as would leave just a dot or two passed. */
  public static int skipDots(CharSequence text, int from, int limit) {
    int step = limit > from ? 1 : -1;
    int at = from;
    while (at != limit && Math.abs(at - from) < 2 && text.charAt(Math.min(at, at + step)) == '.') {
      at += step;
    }
    return at == limit ? at : at + step;
  }

  /**
   * Tests whether a path is absolute or climbs up. Its names are divided by slashes or backslashes.
   */
  public static boolean leavesBase(CharSequence text, int start, int end) {
    int name = start;
    for (int i = start; i < end; i++) {
      if (text.charAt(i) == '/' || text.charAt(i) == '\\') {
        if (i == start || (i - name == 2 && isDots(text, name, i))) {
          return true;
        }
        name = i + 1;
      }
    }
    return end - name == 2 && isDots(text, name, end);
  }
}
