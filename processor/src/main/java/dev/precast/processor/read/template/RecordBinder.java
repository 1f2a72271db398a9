package dev.precast.processor.read.template;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.Target;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeAccess;
import dev.precast.processor.read.declared.TypeUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Gives each struct of a resolved template its Java type, and checks that the two fit. */
public final class RecordBinder {
  /** No record component can have these names, as its accessor would be a method of Object. */
  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  /** Keeps the names of all fields together within a constant. */
  private static final int LONGEST_NAME = 200;

  /** What kapt puts on a parameter whose type has no question mark. */
  private static final String KOTLIN_NOT_NULL = "org.jetbrains.annotations.NotNull";

  public final TemplateTypes types = new TemplateTypes();
  final Definitions definitions;

  final Location location;
  final Findings findings;
  private final Declaration annotated;
  private final Target target;
  private final Set<Node> bound = new HashSet<>();

  public RecordBinder(
      Declaration annotated,
      Target target,
      Definitions definitions,
      Location location,
      Findings findings) {
    this.annotated = annotated;
    this.target = target;
    this.definitions = definitions;

    this.location = location;
    this.findings = findings;
  }

  /** Binds a template that is on no record to a nested class. */
  public void bindFields(Node.Struct struct) {
    if (checkFields(struct)) {
      List<TemplateTypes.Component> components = new ArrayList<>();
      for (Node.Field field : struct.fields()) {
        JavaType type = UsualTypes.of(field);
        field.captures().forEach(capture -> UsualTypes.bind(capture, type.unboxed(), types));
        components.add(
            new TemplateTypes.Component(
                field, type, /* isWrapped= */ false, field.name() + "()", /* needsCast= */ false));
      }
      JavaType.Named name =
          new JavaType.Named(target.packageName(), target.simpleName() + ".Fields", List.of());
      types.put(struct, new TemplateTypes.Shape(TemplateTypes.Holder.FIELDS, name, components));
    }
  }

  /** Binds the struct of a creator or the union of an interface, and all inside it. */
  public void bind(Node node, boolean isNamed) {
    if (!bound.add(node)) {
      return;
    }
    if (node instanceof Node.Union union) {
      Declaration type = definitions.declarationOf(union.definition());
      checkUsable(type);
      types.put(union, type.asType());
      for (Node.Capture member : union.members()) {
        bind(member.body(), /* isNamed= */ true);
        Definition own = ((Node.Struct) member.body()).definition();
        types.put(member, new Binding.Composite(definitions.declarationOf(own).type().type()));
      }
      return;
    }
    Node.Struct struct = (Node.Struct) node;
    Declaration creator = definitions.declarationOf(struct.definition());
    if (checkFields(struct)
        && checkNames(struct, creator)
        && (!isNamed || checkCreator(creator, struct.source()))) {
      List<TemplateTypes.Component> components = new ArrayList<>();
      for (Declaration parameter : creator.parameters()) {
        Node.Field field = requireNonNull(struct.field(parameter.simpleName()));
        Source spot = field.first().source();
        if (parameter.type().isUnknown()
            || parameter.converter().filter(TypeUse::isUnknown).isPresent()) {
          findings.add(
              AnnotationError.UNKNOWN_COMPONENT_TYPE
                  .within(spot, location, field.name())
                  .unlessGenerated());
        } else {
          components.add(bindParameter(field, creator, parameter));
        }
      }
      types.put(struct, shapeOf(creator, components));
    }
  }

  private static TemplateTypes.Shape shapeOf(
      Declaration creator, List<TemplateTypes.Component> components) {
    Declaration made = creator.type().declaration();
    // Such a type may hold more than the creator is given.
    boolean mayHoldMore =
        made != null
            && creator.isExecutable()
            && (made.kind() == Declaration.Kind.RECORD || !Creators.makesItsOwnClass(creator));
    return new TemplateTypes.Shape(
        TemplateTypes.Holder.CREATOR,
        creator.type().type(),
        components,
        Creators.ownerOf(creator).asType(),
        creator.kind() == Declaration.Kind.METHOD ? creator.simpleName() : "",
        made != null
            && mayHoldMore
            && made.membersNamed("equals").stream()
                .anyMatch(each -> !Creators.ownerOf(each).asType().is(Object.class)));
  }

