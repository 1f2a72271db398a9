package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Writes how values are put together, for the parse steps and for the general reader alike. */
final class ValueBuilder {
  private ValueBuilder() {}

  /**
   * Returns the call of a canonical constructor. Each argument has exactly its component's type, so
   * that no other constructor is called in its place.
   */
  static CodeBlock construct(TemplateTypes.Shape shape, Function<String, Object> valueOf) {
    CodeBlock arguments =
        shape.components().stream()
            .map(
                each ->
                    each.isWrapped()
                        ? CodeBlock.of(
                            "$T.ofNullable($L)", Optional.class, valueOf.apply(each.field().name()))
                        : CodeBlock.of("$L", valueOf.apply(each.field().name())))
            .collect(CodeBlock.joining(",$W"));
    return shape.holder() == TemplateTypes.Holder.ENTRY
        ? CodeBlock.of("new $T<>($L)", AbstractMap.SimpleImmutableEntry.class, arguments)
        : CodeBlock.of("new $T($Z$L)", TemplateDraft.typeOf(shape.type()), arguments);
  }

  /** Returns a value of a binding's type as one of a component's, which may be its box. */
  static CodeBlock as(JavaType component, Binding binding, CodeBlock value) {
    return binding.type().equals(component)
        ? value
        : CodeBlock.of("$T.valueOf($L)", TemplateDraft.typeOf(component), value);
  }

  /** Returns the declaration of {@code items}, for a list or a map. */
  static CodeBlock newItems(JavaType collection) {
    CodeBlock items =
        CodeBlock.of(
            "$T items = new $T<>();\n",
            TemplateDraft.typeOf(collection),
            collection.is(Map.class) ? LinkedHashMap.class : ArrayList.class);
    return hasOpaqueKeys(collection)
        ? CodeBlock.of(
            "$1L$2T<$3T, $3T> hashes = new $4T<>();\n",
            items,
            Map.class,
            Integer.class,
            HashMap.class)
        : items;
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

  static CodeBlock addItem(TemplateDraft template, Node.Capture list, CodeBlock item) {
    JavaType collection = template.types.bindingOf(list).type();
    if (!collection.is(Map.class)) {
      return CodeBlock.builder().addStatement("items.add($L)", item).build();
    }
    return CodeBlock.builder()
        .addStatement(
            "$T found = $L", template.typeOf(((Node.Repetition) list.body()).capturedItem()), item)
        .add(
            hasOpaqueKeys(collection)
                ? CodeBlock.of(
                    "$T.countHash(hashes, $T.hashCode(found.getKey()), $S);\n",
                    template.draft.paste("ConversionFailure"),
                    Objects.class,
                    list.name())
                : CodeBlock.of(""))
        .beginControlFlow("if (items.containsKey(found.getKey()))")
        .addStatement(
            "throw new $T($S, 0,$W$S + $T.quote($T.valueOf(found.getKey())) + $S, null)",
            template.draft.paste("ConversionFailure"),
            list.name(),
            "has the key ",
            template.draft.paste("Quotes"),
            String.class,
            " twice")
        .endControlFlow()
        .addStatement("items.put(found.getKey(), found.getValue())")
        .build();
  }

  static CodeBlock finishedItems(JavaType collection) {
    return CodeBlock.of(
        "$T.unmodifiable$L(items)", Collections.class, collection.is(Map.class) ? "Map" : "List");
  }
}
