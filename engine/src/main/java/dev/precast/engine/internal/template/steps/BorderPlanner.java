package dev.precast.engine.internal.template.steps;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.internal.values.Values;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the step that takes one node off an end of a text. Each border is the only one that can
 * lead to a match, or the one that a preference picks, so no step is ever taken back.
 */
final class BorderPlanner {
  private static final int MOST_WORDS = 64;

  /** Each length of a word costs one lookup. */
  private static final int MOST_LENGTHS = 6;

  private static final int MOST_STATES = 2_000;
  private static final Expr ANY = Expr.oneOf(CharSet.ALL);
  private static final CharSet BREAKS = TextOptions.MARGINS.minus(TextOptions.BLANKS);

  private final Languages languages;
  private final Function<Node, Properties> withoutBlanks =
      Languages.assuming(node -> Follow.isBlanks(node) ? Properties.EMPTY : null);
  private final Function<Node, Properties> withoutPadding =
      Languages.assuming(node -> Follow.isPadding(node) ? Properties.EMPTY : null);

  /** Preferences are settled from the left, so no later padding takes blanks out of a field. */
  private final Function<Node, Properties> withoutOuterPadding;

  BorderPlanner(Languages languages) {
    this.languages = languages;
    this.withoutOuterPadding =
        Languages.assuming(
            node ->
                node instanceof Node.Capture
                    ? languages.propertiesOf(node)
                    : Follow.isPadding(node) ? Properties.EMPTY : null);
  }

  /** Returns a step by length, by characters or by a word, or null if there is none. */
  ParseStep.@Nullable Take forced(Node node, Follow follow) {
    Properties properties = languages.propertiesOf(node);
    Side side = follow.side();
    // Counted in units, a token with halves of surrogate pairs could take half of a whole one.
    boolean inUnits =
        properties.hasFixedLength() && !properties.alphabet().intersects(CharSet.SURROGATES);
    if (inUnits || properties.hasFixedCodePoints()) {
      int length = inUnits ? properties.minLength() : properties.minCodePoints();
      return take(node, new Border.Fixed(length, /* inCodePoints= */ !inUnits), follow);
    }
    Token token = tokenOf(node);
    if (side == Side.START
        && token instanceof Token.Typed typed
        && typed.form() instanceof TimeForm form
        && !follow.meets(form.extensions(), languages::propertiesOf)) {
      return take(node, new Border.OfTime(form), follow);
    }
    String signs = side == Side.START && token != null ? token.signs() : "";
    CharSet members = properties.alphabet().minus(CharSet.of(signs));
    Border scan = new Border.Scan(signs, members);
    if (!follow.meets(members, languages::propertiesOf)) {
      // A record or a list names its fault better if it sees all the text that was meant for it.
      String literal = follow.literal();
      boolean isMeant = (token == null || isItem(node)) && signs.isEmpty() && isSearchable(literal);
      return take(node, isMeant ? until(requireNonNull(literal)) : scan, follow);
    }
    if (takesAllBlanks(node, members, follow)) {
      return take(node, scan, follow);
    }
    if (!side.opposite().nearOf(properties).intersects(TextOptions.MARGINS)
        && !follow.meets(members, withoutBlanks)) {
      return new ParseStep.Take(node, side, scan, /* trims= */ true, literalAfter(node, follow));
    }
    Border word = wordOf(token, properties, side);
    return word == null ? null : take(node, word, follow);
  }

  /** Returns a step up to the literal that follows, if that cannot occur sooner. */
  ParseStep.@Nullable Take upToLiteral(Node node, Follow follow) {
    String literal = follow.literal();
    if (literal == null || !isSearchable(literal) || follow.side() == Side.END) {
      return null;
    }
    Expr text = new Expr.Text(literal);
    Expr sooner = Expr.concat(Expr.zeroOrMore(ANY), text, ANY, Expr.zeroOrMore(ANY));
    return Overlap.areDisjoint(
            List.of(Expr.concat(languages.exprOf(node), text), sooner), MOST_STATES)
        ? take(node, until(literal), follow)
        : null;
  }

