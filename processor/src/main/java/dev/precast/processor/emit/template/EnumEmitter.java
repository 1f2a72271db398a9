package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;
import java.util.Map;

/**
 * Writes the ways between the values of a field and the constants of its enum. They are switches,
 * not arrays, so that the enum can use the generated class while it is initialized.
 */
final class EnumEmitter {
  /** Keeps a method under the size at which HotSpot stops compiling. */
  private static final int CASES_PER_METHOD = 500;

  private final TemplateDraft template;

  EnumEmitter(TemplateDraft template) {
    this.template = template;
  }

  /** Returns an expression for the constant of the value at an index. */
  CodeBlock constantAt(TemplateNode.Field field, Object index) {
    return CodeBlock.of("$L($L)", toConstant(field, 0), index);
  }

  /** Returns an expression for the value of a constant, or for null if it has none. */
  CodeBlock valueOf(TemplateNode.Field field, String constant) {
    return CodeBlock.of("$L($L)", toValue(field, 0), constant);
  }

  private String toConstant(TemplateNode.Field field, int first) {
    TypeName type = template.typeOf(field);
    List<String> constants = List.copyOf(constantsOf(field).values());
    return template.helper(
        List.of("to", constants, type, first),
        "to" + suffix(field, first),
        name -> {
          int stop = Math.min(first + CASES_PER_METHOD, constants.size() - 1);
          CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (index)");
          for (int i = first; i < stop; i++) {
            code.add("case $L:\n  return $T.$L;\n", i, type, constants.get(i));
          }
          code.add(
              "default:\n  return $L;\n",
              stop < constants.size() - 1
                  ? CodeBlock.of("$L(index)", toConstant(field, stop))
                  : CodeBlock.of("$T.$L", type, constants.get(stop)));
          return Method.helper(name, "Finds the constant for a value.")
              .parameter(int.class, "index", "the index of the value")
              .returns(type, "its constant")
              .body(code.endControlFlow().build());
        });
  }

  private String toValue(TemplateNode.Field field, int first) {
    TypeName type = template.typeOf(field);
    List<Map.Entry<String, String>> constants = List.copyOf(constantsOf(field).entrySet());
    return template.helper(
        List.of("spell", constants, type, first),
        "spell" + suffix(field, first),
        name -> {
          int stop = Math.min(first + CASES_PER_METHOD, constants.size());
          CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (constant)");
          for (Map.Entry<String, String> each : constants.subList(first, stop)) {
            code.add("case $L:\n  return $L;\n", each.getValue(), Literals.string(each.getKey()));
          }
          code.add(
              "default:\n  return $L;\n",
              stop < constants.size() ? toValue(field, stop) + "(constant)" : "null");
          return Method.helper(name, "Finds the value for a constant.")
              .parameter(type, "constant", "the constant")
              .returns(String.class, "its value, or null if the field has none for it")
              .body(code.endControlFlow().build());
        });
  }

  private String suffix(TemplateNode.Field field, int first) {
    return ((ClassName) template.typeOf(field)).simpleName() + (first == 0 ? "" : "From" + first);
  }

  private Map<String, String> constantsOf(TemplateNode.Field field) {
    return requireNonNull(template.plan.componentOf(field).enumType()).constants();
  }
}
