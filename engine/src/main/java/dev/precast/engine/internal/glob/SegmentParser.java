package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lengths;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.List;

/** Parses a path segment, and guards it so that wildcards match only what a directory lists. */
final class SegmentParser {
  private static final List<String> UNLISTED_NAMES = List.of("", ".", "..");

  private final GlobOptions options;
  private final Vocabulary words;

  private final PieceParser pieces;
  private int globstars;

  SegmentParser(String pattern, GlobOptions options) {
    this.options = options;
    this.words = Vocabulary.of(options);

    this.pieces = new PieceParser(pattern, options);
  }

  /** Counts a globstar as two, since it is less specific than a star. */
  int wildcards() {
    return pieces.wildcards() + 2 * globstars;
  }

  Segment parse(List<Token> tokens) {
    boolean globstar = !options.has(Flag.NO_GLOBSTAR) && canSpell(tokens, "**");
    if (globstar && tokens.stream().allMatch(token -> token.is('*'))) {
      globstars++;
      return new Segment(Expr.Choice.NOTHING, Expr.Choice.NOTHING, true, 1, false, false, false);
    }
    int before = pieces.wildcards();
    Piece piece = Piece.sequence(withTails(pieces.parse(tokens))).asSegment();
    int wildcards = pieces.wildcards() - before;
    Expr name = piece.all();
    if (wildcards > 0) {
      List<Expr> names = new ArrayList<>(List.of(guarded(piece)));
      for (String unlisted : UNLISTED_NAMES) {
        if (canSpell(tokens, unlisted)) {
          names.add(new Expr.Text(unlisted));
        }
      }
      name = Expr.choice(names);
    }

    boolean startsWithStar =
        !piece.all().isEmptyText()
            && tokens.get(0).is('*')
            && piece.all().parts().get(0).equals(words.nameStar);
    boolean skippable = canSpell(tokens, ".");
    boolean beyondGlobstar =
        options.has(Flag.DOT) ? skippable || canSpell(tokens, "..") : !piece.dotted().isNothing();
    return new Segment(
        name, piece.all(), globstar, wildcards, startsWithStar, skippable, beyondGlobstar);
  }

  private Expr guarded(Piece piece) {
    Expr all = piece.all();
    long shortest = Lengths.of(all).min();
    Expr notDots = shortest <= "..".length() ? words.notDots : Expr.Text.EMPTY;
    Expr notEmpty = shortest == 0 ? words.notEmpty : Expr.Text.EMPTY;
    // A name that starts with other text than a dot needs no guard.
    if (!all.isEmptyText()
        && all.parts().get(0) instanceof Expr.Text text
        && !text.value().startsWith(".")) {
      return all;
    }
    if (options.has(Flag.DOT)) {
      return Expr.concat(notEmpty, notDots, all);
    }
    Expr visible =
        startsWithDot(all) ? Expr.Choice.NOTHING : Expr.concat(notEmpty, words.notHidden, all);
    return Expr.choice(visible, Expr.concat(notDots, piece.dotted()));
  }

  private static boolean startsWithDot(Expr expr) {
    Expr first = expr.isEmptyText() ? expr : expr.parts().get(0);
    if (first instanceof Expr.Choice) {
      for (Expr alternative : first.alternatives()) {
        if (!startsWithDot(alternative)) {
          return false;
        }
      }
      return true;
    }
    return first instanceof Expr.Text text && text.value().startsWith(".");
  }

  /** Tells each complement how long the rest of the segment is, where that is fixed. */
  private static List<Piece> withTails(List<Piece> pieces) {
    long tail = 0;
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Expr expr = pieces.get(i).all();
      if (expr instanceof Expr.Complement not) {
        pieces.set(i, Piece.opaque(not.withTail((int) tail)));
      }
      Lengths lengths = Lengths.of(expr);
      if (!lengths.isFixed()) {
        break;
      }
      tail += lengths.min();
    }
    return pieces;
  }

  /** Whether some choice in the braces makes the tokens read {@code text}. */
  private static boolean canSpell(List<Token> tokens, String text) {
    return (advance(tokens, text, 1) >> text.length()) != 0;
  }

  /** Moves a set of positions in {@code text}, one bit each, past the tokens. */
  private static int advance(List<Token> tokens, String text, int start) {
    int positions = start;
    for (int i = 0; i < tokens.size() && positions != 0; i++) {
      Token token = tokens.get(i);
      int next = 0;
      if (token instanceof Token.Choices choices) {
        for (List<Token> alternative : choices.alternatives()) {
          next |= advance(alternative, text, positions);
        }
      } else if (token instanceof Token.Char c
          && text.indexOf(c.value()) >= 0
          && (c.value() == '.' || !c.escaped())) {
        // Each text is a run of one character.
        next = (positions << 1) & ((2 << text.length()) - 1);
      }
      positions = next;
    }
    return positions;
  }
}
