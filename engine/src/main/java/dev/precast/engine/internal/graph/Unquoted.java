package dev.precast.engine.internal.graph;

import dev.precast.engine.internal.error.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A regex with each {@code \Q...\E} spelled as single escapes. The JDK does the same before it
 * parses, so a quotation can stand anywhere, even inside other syntax.
 */
final class Unquoted {
  private final String written;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> origins = new ArrayList<>();

  Unquoted(String written) {
    this.written = written;
    int quoteStart = -1;
    for (int i = 0; i < written.length(); ) {
      boolean quoted = quoteStart >= 0;
      if (written.startsWith(quoted ? "\\E" : "\\Q", i)) {
        i += 2;
        quoteStart = quoted ? -1 : i;
        continue;
      }
      char c = written.charAt(i);
      int end = Math.min(written.length(), i + (c == '\\' && !quoted ? 2 : 1));
      String piece = quoted ? escape(c, i == quoteStart) : written.substring(i, end);
      text.append(piece);
      origins.addAll(Collections.nCopies(piece.length(), i));
      i = end;
    }
  }

  String text() {
    return text.toString();
  }

  /** Returns where a character of {@link #text} stands in the regex as it was written. */
  Source sourceOf(int index) {
    return new Source(written, origins.get(index));
  }

  private static String escape(char c, boolean first) {
    if (first && '0' <= c && c <= '9') {
      // A bare digit could continue an escape that stands before the quotation.
      return "\\x3" + c;
    }
    return (c < 128 && !Character.isLetterOrDigit(c) ? "\\" : "") + c;
  }
}
