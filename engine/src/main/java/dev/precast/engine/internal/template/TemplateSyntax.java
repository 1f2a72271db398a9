package dev.precast.engine.internal.template;

import dev.precast.engine.internal.error.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The syntax tree of a template. */
public record TemplateSyntax(String pattern, List<TemplateNode> nodes) {

  /** Returns the fields from the left, those in optional parts too. */
  public List<TemplateNode.Field> fields() {
    return TemplateNode.fieldsOf(nodes);
  }

  /** Returns the template in which the open ends of the named fields stop at the limits of int. */
  public TemplateSyntax withIntFields(Set<String> names) {
    return new TemplateSyntax(pattern, narrowed(nodes, names));
  }

  Source sourceOf(TemplateNode node) {
    return new Source(pattern, node.offset());
  }

  @Override
  public String toString() {
    return nodes.toString();
  }

  private static List<TemplateNode> narrowed(List<TemplateNode> nodes, Set<String> names) {
    List<TemplateNode> narrowed = new ArrayList<>();
    for (TemplateNode node : nodes) {
      if (node instanceof TemplateNode.OptionalPart part) {
        narrowed.add(new TemplateNode.OptionalPart(narrowed(part.nodes(), names), part.offset()));
      } else if (node instanceof TemplateNode.Field field
          && field.type() instanceof FieldType.Whole whole
          && names.contains(field.name())) {
        narrowed.add(
            new TemplateNode.Field(
                field.name(), field.index(), whole.asInt().orElse(whole), field.offset()));
      } else {
        narrowed.add(node);
      }
    }
    return narrowed;
  }
}
