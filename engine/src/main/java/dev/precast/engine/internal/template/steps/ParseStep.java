package dev.precast.engine.internal.template.steps;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step in reading a text. It takes something off an end of what is left, or names its fault.
 */
public sealed interface ParseStep {
  /** Returns the end that it works at. */
  default Side side() {
    return Side.START;
  }

  /**
   * Takes a fixed text.
   *
   * @param expected the quoted literals that could stand there
   * @param passed how many of their characters earlier steps have taken
   */
  record Literal(String text, Side side, List<String> expected, int passed) implements ParseStep {
    private static final int MOST_LISTED = 3;

    /** Returns what a message asks for. */
    public String wording() {
      List<String> all = expected.stream().distinct().toList();
      int listed = Math.min(all.size() - 1, MOST_LISTED);
      String last = all.size() > listed + 1 ? (all.size() - listed) + " others" : all.get(listed);
      return listed == 0 ? last : String.join(", ", all.subList(0, listed)) + " or " + last;
    }
  }

  /**
   * Finds a border, and tests the text up to it.
   *
   * @param nodes a leaf or a capture; for a sealed interface, one of each record that shares it
   * @param trims whether the margins before the border are left for the next step
   * @param next the literal that must come next; empty for the end, and null if there is none
   * @param takesNext whether it takes that too, and so is to blame if other text comes first
   */
  record Take(
      List<Node> nodes,
      Side side,
      Border border,
      boolean trims,
      @Nullable String next,
      boolean takesNext)
      implements ParseStep {
    /** Takes one node, and leaves the next. */
    Take(Node node, Side side, Border border, boolean trims, @Nullable String next) {
      this(List.of(node), side, border, trims, next, /* takesNext= */ false);
    }

    public Node node() {
      return nodes.get(0);
    }

    /** Whether it reads a signed number without a spec, whose bounds are only those of its type. */
    public boolean isAnyNumber() {
      return token() instanceof Token.Whole whole && whole.needless() == Token.NeedlessSigns.PLUS;
    }

    /** Whether it reads a number that has just one spelling. */
    public boolean isStrictNumber() {
      return token() instanceof Token.Whole whole
          ? whole.isStrict() && !whole.numbers().spelling().optionalZeros()
          : token() instanceof Token.Decimal decimal
              && decimal.isStrict()
              && !decimal.range().lenientSign();
    }

    /** Returns what a message asks for if a leaf without a name does not fit. */
    public String expected() {
      return Follow.isPadding(node()) ? "the end" : requireNonNull(token()).describe();
    }

    /** Returns the leaf, unless it takes a record or a list. */
    public Node.@Nullable Leaf leaf() {
      Node body = node() instanceof Node.Capture capture ? capture.body() : node();
      return body instanceof Node.Leaf leaf ? leaf : null;
    }

    public @Nullable Token token() {
      Node.Leaf leaf = leaf();
      return leaf == null ? null : leaf.token();
    }
  }

  /** Demands that nothing is left. */
  record End() implements ParseStep {}

  /** Makes the value of a record from what has been taken. No step follows. */
  record Build(Node.Struct struct) implements ParseStep {}

  /**
   * Goes on with the first arm that applies, or else with {@code otherwise}.
   *
   * @param isLast whether each arm ends with {@link Build}. If not, all their steps are at its
   *     side.
   */
  record Branch(Side side, List<Arm> arms, List<ParseStep> otherwise, boolean isLast)
      implements ParseStep {}

  /**
   * One choice of a branch.
   *
   * @param firsts what the nearest character must be; empty if none may be left, null for any text
   * @param isTrial whether the later arms are tried if it fails
   */
  record Arm(@Nullable CharSet firsts, boolean isTrial, List<ParseStep> steps) {}

  /** Returns the steps, each followed by those in its arms. */
  static List<ParseStep> flatten(List<ParseStep> steps) {
    List<ParseStep> all = new ArrayList<>();
    for (ParseStep step : steps) {
      all.add(step);
      if (step instanceof Branch branch) {
        branch.arms.forEach(arm -> all.addAll(flatten(arm.steps)));
        all.addAll(flatten(branch.otherwise));
      }
    }
    return all;
  }
}
