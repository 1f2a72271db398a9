package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Writes the value class {@code Fields}, for a template that is not on a record. */
final class FieldsClassEmitter {
  private final TemplateDraft template;
  private final Map<String, String> variables = new HashMap<>();
  private final List<TemplateTypes.Component> components;

  FieldsClassEmitter(TemplateDraft template, Node.Struct struct) {
    this.template = template;
    Scope scope = new Scope();
    struct
        .fields()
        .forEach(field -> variables.put(field.name(), scope.add(field.name(), TypeName.VOID)));
    this.components = template.types.shapeOf(struct).components();
  }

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
    List<MethodSpec> accessors = new ArrayList<>();
    for (TemplateTypes.Component component : components) {
      String name = "the field " + Javadoc.code(component.field().name());
      String variable = variableOf(component);
      TypeName fieldType = TemplateDraft.typeOf(component.value());
      type.addField(ClassDraft.field(fieldType, variable, "", PRIVATE, FINAL).build());
      constructor.parameter(fieldType, variable);
      accessors.add(
          Method.instance(component.field().name(), "Returns " + name + ".")
              .access(PUBLIC)
              .returns(fieldType, describe(component))
              .body("return $L;\n", exposed(component)));
    }
    CodeBlock assignments =
        each(component -> CodeBlock.of("this.$1L = $1L;\n", variableOf(component)), "");
    return type.addMethod(constructor.body(assignments))
        .addMethods(accessors)
        .addMethods(List.of(equalsMethod(), hashCodeMethod(), toStringMethod()))
        .build();
  }

  /** A list is immutable already, but static analysis sees that only at the accessor. */
  private CodeBlock exposed(TemplateTypes.Component component) {
    String variable = variableOf(component);
    if (!component.value().is(List.class)) {
      return CodeBlock.of("$L", variable);
    }
    CodeBlock view = CodeBlock.of("$T.unmodifiableList($L)", Collections.class, variable);
    return component.field().optional()
        ? CodeBlock.of("$L == null ? null : $L", variable, view)
        : view;
  }

  private MethodSpec equalsMethod() {
    Function<TemplateTypes.Component, CodeBlock> isEqual =
        component ->
            List.of(JavaType.Primitive.INT, JavaType.Primitive.LONG).contains(component.value())
                ? CodeBlock.of("this.$1L == that.$1L", variableOf(component))
                : CodeBlock.of(
                    "$1T.equals(this.$2L, that.$2L)", Objects.class, variableOf(component));
    return override("equals", TypeName.BOOLEAN)
        .addParameter(Object.class, "other")
        .beginControlFlow("if (!(other instanceof $T))", template.rootType())
        .addStatement("return false")
        .endControlFlow()
        .addStatement("$1T that = ($1T) other", template.rootType())
        .addStatement("return $L", each(isEqual, "$W&& "))
        .build();
  }

  private MethodSpec hashCodeMethod() {
    return override("hashCode", TypeName.INT)
        .addStatement(
            "return $T.hash($L)",
            Objects.class,
            each(component -> CodeBlock.of("$L", variableOf(component)), ",$W"))
        .build();
  }

  private MethodSpec toStringMethod() {
    Function<TemplateTypes.Component, CodeBlock> entry =
        component ->
            CodeBlock.of(
                "$S + $L",
                (component.field().index() == 0 ? "Fields[" : ", ")
                    + component.field().name()
                    + "=",
                variableOf(component));
    return override("toString", TypeName.get(String.class))
        .addStatement("return $L + \"]\"", each(entry, "$W+ "))
        .build();
  }

  private static MethodSpec.Builder override(String name, TypeName returned) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(returned);
  }

  private CodeBlock each(Function<TemplateTypes.Component, CodeBlock> code, String separator) {
    return components.stream().map(code).collect(CodeBlock.joining(separator));
  }

  private String variableOf(TemplateTypes.Component component) {
    return requireNonNull(variables.get(component.field().name()));
  }
}
