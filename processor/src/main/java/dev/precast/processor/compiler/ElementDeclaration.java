package dev.precast.processor.compiler;

import dev.precast.processor.read.Readers;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Answers the readers' questions from the compiler's element for a type or a member. */
record ElementDeclaration(Element element, Elements elements) implements Declaration {
  @Override
  public Kind kind() {
    return switch (element.getKind()) {
      case ENUM -> Kind.ENUM;
      case RECORD -> Kind.RECORD;
      case INTERFACE ->
          element.getModifiers().contains(Modifier.SEALED)
              ? Kind.SEALED_INTERFACE
              : Kind.OTHER_TYPE;
      case ENUM_CONSTANT -> Kind.ENUM_CONSTANT;
      case FIELD, RECORD_COMPONENT -> Kind.FIELD;
      case METHOD, CONSTRUCTOR, PARAMETER -> Kind.METHOD_OR_PARAMETER;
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
  public boolean isStaticFinal() {
    return element.getModifiers().containsAll(List.of(Modifier.STATIC, Modifier.FINAL));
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
  public List<Declaration> interfaces() {
    return ((TypeElement) element)
        .getInterfaces().stream()
            .flatMap(each -> Stream.ofNullable(TypeUses.of(each, elements).declaration()))
            .toList();
  }

  @Override
  public List<TypeUse> permittedTypes() {
    return element instanceof TypeElement type
        ? type.getPermittedSubclasses().stream().map(each -> TypeUses.of(each, elements)).toList()
        : List.of();
  }

  @Override
  public List<StaticMethod> staticMethods(String name) {
    List<StaticMethod> found = new ArrayList<>();
    for (ExecutableElement method :
        ElementFilter.methodsIn(elements.getAllMembers((TypeElement) element))) {
      Set<Modifier> modifiers = method.getModifiers();
      if (method.getSimpleName().contentEquals(name)
          && modifiers.contains(Modifier.STATIC)
          && !modifiers.contains(Modifier.PRIVATE)
          && method.getTypeParameters().isEmpty()
          && method.getThrownTypes().stream().allMatch(ElementDeclaration::isExceptionOrError)
          && method.getParameters().size() == 1) {
        found.add(
            new StaticMethod(
                name,
                TypeUses.of(method.getParameters().get(0).asType(), elements).type(),
                TypeUses.of(method.getReturnType(), elements).type(),
                modifiers.contains(Modifier.PUBLIC),
                elements.isDeprecated(method)));
      }
    }
    return found;
  }

  /** Generated code catches no other {@code Throwable}, so it cannot call what declares one. */
  private static boolean isExceptionOrError(TypeMirror thrown) {
    if (thrown.getKind() != TypeKind.DECLARED) {
      return thrown.getKind() == TypeKind.ERROR;
    }
    TypeElement type = (TypeElement) ((DeclaredType) thrown).asElement();
    return type.getQualifiedName().contentEquals(Exception.class.getName())
        || type.getQualifiedName().contentEquals(Error.class.getName())
        || isExceptionOrError(type.getSuperclass());
  }

  @Override
  public TypeUse type() {
    return TypeUses.of(element.asType(), elements);
  }

  @Override
  public List<Declaration> placesOfComponent() {
    return ComponentPlaces.of(element).stream()
        .<Declaration>map(place -> new ElementDeclaration(place, elements))
        .toList();
  }

  @Override
  public Optional<TypeUse> converter() {
    return ComponentPlaces.of(element).stream()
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
}
