package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import java.util.List;

/** Writes tokens back as a pattern that is not negated, and that a leading {@code !} negates. */
final class TokenText {
  private final StringBuilder out = new StringBuilder();

  private TokenText() {}

  static String of(List<List<Token>> segments) {
    TokenText text = new TokenText();
    for (int i = 0; i < segments.size(); i++) {
      text.out.append(i == 0 ? "" : "/");
      text.append(segments.get(i));
    }
    String pattern = text.out.toString();
    if (pattern.startsWith("(")) {
      // Behind a '!' that negates, a bare parenthesis would open a complement.
      return (new Layout(segments.get(0), GlobOptions.named()).opensGroup(0) ? "@" : "\\")
          + pattern;
    }
    return pattern.startsWith("!") && !pattern.startsWith("!(") ? "\\" + pattern : pattern;
  }

  private void append(List<Token> tokens) {
    for (Token token : tokens) {
      if (token instanceof Token.Char c) {
        boolean special = c.escaped() || "\\{,}$".indexOf(c.value()) >= 0;
        out.append(special ? "\\" : "").appendCodePoint(c.value());
      } else if (token instanceof Token.Choices choices) {
        char before = '{';
        for (List<Token> alternative : choices.alternatives()) {
          out.append(before);
          append(alternative);
          before = ',';
        }
        out.append('}');
      } else {
        append(((Token.Sequence) token).values());
      }
    }
  }

  private void append(Expr sequence) {
    Progression values =
        sequence instanceof Expr.Numbers numbers
            ? numbers.values()
            : ((Expr.Letters) sequence).values();
    if (sequence instanceof Expr.Numbers numbers) {
      out.append('{').append(numbers.spelling().spell(values.first()));
      out.append("..").append(numbers.spelling().spell(values.last()));
    } else {
      // A step may have stopped on punctuation, which is no bound; the letter beyond it is one.
      int last = (int) values.last();
      int bound = Character.isLetter(last) ? last : values.ascends() ? 'a' : 'Z';
      out.append('{').append((char) values.first()).append("..").append((char) bound);
    }
    out.append(values.step() == 1 ? "" : ".." + values.step()).append('}');
  }
}