  private TemplateTypes.Component bindParameter(
      Node.Field field, Declaration creator, Declaration parameter) {
    Definitions.Slot slot = definitions.slotOf(parameter);
    if (field.optional()
        && !slot.isWrapped()
        && parameter.annotation(KOTLIN_NOT_NULL).isPresent()) {
      findings.add(
          AnnotationError.NULL_IN_KOTLIN.within(field.first().source(), location, field.name()));
    }
    Declaration accessor =
        creator.isExecutable()
            ? Creators.accessorOf(creator, parameter, target.packageName())
                .filter(this::canUse)
                .orElse(null)
            : parameter;
    String access =
        accessor == null
            ? ""
            : accessor.simpleName() + (accessor.isField() && creator.isExecutable() ? "" : "()");
    return bind(field, slot, access, accessor == null ? null : accessor.type().type());
  }

  /** Binds the entries of a map, and returns their type. */
  JavaType bindEntry(Node.Struct struct, TypeUse map, Parsers parsers) {
    List<TemplateTypes.Component> components = new ArrayList<>();
    for (String name : List.of("key", "value")) {
      TypeUse part = map.parts().get(components.size());
      components.add(
          bind(
              requireNonNull(struct.field(name)),
              definitions.slotOf(part, null, parsers),
              name.equals("key") ? "getKey()" : "getValue()",
              null));
    }
    JavaType.Named type =
        new JavaType.Named(
            "java.util", "Map.Entry", map.parts().stream().map(TypeUse::type).toList());
    types.put(struct, new TemplateTypes.Shape(TemplateTypes.Holder.ENTRY, type, components));
    return type;
  }

  private TemplateTypes.Component bind(
      Node.Field field, Definitions.Slot slot, String accessor, @Nullable JavaType returned) {
    new ValueBinder(this, field, slot).bind();
    JavaType value = slot.value().type();
    boolean needsCast =
        returned != null
            && !returned.equals(slot.isWrapped() ? JavaType.of(Optional.class, value) : value);
    types.suppress(needsCast ? List.of("unchecked") : List.of());
    return new TemplateTypes.Component(field, value, slot.isWrapped(), accessor, needsCast);
  }

  /** Whether the generated class can name a type. It also notes the warnings that this causes. */
  boolean canName(Declaration type) {
    types.suppress(TypeAccess.warnings(type));
    if (target.isPublic() && !type.isPublic()) {
      types.suppress(List.of("exports"));
    }
    return type.packageName().equals(target.packageName())
        ? !TypeAccess.isHidden(type)
        : TypeAccess.isOpen(type) && isExported(type);
  }

  /** Reports a type that it cannot name, or a part of one. */
  boolean checkNamed(TypeUse use, Source spot) {
    Declaration named = use.declaration();
    if (named != null
        && named.hasTypeParameters()
        && use.type() instanceof JavaType.Named raw
        && raw.arguments().isEmpty()) {
      types.suppress(List.of("rawtypes"));
    }
    return (named == null || checkNamed(named, spot))
        && use.parts().stream().allMatch(part -> checkNamed(part, spot));
  }

  boolean checkNamed(Declaration type, Source spot) {
    boolean canName = canName(type);
    if (!canName) {
      findings.add(
          AnnotationError.HIDDEN_TYPE.within(spot, location, type.label(), howToOpen(type)));
    }
    return canName;
  }

  private String howToOpen(Declaration type) {
    return TypeAccess.isOpen(type) && !isExported(type)
        ? "Have its module export " + type.packageName() + ", and this one require that module."
        : "Give it and the types around it wider access.";
  }

  private boolean isExported(Declaration type) {
    return annotated.canSee(type.packageName() + "." + type.label());
  }

  /** Whether the generated class can use a member. It also notes the warnings that this causes. */
  boolean canUse(Declaration member) {
    types.suppress(member.isDeprecated() ? List.of("deprecation", "removal") : List.of());
    return member.isVisibleIn(target.packageName());
  }

