package dev.precast.processor.read.template;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.syntax.TemplateParser;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what makes the objects of a template: a constructor or a static method. A record stands for
 * its canonical constructor, whose names every class file has.
 */
public final class Creators {
  private Creators() {}

  /** Whether the fields go to a creator. A class without fields only matches. */
  public static boolean isAskedFor(AnnotationUse use) {
    Declaration annotated = use.declaration();
    return annotated.kind() == Declaration.Kind.RECORD
        || annotated.isExecutable()
        || (annotated.kind() == Declaration.Kind.CLASS && !fieldsOf(use).isEmpty());
  }

  /** Returns the annotation as if it stood on its creator, or reports why there is none. */
  public static @Nullable AnnotationUse resolve(AnnotationUse use, Findings findings) {
    Declaration creator =
        use.declaration().kind() == Declaration.Kind.CLASS
            ? constructorFor(use, findings)
            : use.declaration();
    return creator == null || !checkCallable(creator, use.location(), findings)
        ? null
        : new AnnotationUse(creator, use.location(), use.values());
  }

  /** Returns the annotations on a type and its members that make objects. */
  public static List<AnnotationUse> templatesIn(Declaration type) {
    return Stream.concat(
            Stream.of(type), type.ownMembers().stream().filter(Declaration::isExecutable))
        .flatMap(each -> each.annotation(Definitions.ANNOTATION).stream())
        .filter(use -> use.declaration().kind() == Declaration.Kind.CLASS || isAskedFor(use))
        .toList();
  }

  /**
   * Returns the template that a type is read by inside another: that on it, or else its only one.
   */
  public static Optional<AnnotationUse> ownTemplateOf(Declaration type) {
    Optional<AnnotationUse> onType =
        type.annotation(Definitions.ANNOTATION)
            .filter(use -> Definitions.isChoice(use) || isAskedFor(use));
    if (onType.isPresent()) {
      return onType;
    }
    List<AnnotationUse> own =
        templatesIn(type).stream()
            .filter(use -> use.declaration().isExecutable() && makesItsOwnClass(use.declaration()))
            .toList();
    return own.size() == 1 ? Optional.of(own.get(0)) : Optional.empty();
  }

  public static boolean makesItsOwnClass(Declaration creator) {
    return creator.type().type().equals(ownerOf(creator).asType());
  }

  public static Declaration ownerOf(Declaration creator) {
    return creator.isExecutable() ? creator.outer().orElseThrow() : creator;
  }

  /** Returns the method or the field that gives back what a creator's parameter was given. */
  static Optional<Declaration> accessorOf(Declaration creator, Declaration parameter, String home) {
    Declaration made = creator.type().declaration();
    String name = parameter.simpleName();
    String property = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    JavaType type = parameter.type().withoutUpperBounds().type();
    return Stream.ofNullable(made)
        .flatMap(
            owner ->
                Stream.of(name, "get" + property, "is" + property)
                    .flatMap(each -> owner.membersNamed(each).stream()))
        .filter(
            each ->
                each.kind() == Declaration.Kind.METHOD
                    || (each.isField() && each.simpleName().equals(name)))
        .filter(
            each ->
                !each.isStatic()
                    && each.parameters().isEmpty()
                    && each.isVisibleIn(home)
                    && each.throwsOnly(RuntimeException.class))
        .filter(each -> each.type().withoutUpperBounds().type().equals(type))
        .min(Comparator.comparing(Declaration::isField));
  }

  private static @Nullable Declaration constructorFor(AnnotationUse use, Findings findings) {
    Set<String> fields = fieldsOf(use);
    List<Declaration> all =
        constructorsOf(use.declaration())
            .filter(each -> each.parameters().size() == fields.size())
            .toList();
    List<Declaration> fitting =
        all.stream().filter(each -> fields.containsAll(namesOf(each))).toList();
    if (fitting.size() > 1) {
      fitting = fitting.stream().filter(each -> !each.isPrivate()).toList();
    }
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    String name = use.declaration().simpleName();
    String parameters =
        fields.stream()
            .map(field -> typeOfField(use.declaration(), field) + " " + field)
            .collect(joining(", "));
    findings.add(
        fitting.size() > 1
            ? AnnotationError.UNUSABLE_CREATOR.at(
                use.location(),
                "the constructor",
                "is one of several with these parameters",
                "Put the template on the one that you mean")
            : all.stream().anyMatch(Creators::hasLostNames)
                ? AnnotationError.LOST_NAMES.at(use.location(), name)
                : AnnotationError.NO_CONSTRUCTOR.at(use.location(), name, parameters));
    return null;
  }

