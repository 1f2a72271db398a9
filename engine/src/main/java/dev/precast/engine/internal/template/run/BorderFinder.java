package dev.precast.engine.internal.template.run;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.runtime.text.PathNames;
import dev.precast.engine.internal.runtime.text.Spans;
import dev.precast.engine.internal.template.steps.Border;
import dev.precast.engine.internal.template.steps.Side;

/** Finds a {@link Border} in the part of a text from {@code start} to {@code end}. */
interface BorderFinder {
  /** Returns an index, which lies outside that part if a fixed length has no room. */
  int find(CharSequence text, int start, int end);

  static BorderFinder of(Border border, Side side, Recognizer words) {
    boolean forwards = side == Side.START;
    if (border instanceof Border.Fixed fixed) {
      int length = fixed.length();
      return fixed.inCodePoints()
          ? (text, start, end) ->
              Spans.skipCodePoints(text, forwards ? start : end, forwards ? end : start, length)
          : (text, start, end) -> forwards ? start + length : end - length;
    }
    if (border instanceof Border.Scan scan) {
      return new Scanner(scan.signs(), scan.members(), forwards);
    }
    if (border instanceof Border.Until until) {
      return (text, start, end) -> {
        int from = forwards ? start : end;
        int first =
            until.skipsDots()
                ? PathNames.skipDots(text, from, forwards ? end : start)
                : from + (forwards ? until.least() : -until.least());
        return forwards
            ? Spans.wordOrEnd(text, first, end, until.literal())
            : Spans.lastEndOrStart(text, start, first, until.literal());
      };
    }
    if (border instanceof Border.OfTime time) {
      return time.form()::skip;
    }
    if (border instanceof Border.Word word) {
      int[] lengths = word.lengths().stream().mapToInt(length -> length).toArray();
      return (text, start, end) -> {
        int length = 0;
        for (int each : lengths) {
          length = each;
          int from = forwards ? start : end - length;
          if (length <= end - start && words.matches(text, from, from + length)) {
            break;
          }
        }
        return forwards ? start + length : end - length;
      };
    }
    return (text, start, end) -> end;
  }

  /** Passes the members of a set. */
  final class Scanner implements BorderFinder {
    private final String signs;
    private final CharSet members;
    private final boolean forwards;

    /** The ASCII members again, since a set of several ranges has to be searched. */
    private final boolean[] ascii = new boolean[128];

    Scanner(String signs, CharSet members, boolean forwards) {
      this.signs = signs;
      this.members = members;
      this.forwards = forwards;
      for (int c = 0; c < ascii.length; c++) {
        ascii[c] = members.contains(c);
      }
    }

    @Override
    public int find(CharSequence text, int start, int end) {
      int at = forwards ? start : end;
      if (!signs.isEmpty() && start < end && signs.indexOf(text.charAt(start)) >= 0) {
        at++;
      }
      for (char c; forwards && at < end && (c = text.charAt(at)) < ascii.length; at++) {
        if (!ascii[c]) {
          return at;
        }
      }
      while (forwards ? at < end : at > start) {
        int c = forwards ? Character.codePointAt(text, at) : Character.codePointBefore(text, at);
        if (c < ascii.length ? !ascii[c] : !members.contains(c)) {
          break;
        }
        at += forwards ? Character.charCount(c) : -Character.charCount(c);
      }
      return at;
    }
  }
}
