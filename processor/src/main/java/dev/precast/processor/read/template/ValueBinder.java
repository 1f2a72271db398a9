package dev.precast.processor.read.template;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.internal.template.tree.ValueType;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import dev.precast.processor.report.AnnotationError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds the captures of one field to the type of its component, or reports why they do not fit. */
final class ValueBinder {
  private final RecordBinder records;
  private final Node.Field field;
  private final Definitions.Slot slot;
  private final @Nullable Declaration converter;

  ValueBinder(RecordBinder records, Node.Field field, Definitions.Slot slot) {
    this.records = records;
    this.field = field;
    this.slot = slot;
    this.converter = slot.converter();
  }

  void bind() {
    for (Node.Capture capture : field.captures()) {
      if (field.optional() && slot.value().type() instanceof JavaType.Primitive) {
        misfit(capture);
        return;
      }
      if (!bind(capture, slot.value())) {
        return;
      }
    }
  }

  private boolean bind(Node.Capture capture, TypeUse use) {
    ValueType type = records.definitions.valueTypeOf(use, slot);
    boolean isItem = capture.name().equals(Node.Capture.ITEM);
    Binding binding;
    if (type instanceof ValueType.ListOf || type instanceof ValueType.MapOf) {
      binding = isItem ? noParser(capture, use) : collection(capture, use, type);
    } else if (capture.body() instanceof Node.Repetition) {
      binding = misfit(capture);
    } else if (type instanceof ValueType.Nested) {
      binding = capture.token() == null ? nested(capture, use) : misfit(capture);
    } else {
      binding = plain(capture, requireNonNull(capture.token()), use, type);
    }
    if (binding != null) {
      records.types.put(capture, binding);
    }
    return binding != null;
  }

  private Binding nested(Node.Capture capture, TypeUse use) {
    records.bind(capture.body(), /* isNamed= */ true);
    return new Binding.Composite(use.type());
  }

  private @Nullable Binding collection(Node.Capture capture, TypeUse use, ValueType type) {
    if (!(capture.body() instanceof Node.Repetition list)) {
      Syntax origin = capture.body() instanceof Node.Leaf leaf ? leaf.origin() : null;
      String written =
          origin instanceof Syntax.Field group ? group.written() : "{" + field.name() + "}";
      return report(
          capture,
          AnnotationError.NO_SEPARATOR,
          written.substring(0, written.length() - 1) + ";separator=,}");
    }
    Node.Capture item = list.capturedItem();
    if (type instanceof ValueType.MapOf) {
      records.types.put(
          item,
          new Binding.Composite(records.bindEntry((Node.Struct) item.body(), use, slot.parsers())));
    } else if (!bind(item, use.parts().get(0))) {
      return null;
    }
    return new Binding.Composite(use.type());
  }

  private @Nullable Binding plain(Node.Capture capture, Token token, TypeUse use, ValueType type) {
    JavaType java = use.type().unboxed();
    if (converter != null) {
      return slot.parsers()
          .byConverter(converter, use.type())
          .map(found -> checked(capture, found, use, converter))
          .orElseGet(
              () ->
                  records.findings.hasErrors()
                      ? null
                      : report(
                          capture, AnnotationError.BAD_CONVERTER, converter.label(), use.type()));
    }
    if (java.equals(JavaType.STRING)) {
      return new Binding.Text();
    }
    if (token instanceof Token.Typed && UsualTypes.of(capture).equals(java)) {
      return new Binding.Typed(java);
    }
    if (token instanceof Token.Typed typed
        && typed.form() instanceof TimeForm
        && JdkTypes.includes(java)) {
      return misfit(capture);
    }
    if (type.isListed()) {
      return token instanceof Token.Words words
          ? new ListedBinder(records, field.name(), capture.source(), words).bind(use)
          : misfit(capture);
    }
    if (type.equals(ValueType.Plain.TEXT)
        || type instanceof ValueType.Slashed
        || type.equals(ValueType.Plain.UUID)
        || type instanceof ValueType.Time) {
      Optional<Parsers.Found> own = slot.parsers().ownOf(use);
      return own.isPresent()
          ? checked(capture, own.get(), use, requireNonNull(use.declaration()))
          : noParser(capture, use);
    }
    return number(capture, token, java, type);
  }

  private @Nullable Binding number(
      Node.Capture capture, Token token, JavaType java, ValueType type) {
    boolean isBig = type.equals(ValueType.Plain.BIG_INTEGER);
    if (token instanceof Token.Whole whole
        && (isBig
            || (type instanceof ValueType.Integral limits
                && whole.isWithin(limits.min(), limits.max())))) {
      return new Binding.Whole(java);
    }
    if (token instanceof Token.Decimal decimal
        && !(type instanceof ValueType.Integral)
        && (!isBig || decimal.range().maxScale() == 0)) {
      return new Binding.Decimal(java);
    }
    return misfit(capture);
  }