  private static JavaType typeOfField(Declaration owner, String name) {
    return owner.membersNamed(name).stream()
        .filter(Declaration::isField)
        .map(field -> field.type().type())
        .findFirst()
        .orElse(JavaType.STRING);
  }

  /** Returns the names in a class's template, or none if that has an error or is not known yet. */
  private static Set<String> fieldsOf(AnnotationUse use) {
    Set<String> maps =
        constructorsOf(use.declaration())
            .flatMap(each -> each.parameters().stream())
            .filter(
                each -> each.type().type().classes().stream().anyMatch(type -> type.is(Map.class)))
            .map(Declaration::simpleName)
            .collect(toSet());
    Set<String> names = new LinkedHashSet<>();
    if (use.values().getOrDefault("value", List.of("")).get(0) instanceof String pattern) {
      List<Syntax> nodes =
          new Findings().ask(use.location(), () -> TemplateParser.parse(pattern, maps, Set.of()));
      Syntax.namedFields(nodes == null ? List.of() : nodes)
          .forEach(field -> names.add(field.name()));
    }
    return names;
  }

  private static Stream<Declaration> constructorsOf(Declaration type) {
    return type.ownMembers().stream().filter(each -> each.kind() == Declaration.Kind.CONSTRUCTOR);
  }

  private static List<String> namesOf(Declaration creator) {
    return creator.parameters().stream().map(Declaration::simpleName).toList();
  }

  /** Whether it has the names that a compiler makes up for a class file without any. */
  static boolean hasLostNames(Declaration creator) {
    List<String> names = namesOf(creator);
    return creator.isExecutable()
        && !names.isEmpty()
        && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("arg" + i));
  }

  private static boolean checkCallable(Declaration creator, Location location, Findings findings) {
    List<String> objection = creator.isExecutable() ? objectionTo(creator) : List.of();
    if (!objection.isEmpty()) {
      String what =
          creator.kind() == Declaration.Kind.METHOD
              ? creator.label()
              : "the constructor of " + creator.label();
      findings.add(
          AnnotationError.UNUSABLE_CREATOR.at(location, what, objection.get(0), objection.get(1)));
    }
    return objection.isEmpty();
  }

  /** Returns what is wrong and its fix, or nothing. */
  private static List<String> objectionTo(Declaration creator) {
    Declaration owner = ownerOf(creator);
    boolean isMethod = creator.kind() == Declaration.Kind.METHOD;
    if (!isMethod && (owner.isAbstract() || owner.kind() == Declaration.Kind.ENUM)) {
      return List.of("cannot be called with new", "Put the template on a static method");
    }
    if (creator.isPrivate()) {
      return List.of(
          "is private",
          owner.annotation("kotlin.Metadata").isPresent()
              ? "Remove private. A parameter of a value class makes it private too: declare the type inside that class instead"
              : "Remove private");
    }
    if (isMethod ? !creator.isStatic() : !owner.isStatic() && owner.outer().isPresent()) {
      return List.of("needs an instance", "Make " + creator.label() + " static");
    }
    if (creator.hasTypeParameters()) {
      return List.of("has type parameters", "Remove the type parameters");
    }
    if (!creator.throwsOnly(RuntimeException.class)) {
      return List.of(
          "throws a checked exception", "Have it throw an IllegalArgumentException instead");
    }
    return creator.type().type().toString().equals("void")
        ? List.of("returns nothing", "Have it return what parse is to give")
        : List.of();
  }
}
