package dev.precast.processor.emit.list;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precast.processor.plan.ListPlan;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Method;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;

/** Writes {@code list()}, a view of the values. */
final class ListViewEmitter {
  private static final TypeName STRINGS = ParameterizedTypeName.get(List.class, String.class);

  private ListViewEmitter() {}

  static void addTo(ClassDraft draft, ListPlan list) {
    CodeBlock view =
        list.root() instanceof Part.Words ? addArrayView(draft) : addComputedView(draft, list);
    draft.add(
        Method.api("list", "Returns all values, in order.")
            .returns(STRINGS, "an immutable list")
            .body("return $L;\n", view));
  }

  /** SpotBugs would take a field of the class itself for an exposed mutable list. */
  private static CodeBlock addArrayView(ClassDraft draft) {
    CodeBlock view =
        CodeBlock.of("$T.unmodifiableList($T.asList(values()))", Collections.class, Arrays.class);
    return draft.lazily("list", "LazyList", "the list", STRINGS, () -> view);
  }

  /** The view calls helpers with names of their own, since a variable can hide the outer class. */
  private static CodeBlock addComputedView(ClassDraft draft, ListPlan list) {
    draft.add(
        Method.helper(
                "valueAt", "Returns one value for the view, whose own {@code get} hides ours.")
            .parameter(int.class, "index")
            .returns(String.class)
            .body("return get(index);\n"));
    draft.add(
        Method.helper("indexOfEqual", "Finds an object among the values, as a list does.")
            .parameter(Object.class, "item")
            .returns(int.class)
            .body(searchForEqual(list)));
    ClassName name = draft.helperType("view", "ListView", type -> viewClass(type));
    return CodeBlock.of("$T.INSTANCE", name);
  }

  private static CodeBlock searchForEqual(ListPlan list) {
    CodeBlock lookup = CodeBlock.of("item instanceof $1T ? indexOf(($1T) item) : -1", String.class);
    if (list.cases() == null) {
      return CodeBlock.of("return $L;\n", lookup);
    }
    return CodeBlock.of(
        list.mayHaveCaseTwins()
            ? """
              int index = $L;
              // The same text in another case can come first.
              while (index >= 0 && index < SIZE && !get(index).equals(item)) {
                index++;
              }
              return index < SIZE ? index : -1;
              """
            : """
              int index = $L;
              return index >= 0 && get(index).equals(item) ? index : -1;
              """,
        lookup);
  }

  private static TypeSpec viewClass(ClassName name) {
    // The wrapper refuses even a change that would do nothing, which AbstractList lets pass.
    FieldSpec instance =
        ClassDraft.field(STRINGS, "INSTANCE", "The one instance.", STATIC, FINAL)
            .initializer("$T.unmodifiableList(new $T())", Collections.class, name)
            .build();
    String unused = "Unused, as a copy is written.";
    FieldSpec version =
        ClassDraft.field(TypeName.LONG, "serialVersionUID", unused, PRIVATE, STATIC, FINAL)
            .initializer("1L")
            .build();
    String summary = "A list that computes each value when it is asked for.";
    return ClassDraft.nestedClass(name.simpleName(), summary, PRIVATE)
        .superclass(ParameterizedTypeName.get(AbstractList.class, String.class))
        .addSuperinterface(RandomAccess.class)
        .addSuperinterface(Serializable.class)
        .addField(instance)
        .addField(version)
        .addMethod(Method.constructor("Creates the view.").body(""))
        .addMethod(override("size", int.class).body("return SIZE;\n"))
        .addMethod(
            override("get", String.class)
                .parameter(int.class, "index")
                .body("return valueAt(index);\n"))
        .addMethod(ofItem("indexOf", int.class).body("return indexOfEqual(item);\n"))
        .addMethod(ofItem("contains", boolean.class).body("return indexOfEqual(item) >= 0;\n"))
        .addMethod(
            Method.instance(
                    "writeReplace",
                    "Serializes the values, so that a reader does not need this class.")
                .access(PRIVATE)
                .returns(Object.class)
                .body("return $T.asList(values());\n", Arrays.class))
        .build();
  }

  private static Method override(String name, Class<?> type) {
    return Method.instance(name, "").overrides().returns(type);
  }

  private static Method ofItem(String name, Class<?> type) {
    return override(name, type).parameter(Object.class, "item");
  }
}
