package dev.precast.processor.compiler;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Converts between the compiler's elements, which last for one round, and locations. */
final class Locations {
  private record TypeName(String module, String qualifiedName) {
    static TypeName of(TypeElement type) {
      return new TypeName(moduleOf(type), type.getQualifiedName().toString());
    }
  }

  private final Elements elements;
  private final Set<TypeName> compiled = new HashSet<>();

  /** Types of compact source files, for this round only: javac cannot find them again by name. */
  private final Map<TypeName, TypeElement> nameless = new HashMap<>();

  Locations(Elements elements) {
    this.elements = elements;
  }

  void startRound(RoundEnvironment round) {
    nameless.clear();
    ElementFilter.typesIn(round.getRootElements()).forEach(type -> compiled.add(TypeName.of(type)));
  }

  boolean lastsOneRound(Location location) {
    return nameless.containsKey(new TypeName(location.module(), location.type()));
  }

  boolean compilesSeveralModules() {
    return compiled.stream().map(TypeName::module).distinct().limit(2).count() > 1;
  }

  /** Whether a top-level type is among the sources of this build. */
  boolean isCompiled(TypeElement type) {
    return compiled.contains(TypeName.of(type));
  }

  /** Returns the top-level types among the sources of this build. */
  Stream<TypeElement> compiledIn(String module) {
    return compiled.stream()
        .filter(type -> type.module().equals(module))
        .flatMap(type -> typeNamed(module, type.qualifiedName()).stream());
  }

  /** Returns the annotations on the element and within it, in the order of the source. */
  List<Location> allWithin(Element element, Set<String> annotations) {
    List<Location> found = new ArrayList<>(allOn(element, annotations));
    membersOf(element).forEach(member -> found.addAll(allWithin(member, annotations)));
    return found;
  }

  static Element topLevelOf(Element element) {
    Element outer = element.getEnclosingElement();
    return outer instanceof TypeElement || outer instanceof ExecutableElement
        ? topLevelOf(outer)
        : element;
  }

  /** Returns those of the annotations that the element has, in the order in which they stand. */
  List<Location> allOn(Element element, Set<String> annotations) {
    // A record component only echoes the annotations of its field.
    if (element.getKind() == ElementKind.RECORD_COMPONENT
        || KotlinCompanions.hasStaticTwin(element)) {
      return List.of();
    }
    List<Location> found =
        element.getAnnotationMirrors().stream()
            .filter(mirror -> !KotlinCompanions.repeatsChosenName(element, mirror))
            .map(Mirrors::nameOf)
            .filter(annotations::contains)
            .map(annotation -> of(element, annotation))
            .toList();
    if (!found.isEmpty() && !hasName(ownerOf(element), elements)) {
      nameless.put(TypeName.of(ownerOf(element)), ownerOf(element));
    }
    return found;
  }

  static Location of(Element element, String annotation) {
    TypeName owner = TypeName.of(ownerOf(element));
    return new Location(owner.module(), owner.qualifiedName(), keyOf(element), annotation);
  }

  /** Tells an element from the others of its type. */
  private static String keyOf(Element element) {
    if (element instanceof ExecutableElement method) {
      return method.getParameters().stream()
          .map(parameter -> TypeUses.erasureOf(parameter.asType()))
          .collect(joining(", ", method.getSimpleName() + "(", ")"));
    }
    if (element.getEnclosingElement() instanceof ExecutableElement method) {
      return keyOf(method) + method.getParameters().indexOf(element);
    }
    return element instanceof TypeElement ? "" : element.getSimpleName().toString();
  }

  static List<? extends Element> membersOf(Element element) {
    return element instanceof ExecutableElement method
        ? method.getParameters()
        : element.getEnclosedElements();
  }

  Optional<TypeElement> typeNamed(String module, String qualifiedName) {
    return Optional.ofNullable(lookUp(module, qualifiedName, elements));
  }

  /** Whether other source files can name the type, which they cannot in a compact source file. */
  static boolean hasName(TypeElement type, Elements elements) {
    return lookUp(moduleOf(type), type.getQualifiedName().toString(), elements) != null;
  }

  /** Returns the annotated type, or the type that declares the annotated member. */
  TypeElement typeAt(Location location) {
    return typeNamed(location.module(), location.type())
        .or(
            () ->
                Optional.ofNullable(nameless.get(new TypeName(location.module(), location.type()))))
        .orElseThrow(() -> new IllegalStateException(location.type() + " cannot be found"));
  }

  Element elementAt(Location location) {
    TypeElement owner = typeAt(location);
    if (location.member().isEmpty()) {
      return owner;
    }
    return owner.getEnclosedElements().stream()
        .filter(
            member ->
                member.getKind() != ElementKind.RECORD_COMPONENT
                    && !(member instanceof TypeElement))
        .<Element>flatMap(member -> Stream.concat(Stream.of(member), membersOf(member).stream()))
        .filter(member -> Mirrors.on(member, location.annotation()).isPresent())
        .filter(member -> keyOf(member).equals(location.member()))
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException(location.type() + " has no " + location.member()));
  }

  AnnotationUse useAt(Location annotation) {
    return new ElementDeclaration(elementAt(annotation), elements)
        .annotation(annotation.annotation())
        .orElseThrow();
  }

  /** Returns what a label such as {@code Net.PORT} names, unless this build compiles its source. */
  List<Element> notCompiled(String module, String packageName, String label) {
    return labelled(module, packageName, label, type -> !isCompiled(type));
  }

  /** Returns what such a label names, constructors too, if its top-level type passes the filter. */
  List<Element> labelled(
      String module, String packageName, String label, Predicate<TypeElement> filter) {
    List<String> names = List.of(label.split("\\.", -1));
    List<Element> found =
        typeNamed(module, (packageName.isEmpty() ? "" : packageName + ".") + names.get(0)).stream()
            .filter(filter)
            .map(Element.class::cast)
            .toList();
    for (String name : names.subList(1, names.size())) {
      found =
          found.stream()
              .<Element>flatMap(outer -> outer.getEnclosedElements().stream())
              .filter(member -> member.getSimpleName().contentEquals(name))
              .toList();
    }
    return found.stream()
        .<Element>flatMap(
            each ->
                Stream.concat(
                    Stream.of(each),
                    ElementFilter.constructorsIn(each.getEnclosedElements()).stream()))
        .toList();
  }

  /** Returns the value as it is written in {@code mirror}, unless it is left at its default. */
  static Optional<AnnotationValue> valueAt(Location location, AnnotationMirror mirror) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(location.attribute())) {
        AnnotationValue value = entry.getValue();
        return Optional.of(
            location.index() == Location.WHOLE_VALUE
                ? value
                : Mirrors.itemsOf(value).get(location.index()));
      }
    }
    return Optional.empty();
  }

  private static @Nullable TypeElement lookUp(String module, String name, Elements elements) {
    return module.isEmpty()
        ? elements.getTypeElement(name)
        : elements.getTypeElement(elements.getModuleElement(module), name);
  }

  private static TypeElement ownerOf(Element element) {
    return element instanceof TypeElement type
        ? type
        : ownerOf(requireNonNull(element.getEnclosingElement()));
  }

  static String moduleOf(Element element) {
    for (Element outer = element; outer != null; outer = outer.getEnclosingElement()) {
      if (outer instanceof ModuleElement module) {
        return module.getQualifiedName().toString();
      }
    }
    return "";
  }
}
