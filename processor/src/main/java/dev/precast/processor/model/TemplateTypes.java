package dev.precast.processor.model;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The Java side of a resolved template. It is filled while reading, and then only read. */
public final class TemplateTypes {
  /** What holds the fields of a struct. */
  public enum Holder {
    /** What a constructor or a static method of the user's gives. */
    CREATOR,
    /** The nested class {@code Fields}. */
    FIELDS,
    /** A {@code Map.Entry}. */
    ENTRY
  }

  /**
   * A parameter of a holder's constructor.
   *
   * @param value its type, or with {@code isWrapped} the type inside its {@code Optional}
   * @param accessor what follows the dot to get it back, as in {@code getHost()}; empty if nothing
   *     does
   * @param needsCast whether that gives the type with wildcards
   */
  public record Component(
      Node.Field field, JavaType value, boolean isWrapped, String accessor, boolean needsCast) {
    public JavaType declared() {
      return isWrapped ? JavaType.of(Optional.class, value) : value;
    }
  }

  /**
   * How the value of a struct is made.
   *
   * @param components in the order of the parameters
   * @param owner the class of the constructor or the method
   * @param factory the name of the static method, or empty for a constructor
   * @param checksEquals whether {@code format} has to see that it loses nothing of an object
   */
  public record Shape(
      Holder holder,
      JavaType type,
      List<Component> components,
      JavaType.Named owner,
      String factory,
      boolean checksEquals) {
    public Shape(Holder holder, JavaType.Named type, List<Component> components) {
      this(holder, type, components, type, "", /* checksEquals= */ false);
    }

    public boolean canBeNull() {
      return !factory.isEmpty() && !(type instanceof JavaType.Primitive);
    }

    /** Returns why an object cannot be taken apart, if it cannot. */
    public Optional<String> whyOpaque() {
      return components.stream()
          .filter(each -> each.accessor.isEmpty())
          .findFirst()
          .map(
              each ->
                  type
                      + " has no accessor for "
                      + each.field.name()
                      + " that gives "
                      + each.declared());
    }

    public Component componentOf(String name) {
      return components.stream()
          .filter(each -> each.field.name().equals(name))
          .findAny()
          .orElseThrow();
    }
  }

  private final Map<Node.Struct, Shape> shapes = new LinkedHashMap<>();
  private final Map<Node.Union, JavaType.Named> interfaces = new LinkedHashMap<>();
  private final IdentityHashMap<Node.Capture, Binding> bindings = new IdentityHashMap<>();
  private final IdentityHashMap<Node.Capture, Integer> indexes = new IdentityHashMap<>();
  private final IdentityHashMap<Node.Capture, Node.Struct> owners = new IdentityHashMap<>();
  private final List<Node.Capture> captures = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public void put(Node.Struct struct, Shape shape) {
    shapes.put(struct, shape);
    struct.captures().forEach(capture -> owners.put(capture, struct));
  }

  public void put(Node.Union union, JavaType.Named type) {
    interfaces.put(union, type);
  }

  public void put(Node.Capture capture, Binding binding) {
    bindings.put(capture, binding);
    indexes.put(capture, captures.size());
    captures.add(capture);
  }

  public void suppress(List<String> more) {
    warnings.addAll(more);
  }

  public Shape shapeOf(Node.Struct struct) {
    return requireNonNull(shapes.get(struct));
  }

  /** Returns the type for a struct or a union. */
  public JavaType typeOf(Node node) {
    return node instanceof Node.Struct struct
        ? shapeOf(struct).type
        : requireNonNull(interfaces.get(node));
  }

  /** Returns what messages and methods call a struct or a union. */
  public String nameOf(Node node) {
    return (node instanceof Node.Struct struct
            ? shapeOf(struct).owner
            : (JavaType.Named) typeOf(node))
        .simpleName();
  }

  /** Returns why the fields of the root cannot be written, if they cannot. */
  public Optional<String> whyUnwritable() {
    for (Node.Capture capture : captures) {
      if (bindingOf(capture) instanceof Binding.Parsed parsed
          && parsed.form() == Binding.Form.NONE) {
        return Optional.of("the converter " + parsed.owner() + " has none");
      }
      if (capture.body() instanceof Node.Struct struct && shapeOf(struct).whyOpaque().isPresent()) {
        return shapeOf(struct).whyOpaque();
      }
    }
    return Optional.empty();
  }

  public Binding bindingOf(Node.Capture capture) {
    return requireNonNull(bindings.get(capture));
  }

  /** Returns the struct of a capture that is a field. */
  public Node.Struct ownerOf(Node.Capture capture) {
    return requireNonNull(owners.get(capture));
  }

  public Component componentOf(Node.Capture capture) {
    return shapeOf(ownerOf(capture)).componentOf(capture.name());
  }

  /**
   * Whether a record of the user's is built inside another value, before that is known to match.
   */
  public boolean hasNestedRecords() {
    return captures.stream()
        .anyMatch(
            capture ->
                !capture.name().isEmpty()
                    && capture.token() == null
                    && !(capture.body() instanceof Node.Repetition)
                    && !(capture.body() instanceof Node.Struct struct
                        && shapeOf(struct).holder == Holder.ENTRY));
  }

  /** Returns every capture, in an order that is the same in each run. */
  public List<Node.Capture> captures() {
    return captures;
  }

  /** Returns a capture's place among them, which identifies it. */
  public int indexOf(Node.Capture capture) {
    return requireNonNull(indexes.get(capture));
  }

  /** Returns the warnings that naming these types can cause. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns every class that the generated code names for them. */
  public List<JavaType.Named> classes() {
    List<JavaType.Named> classes = new ArrayList<>(interfaces.values());
    shapes.values().stream()
        .filter(each -> each.holder == Holder.CREATOR)
        .forEach(
            each -> {
              classes.add(each.owner);
              classes.addAll(each.type.classes());
            });
    for (Node.Capture capture : captures) {
      classes.addAll(bindingOf(capture).type().classes());
      if (bindingOf(capture) instanceof Binding.Parsed parsed) {
        classes.add(parsed.owner());
      }
    }
    return classes;
  }

  /** Whether a text that matches can still have no value. */
  public boolean canFail() {
    return captures.stream().anyMatch(this::canFail)
        || shapes.values().stream().anyMatch(Shape::canBeNull);
  }

  /** Whether that is so for the text of one capture. */
  public boolean canFailWithin(Node.Capture capture) {
    Node body = capture.body();
    if (body instanceof Node.Struct struct) {
      return shapeOf(struct).canBeNull()
          || struct.captures().stream().anyMatch(this::canFailWithin);
    }
    if (body instanceof Node.Union union) {
      return union.members().stream().anyMatch(this::canFailWithin);
    }
    return canFail(capture)
        || (body instanceof Node.Repetition list && canFailWithin(list.capturedItem()));
  }

  private boolean canFail(Node.Capture capture) {
    Binding binding = bindingOf(capture);
    JavaType type = binding.type();
    return binding instanceof Binding.Parsed
        || type.is(Map.class)
        || (binding instanceof Binding.Typed
            && capture.token() instanceof Token.Typed typed
            && typed.form() instanceof TimeForm form
            && form.canFail())
        || type.equals(JavaType.Primitive.DOUBLE)
        || type.equals(JavaType.Primitive.FLOAT)
        || (capture.token() instanceof Token.Decimal decimal && decimal.canBeTooLong());
  }
}
