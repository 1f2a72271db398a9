package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import dev.precast.engine.internal.parse.BraceParser;
import java.util.ArrayList;
import java.util.List;

/** Turns a glob into tokens, resolving escapes and reading braces with the brace parser. */
final class Tokenizer {
  private final String pattern;

  /** Texts come in source order, so this finds each '[' and '(' in the pattern again. */
  private int searchFrom;

  private Tokenizer(String pattern) {
    this.pattern = pattern;
  }

  static List<Token> tokenize(String pattern, int start, GlobOptions options) {
    Expr braces =
        options.has(Flag.NO_BRACES) || pattern.indexOf('{') < 0
            ? new Expr.Text(pattern.substring(start))
            : BraceParser.parseKeepingEscapes(pattern, start, options.has(Flag.STRICT));
    return new Tokenizer(pattern).tokens(braces);
  }

  private List<Token> tokens(Expr braces) {
    List<Token> tokens =
        new ArrayList<>(braces instanceof Expr.Text all ? all.value().length() : 16);
    for (Expr part : braces.parts()) {
      if (part instanceof Expr.Text text) {
        addCharacters(text.value(), tokens);
      } else if (part instanceof Expr.Choice choice) {
        List<List<Token>> alternatives = new ArrayList<>();
        for (Expr alternative : choice.alternatives()) {
          alternatives.add(tokens(alternative));
        }
        tokens.add(new Token.Choices(alternatives));
      } else {
        tokens.add(new Token.Sequence(part));
      }
    }
    return tokens;
  }

  private void addCharacters(String text, List<Token> tokens) {
    for (int i = 0; i < text.length(); ) {
      boolean escaped = text.charAt(i) == '\\' && i + 1 < text.length();
      i += escaped ? 1 : 0;
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int offset = 0;
      if (c == '[' || c == '(') {
        offset = pattern.indexOf(c, searchFrom);
        searchFrom = offset + 1;
      }
      tokens.add(new Token.Char(c, escaped, offset));
    }
  }
}
