package dev.precast.engine.internal.template.compile;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.syntax.Spec;
import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.match.PatternException;
import java.util.List;

/**
 * Finds a text field without a spec at an end of a template: a search would give it all the prose.
 */
record GreedySearch(Side side, Languages languages) {
  static void check(Node root) {
    for (Side side : Side.values()) {
      new GreedySearch(side, new Languages()).check(root, TextOptions.DEFAULT);
    }
  }

  private void check(Node node, TextOptions options) {
    if (node instanceof Node.Leaf leaf) {
      if (options.delimiters().equals(TextOptions.DEFAULT.delimiters()) && isGreedy(leaf)) {
        throw refusal((Syntax.Field) leaf.origin());
      }
      return;
    }
    TextOptions inside = node instanceof Node.Struct struct ? struct.options() : options;
    List<? extends Node> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(side == Side.START ? i : children.size() - 1 - i);
      check(child, inside);
      if (node instanceof Node.Sequence && !languages.propertiesOf(child).canBeEmpty()) {
        return;
      }
    }
  }

  private boolean isGreedy(Node.Leaf leaf) {
    return leaf.origin() instanceof Syntax.Field field
        && field.spec() instanceof Spec.Absent
        && leaf.token() instanceof Token.Run run
        && run.set().contains(' ')
        && run.min() < run.max()
        && !(side == Side.END && leaf.preference() == Node.Preference.SHORTEST);
  }

  private static PatternException refusal(Syntax.Field field) {
    Source spec = new Source(field.source().pattern(), field.optionsAt());
    return TemplateError.GREEDY_SEARCH.at(
        field.source(),
        field.written(),
        spec.replacing(0, ":[A-Za-z0-9]"),
        spec.replacing(0, ":*"));
  }
}
