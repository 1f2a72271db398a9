package dev.precast.processor.emit.template;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the value class {@code Fields}, for a template that is not on a record. */
record FieldsClassEmitter(TemplateDraft template, Node.Struct struct) {
  /** Returns a noun phrase in Javadoc for the values of a component. */
  static String describe(TemplateTypes.Component component) {
    String absent = component.isWrapped() ? ", or empty if absent" : ", or null if absent";
    return Javadoc.prose(component.field().first().describe())
        + (component.field().optional() ? absent : "");
  }

  TypeSpec type() {
    TypeSpec.Builder type =
        ClassDraft.nestedClass("Fields", "The fields of one text. Immutable.", PUBLIC);
    Method constructor = Method.constructor("").access(PRIVATE);
    Scope scope = new Scope();
    List<MethodSpec> accessors = new ArrayList<>();
    Map<String, TemplateTypes.Component> variables = new LinkedHashMap<>();
    for (TemplateTypes.Component component : template.types.shapeOf(struct).components()) {
      String name = "the field " + Javadoc.code(component.field().name());
      TypeName fieldType = TemplateDraft.typeOf(component.value());
      String variable = scope.add(component.field().name(), fieldType);
      variables.put(variable, component);
      type.addField(ClassDraft.field(fieldType, variable, "", PRIVATE, FINAL).build());
      constructor.parameter(fieldType, variable);
      accessors.add(
          Method.instance(component.field().name(), "Returns " + name + ".")
              .access(PUBLIC)
              .returns(fieldType, describe(component))
              .body("return $L;\n", exposed(variable, component)));
    }
    CodeBlock.Builder assignments = CodeBlock.builder();
    variables.keySet().forEach(variable -> assignments.add("this.$1L = $1L;\n", variable));
    return type.addMethod(constructor.body(assignments.build()))
        .addMethods(accessors)
        .addMethods(methodsOfObject(variables))
        .build();
  }

  /** A list is immutable already, but static analysis sees that only at the accessor. */
  private static CodeBlock exposed(String variable, TemplateTypes.Component component) {
    if (!component.value().is(List.class)) {
      return CodeBlock.of("$L", variable);
    }
    CodeBlock view = CodeBlock.of("$T.unmodifiableList($L)", Collections.class, variable);
    return component.field().optional()
        ? CodeBlock.of("$L == null ? null : $L", variable, view)
        : view;
  }

  private List<MethodSpec> methodsOfObject(Map<String, TemplateTypes.Component> variables) {
    List<CodeBlock> names = new ArrayList<>();
    List<CodeBlock> tests = new ArrayList<>();
    List<CodeBlock> entries = new ArrayList<>();
    variables.forEach(
        (variable, component) -> {
          names.add(CodeBlock.of("$L", variable));
          tests.add(
              List.of(JavaType.Primitive.INT, JavaType.Primitive.LONG).contains(component.value())
                  ? CodeBlock.of("this.$1L == that.$1L", variable)
                  : CodeBlock.of("$1T.equals(this.$2L, that.$2L)", Objects.class, variable));
          String label = (entries.isEmpty() ? "Fields[" : ", ") + component.field().name() + "=";
          entries.add(CodeBlock.of("$S + $L", label, variable));
        });
    return List.of(
        override("equals", TypeName.BOOLEAN)
            .addParameter(Object.class, "other")
            .beginControlFlow("if (!(other instanceof $T))", template.rootType())
            .addStatement("return false")
            .endControlFlow()
            .addStatement("$1T that = ($1T) other", template.rootType())
            .addStatement("return $L", CodeBlock.join(tests, "$W&& "))
            .build(),
        override("hashCode", TypeName.INT)
            .addStatement("return $T.hash($L)", Objects.class, CodeBlock.join(names, ",$W"))
            .build(),
        override("toString", TypeName.get(String.class))
            .addStatement("return $L + \"]\"", CodeBlock.join(entries, "$W+ "))
            .build());
  }

  private static MethodSpec.Builder override(String name, TypeName returned) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(returned);
  }
}
