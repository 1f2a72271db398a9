package dev.precast.engine.internal.runtime;

/** Finds the names that would lead a path out of its directory. */
public final class PathNames {
  /** Has no instances. */
  private PathNames() {}

  /**
   * Tests for the names that stand for a directory and its parent.
   *
   * @param text the text
   * @param start where the name starts
   * @param end where it ends
   * @return whether it is one dot or two
   */
  public static boolean isDots(CharSequence text, int start, int end) {
    return start < end
        && end - start <= 2
        && text.charAt(start) == '.'
        && text.charAt(end - 1) == '.';
  }

  /**
   * Tests a path whose names are divided by slashes or backslashes.
   *
   * @param text the text
   * @param start where the path starts
   * @param end where it ends
   * @return whether it is absolute, or has the name of two dots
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
