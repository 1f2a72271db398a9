package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One parsed wildcard pattern.
 *
 * @param wildcards the number of question marks and runs of stars
 */
public record WildcardPattern(boolean negated, Expr expr, int wildcards) {
  private static final Expr ANY = new Expr.Chars(CharSet.ALL);
  private static final Expr STAR = Expr.zeroOrMore(ANY);

  public static WildcardPattern parse(String pattern, boolean ignoreCase, boolean questionMark) {
    Checks.length(pattern);
    boolean negated = pattern.startsWith("!");
    ConcatBuilder expr = new ConcatBuilder();
    int wildcards = 0;
    boolean afterStar = false;
    for (int i = negated ? 1 : 0; i < pattern.length(); ) {
      int c = pattern.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\\' && i < pattern.length() && "*?!\\".indexOf(pattern.charAt(i)) >= 0) {
        expr.addCodePoint(pattern.charAt(i++));
      } else if (c != '*' && (c != '?' || !questionMark)) {
        expr.addCharacter(c, ignoreCase);
      } else if (c == '?' || !afterStar) {
        expr.add(c == '?' ? ANY : STAR);
        wildcards++;
      }
      afterStar = c == '*';
    }
    return new WildcardPattern(negated, expr.build(), wildcards);
  }

  /**
   * Returns the text before, between and after the stars of a wildcard's expression, if that is all
   * it has. Without a star there is just one piece.
   */
  public static Optional<List<String>> piecesOf(Expr expr) {
    List<String> pieces = new ArrayList<>(List.of(""));
    for (Expr part : expr.parts()) {
      if (part instanceof Expr.Text text) {
        pieces.set(pieces.size() - 1, text.value());
      } else if (part instanceof Expr.Repeat) {
        pieces.add("");
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(pieces);
  }

  /** Returns the rules of a list, in which any negation wins. */
  public static List<Rule> rules(List<WildcardPattern> patterns, boolean allPatterns) {
    List<Rule> rules = new ArrayList<>();
    List<Expr> plain = new ArrayList<>();
    for (WildcardPattern pattern : patterns) {
      if (pattern.negated) {
        rules.add(new Rule(pattern.expr, Rule.Effect.REJECT));
      } else {
        plain.add(pattern.expr);
      }
    }
    if (plain.isEmpty() && !rules.isEmpty()) {
      plain.add(STAR);
    }
    for (int i = 0; i < plain.size(); i++) {
      boolean moreToCheck = allPatterns && i + 1 < plain.size();
      rules.add(new Rule(plain.get(i), moreToCheck ? Rule.Effect.REQUIRE : Rule.Effect.ACCEPT));
    }
    return rules;
  }
}
