package dev.precast.processor.emit.template;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.model.Component;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Writes the value class {@code Fields}, for a template that is not on a record. */
final class FieldsClassEmitter {
  private final TemplateDraft template;

  FieldsClassEmitter(TemplateDraft template) {
    this.template = template;
  }

  /** Returns a noun phrase in Javadoc for the values of a field. */
  static String describe(TemplateNode.Field field, Component component) {
    return Javadoc.prose(field.type().describe())
        + (component.optional() ? ", or null if absent" : "");
  }

  TypeSpec type() {
    TypeSpec.Builder type =
        ClassDraft.nestedClass("Fields", "The fields of one text. Immutable.", PUBLIC);
    Method constructor = Method.constructor("Holds the fields.").access(PRIVATE);
    List<MethodSpec> accessors = new ArrayList<>();
    for (TemplateNode.Field field : template.fields()) {
      String name = "the field " + Javadoc.code(field.name());
      String variable = template.variableOf(field);
      TypeName fieldType = template.typeOf(field);
      type.addField(
          ClassDraft.field(fieldType, variable, "Holds " + name + ".", PRIVATE, FINAL).build());
      constructor.parameter(fieldType, variable, name);
      accessors.add(
          Method.instance(field.name(), "Returns " + name + ".")
              .access(PUBLIC)
              .returns(fieldType, describe(field, template.plan.componentOf(field)))
              .body("return $L;\n", variable));
    }
    CodeBlock assignments =
        each(field -> CodeBlock.of("this.$1L = $1L;\n", template.variableOf(field)), "");
    return type.addMethod(constructor.body(assignments))
        .addMethods(accessors)
        .addMethods(List.of(equalsMethod(), hashCodeMethod(), toStringMethod()))
        .build();
  }

  private MethodSpec equalsMethod() {
    Function<TemplateNode.Field, CodeBlock> isEqual =
        field ->
            template.typeOf(field).isPrimitive()
                ? CodeBlock.of("this.$1L == that.$1L", template.variableOf(field))
                : CodeBlock.of(
                    "$1T.equals(this.$2L, that.$2L)", Objects.class, template.variableOf(field));
    return override("equals", TypeName.BOOLEAN)
        .addParameter(Object.class, "other")
        .beginControlFlow("if (!(other instanceof $T))", template.fieldsType)
        .addStatement("return false")
        .endControlFlow()
        .addStatement("$1T that = ($1T) other", template.fieldsType)
        .addStatement("return $L", each(isEqual, "$W&& "))
        .build();
  }

  private MethodSpec hashCodeMethod() {
    return override("hashCode", TypeName.INT)
        .addStatement(
            "return $T.hash($L)",
            Objects.class,
            each(field -> CodeBlock.of("$L", template.variableOf(field)), ",$W"))
        .build();
  }

  private MethodSpec toStringMethod() {
    Function<TemplateNode.Field, CodeBlock> entry =
        field ->
            CodeBlock.of(
                "$S + $L",
                (field.index() == 0 ? "Fields[" : ", ") + field.name() + "=",
                template.variableOf(field));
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

  private CodeBlock each(Function<TemplateNode.Field, CodeBlock> code, String separator) {
    return template.fields().stream().map(code).collect(CodeBlock.joining(separator));
  }
}
