package dev.precast.processor.compiler;

import dev.precast.processor.read.Readers;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Answers the readers' questions from the compiler's element for a type or a member. */
record ElementDeclaration(Element element, Elements elements) implements Declaration {
  @Override
  public Kind kind() {
    return switch (element.getKind()) {
      case ENUM -> Kind.ENUM;
      case RECORD -> Kind.RECORD;
      case CLASS -> Kind.CLASS;
      case INTERFACE ->
          element.getModifiers().contains(Modifier.SEALED)
              ? Kind.SEALED_INTERFACE
              : Kind.OTHER_TYPE;
      case ENUM_CONSTANT -> Kind.ENUM_CONSTANT;
      case FIELD, RECORD_COMPONENT -> Kind.FIELD;
      case CONSTRUCTOR -> Kind.CONSTRUCTOR;
      case METHOD -> Kind.METHOD;
      case PARAMETER -> Kind.PARAMETER;
      default -> Kind.OTHER_TYPE;
    };
  }

  @Override
  public String simpleName() {
    return element.getSimpleName().toString();
  }

  @Override
  public String packageName() {
    // ecj fails to find the package of a record's component.
    Element asked = element instanceof TypeElement ? element : element.getEnclosingElement();
    return elements.getPackageOf(asked).getQualifiedName().toString();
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
    // ecj does not count what a record's component passes on.
    return elements.isDeprecated(element)
        || Mirrors.on(element, Deprecated.class.getName()).isPresent()
        || ComponentPlaces.canonicalConstructorOf(element)
            .filter(elements::isDeprecated)
            .isPresent();
  }

  @Override
  public boolean isStatic() {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  @Override
  public boolean isFinal() {
    return element.getModifiers().contains(Modifier.FINAL);
  }

  @Override
  public boolean isAbstract() {
    return element.getModifiers().contains(Modifier.ABSTRACT);
  }

  @Override
  public Optional<Declaration> outer() {
    Element member =
        element.getEnclosingElement() instanceof ExecutableElement method ? method : element;
    return member.getEnclosingElement() instanceof TypeElement outer
        ? Optional.of(new ElementDeclaration(outer, elements))
        : Optional.empty();
  }

  @Override
  public List<Declaration> enumConstants() {
    return ownMembers().stream().filter(member -> member.kind() == Kind.ENUM_CONSTANT).toList();
  }

  @Override
  public List<Declaration> parameters() {
    return all(
        element instanceof ExecutableElement method
            ? method.getParameters().stream()
            : kind() == Kind.RECORD
                ? ((TypeElement) element).getRecordComponents().stream()
                : Stream.empty());
  }

  @Override
  public List<Declaration> thrown() {
    return element instanceof ExecutableElement method
        ? declarationsOf(method.getThrownTypes().stream())
        : List.of();
  }

  @Override
  public boolean hasTypeParameters() {
    return element instanceof Parameterizable generic && !generic.getTypeParameters().isEmpty();
  }

  @Override
  public List<Declaration> supertypes() {
    TypeElement type = (TypeElement) element;
    return declarationsOf(
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream()));
  }

  @Override
  public List<TypeUse> permittedTypes() {
    return element instanceof TypeElement type
        ? type.getPermittedSubclasses().stream().map(each -> TypeUses.of(each, elements)).toList()
        : List.of();
  }

  @Override
  public List<Declaration> ownMembers() {
    return all(
        element.getEnclosedElements().stream().filter(each -> !(each instanceof TypeElement)));
  }

  @Override
  public List<Declaration> membersNamed(String name) {
    return all(
        elements.getAllMembers((TypeElement) element).stream()
            .filter(
                each ->
                    each.getSimpleName().contentEquals(name) && !(each instanceof TypeElement)));
  }

  @Override
  public TypeUse type() {
    if (kind() == Kind.CONSTRUCTOR) {
      return outer().orElseThrow().type();
    }
    return TypeUses.of(
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType(),
        elements);
  }

  @Override
  public List<Declaration> placesOfComponent() {
    return all(ComponentPlaces.of(element).stream());
  }

  @Override
  public Optional<TypeUse> converter() {
    return Stream.concat(Stream.of(element), ComponentPlaces.of(element).stream())
        .flatMap(place -> Mirrors.on(place, Readers.CONVERTER).stream())
        .flatMap(mirror -> mirror.getElementValues().values().stream())
        .map(
            value ->
                value.getValue() instanceof TypeMirror type
                    ? TypeUses.of(type, elements)
                    : TypeUses.unknown())
        .findFirst();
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
    return module == null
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

  private List<Declaration> all(Stream<? extends Element> some) {
    return some.<Declaration>map(each -> new ElementDeclaration(each, elements)).toList();
  }

  private List<Declaration> declarationsOf(Stream<? extends TypeMirror> types) {
    return all(
        types
            .filter(each -> each.getKind() == TypeKind.DECLARED)
            .map(each -> ((DeclaredType) each).asElement()));
  }
}
