package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The class for a template in the making, with the names and the types that its emitters share. */
final class TemplateDraft {
  /** Keeps a method under the size at which HotSpot stops compiling. */
  static final int MEMBERS_PER_METHOD = 100;

  private static final int LONGEST_INLINE_RULE = 60;
  private static final List<String> PUBLIC_CONSTANTS = List.of("REGEX", "ANCHORED_REGEX");

  /** Some of the cases of a method that would be too long with all, and the method for the rest. */
  record Chunk(String name, int first, int stop, @Nullable String rest) {
    /** Returns a switch that has a result for each index, and leaves the others to the rest. */
    CodeBlock switchOn(String index, IntFunction<Object> result, String arguments) {
      CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch ($L)", index);
      for (int i = first; i < stop; i++) {
        boolean isLast = rest == null && i + 1 == stop;
        code.add("$L:\n  return $L;\n", isLast ? "default" : "case " + i, result.apply(i));
      }
      if (rest != null) {
        code.add("default:\n  return $L($L);\n", rest, arguments);
      }
      return code.endControlFlow().build();
    }
  }

  final TemplatePlan plan;
  final TemplateTypes types;
  final ClassDraft draft;
  final TokenEmitter tokens;

  TemplateDraft(TemplatePlan plan, ClassDraft draft) {
    this.plan = plan;
    this.types = plan.types();
    this.draft = draft;
    this.tokens = new TokenEmitter(plan, draft);

    types.classes().forEach(type -> draft.avoidNameOf(classOf(type)));
  }

  static TypeName typeOf(JavaType type) {
    if (type instanceof JavaType.Primitive) {
      return classOf((JavaType.Named) type.boxed()).unbox();
    }
    if (type instanceof JavaType.ArrayOf array) {
      return ArrayTypeName.of(typeOf(array.item()));
    }
    if (type instanceof JavaType.Wildcard wildcard) {
      TypeName bound = typeOf(wildcard.bound());
      return wildcard.isLowerBound()
          ? WildcardTypeName.supertypeOf(bound)
          : WildcardTypeName.subtypeOf(bound);
    }
    JavaType.Named named = (JavaType.Named) type;
    TypeName[] arguments =
        named.arguments().stream().map(TemplateDraft::typeOf).toArray(TypeName[]::new);
    if (named.outer() != null) {
      return ((ParameterizedTypeName) typeOf(named.outer()))
          .nestedClass(named.simpleName(), List.of(arguments));
    }
    return arguments.length == 0
        ? classOf(named)
        : ParameterizedTypeName.get(classOf(named), arguments);
  }

  static ClassName classOf(JavaType.Named type) {
    List<String> names = List.of(type.label().split("\\.", -1));
    return ClassName.get(
        type.packageName(), names.get(0), names.stream().skip(1).toArray(String[]::new));
  }

  /** Returns the type that {@code parse} gives, or its box. */
  TypeName rootType() {
    return typeOf(types.typeOf(plan.root())).box();
  }

  TypeName typeOf(Node.Capture capture) {
    return typeOf(types.bindingOf(capture).type());
  }

  /**
   * Whether a variable could win over a type's name before a dot. In {@code REGEX.A} the constant
   * does, and no qualified name helps a type without a package.
   */
  static boolean canBeObscured(JavaType.Named type) {
    String top = classOf(type).topLevelClassName().simpleName();
    String root = type.packageName().split("\\.", -1)[0];
    return PUBLIC_CONSTANTS.contains(top)
        || Scope.RESERVED.contains(top)
        || (Scope.RESERVED.contains(root) && !root.equals("java"));
  }

  /**
   * Returns what stands before the dot of a static member. Use it only where no field is in scope.
   */
  static CodeBlock ownerOf(JavaType.Named type) {
    return CodeBlock.of(canBeObscured(type) ? "(($T) null)" : "$T", classOf(type));
  }

