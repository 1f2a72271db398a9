package dev.precast.processor.compiler;

import dev.precast.processor.read.AnnotationUse;
import dev.precast.processor.read.Declaration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/** Answers the readers' questions from the compiler's element for a type or a field. */
record ElementDeclaration(Element element, Elements elements) implements Declaration {
  @Override
  public Kind kind() {
    return switch (element.getKind()) {
      case ENUM -> Kind.ENUM;
      case RECORD -> Kind.RECORD;
      case ENUM_CONSTANT -> Kind.ENUM_CONSTANT;
      case FIELD, RECORD_COMPONENT -> Kind.FIELD;
      default -> Kind.OTHER_TYPE;
    };
  }

  @Override
  public String simpleName() {
    return element.getSimpleName().toString();
  }

  @Override
  public String packageName() {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  @Override
  public boolean isPublic() {
    return element.getModifiers().contains(Modifier.PUBLIC);
  }

  @Override
  public boolean isPrivate() {
    return element.getModifiers().contains(Modifier.PRIVATE)
        || (element instanceof TypeElement type && !Locations.hasName(type, elements));
  }

  @Override
  public boolean isDeprecated() {
    return elements.isDeprecated(element);
  }

  @Override
  public Optional<Declaration> outer() {
    return element.getEnclosingElement() instanceof TypeElement outer
        ? Optional.of(new ElementDeclaration(outer, elements))
        : Optional.empty();
  }

  @Override
  public List<Declaration> enumConstants() {
    return element.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .<Declaration>map(member -> new ElementDeclaration(member, elements))
        .toList();
  }

  @Override
  public List<Declaration> recordComponents() {
    return element instanceof TypeElement type && kind() == Kind.RECORD
        ? type.getRecordComponents().stream()
            .<Declaration>map(component -> new ElementDeclaration(component, elements))
            .toList()
        : List.of();
  }

  @Override
  public boolean hasTypeParameters() {
    return element instanceof TypeElement type && !type.getTypeParameters().isEmpty();
  }

  @Override
  public Optional<Declaration> type() {
    return element.asType() instanceof DeclaredType declared && !hasUnknownType()
        ? Optional.of(new ElementDeclaration(declared.asElement(), elements))
        : Optional.empty();
  }

  @Override
  public boolean hasUnknownType() {
    return element.asType().getKind() == TypeKind.ERROR;
  }

  @Override
  public String typeName() {
    TypeKind kind = element.asType().getKind();
    if (kind.isPrimitive()) {
      // Its toString would have the type's annotations in it.
      return kind.name().toLowerCase(Locale.ROOT);
    }
    return element.asType() instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement named
        ? named.getQualifiedName().toString()
        : element.asType().toString();
  }

  @Override
  public Optional<Object> constantValue() {
    return element instanceof VariableElement field
        ? Optional.ofNullable(field.getConstantValue())
        : Optional.empty();
  }

  @Override
  public boolean canSee(String qualifiedName) {
    ModuleElement module = elements.getModuleOf(element);
    return (module == null || module.isUnnamed())
        ? elements.getTypeElement(qualifiedName) != null
        : elements.getTypeElement(module, qualifiedName) != null;
  }

  @Override
  public Optional<AnnotationUse> annotation(String qualifiedName) {
    return Mirrors.on(element, qualifiedName)
        .map(
            mirror ->
                new AnnotationUse(
                    this,
                    Locations.of(element, qualifiedName),
                    Mirrors.valuesOf(mirror, elements)));
  }
}
