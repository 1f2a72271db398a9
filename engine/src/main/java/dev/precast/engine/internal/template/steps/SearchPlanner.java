package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.template.steps.SearchPlan.Stretch;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the outlines of a template's matches, one for each way through its choices. Each run must
 * end where the next begins, so only the last leaves a few ends to be tried by the parse steps.
 *
 * <p>The search stays linear if those steps refuse nothing that fits an outline, or else if no two
 * attempts pass over the same long run.
 */
public final class SearchPlanner {
  private static final int MOST_OUTLINES = 8;
  private static final int MOST_RUNS = 200;
  private static final int MOST_BREAKS = 32;
  private static final int UNBOUNDED = Properties.UNBOUNDED;
  private static final CharSet LETTERS_AND_DIGITS =
      CharSet.range('0', '9').union(CharSet.range('A', 'Z')).union(CharSet.range('a', 'z'));

  private final Languages languages = new Languages();
  private final Function<Node, Properties> withoutBlanks =
      Languages.assuming(node -> Follow.isBlanks(node) ? Properties.EMPTY : null);
  private final List<Stretch> runs = new ArrayList<>();

  /** Whether the runs so far match no more than their nodes do. */
  private boolean isExact;

  private SearchPlanner() {}

  public static Optional<SearchPlan> plan(Node root) {
    SearchPlanner planner = new SearchPlanner();
    List<List<Node>> ways =
        planner.languages.sizeOf(root) > MOST_RUNS ? List.of() : waysThrough(root);
    List<List<Stretch>> outlines = new ArrayList<>();
    List<Integer> mostBreaks = new ArrayList<>();
    CharSet firsts = CharSet.EMPTY;
    for (List<Node> way : ways) {
      List<Node> nodes =
          new Follow(new Follow(way, Side.START, null).afterPadding().nodes(), Side.END, null)
              .afterPadding()
              .nodes();
      Properties whole = planner.propertiesOf(nodes);
      // The padding at the ends of a match stays in the text.
      boolean losesBlanks =
          nodes.size() < way.size()
              && whole.firsts().union(whole.lasts()).intersects(TextOptions.MARGINS);
      int breaks = losesBlanks || whole.canBeEmpty() ? UNBOUNDED : planner.outline(nodes);
      if (breaks > MOST_BREAKS) {
        return Optional.empty();
      }
      outlines.add(List.copyOf(planner.runs));
      mostBreaks.add(breaks);
      firsts = firsts.union(whole.firsts());
    }
    outlines.add(0, List.of(new Stretch(firsts, 1, 1)));
    return ways.isEmpty() ? Optional.empty() : Optional.of(new SearchPlan(outlines, mostBreaks));
  }

  /** Returns the literals, leaves and lists of each way, or no way if they cannot be listed. */
  private static List<List<Node>> waysThrough(Node node) {
    if (node instanceof Node.Literal
        || node instanceof Node.Leaf
        || node instanceof Node.Repetition) {
      return hasPreference(node) ? List.of() : List.of(List.of(node));
    }
    boolean isChoice = node instanceof Node.Alternation || node instanceof Node.Union;
    List<List<Node>> ways = isChoice ? List.of() : List.of(List.of());
    for (Node child : node.children()) {
      List<List<Node>> inside = waysThrough(child);
      ways =
          isChoice
              ? joined(ways, inside)
              : ways.stream()
                  .flatMap(way -> inside.stream().map(more -> joined(way, more)))
                  .toList();
      if (inside.isEmpty() || ways.size() > MOST_OUTLINES) {
        return List.of();
      }
    }
    return ways;
  }