  /** Returns a statement that runs only if a test fails. */
  static CodeBlock unless(Condition test, String statement, Object... arguments) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", test.fails())
        .addStatement(statement, arguments)
        .endControlFlow()
        .build();
  }

  /** Returns an expression for the exception that refuses a value in {@code format}. */
  CodeBlock refusal(Object rule, Object value) {
    return CodeBlock.of(
        "new $T($L)",
        IllegalArgumentException.class,
        draft.call("FormatFaults.breach", rule, value));
  }

  CodeBlock refuseUnless(Condition test, Object rule, Object value) {
    return unless(test, "throw $L", refusal(rule, value));
  }

  /** Returns the exit after a fault in the item of that index. */
  CodeBlock exitOfItem(String index) {
    return draft.call("ParseFaults.within", "fault", "fault", "\"\"", index);
  }

  /** Returns a constant expression for the sentence that a wrong value breaks. */
  CodeBlock ruleOf(Node.Capture capture) {

    String owner =
        capture.body() instanceof Node.Leaf leaf
            ? tokens.nameOf(plan.planOf(leaf))
            : nameOf(capture.body());
    String rule = capture.rule().substring(capture.label().length());
    if (capture.rule().length() <= LONGEST_INLINE_RULE) {
      return Literals.string(capture.rule());
    }
    // Fields with one token share the end of the sentence.
    String name =
        owner.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT) + "_RULE";
    CodeBlock value = Literals.onNewLine(Literals.string(rule));
    String constant = draft.helperConstant(rule, name, TypeName.get(String.class), "", () -> value);
    return CodeBlock.of(
        "$L$L", capture.label().isEmpty() ? "" : '"' + capture.label() + "\" + ", constant);
  }

  /** Returns an expression for the general reader, which is built on first use. */
  CodeBlock generalReader() {
    ClassName reader = draft.paste("GeneralReader");
    return draft.lazily(
        reader,
        "LazyReader",
        "the general reader",
        reader,
        () ->
            CodeBlock.of(
                "new $T($L,$L)",
                reader,
                Literals.onNewLine(Literals.string(requireNonNull(plan.nfa()).tables())),
                Literals.onNewLine(Literals.string(requireNonNull(plan.nfa()).complaints()))));
  }

  Conversion conversionOf(Node.Capture capture) {
    return Conversion.of(new PlainCapture(this, capture), types.bindingOf(capture));
  }

  static String variableFor(Node.Capture capture) {
    return capture.label().isEmpty() ? "item" : capture.name();
  }

  /** Returns the name of the field that a capture is, or is an item of. */
  static String fieldNameOf(Node node) {
    Node body = node instanceof Node.Capture capture ? capture.body() : node;
    return body instanceof Node.Repetition list
        ? list.origin().name()
        : ((Node.Leaf) body).fieldName();
  }

  /** Returns what the methods for a record, an interface or a list are named after. */
  String nameOf(Node node) {
    if (node instanceof Node.Repetition) {
      String name = fieldNameOf(node);
      return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
    return types.nameOf(node);
  }

  /** Returns the first of a chain of methods, each of which takes at most {@code size} cases. */
  String inChunks(
      Object key, String wanted, int count, int size, Function<Chunk, MethodSpec> method) {
    String rest = null;
    for (int first = (count - 1) / size * size; ; first -= size) {
      int from = first;
      String later = rest;
      rest =
          draft.helper(
              List.of(key, first),
              wanted + (first == 0 ? "" : "From" + first),
              name -> method.apply(new Chunk(name, from, Math.min(count, from + size), later)));
      if (first == 0) {
        return rest;
      }
    }
  }

  /** Returns a key for the helpers of a node, since equal lists can differ in their types. */
  Object keyOf(String role, Node.Capture capture) {
    return capture.body() instanceof Node.Repetition || capture.token() != null
        ? List.of(role, types.indexOf(capture))
        : List.of(role, capture.body());
  }
}
