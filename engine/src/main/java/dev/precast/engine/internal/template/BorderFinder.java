package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.CharSet;
import org.jspecify.annotations.Nullable;

/** Finds where one cut falls in a text. */
final class BorderFinder {
  private final boolean forwards;
  private final String signs;

  /** What to pass, or null to pass any UTF-16 units without reading them. */
  private final @Nullable CharSet members;

  /** The ASCII members again, since a set of several ranges has to be searched. */
  private final boolean[] asciiMembers;

  private final int most;

  BorderFinder(Cut cut) {
    this.forwards = cut.side() == Side.START;
    this.most = cut instanceof Cut.Fixed fixed ? fixed.length() : Integer.MAX_VALUE;
    if (cut instanceof Cut.Scan scan) {
      this.signs = scan.signs();
      this.members = scan.members();
    } else {
      boolean countsCodePoints =
          cut instanceof Cut.Fixed
              && cut.node() instanceof TemplateNode.Field field
              && field.type() instanceof FieldType.Run;
      this.signs = "";
      this.members = countsCodePoints ? CharSet.ALL : null;
    }
    this.asciiMembers = new boolean[members == null ? 0 : 128];
    for (int c = 0; members != null && c < asciiMembers.length; c++) {
      asciiMembers[c] = members.contains(c);
    }
  }

  /** Returns the border, which is never beyond the part of the text that is left. */
  int find(CharSequence text, int start, int end) {
    if (members == null) {
      int length = Math.min(most, end - start);
      return forwards ? start + length : end - length;
    }
    int at = forwards ? start : end;
    int limit = forwards ? end : start;
    if (!signs.isEmpty() && start < end && signs.indexOf(text.charAt(start)) >= 0) {
      at++;
    }
    for (int count = 0; count < most && at != limit; count++) {
      int c = nearest(text, at);
      if (c < asciiMembers.length ? !asciiMembers[c] : !members.contains(c)) {
        break;
      }
      at += forwards ? Character.charCount(c) : -Character.charCount(c);
    }
    return at;
  }

  /** Returns the code point that the cut would take next. */
  int nearest(CharSequence text, int border) {
    return forwards ? Character.codePointAt(text, border) : Character.codePointBefore(text, border);
  }
}
