package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import org.jspecify.annotations.Nullable;

/** Finds where the text of one parse step ends, or from the end where it starts. */
final class BorderFinder {
  static final int NO_ROOM = -1;

  private final boolean forwards;
  private final String signs;

  /** What to pass, or null to pass any UTF-16 units without reading them. */
  private final @Nullable CharSet members;

  /** The ASCII members again, since a set of several ranges has to be searched. */
  private final boolean[] asciiMembers;

  /** How many to pass, or -1 for all. */
  private final int count;

  BorderFinder(ParseStep.Take step) {
    this.forwards = step.side() == Side.START;
    this.count = step instanceof ParseStep.Fixed fixed ? fixed.length() : -1;
    if (step instanceof ParseStep.Scan scan) {
      this.signs = scan.signs();
      this.members = scan.members();
    } else {
      this.signs = "";
      this.members =
          step instanceof ParseStep.Fixed fixed && fixed.inCodePoints() ? CharSet.ALL : null;
    }
    this.asciiMembers = new boolean[members == null ? 0 : 128];
    for (int c = 0; members != null && c < asciiMembers.length; c++) {
      asciiMembers[c] = members.contains(c);
    }
  }

  /** Returns the border, or {@link #NO_ROOM}. */
  int find(CharSequence text, int start, int end) {
    if (members == null) {
      int length = count < 0 ? end - start : count;
      return length > end - start ? NO_ROOM : forwards ? start + length : end - length;
    }
    int at = forwards ? start : end;
    int limit = forwards ? end : start;
    if (!signs.isEmpty() && start < end && signs.indexOf(text.charAt(start)) >= 0) {
      at++;
    }
    if (forwards && count < 0) {
      for (char c; at < end && (c = text.charAt(at)) < asciiMembers.length; at++) {
        if (!asciiMembers[c]) {
          return at;
        }
      }
    }
    for (int passed = 0; passed != count && at != limit; passed++) {
      int c = forwards ? Character.codePointAt(text, at) : Character.codePointBefore(text, at);
      if (c < asciiMembers.length ? !asciiMembers[c] : !members.contains(c)) {
        break;
      }
      at += forwards ? Character.charCount(c) : -Character.charCount(c);
    }
    return at;
  }
}
