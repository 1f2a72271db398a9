package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.source.Literals;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes how values are put together, for the parse steps and for the general reader alike. */
final class ValueBuilder {
  private ValueBuilder() {}

  /**
   * Returns the call of a creator, given the fields that are there. Each argument has exactly its
   * parameter's type, so that no overload is called in its place.
   */
  static CodeBlock construct(
      TemplateDraft template, TemplateTypes.Shape shape, Map<String, ?> values) {
    CodeBlock arguments =
        shape.components().stream()
            .map(each -> argumentFor(each, values.get(each.field().name())))
            .collect(CodeBlock.joining(",$W"));
    if (!shape.factory().isEmpty()) {
      CodeBlock call =
          CodeBlock.of(
              "$L.$L($Z$L)", TemplateDraft.ownerOf(shape.owner()), shape.factory(), arguments);
      String complaint = shape.owner().simpleName() + "." + shape.factory() + " returned null";
      return shape.canBeNull()
          ? template.draft.call("ParseFaults.orNoValue", "fault", call, Literals.string(complaint))
          : call;
    }
    return shape.holder() == TemplateTypes.Holder.ENTRY
        ? CodeBlock.of("new $T<>($L)", AbstractMap.SimpleImmutableEntry.class, arguments)
        : CodeBlock.of("new $T($Z$L)", TemplateDraft.typeOf(shape.type()), arguments);
  }

  private static CodeBlock argumentFor(TemplateTypes.Component component, @Nullable Object value) {
    TypeName type = TemplateDraft.typeOf(component.value());
    if (component.isWrapped()) {
      return value == null
          ? CodeBlock.of("$T.<$T>empty()", Optional.class, type)
          : CodeBlock.of("$T.ofNullable($L)", Optional.class, value);
    }
    return value == null ? CodeBlock.of("($T) null", type) : CodeBlock.of("$L", value);
  }

  /** Declares the variable for a component whose value comes later, if at all. */
  static String declare(TemplateTypes.Component component, Scope scope, CodeBlock.Builder code) {
    JavaType type = component.value();
    String nothing =
        type.equals(JavaType.Primitive.BOOLEAN)
            ? "false"
            : type instanceof JavaType.Primitive ? "0" : "null";
    return scope.declare(code, TemplateDraft.typeOf(type), component.field().name(), nothing);
  }

  /** Declares the fault for what is inside a field, which {@link #exitOfField} passes on. */
  static String declareFault(
      TemplateDraft template, String field, Scope scope, CodeBlock.Builder code) {
    CodeBlock another = template.draft.call("ParseFaults.another", "fault");
    return scope.declare(code, TypeName.get(Object[].class), field + "Fault", another);
  }

  static CodeBlock exitOfField(TemplateDraft template, Node.Capture capture, String fault) {
    return template.draft.call(
        "ParseFaults.within", "fault", fault, Literals.string(capture.name()), -1);
  }

  /** Returns the declaration of {@code items}, with each new collection put into a format. */
  static CodeBlock newItems(JavaType collection, String format) {
    Class<?> kind = collection.is(Map.class) ? LinkedHashMap.class : ArrayList.class;
    CodeBlock.Builder code = CodeBlock.builder();
    code.addStatement(
        "$T items = " + format, TemplateDraft.typeOf(collection), CodeBlock.of("new $T<>()", kind));
    if (hasOpaqueKeys(collection)) {
      TypeName counts = ParameterizedTypeName.get(Map.class, Integer.class, Integer.class);
      code.addStatement("$T hashes = " + format, counts, CodeBlock.of("new $T<>()", HashMap.class));
    }
    return code.build();
  }

  /** Whether a hash map may be unable to order its keys, and so to find colliding ones quickly. */
  static boolean hasOpaqueKeys(JavaType collection) {
    if (!collection.is(Map.class)) {
      return false;
    }
    JavaType key = ((JavaType.Named) collection).arguments().get(0);
    return !(key.is(String.class)
        || key.is(UUID.class)
        || key.unboxed() instanceof JavaType.Primitive);
  }

  static void addItem(
      TemplateDraft template, JavaType collection, CodeBlock item, CodeBlock.Builder code) {
    if (collection.is(Map.class)) {
      String hashes = hasOpaqueKeys(collection) ? "hashes" : "null";
      CodeBlock put = template.draft.call("ParseFaults.putNew", "fault", "items", item, hashes);
      code.add(TemplateDraft.unless(Condition.ofCall(put), "return null"));
    } else {
      code.addStatement("items.add($L)", item);
    }
  }

  static CodeBlock finishedItems(JavaType collection) {
    return CodeBlock.of("$T.unmodifiable$L(items)", Collections.class, kindOf(collection));
  }

  static String kindOf(JavaType collection) {
    return collection.is(Map.class) ? "Map" : "List";
  }
}
