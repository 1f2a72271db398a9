package dev.precast.engine.internal.graph;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.RegexError;
import dev.precast.engine.match.PatternException;
import java.util.regex.Pattern;

/**
 * Rewrites a regex that the JDK has accepted as a {@link NodeRegex}, or refuses it.
 *
 * <p>{@code (a)|b} becomes {@code (?:(?:a)|b)}: it captures nothing, and its bar cannot take in the
 * nodes next to it.
 */
final class NodeScanner {
  private final Unquoted unquoted;
  private final String regex;
  private final StringBuilder out = new StringBuilder();
  private int at;
  private int depth;
  private int deepest;
  private boolean needsGroup;

  NodeScanner(String written) {
    this.unquoted = new Unquoted(written);
    this.regex = unquoted.text();
    // These would otherwise join what stands before them.
    this.needsGroup =
        regex.isEmpty() || regex.startsWith("{") || Character.isLowSurrogate(regex.charAt(0));
  }

  NodeRegex scan() {
    while (at < regex.length()) {
      switch (regex.charAt(at)) {
        case '\\' -> escape();
        case '[' -> characterClass();
        case '(' -> group();
        case '*', '+', '?', '{' -> quantifier();
        default -> {
          needsGroup |= depth == 0 && sees("|");
          depth -= sees(")") ? 1 : 0;
          copyTo(at + 1);
        }
      }
    }
    String source = needsGroup ? "(?:" + out + ")" : out.toString();
    return new NodeRegex(source, deepest + (needsGroup ? 1 : 0), Pattern.compile(source));
  }

  private void escape() {
    char kind = regex.charAt(at + 1);
    if (kind == 'k' || ('1' <= kind && kind <= '9')) {
      throw unsupported("a back-reference", "Spell out the choices, or make each a node.");
    }
    if ("GRX".indexOf(kind) >= 0) {
      throw unsupported("\\" + kind, "Leave it out, or list the characters that it stands for.");
    }
    // An octal or Unicode escape could go on in the next node.
    needsGroup |= kind == '0' || kind == 'u';
    if ("NPbpx".indexOf(kind) >= 0 && regex.startsWith("{", at + 2)) {
      copyTo(regex.indexOf('}', at) + 1);
    } else {
      copyTo(at + (kind == 'c' ? 3 : 2));
    }
  }

  private void characterClass() {
    int open = 0;
    do {
      if (sees("\\")) {
        escape();
      } else if (sees("[")) {
        open++;
        copyTo(at + (sees("[^") ? 2 : 1));
        // A ']' that comes first is a member.
        copyTo(at + (sees("]") ? 1 : 0));
      } else {
        open -= sees("]") ? 1 : 0;
        copyTo(at + 1);
      }
    } while (open > 0);
  }

  private void group() {
    deepest = Math.max(deepest, ++depth);
    if (depth > Limits.NESTING) {
      throw RegexError.NESTED_TOO_DEEP.at(unquoted.sourceOf(at), depth, Limits.NESTING);
    }
    if (sees("(?>")) {
      throw unsupported("an atomic group", "Write (?: instead.");
    } else if (sees("(?=") || sees("(?!") || sees("(?<=") || sees("(?<!")) {
      copyTo(at + 3);
    } else if (sees("(?") && !sees("(?<")) {
      flags();
    } else {
      at = sees("(?<") ? regex.indexOf('>', at) + 1 : at + 1;
      out.append("(?:");
    }
  }

  private void flags() {
    int end = at + 2;
    while (Character.isLetter(regex.charAt(end))) {
      if (regex.charAt(end++) == 'x') {
        throw unsupported("the flag x", "Remove the flag with its spaces and comments.");
      }
    }
    needsGroup |= depth == 1 && regex.charAt(end) != ':';
    copyTo(end);
  }

  private void quantifier() {
    copyTo(sees("{") ? regex.indexOf('}', at) + 1 : at + 1);
    if (sees("+")) {
      throw unsupported("a possessive quantifier", "Remove this '+'.");
    }
  }

  private boolean sees(String text) {
    return regex.startsWith(text, at);
  }

  private void copyTo(int end) {
    out.append(regex, at, end);
    at = end;
  }

  private PatternException unsupported(String what, String fix) {
    return RegexError.UNSUPPORTED_REGEX.at(unquoted.sourceOf(at), what, fix);
  }
}