  /**
   * Returns a step that ends a run at the nearest literal, where the run beyond that can take all
   * that the first leaves. From the start that is for {@code shortest} on the first run, and from
   * the end for {@code longest} on the other, if nothing stands before it.
   */
  ParseStep.@Nullable Take preferred(Node node, Follow follow) {
    Follow atLiteral = follow.afterPadding();
    String literal = atLiteral.literal();
    if (literal == null || !isSearchable(literal)) {
      return null;
    }
    Follow beyond = atLiteral.skip(1).afterPadding();
    if (beyond.nodes().isEmpty()
        || !(tokenOf(node) instanceof Token.Run run && run.isOpen())
        || !(tokenOf(beyond.get(0)) instanceof Token.Run other && other.isOpen())) {
      return null;
    }
    boolean isPreferred =
        follow.side() == Side.START
            ? leafOf(node).preference() == Node.Preference.SHORTEST
            : leafOf(beyond.get(0)).preference() == Node.Preference.LONGEST
                && beyond.skip(1).afterPadding().nodes().isEmpty();
    boolean isPadded = beyond.nodes().size() + 1 < follow.nodes().size();
    CharSet left =
        run.set().union(CharSet.of(literal)).union(isPadded ? TextOptions.BLANKS : CharSet.EMPTY);
    boolean hasDots = run.pathRule() == Token.PathRule.NO_DOTS;
    if (!isPreferred
        || !left.minus(other.firsts()).isEmpty()
        || !run.firsts().equals(run.set())
        || (hasDots && run.min() == 0)
        || (other.pathRule() == Token.PathRule.NO_DOTS && other.min() == 0)
        || run.isTrimmed() != isPadded
        || other.isTrimmed() != isPadded
        || (isPadded && (left.intersects(BREAKS) || (hasDots && literal.contains("."))))) {
      return null;
    }
    Border until = new Border.Until(literal, run.min(), hasDots);
    return new ParseStep.Take(node, follow.side(), until, isPadded, literal);
  }

  static ParseStep.Take rest(Node node) {
    return new ParseStep.Take(node, Side.START, new Border.Rest(), /* trims= */ false, "");
  }

  /** Whether the node ends in blanks that take the ones which padding beyond it could have too. */
  private boolean takesAllBlanks(Node node, CharSet members, Follow follow) {
    if (follow.side() == Side.END) {
      return Follow.isBlanks(node) && !follow.meets(members, withoutOuterPadding);
    }
    return (Follow.isBlanks(node) || (endsInPadding(node) && !members.intersects(BREAKS)))
        && !follow.meets(members, withoutPadding);
  }

  private static boolean endsInPadding(Node node) {
    List<? extends Node> children = node.children();
    if (children.isEmpty() || (node instanceof Node.Repetition list && list.min() == 0)) {
      return Follow.isPadding(node);
    }
    return node instanceof Node.Sequence
        ? endsInPadding(children.get(children.size() - 1))
        : children.stream().allMatch(BorderPlanner::endsInPadding);
  }

  /** A list can end in place of its separator, so none is sure to follow an item. */
  private static @Nullable String literalAfter(Node node, Follow follow) {
    return isItem(node) ? null : follow.afterPadding().literal();
  }

  private ParseStep.Take take(Node node, Border border, Follow follow) {
    String next = literalAfter(node, follow);
    if (next != null
        && border.mayOvershoot()
        && languages.propertiesOf(node).alphabet().contains(next.codePointAt(0))) {
      next = null;
    }
    boolean takesNext =
        next != null
            && follow.literal() != null
            && border instanceof Border.Scan
            && node instanceof Node.Capture capture
            && capture.token() != null
            && !languages.propertiesOf(node).canBeEmpty();
    return new ParseStep.Take(
        List.of(node), follow.side(), border, /* trims= */ false, next, takesNext);
  }

  private static @Nullable Border wordOf(@Nullable Token token, Properties properties, Side side) {
    if (!(token instanceof Token.Words list && list.isExact())
        || properties.alphabet().intersects(CharSet.SURROGATES)) {
      return null;
    }
    List<String> words = Values.listIfSmall(list.values(), MOST_WORDS).orElse(List.of());
    for (String word : words) {
      Predicate<String> hasAtSide = side == Side.START ? word::startsWith : word::endsWith;
      if (words.stream().anyMatch(hasAtSide.and(other -> !other.equals(word)))) {
        return null;
      }
    }
    List<Integer> lengths =
        words.stream().map(String::length).distinct().sorted(Comparator.reverseOrder()).toList();
    return lengths.isEmpty() || lengths.size() > MOST_LENGTHS ? null : new Border.Word(lengths);
  }

  private static Border until(String literal) {
    return new Border.Until(literal, 0, /* skipsDots= */ false);
  }

  /** Half of a surrogate pair would be found inside a whole one. */
  private static boolean isSearchable(@Nullable String literal) {
    return literal != null && !CharSet.of(literal).intersects(CharSet.SURROGATES);
  }

  private static boolean isItem(Node node) {
    return node instanceof Node.Capture capture && capture.name().equals(Node.Capture.ITEM);
  }

  private static Node.Leaf leafOf(Node node) {
    return requireNonNull(rest(node).leaf());
  }

  private static @Nullable Token tokenOf(Node node) {
    return rest(node).token();
  }
}
