package dev.precast.engine.internal.search;

import dev.precast.engine.internal.glob.syntax.GlobNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last segment of a simple glob: {@code Test*.{java,kt}} has the head {@code Test}, and the
 * endings {@code .kt} and {@code .java}.
 *
 * @param head the text before the star, or null if there is no star and an ending is the whole name
 * @param endings the shortest first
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
    endings.sort(Comparator.comparingInt(String::length));
    return new LastName(head, endings);
  }

  /** Returns null unless the nodes are only text. */
  static @Nullable String textOf(List<GlobNode> nodes) {
    String text = "";
    for (GlobNode node : nodes) {
      if (!(node instanceof GlobNode.Literal literal)) {
        return null;
      }
      text = text.concat(literal.text());
    }
    return text;
  }

  private static @Nullable List<String> textsOf(List<GlobNode> nodes) {
    List<String> texts = new ArrayList<>(List.of(""));
    for (GlobNode node : nodes) {
      List<List<GlobNode>> choices =
          node instanceof GlobNode.Braces ? node.alternatives() : List.of(List.of(node));
      List<String> longer = new ArrayList<>();
      for (List<GlobNode> choice : choices) {
        String more = textOf(choice);
        if (more == null || longer.size() + texts.size() > MOST_ENDINGS) {
          return null;
        }
        for (String text : texts) {
          longer.add(text.concat(more));
        }
      }
      texts = longer;
    }
    return texts;
  }
}
