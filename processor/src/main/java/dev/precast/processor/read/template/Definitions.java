package dev.precast.processor.read.template;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.ValueType;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Collects the templates of a type and of all the types in it, for the engine to resolve. */
public final class Definitions {
  public static final String ANNOTATION = AnnotationUse.PACKAGE + "TextTemplate";
  private static final Map<JavaType, ValueType> KNOWN_TYPES =
      Map.ofEntries(
          Map.entry(
              JavaType.Primitive.BYTE, new ValueType.Integral(Byte.MIN_VALUE, Byte.MAX_VALUE)),
          Map.entry(
              JavaType.Primitive.SHORT, new ValueType.Integral(Short.MIN_VALUE, Short.MAX_VALUE)),
          Map.entry(
              JavaType.Primitive.INT, new ValueType.Integral(Integer.MIN_VALUE, Integer.MAX_VALUE)),
          Map.entry(
              JavaType.Primitive.LONG, new ValueType.Integral(Long.MIN_VALUE, Long.MAX_VALUE)),
          Map.entry(JavaType.Primitive.DOUBLE, ValueType.Plain.DOUBLE),
          Map.entry(JavaType.Primitive.FLOAT, ValueType.Plain.FLOAT),
          Map.entry(JavaType.Primitive.BOOLEAN, ValueType.Plain.BOOLEAN),
          Map.entry(JavaType.of(BigInteger.class), ValueType.Plain.BIG_INTEGER),
          Map.entry(JavaType.of(BigDecimal.class), ValueType.Plain.BIG_DECIMAL),
          Map.entry(JavaType.of(UUID.class), ValueType.Plain.UUID));

  /**
   * A parameter, or the key or the value of a map.
   *
   * @param value its type, or with {@code isWrapped} the type inside its {@code Optional}
   */
  record Slot(TypeUse value, boolean isWrapped, @Nullable Declaration converter, Parsers parsers) {
    /** Whether the converter reads a type as a whole, and not what that holds. */
    boolean converts(TypeUse type) {
      return converter != null && parsers.reads(converter, type.type());
    }
  }

  private final Location location;
  private final Findings findings;
  private final Map<Location, Definition> known = new HashMap<>();
  private final Map<Definition, Declaration> declarations = new HashMap<>();

  /** The types that are being read, from the outermost. */
  private final Map<Location, JavaType> open = new LinkedHashMap<>();

  public Definitions(Location location, Findings findings) {
    this.location = location;
    this.findings = findings;
  }

  /** Whether the annotation makes a sealed interface the choice among its permitted types. */
  public static boolean isChoice(AnnotationUse use) {
    return use.declaration().kind() == Declaration.Kind.SEALED_INTERFACE
        && "".equals(use.values().getOrDefault("value", List.of("")).get(0));
  }

  public static TextOptions optionsOf(AnnotationUse use) {
    return new TextOptions(
        use.string("delimiters"),
        use.flag("ignoreCase"),
        use.flag("lenientSpaces"),
        use.flag("multiline"));
  }

  /** Returns the creator, or for a choice the interface. */
  Declaration declarationOf(Definition definition) {
    return requireNonNull(declarations.get(definition));
  }

  /** Returns the template of a creator or a choice. After an error it stands in for that. */
  public Definition of(AnnotationUse written) {
    Location key = written.location();
    JavaType name = Creators.ownerOf(written.declaration()).asType();
    Definition definition = known.get(key);
    if (definition != null) {
      return definition;
    }
    if (open.containsKey(key)) {
      String cycle =
          open.values().stream()
              .dropWhile(each -> !each.equals(name))
              .map(each -> each + " -> ")
              .collect(joining());
      findings.add(AnnotationError.RECURSIVE_TYPE.at(location, name, cycle + name));
    } else if (open.size() == Limits.TYPE_NESTING
        || known.size() == ClassFileLimits.TEMPLATE_TYPES) {
      findings.add(
          AnnotationError.TOO_MANY_TYPES.at(
              location, ClassFileLimits.TEMPLATE_TYPES, Limits.TYPE_NESTING));
    } else if (!written.isResolved()) {
      findings.add(
          AnnotationError.UNRESOLVED_VALUE.at(location, "value of " + name).unlessGenerated());
    }
    // An error about a nested type belongs here too, as that may come from a jar.
    AnnotationUse use =
        findings.hasErrors()
            ? null
            : Creators.resolve(
                new AnnotationUse(written.declaration(), location, written.values()), findings);
    if (use == null) {
      return Definition.of("", TextOptions.DEFAULT, Map.of());
    }
    open.put(key, name);
    definition = isChoice(use) ? ofChoice(use) : ofCreator(use);
    open.remove(key);
    known.put(key, definition);
    declarations.put(definition, use.declaration());
    return definition;
  }