  private @Nullable Binding checked(
      Node.Capture capture, Parsers.Found found, TypeUse use, Declaration owner) {
    for (Declaration method : found.methods()) {
      if (!records.canUse(method)) {
        return report(capture, AnnotationError.HIDDEN_METHOD, owner.label(), method.simpleName());
      }
    }
    return records.checkNamed(owner, capture.source()) && records.checkNamed(use, capture.source())
        ? found.binding()
        : null;
  }

  private @Nullable Binding noParser(Node.Capture capture, TypeUse use) {
    String name =
        Character.toUpperCase(field.name().charAt(0)) + field.name().substring(1) + "Text";
    if (use.type() instanceof JavaType.Wildcard wildcard) {
      // No method can return a wildcard, so no converter helps.
      JavaType item = wildcard.bound().is(Object.class) ? JavaType.STRING : wildcard.bound();
      JavaType declared = slot.value().type();
      return report(
          capture,
          AnnotationError.WRONG_COMPONENT_TYPE,
          declared,
          "a field, which needs a type without a wildcard",
          declared.toString().replace(wildcard.toString(), item.toString()));
    }
    String lack =
        JdkTypes.includes(use.type())
            ? "is none of the JDK's types that a template reads"
            : "has no template and no static parse, valueOf, fromString, of or create that takes one String";
    return report(
        capture, AnnotationError.NO_PARSER, use.type(), name, simplerFix(capture, use), lack);
  }

  /** Returns the start of the sentence that offers a converter. */
  private String simplerFix(Node.Capture capture, TypeUse use) {
    Declaration type = use.declaration();
    if (type != null
        && (type.kind() == Declaration.Kind.RECORD || !Creators.templatesIn(type).isEmpty())) {
      return "Give " + type.label() + " a @TextTemplate, and only one. Or put";
    }
    JavaType item = itemOf(use.type());
    if (item != null) {
      return capture.name().equals(field.name())
          ? "Declare it as " + JavaType.of(List.class, item) + ", with a separator. Or put"
          : "Put";
    }
    return use.type() instanceof JavaType.Named named && JdkTypes.includes(named)
        ? "Use " + JdkTypes.replacementFor(named) + " instead. Or put"
        : "Put";
  }

  /** Returns the item of an array or a collection, as a list would hold it. */
  private static @Nullable JavaType itemOf(JavaType type) {
    if (type instanceof JavaType.ArrayOf array) {
      return array.item().boxed();
    }
    return type instanceof JavaType.Named named
            && named.arguments().size() == 1
            && named.label().matches(".*(Set|List|Collection|Iterable|Queue|Deque)")
        ? named.arguments().get(0)
        : null;
  }

  private @Nullable Binding misfit(Node.Capture capture) {
    boolean isItem = capture.name().equals(Node.Capture.ITEM);
    JavaType declared = slot.value().type();
    List<String> fitting = new ArrayList<>();
    for (JavaType type : typesFor(capture, declared)) {
      JavaType each = isItem ? JavaType.of(List.class, type.boxed()) : type;
      fitting.add((field.optional() || slot.isWrapped() ? each.boxed() : each).toString());
    }
    String last = fitting.remove(fitting.size() - 1);
    return report(
        capture,
        AnnotationError.WRONG_COMPONENT_TYPE,
        declared,
        (field.optional() ? "an optional field that is " : "") + capture.describe(),
        fitting.isEmpty() ? last : String.join(", ", fitting) + " or " + last);
  }

  private Set<JavaType> typesFor(Node.Capture capture, JavaType declared) {
    Set<JavaType> types = new LinkedHashSet<>();
    if (capture.body() instanceof Node.Repetition list) {
      Token item = list.capturedItem().token();
      JavaType held = itemOf(declared);
      if (held != null) {
        types.add(JavaType.of(List.class, held));
      } else {
        types.add(item == null ? JavaType.of(List.class, declared) : UsualTypes.of(capture));
      }
      return types;
    }
    boolean onlyLacksNull = field.optional() && declared instanceof JavaType.Primitive;
    if (onlyLacksNull && !(capture.token() instanceof Token.Whole)) {
      types.add(declared);
    }
    types.add(UsualTypes.of(capture));
    if (capture.token() instanceof Token.Whole) {
      types.add(JavaType.Primitive.LONG);
    }
    types.add(JavaType.STRING);
    return types;
  }

  private @Nullable Binding report(Node.Capture capture, AnnotationError error, Object... details) {
    Object[] all = Stream.concat(Stream.of(field.name()), Stream.of(details)).toArray();
    records.findings.add(error.within(capture.source(), records.location, all));
    return null;
  }
}