  private static boolean hasPreference(Node node) {
    return node instanceof Node.Leaf leaf
        ? leaf.preference() != Node.Preference.NONE && !leaf.isBlanks()
        : node.children().stream().anyMatch(SearchPlanner::hasPreference);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Fills the runs, and returns the breaks in the last; too many if there is no outline. */
  private int outline(List<Node> nodes) {
    runs.clear();
    isExact = true;
    int last = nodes.size() - 1;
    while (last > 0 && withoutBlanks.apply(nodes.get(last)).canBeEmpty()) {
      last--;
    }
    for (int i = 0; i < last; i++) {
      Properties follow =
          Properties.sequence(
              nodes.subList(i + 1, nodes.size()).stream().map(withoutBlanks).toList());
      if (!add(nodes.get(i), follow.firsts())) {
        return UNBOUNDED;
      }
    }
    List<Node> tail = nodes.subList(last, nodes.size());
    int breaks = (int) Math.min(UNBOUNDED, tail.stream().mapToLong(this::breaksIn).sum());
    boolean isOpen = tail.size() == 1 && isExactRun(tail.get(0));
    if (isOpen || (tail.size() == 1 && tail.get(0) instanceof Node.Literal)) {
      add(tail.get(0), CharSet.EMPTY);
      breaks = -1;
    } else {
      runs.add(stretchOf(propertiesOf(tail)));
      isExact = false;
    }
    return runs.size() <= MOST_RUNS && (isExact || areApart(breaks >= 0)) ? breaks : UNBOUNDED;
  }

  /** Adds the runs for a node, and returns whether they end where the node does. */
  private boolean add(Node node, CharSet follow) {
    Properties properties = languages.propertiesOf(node);
    Token token = node instanceof Node.Leaf leaf ? leaf.token() : null;
    if (node instanceof Node.Literal literal) {
      literal.text().codePoints().forEach(c -> runs.add(new Stretch(CharSet.of(c), 1, 1)));
      return true;
    }
    isExact &= isExactRun(node) && !Follow.isBlanks(node);
    if (token instanceof Token.Words words
        && words.values() instanceof Expr.Text text
        && properties.hasFixedCodePoints()) {
      text.value()
          .codePoints()
          .mapToObj(c -> Properties.of(words.options().exprOf(Character.toString(c))).alphabet())
          .forEach(cases -> runs.add(new Stretch(cases, 1, 1)));
      return true;
    }
    if (properties.hasFixedCodePoints()) {
      runs.add(stretchOf(properties));
      return true;
    }
    CharSet signs = CharSet.of(token == null ? "" : token.signs());
    CharSet members = properties.alphabet().minus(signs);
    int min = Follow.isBlanks(node) ? 0 : properties.minCodePoints();
    if (!signs.isEmpty()) {
      runs.add(new Stretch(signs, 0, 1));
      min = 1;
    } else if (token instanceof Token.Run run && !run.firsts().equals(run.set()) && run.isOpen()) {
      runs.add(new Stretch(properties.firsts(), 1, 1));
      min--;
    }
    runs.add(new Stretch(members, min, properties.maxCodePoints()));
    return !members.intersects(follow);
  }

  private static Stretch stretchOf(Properties texts) {
    return new Stretch(texts.alphabet(), texts.minCodePoints(), texts.maxCodePoints());
  }

  /** Whether each start of a text of the node is one too, if it is long enough. */
  private static boolean isExactRun(Node node) {
    return node instanceof Node.Leaf leaf
        && leaf.token() instanceof Token.Run run
        && run.isPlain()
        && !run.isTrimmed()
        && run.pathRule() == Token.PathRule.NONE
        && (run.isOpen() || run.firsts().equals(run.set()));
  }

  /** Whether each long run is within one word, or begins after a character that it cannot hold. */
  private boolean areApart(boolean exceptLast) {
    for (int i = 0; i < runs.size() - (exceptLast ? 1 : 0); i++) {
      CharSet members = runs.get(i).members();
      if (runs.get(i).max() == UNBOUNDED && !members.minus(LETTERS_AND_DIGITS).isEmpty()) {
        int before = i - 1;
        while (before >= 0 && runs.get(before).min() == 0) {
          before--;
        }
        if (before < 0
            || runs.subList(before, i).stream()
                .anyMatch(run -> run.members().intersects(members))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the most characters other than ASCII letters and digits that a text has. */
  private long breaksIn(Node node) {
    Properties properties = languages.propertiesOf(node);
    Token token = node instanceof Node.Leaf leaf ? leaf.token() : null;
    if (properties.alphabet().minus(LETTERS_AND_DIGITS).isEmpty()) {
      return 0;
    }
    // A number has a sign, a point, and the sign of an exponent.
    if (token != null && token.isNumber()) {
      return 3;
    }
    // The example of a time can lack a point, padding and the four marks of an offset and seconds.
    return token instanceof Token.Typed typed && properties.maxLength() < UNBOUNDED
        ? 6 + typed.form().example().chars().filter(c -> !LETTERS_AND_DIGITS.contains(c)).count()
        : properties.maxLength();
  }

  private Properties propertiesOf(List<Node> nodes) {
    return Properties.sequence(nodes.stream().map(languages::propertiesOf).toList());
  }
}
