package dev.precast.processor.read;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.template.FieldType;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.engine.internal.template.TemplateSyntax;
import dev.precast.processor.model.Component;
import dev.precast.processor.model.Component.Kind;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each field of a template its Java type: the usual one, or that of a record's component. */
final class Components {
  private final TemplateSyntax syntax;
  private final List<TemplateNode.Field> fields;
  private final Location location;
  private final Findings findings;
  private final Set<String> warnings = new LinkedHashSet<>();

  Components(TemplateSyntax syntax, Location location, Findings findings) {
    this.syntax = syntax;
    this.fields = syntax.fields();
    this.location = location;
    this.findings = findings;
  }

  List<Component> usual() {
    return fields.stream()
        .map(field -> new Component(field.name(), usualKind(field), isOptional(field), null))
        .toList();
  }

  /** Returns the record's components, or reports how they do not fit and returns null. */
  @Nullable List<Component> ofRecord(Declaration record) {
    List<Declaration> declared = record.recordComponents();
    if (!checkNames(declared) || (!fields.isEmpty() && !checkUsable(record))) {
      return null;
    }
    List<Component> components = new ArrayList<>();
    for (TemplateNode.Field field : fields) {
      Component component = bind(field, declared.get(field.index()), record);
      if (component != null) {
        components.add(component);
      }
    }
    return components.size() == fields.size() ? components : null;
  }

  /** Returns the warnings that naming the record and its enums can cause. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private boolean checkUsable(Declaration record) {
    if (TypeAccess.isHidden(record)) {
      findings.add(
          AnnotationError.UNUSABLE_RECORD.at(
              location, "is private, or inside a private type", "Remove private"));
      return false;
    }
    if (record.hasTypeParameters()) {
      findings.add(
          AnnotationError.UNUSABLE_RECORD.at(
              location, "has type parameters", "Remove the type parameters"));
      return false;
    }
    warnings.addAll(TypeAccess.warnings(record));
    return true;
  }

  private boolean checkNames(List<Declaration> declared) {
    List<String> names = declared.stream().map(Declaration::simpleName).toList();
    if (names.equals(fields.stream().map(TemplateNode.Field::name).toList())) {
      return true;
    }
    int offset =
        fields.stream()
            .filter(field -> names.indexOf(field.name()) != field.index())
            .mapToInt(TemplateNode.Field::offset)
            .findFirst()
            .orElse(syntax.pattern().length());
    String fix =
        fields.isEmpty()
            ? "Name the groups after them, as in {"
                + names.get(0)
                + ":1..9}, or put the template on an interface."
            : fields.stream()
                .map(field -> simpleName(typeName(usualKind(field), field)) + " " + field.name())
                .collect(joining(", ", "Declare them as (", ")."));
    findings.add(
        AnnotationError.WRONG_COMPONENTS.within(
            new Source(syntax.pattern(), offset), location, String.join(", ", names), fix));
    return false;
  }

  private @Nullable Component bind(
      TemplateNode.Field field, Declaration declared, Declaration record) {
    if (declared.hasUnknownType()) {
      findings.add(
          AnnotationError.UNKNOWN_COMPONENT_TYPE
              .within(spotOf(field), location, field.name())
              .unlessGenerated());
      return null;
    }
    List<Kind> kinds = kindsFor(field);
    for (Kind kind : kinds) {
      if (kind != Kind.ENUM && typeName(kind, field).equals(declared.typeName())) {
        return new Component(field.name(), kind, isOptional(field), null);
      }
    }
    Declaration type = declared.type().orElse(null);
    if (kinds.contains(Kind.ENUM) && type != null && type.kind() == Declaration.Kind.ENUM) {
      Component.EnumType enumType =
          new EnumBinding(field, spotOf(field), location, findings)
              .bind(type, record.packageName());
      warnings.addAll(TypeAccess.warnings(type));
      if (record.isPublic() && !type.isPublic()) {
        warnings.add("exports");
      }
      return enumType == null
          ? null
          : new Component(field.name(), Kind.ENUM, isOptional(field), enumType);
    }
    findings.add(
        AnnotationError.WRONG_COMPONENT_TYPE.within(
            spotOf(field),
            location,
            field.name(),
            declared.typeName(),
            (isOptional(field) ? "an optional field that is " : "") + field.type().describe(),
            oneOf(kinds.stream().map(kind -> simpleName(typeName(kind, field))).toList())));
    return null;
  }

  private static List<Kind> kindsFor(TemplateNode.Field field) {
    if (field.type() instanceof FieldType.Whole whole) {
      return whole.asInt().isPresent()
          ? List.of(Kind.INT, Kind.LONG, Kind.STRING)
          : List.of(Kind.LONG, Kind.STRING);
    }
    if (field.type() instanceof FieldType.Decimal) {
      return List.of(Kind.BIG_DECIMAL, Kind.STRING);
    }
    return field.type() instanceof FieldType.Words
        ? List.of(Kind.STRING, Kind.ENUM)
        : List.of(Kind.STRING);
  }

  private static Kind usualKind(TemplateNode.Field field) {
    return field.type() instanceof FieldType.Whole whole && !whole.fitsInt()
        ? Kind.LONG
        : kindsFor(field).get(0);
  }

  private String typeName(Kind kind, TemplateNode.Field field) {
    return switch (kind) {
      case INT -> isOptional(field) ? "java.lang.Integer" : "int";
      case LONG -> isOptional(field) ? "java.lang.Long" : "long";
      case BIG_DECIMAL -> "java.math.BigDecimal";
      case STRING -> "java.lang.String";
      case ENUM -> "an enum";
    };
  }

  private static String oneOf(List<String> types) {
    int last = types.size() - 1;
    return (last == 0 ? "" : String.join(", ", types.subList(0, last)) + " or ") + types.get(last);
  }

  private static String simpleName(String typeName) {
    return typeName.substring(typeName.lastIndexOf('.') + 1);
  }

  private boolean isOptional(TemplateNode.Field field) {
    return !syntax.nodes().contains(field);
  }

  private Source spotOf(TemplateNode.Field field) {
    return new Source(syntax.pattern(), field.offset());
  }
}