  private Definition ofChoice(AnnotationUse use) {
    List<Definition> permitted = new ArrayList<>();
    List<TypeUse> types = new ArrayList<>(use.declaration().permittedTypes());
    // Compilers list them in different orders. A subclass comes first, or format would miss it.
    types.sort(
        Comparator.comparing((TypeUse each) -> -depthOf(each.declaration()))
            .thenComparing(each -> each.type().toString()));
    for (TypeUse each : types) {
      AnnotationUse own =
          Optional.ofNullable(each.declaration()).flatMap(Definitions::alternativeOf).orElse(null);
      if (own != null) {
        permitted.add(of(own));
      } else {
        Finding error =
            AnnotationError.NOT_AN_ALTERNATIVE.at(location, each.type(), use.declaration().label());
        findings.add(each.isUnknown() ? error.unlessGenerated() : error);
      }
    }
    if (types.isEmpty()) {
      findings.add(AnnotationError.NO_PATTERN.at(location));
    }
    return Definition.ofSealed(use.declaration().simpleName(), optionsOf(use), permitted);
  }

  /** Returns the template of a permitted type, which as a class may also be one without fields. */
  public static Optional<AnnotationUse> alternativeOf(Declaration type) {
    return Creators.ownTemplateOf(type)
        .or(() -> type.annotation(ANNOTATION).filter(any -> type.kind() == Declaration.Kind.CLASS));
  }

  private static int depthOf(@Nullable Declaration type) {
    return type == null || type.kind() != Declaration.Kind.CLASS
        ? 0
        : 1 + depthOf(type.supertypes().stream().findFirst().orElse(null));
  }

  private Definition ofCreator(AnnotationUse use) {
    Map<String, ValueType> types = new HashMap<>();
    for (Declaration component : use.declaration().parameters()) {
      Slot slot = slotOf(component);
      types.put(component.simpleName(), valueTypeOf(slot.value, slot));
      if (slot.value.isGeneric(Map.class) && slot.converter != null && !slot.converts(slot.value)) {
        findings.add(
            AnnotationError.CONVERTER_ON_MAP.at(
                location, component.simpleName(), slot.converter.label(), slot.value.type()));
      }
    }
    if (use.string("value").isEmpty()) {
      findings.add(AnnotationError.NO_PATTERN.at(use.location()));
    }
    return Definition.ofRecord(
        Creators.ownerOf(use.declaration()).simpleName(),
        use.string("value"),
        optionsOf(use),
        types);
  }

  Slot slotOf(Declaration component) {
    Declaration converter = component.converter().map(TypeUse::declaration).orElse(null);
    Parsers parsers = new Parsers(component.packageName());
    TypeUse type = component.type();
    boolean isReadWhole = converter != null && parsers.reads(converter, type.type());
    return slotOf(isReadWhole ? type : type.withoutUpperBounds(), converter, parsers);
  }

  Slot slotOf(TypeUse type, @Nullable Declaration converter, Parsers parsers) {
    Slot whole = new Slot(type, /* isWrapped= */ false, converter, parsers);
    return type.isGeneric(Optional.class) && !whole.converts(type)
        ? new Slot(type.parts().get(0), /* isWrapped= */ true, converter, parsers)
        : whole;
  }

  /** Returns what the type of a slot, or of its items, tells the template. */
  ValueType valueTypeOf(TypeUse use, Slot slot) {
    if (use.isGeneric(List.class) && !slot.converts(use)) {
      return new ValueType.ListOf(valueTypeOf(use.parts().get(0), slot));
    }
    if (slot.converter != null) {
      return ValueType.Plain.TEXT;
    }
    if (use.isGeneric(Map.class)) {
      return new ValueType.MapOf(
          valueTypeOf(slotOf(use.parts().get(0), null, slot.parsers).value, slot),
          valueTypeOf(slotOf(use.parts().get(1), null, slot.parsers).value, slot));
    }
    Declaration type = use.declaration();
    if (type != null && type.kind() == Declaration.Kind.ENUM) {
      // From a class file, ecj gives them in this order and not as they are declared.
      List<String> names =
          type.enumConstants().stream().map(Declaration::simpleName).sorted().toList();
      return new ValueType.Constants(type.simpleName(), names);
    }
    AnnotationUse template =
        type == null || JdkTypes.includes(use.type())
            ? null
            : Creators.ownTemplateOf(type).orElse(null);
    return template != null
        ? new ValueType.Nested(of(template))
        : KNOWN_TYPES.getOrDefault(use.type().unboxed(), JdkTypes.valueTypeOf(use.type()));
  }
}
