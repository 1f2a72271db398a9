package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.template.tree.Node;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes that follow a step in its direction, and then those that follow its choice. */
record Follow(List<Node> nodes, Side side, @Nullable Follow outer) {
  Node get(int distance) {
    return nodes.get(side == Side.START ? distance : nodes.size() - 1 - distance);
  }

  Follow skip(int count) {
    int size = nodes.size();
    return new Follow(
        side == Side.START ? nodes.subList(count, size) : nodes.subList(0, size - count),
        side,
        outer);
  }

  /** Whether the FOLLOW set has a member of {@code set}. */
  boolean meets(CharSet set, Function<Node, Properties> propertiesOf) {
    for (int distance = 0; distance < nodes.size(); distance++) {
      Properties properties = propertiesOf.apply(get(distance));
      if (set.intersects(side.nearOf(properties))) {
        return true;
      }
      if (!properties.canBeEmpty()) {
        return false;
      }
    }
    return outer != null && outer.meets(set, propertiesOf);
  }

  /** Returns the same without the padding that comes first. */
  Follow afterPadding() {
    return !nodes.isEmpty() && isPadding(get(0)) ? skip(1).afterPadding() : this;
  }

  /** Returns the text that comes first, or null unless that is a literal. */
  @Nullable String literal() {
    return !nodes.isEmpty() && get(0) instanceof Node.Literal literal ? literal.text() : null;
  }

  static boolean isPadding(Node node) {
    return node instanceof Node.Leaf leaf && leaf.preference() == Node.Preference.PADDING;
  }

  static boolean isBlanks(Node node) {
    return node instanceof Node.Leaf leaf && leaf.isBlanks();
  }
}
