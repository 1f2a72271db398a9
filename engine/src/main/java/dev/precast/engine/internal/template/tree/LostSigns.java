package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.template.syntax.Spec;
import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.match.PatternException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a sign that is matched and dropped, as in <code>{,-}${amount}</code>. */
final class LostSigns {
  private static final Set<String> SIGNS = Set.of("-", "+", "");

  private LostSigns() {}

  static void check(Node.Sequence sequence) {
    Syntax.Choices sign = null;
    for (Node part : sequence.parts()) {
      if (part instanceof Node.Leaf leaf
          && leaf.origin() instanceof Syntax.Choices list
          && isSign(list)) {
        sign = list;
      }
      Node.Leaf value = sign == null ? null : firstValueIn(part);
      if (sign != null && value != null) {
        if (value.token().isNumber()) {
          throw refusal(sign, value);
        }
        sign = null;
      }
    }
  }

  /** A backslash shows that the sign is to be dropped. */
  private static boolean isSign(Syntax.Choices list) {
    String inside = list.written().substring(1, list.written().length() - 1);
    Set<String> values = new HashSet<>(List.of(inside.split(",", -1)));
    return values.contains("-") && values.size() > 1 && SIGNS.containsAll(values);
  }

  private static Node.@Nullable Leaf firstValueIn(Node node) {
    if (node instanceof Node.Leaf leaf) {
      return leaf.fieldName().isEmpty() ? null : leaf;
    }
    for (Node child : node.children()) {
      Node.Leaf value = firstValueIn(child);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private static PatternException refusal(Syntax.Choices sign, Node.Leaf number) {
    Source at = sign.source();
    String written = sign.written();
    Syntax.Field field = (Syntax.Field) number.origin();
    // A decimal without a spec has a sign of its own, which would give a text two readings.
    boolean needsSpec =
        field.spec() instanceof Spec.Absent
            && !(number.token() instanceof Token.Whole)
            && field.source().pattern().equals(at.pattern());
    String unsigned =
        needsSpec ? new Source(at.pattern(), field.optionsAt()).replacing(0, ":0..") : at.pattern();
    String name = at.pattern().contains("{sign") ? field.name() + "Sign" : "sign";
    return TemplateError.LOST_SIGN.at(
        at,
        written,
        field.name(),
        new Source(unsigned, at.offset()).replacing(1, "{" + name + ":"),
        new Source(unsigned, at.offset()).replacing(written.length(), written.replace("-", "\\-")));
  }
}
