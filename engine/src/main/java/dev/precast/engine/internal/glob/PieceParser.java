package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.List;

/** Parses the text, wildcards, brackets and groups of one path segment. */
final class PieceParser {
  /** No name has a slash. */
  private static final Piece SLASH_IN_GROUP = Piece.opaque(Expr.Choice.NOTHING);

  private final String pattern;
  private final GlobOptions options;
  private final Vocabulary words;

  private int wildcards;
  private int depth;
  private int complementDepth;

  PieceParser(String pattern, GlobOptions options) {
    this.pattern = pattern;
    this.options = options;

    this.words = Vocabulary.of(options);
  }

  /** Returns how many wildcards, brackets and groups have been parsed so far. */
  int wildcards() {
    return wildcards;
  }

  List<Piece> parse(List<Token> tokens) {
    return parse(new Layout(tokens, options), 0, tokens.size());
  }

  private List<Piece> parse(Layout layout, int start, int end) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = start; i < end; ) {
      int next = layout.next(layout.opensExtglob(i) ? i + 1 : i);
      if (layout.opensUnclosedExtglob(i)) {
        // Bash compares the rest of the segment as plain text.
        checkClosed(layout, i + 1);
        next = end;
        layout.tokens().subList(i, end).forEach(token -> pieces.add(plain(token)));
      } else if (isText(layout, i)) {
        next = textEnd(layout, i, end);
        pieces.add(text(layout.tokens().subList(i, next)));
      } else if (!layout.is(i, '*')
          || layout.opensExtglob(i)
          || i == start
          || !layout.is(i - 1, '*')) {
        pieces.add(special(layout, i));
      }
      i = next;
    }
    return pieces;
  }

  private boolean isText(Layout layout, int i) {
    if (layout.is(i, '[')) {
      checkClosed(layout, i);
      return layout.closer(i) == Layout.UNCLOSED;
    }
    return layout.tokens().get(i) instanceof Token.Char
        && !layout.is(i, '*')
        && !layout.is(i, '?')
        && !layout.isSeparator(i)
        && !layout.opensExtglob(i)
        && !layout.opensGroup(i);
  }

  private int textEnd(Layout layout, int start, int limit) {
    int end = start + 1;
    while (end < limit && isText(layout, end)) {
      end++;
    }
    return end;
  }

  private Piece special(Layout layout, int i) {
    Token token = layout.tokens().get(i);
    if (!(token instanceof Token.Char c)) {
      return braces(token);
    }
    wildcards++;
    if (layout.opensExtglob(i) || layout.opensGroup(i)) {
      return token.is('(') ? group(layout, i, '@') : group(layout, i + 1, c.value());
    }
    return switch (c.value()) {
      case '*' -> Piece.star(complementDepth > 0 ? words.nameStar : words.star);
      case '?' -> Piece.opaque(words.anyCharacter);
      case '[' -> {
        CharSet members = BracketParser.parse(pattern, options, layout, i);
        yield Piece.opaque(Expr.oneOf(members.intersection(words.nameCharacters)));
      }
      default -> SLASH_IN_GROUP;
    };
  }

  private Piece braces(Token token) {
    if (token instanceof Token.Sequence sequence) {
      return Piece.opaque(
          options.has(Flag.IGNORE_CASE) && sequence.values() instanceof Expr.Letters letters
              ? Expr.oneOf(CaseFolding.casesOf(letters.set()))
              : sequence.values());
    }
    Checks.nesting(pattern, pattern.indexOf('{'), ++depth);
    List<Piece> alternatives = new ArrayList<>();
    for (List<Token> alternative : ((Token.Choices) token).alternatives()) {
      alternatives.add(Piece.sequence(parse(alternative)));
    }
    depth--;
    return Piece.choice(alternatives);
  }

  private Piece group(Layout layout, int open, int kind) {
    int offset = offsetOf(layout, open);
    Checks.nesting(pattern, offset, ++depth);
    complementDepth += kind == '!' ? 1 : 0;
    List<Piece> alternatives = new ArrayList<>();
    int start = open + 1;
    for (int i = start; i <= layout.closer(open); i = layout.next(i)) {
      if (layout.isSeparator(i) && options.has(Flag.STRICT)) {
        throw PatternError.SLASH_IN_GROUP.at(pattern, offset);
      }
      if (layout.is(i, '|') || i == layout.closer(open)) {
        alternatives.add(Piece.sequence(parse(layout, start, i)));
        start = i + 1;
      }
    }
    complementDepth -= kind == '!' ? 1 : 0;
    depth--;
    Piece choice = Piece.choice(alternatives);
    return kind == '!'
        ? choice.asComplement(
            new Expr.Complement(
                choice.all(),
                words.nameCharacters,
                Expr.Complement.VARYING_TAIL,
                new Source(pattern, offset)))
        : choice.asGroup(kind);
  }

  private Piece plain(Token token) {
    if (token.holdsSeparator(options)) {
      return SLASH_IN_GROUP;
    }
    return token instanceof Token.Char ? text(List.of(token)) : braces(token);
  }

  private Piece text(List<Token> characters) {
    ConcatBuilder text = new ConcatBuilder();
    for (Token token : characters) {
      text.addCharacter(((Token.Char) token).value(), options.has(Flag.IGNORE_CASE));
    }
    Expr expr = text.build();
    return ((Token.Char) characters.get(0)).value() == '.'
        ? Piece.dottedText(expr)
        : Piece.opaque(expr);
  }

  private void checkClosed(Layout layout, int open) {
    if (layout.closer(open) != Layout.UNCLOSED || !options.has(Flag.STRICT)) {
      return;
    }
    if (layout.is(open, '[')) {
      throw PatternError.UNCLOSED_BRACKET.at(pattern, offsetOf(layout, open));
    }
    String kind = Character.toString(((Token.Char) layout.tokens().get(open - 1)).value());
    throw PatternError.UNCLOSED_GROUP.at(pattern, offsetOf(layout, open), kind);
  }

  /** Returns where the bracket or group begins: for an extglob, at the character before. */
  private static int offsetOf(Layout layout, int open) {
    return ((Token.Char) layout.tokens().get(open)).offset()
        - (layout.opensExtglob(open - 1) ? 1 : 0);
  }
}
