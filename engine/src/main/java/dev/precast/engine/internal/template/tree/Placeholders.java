package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.runtime.text.Numerals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Chooses what {@code format} writes for a piece without a name. */
public final class Placeholders {
  /** Stands for a star or a negated bracket, if that can hold it. */
  private static final char ANY_CHARACTER = 'x';

  private Placeholders() {}

  /** Returns a text for a node: first choices, and the fewest items. */
  public static String of(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.text();
    }
    if (node instanceof Node.Leaf leaf) {
      return leaf.written();
    }

    if (node instanceof Node.Repetition list) {
      return String.join(of(list.separator()), Collections.nCopies(list.min(), of(list.item())));
    }
    if (!(node instanceof Node.Sequence sequence)) {
      return of(node.children().get(0));
    }
    StringBuilder out = new StringBuilder();
    for (Node part : sequence.parts()) {
      out.append(of(part));
      if (out.length() > Limits.REGEX_LENGTH) {
        throw TemplateError.TOO_MANY_PARTS.at(part.source(), Limits.TEMPLATE_TOKENS);
      }
    }
    return out.toString();
  }

  /** Returns one character of a run. */
  static String ofRun(CharSet members, String written) {
    int first = ANY_CHARACTER;
    if (written.startsWith("[") && !members.contains(Character.MAX_CODE_POINT)) {
      first =
          written.startsWith("[[:") ? -1 : written.codePointAt(written.startsWith("[\\") ? 2 : 1);
    }
    return Character.toString(members.contains(first) ? first : members.plainestMember());
  }

  /** Returns the first number of a closed range, and else the one nearest to zero. */
  static String ofNumber(Token number, String range) {
    boolean isClosed = !range.startsWith("..") && !range.endsWith("..");
    if (number instanceof Token.Whole whole) {
      Progression values = whole.numbers().values();
      long nearest = Math.max(values.min(), Math.min(values.max(), 0));
      return whole.numbers().spelling().spell(isClosed ? values.first() : nearest);
    }
    Token.Decimal decimal = (Token.Decimal) number;
    BigDecimal min = decimal.range().min().map(Decimals.Bound::value).orElse(null);
    BigDecimal max = decimal.range().max().map(Decimals.Bound::value).orElse(null);
    boolean fromMin = min != null && (isClosed || min.signum() > 0);
    BigDecimal value =
        min != null && fromMin ? min : max != null ? max.min(BigDecimal.ZERO) : BigDecimal.ZERO;
    int scale = Math.min(value.stripTrailingZeros().scale(), decimal.range().maxScale());
    RoundingMode inwards = fromMin ? RoundingMode.CEILING : RoundingMode.FLOOR;
    BigDecimal rounded = value.setScale(Math.max(scale, decimal.range().minScale()), inwards);
    return Numerals.pad(rounded.toPlainString(), decimal.width());
  }

  /** Returns the usual text if the token has it, and else a shortest that it has. */
  static String orShortest(String usual, Token token, Source source) {
    if (Automaton.of(List.of(Rule.accept(token.expr()))).matches(usual)) {
      return usual;
    }
    return dfaOf(token, source)
        .flatMap(dfa -> dfa.shortestText(Program.MATCH))
        .orElseThrow(
            () -> TemplateError.TEMPLATE_TOO_LARGE.at(source, Limits.COMPLEMENT_STATES, "states"));
  }

  static boolean matchesNothing(Token token, Source source) {
    return token.expr().isNothing()
        || (token.expr() instanceof Expr.Complement
            && dfaOf(token, source)
                .filter(dfa -> dfa.shortestText(Program.MATCH).isEmpty())
                .isPresent());
  }

  private static Optional<Dfa> dfaOf(Token token, Source source) {
    Rule rule = new Rule(token.expr(), Rule.Effect.ACCEPT, source);
    return Determinizer.determinize(Nfa.of(Program.of(List.of(rule))), Limits.COMPLEMENT_STATES);
  }
}
