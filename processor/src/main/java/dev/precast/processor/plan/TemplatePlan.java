package dev.precast.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.engine.internal.template.TemplateSyntax;
import dev.precast.processor.model.Component;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.template.Borders;
import dev.precast.processor.plan.template.Form;
import java.util.List;
import java.util.Map;

/**
 * The class for {@code @TextTemplate}.
 *
 * @param components one for each field, in order
 * @param onRecord whether the fields are the target's origin, and not a nested class
 * @param forms by the offset of their node: one for each field, and for each group that is cut
 * @param warnings those to suppress
 */
public record TemplatePlan(
    Target target,
    TemplateSyntax syntax,
    Samples samples,
    List<Component> components,
    boolean onRecord,
    Map<Integer, Form> forms,
    Borders borders,
    RegexPlan regex,
    List<String> warnings)
    implements Plan {
  public Form formOf(TemplateNode node) {
    return requireNonNull(forms.get(node.offset()));
  }

  public Component componentOf(TemplateNode.Field field) {
    return components.get(field.index());
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.template(this);
  }

  @Override
  public String toString() {
    return borders + " of " + forms.values();
  }
}