  private boolean checkCreator(Declaration creator, Source spot) {
    Declaration owner = Creators.ownerOf(creator);
    if (creator.type().isUnknown()) {
      findings.add(
          AnnotationError.UNKNOWN_RESULT_TYPE.at(location, creator.label()).unlessGenerated());
      return false;
    }
    boolean isMethod = creator.kind() == Declaration.Kind.METHOD;
    if (!(isMethod
        ? checkNamed(owner, spot) && checkNamed(creator.type(), spot)
        : checkUsable(owner))) {
      return false;
    }
    if (creator.isExecutable() && !canUse(creator)) {
      findings.add(
          AnnotationError.UNUSABLE_CREATOR.at(
              location,
              isMethod ? creator.label() : "the constructor of " + creator.label(),
              "only its own package can see",
              "Make it public"));
      return false;
    }
    types.suppress(creator.type().parts().isEmpty() ? List.of() : List.of("unchecked"));
    return true;
  }

  private boolean checkUsable(Declaration type) {
    boolean isOwn = type.label().equals(target.origin());
    if (!canName(type)) {
      findings.add(
          isOwn
              ? AnnotationError.UNUSABLE_RECORD.at(
                  location, "is private, or inside a private type", "Remove private")
              : AnnotationError.HIDDEN_TYPE.at(location, type.label(), howToOpen(type)));
      return false;
    }
    if (type.hasTypeParameters()) {
      String which = isOwn ? "" : " of " + type.label();
      findings.add(
          AnnotationError.UNUSABLE_RECORD.at(
              location, "has type parameters", "Remove the type parameters" + which));
      return false;
    }
    return true;
  }

  private boolean checkNames(Node.Struct struct, Declaration creator) {
    List<Declaration> declared = creator.parameters();
    List<Node.Field> fields = struct.fields();
    List<String> names = declared.stream().map(Declaration::simpleName).toList();
    if (names.size() == fields.size()
        && names.stream().allMatch(name -> struct.field(name) != null)) {
      return true;
    }
    if (Creators.hasLostNames(creator)) {
      findings.add(AnnotationError.LOST_NAMES.at(location, Creators.ownerOf(creator).label()));
      return false;
    }
    String pattern = struct.source().pattern();
    Source spot =
        fields.stream()
            .filter(field -> !names.contains(field.name()))
            .map(field -> field.first().source())
            .findFirst()
            .orElse(new Source(pattern, pattern.length()));
    String fix =
        fields.isEmpty()
            ? "Name the groups after them, as in {"
                + names.get(0)
                + ":1..9}, or put the template on an interface."
            : fields.stream()
                .map(
                    field ->
                        (names.contains(field.name())
                                ? declared.get(names.indexOf(field.name())).type().type()
                                : UsualTypes.of(field))
                            + " "
                            + field.name())
                .collect(joining(", ", "Declare them as (", ")."));
    findings.add(
        AnnotationError.WRONG_COMPONENTS.within(spot, location, String.join(", ", names), fix));
    return false;
  }

  private boolean checkFields(Node.Struct struct) {
    List<Node.Field> fields = struct.fields();
    int most = ClassFileLimits.TEMPLATE_FIELDS;
    if (fields.size() > most) {
      findings.add(
          AnnotationError.TOO_MANY_FIELDS.within(
              fields.get(most).first().source(), location, fields.size(), most));
      return false;
    }
    boolean sound = true;
    for (Node.Field field : fields) {
      String name = field.name();
      String objection = objectionTo(name);
      if (objection != null) {
        Source group = field.first().source();
        Source spot = new Source(group.pattern(), group.offset() + 1);
        String other = name.length() > LONGEST_NAME ? name.substring(0, 8) : name + "Name";
        findings.add(AnnotationError.BAD_FIELD_NAME.within(spot, location, name, objection, other));
        sound = false;
      }
    }
    return sound;
  }

  private static @Nullable String objectionTo(String name) {
    if (SourceVersion.isKeyword(name)) {
      return "Java reserves the word";
    }
    if (OBJECT_METHODS.contains(name)) {
      return "its accessor would be a method of Object";
    }
    return name.length() > LONGEST_NAME ? "it has more than " + LONGEST_NAME + " characters" : null;
  }
}
