package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to take one node off what is left of a text, without trying alternatives. */
public sealed interface ParseStep {
  /** Returns the end that it works at. */
  Side side();

  /** Takes a literal, a leaf or a capture. Only then is its text tested. */
  sealed interface Take extends ParseStep {
    Node node();

    /** Returns the token if the node is a leaf, or a capture of one. */
    default @Nullable Token token() {
      Node body = node() instanceof Node.Capture capture ? capture.body() : node();
      return body instanceof Node.Leaf leaf ? leaf.token() : null;
    }
  }

  /** Takes {@code length} UTF-16 units, or as many code points. */
  record Fixed(Node node, Side side, int length, boolean inCodePoints) implements Take {
    @Override
    public String toString() {
      return labelOf(node) + " " + length + " from " + side;
    }
  }

  /**
   * Takes one of the {@code signs} if it is there, and then all the {@code members} that it finds.
   * From the end there are no signs: they count among the members.
   */
  record Scan(Node node, Side side, String signs, CharSet members) implements Take {
    @Override
    public String toString() {
      return labelOf(node) + " scanned from " + side;
    }
  }

  /**
   * Takes the word that stands there, of a list in which none starts another, or from the end none
   * ends another.
   *
   * @param lengths those of the words, from the longest
   */
  record Word(Node node, Side side, List<Integer> lengths) implements Take {
    @Override
    public String toString() {
      return labelOf(node) + " one word from " + side;
    }
  }

  /** Takes all that is left. */
  record Rest(Node node) implements Take {
    @Override
    public Side side() {
      return Side.START;
    }

    @Override
    public String toString() {
      return labelOf(node) + " the rest";
    }
  }

  /**
   * Goes on with the arm that has the nearest character among its marks, or else with {@code
   * otherwise}.
   *
   * @param isLast whether each arm takes all that is left. If not, all their steps are at its side.
   */
  record Branch(Side side, List<Arm> arms, List<ParseStep> otherwise, boolean isLast)
      implements ParseStep {
    @Override
    public String toString() {
      return "at " + side + " " + arms + (otherwise.isEmpty() ? "" : " else " + otherwise);
    }
  }

  /** One choice of a branch. */
  record Arm(CharSet marks, List<ParseStep> steps) {
    @Override
    public String toString() {
      return "if " + (marks.equals(CharSet.ALL) ? "any" : marks) + " " + steps;
    }
  }

  private static String labelOf(Node node) {
    if (node instanceof Node.Capture capture) {
      return capture.name();
    }
    return node instanceof Node.Literal ? node.toString() : "token";
  }
}
