package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.model.Component;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.plan.template.Form;
import dev.precast.processor.source.ClassDraft;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * The class for a template in the making, with the names and the types that its emitters share.
 *
 * <p>A field's variable starts in lower case, so it hides no constant and obscures no type.
 */
final class TemplateDraft {
  private static final List<String> RESERVED_VARIABLES = List.of("text", "java", "var", "yield");

  final TemplatePlan plan;
  final ClassDraft draft;

  /** The record, or the nested class. */
  final ClassName fieldsType;

  private final NameAllocator variables = new NameAllocator();
  private final List<String> fieldVariables = new ArrayList<>();
  private final Map<Form, String> formNames = new HashMap<>();

  TemplateDraft(TemplatePlan plan, ClassDraft draft) {
    this.plan = plan;
    this.draft = draft;
    Target target = plan.target();
    this.fieldsType =
        plan.onRecord()
            ? className(target.packageName(), target.origin())
            : ClassName.get(target.packageName(), target.simpleName(), "Fields");
    RESERVED_VARIABLES.forEach(variables::newName);
    plan.components()
        .forEach(each -> fieldVariables.add(variables.newName(lowerFirst(each.name()))));
    nameForms();
    for (Component component : plan.components()) {
      if (component.kind() == Component.Kind.ENUM) {
        draft.avoidNameOf((ClassName) typeOf(component));
      }
    }
  }

  static ClassName className(String packageName, String label) {
    List<String> names = List.of(label.split("\\.", -1));
    return ClassName.get(packageName, names.get(0), names.stream().skip(1).toArray(String[]::new));
  }

  static TypeName typeOf(Component component) {
    TypeName type =
        switch (component.kind()) {
          case INT -> TypeName.INT;
          case LONG -> TypeName.LONG;
          case BIG_DECIMAL -> TypeName.get(BigDecimal.class);
          case STRING -> TypeName.get(String.class);
          case ENUM -> {
            Component.EnumType enumType = requireNonNull(component.enumType());
            yield className(enumType.packageName(), enumType.label());
          }
        };
    return component.optional() ? type.box() : type;
  }

  TypeName typeOf(TemplateNode.Field field) {
    return typeOf(plan.componentOf(field));
  }

  List<TemplateNode.Field> fields() {
    return plan.syntax().fields();
  }

  String variableOf(TemplateNode.Field field) {
    return fieldVariables.get(field.index());
  }

  /** Returns the names for the other variables of one method, which avoid those of the fields. */
  NameAllocator newScope() {
    return variables.clone();
  }

  /** Returns what the methods for a form are named after, as in {@code Month} or {@code Number}. */
  String nameOf(Form form) {
    return requireNonNull(formNames.get(form));
  }

  /** Returns the name of the helper method for {@code key}, which is written on first use. */
  String helper(Object key, String wanted, Function<String, MethodSpec> method) {
    return draft.helper(key, wanted, method);
  }

  /** Returns the name of a helper method that is the same in every class. */
  String helper(String wanted, Function<String, MethodSpec> method) {
    return helper(wanted, wanted, method);
  }

  /** Names a form after its field, or after its kind if it has several fields or none. */
  private void nameForms() {
    for (TemplateNode.Field field : fields()) {
      Form form = plan.formOf(field);
      if (plan.forms().values().stream().filter(form::equals).count() == 1) {
        formNames.put(form, upperFirst(field.name()));
      }
    }
    Map<String, Integer> counts = new HashMap<>();
    for (Form form : plan.forms().values()) {
      String kind = form instanceof Form.Whole || form instanceof Form.Decimal ? "Number" : "Text";
      if (!formNames.containsKey(form)) {
        int count = counts.merge(kind, 1, Integer::sum);
        formNames.put(form, count == 1 ? kind : kind + count);
      }
    }
  }

  static String upperFirst(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static String lowerFirst(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT))
        ? name.toLowerCase(Locale.ROOT)
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
