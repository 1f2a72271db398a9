package dev.precast.engine.internal.search;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.glob.syntax.GlobNode;
import dev.precast.engine.internal.values.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last segment of a simple glob: {@code Test*.{java,kt}} has the head {@code Test}, and the
 * endings {@code .java} and {@code .kt}.
 *
 * @param head the text before the star, or null if there is no star and an ending is the whole name
 * @param endings in the order of the braces, each once
 */
record LastName(@Nullable String head, List<String> endings) {
  private static final int MOST_ENDINGS = 8;

  /** Returns null unless the nodes are text, at most one star, and then a few texts. */
  static @Nullable LastName of(List<GlobNode> nodes) {
    int star = nodes.size() - 1;
    while (star >= 0 && !(nodes.get(star) instanceof GlobNode.Star)) {
      star--;
    }
    String head = star < 0 ? null : textOf(nodes.subList(0, star));
    List<String> endings = textsOf(nodes.subList(star + 1, nodes.size()));
    if (endings == null || (star >= 0 && head == null)) {
      return null;
    }
    return new LastName(head, endings);
  }

  /** Returns null unless the nodes are only text. */
  static @Nullable String textOf(List<GlobNode> nodes) {
    String text = "";
    for (GlobNode node : nodes) {
      if (!(node instanceof GlobNode.Literal literal) || endsInHalfAPair(literal.text())) {
        return null;
      }
      text = text.concat(literal.text());
    }
    return text;
  }

  /** A search compares chars, so it could find a lone surrogate in a pair. One ends its literal. */
  private static boolean endsInHalfAPair(String text) {
    return !text.isEmpty() && CharSet.SURROGATES.contains(text.codePointBefore(text.length()));
  }

  private static @Nullable List<String> textsOf(List<GlobNode> nodes) {
    String only = textOf(nodes);
    if (only != null) {
      return List.of(only);
    }
    List<String> texts = List.of("");
    for (GlobNode node : nodes) {
      List<String> choices = textsOf(node);
      if (choices == null || choices.size() * texts.size() > MOST_ENDINGS) {
        return null;
      }
      List<String> longer = new ArrayList<>();
      for (String text : texts) {
        for (String choice : choices) {
          String both = text.concat(choice);
          if (!longer.contains(both)) {
            longer.add(both);
          }
        }
      }
      texts = longer;
    }
    return texts;
  }

  private static @Nullable List<String> textsOf(GlobNode node) {
    if (node instanceof GlobNode.Sequence sequence) {
      return Values.listIfSmall(sequence.braces().values(), MOST_ENDINGS).orElse(null);
    }
    if (!(node instanceof GlobNode.Braces)) {
      String text = textOf(List.of(node));
      return text == null ? null : List.of(text);
    }
    List<String> texts = new ArrayList<>();
    for (List<GlobNode> alternative : node.alternatives()) {
      List<String> more = textsOf(alternative);
      if (more == null) {
        return null;
      }
      texts.addAll(more);
    }
    return texts;
  }
}
