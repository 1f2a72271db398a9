package dev.precast.processor.compiler;

import dev.precast.processor.model.Folding;
import dev.precast.processor.model.GeneratedMark;
import dev.precast.processor.model.JavaSource;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.Inputs;
import dev.precast.processor.read.Readers;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Fix;
import dev.precast.processor.report.Location;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Writes generated classes, and keeps each from taking the name of another class. */
final class ClassWriter {
  private record Name(String module, String folded) {}

  private record Claim(Location annotation, Target target) {}

  /** A line of code with a name such as {@code java.util.List}. */
  private static final Pattern QUALIFIED_BY_JAVA =
      Pattern.compile("(?m)^(?!import | *+/?\\*)[^\"\n]*?\\bjava\\.[a-z]");

  private final Output output;
  private final Locations locations;

  /** By folded name, since names that differ in case are one file on Windows and macOS. */
  private final Map<Name, Claim> claimed = new HashMap<>();

  /** The qualified names of the classes that this build is going to have. */
  private final Set<String> expected = new HashSet<>();

  ClassWriter(Output output, Locations locations) {
    this.output = output;
    this.locations = locations;
  }

  void expect(Draft draft) {
    draft.sources().forEach(source -> expected.add(source.target().qualifiedName()));
  }

  /** Returns false, and reports it among the draft's findings, if a name is taken. */
  boolean write(Draft draft) throws IOException {
    Location annotation = draft.annotation();
    for (JavaSource source : draft.sources()) {
      Optional<Finding> clash =
          claim(annotation, source.target())
              .or(() -> clashWithExisting(annotation, source.target()))
              .or(() -> hiddenPackage(annotation, source));
      if (clash.isPresent()) {
        draft.findings().add(clash.get());
        return false;
      }
    }
    // The type stands in for its field, for which Eclipse knows no file. If Eclipse were given a
    // type that it does not compile, it would no longer delete the class with that type.
    TypeElement type = locations.typeAt(annotation);
    Element[] origin =
        locations.isCompiled((TypeElement) Locations.topLevelOf(type))
            ? new Element[] {type}
            : new Element[0];
    Predicate<String> hasClass =
        name ->
            expected.contains(name) || locations.typeNamed(annotation.module(), name).isPresent();
    for (JavaSource source : draft.sources()) {
      if (!output.write(annotation.module(), source.withoutNeedlessImports(hasClass), origin)) {
        draft.findings().add(exists(annotation, source.target()));
        return false;
      }
    }
    return true;
  }

  /** A name that is refused has been written already. */
  void writeCompanion(TypeElement type, Function<TypeElement, Optional<JavaSource>> companion)
      throws IOException {
    JavaSource source = output.isOfEclipse() ? companion.apply(type).orElse(null) : null;
    if (source != null) {
      output.write(Locations.moduleOf(type), source, new Element[] {type});
    }
  }

  private Optional<Finding> claim(Location annotation, Target target) {
    Claim own = new Claim(annotation, target);
    Name name = new Name(annotation.module(), Folding.fold(target.qualifiedName()));
    return Optional.ofNullable(claimed.putIfAbsent(name, own))
        .filter(first -> !first.equals(own))
        .map(first -> collision(annotation, target, first.target()));
  }

  /** Where a type of the user's has the name of one of the JDK's, that one needs its package. */
  private Optional<Finding> hiddenPackage(Location annotation, JavaSource source) {
    String sibling = source.target().beside("java", "").qualifiedName();
    boolean isHidden =
        locations.typeNamed(annotation.module(), sibling).isPresent()
            || source.text().contains(".java;\n");
    return isHidden && QUALIFIED_BY_JAVA.matcher(source.text()).find()
        ? Optional.of(AnnotationError.HIDDEN_PACKAGE.at(annotation))
        : Optional.empty();
  }

  /** Finds what a clean build would refuse, where this build compiles only some of the sources. */
  private Optional<Finding> clashWithExisting(Location annotation, Target target) {
    String module = annotation.module();
    TypeElement existing = locations.typeNamed(module, target.qualifiedName()).orElse(null);
    if (existing == null) {
      return Optional.empty();
    }
    // A class from elsewhere on the class path is only hidden, as it is in a clean build.
    Optional<GeneratedMark> mark = Marks.on(existing);
    if (mark.isEmpty()) {
      return locations.isCompiled(existing) || output.hasClassFile(module, target)
          ? Optional.of(exists(annotation, target))
          : Optional.empty();
    }
    return mark.map(GeneratedMark::origin)
        .filter(origin -> !origin.equals(target.origin()))
        .flatMap(origin -> rivalOutsideThisBuild(module, origin, target))
        .filter(rival -> output.hasClassFile(module, target))
        .flatMap(rival -> collisionUnlessRenamed(annotation, target, rival));
  }

  /** Returns the annotation at the origin, if its class file still asks for the target's name. */
  private Optional<Claim> rivalOutsideThisBuild(String module, String origin, Target target) {
    return locations.notCompiled(module, target.packageName(), origin).stream()
        .flatMap(element -> locations.allOn(element, Readers.annotationNames()).stream())
        .flatMap(
            rival ->
                Readers.readAll(locations.useAt(rival), new Findings()).stream()
                    .map(model -> new Claim(rival, model.target())))
        .filter(rival -> rival.target().simpleName().equals(target.simpleName()))
        .findFirst();
  }

  /**
   * javac leaves the class file of a renamed type behind. Only a source path tells that from the
   * class file of a source which this build leaves out.
   */
  private Optional<Finding> collisionUnlessRenamed(
      Location annotation, Target target, Claim rival) {
    Finding collision = collision(annotation, target, rival.target());
    if (locations.compiledIn(annotation.module()).anyMatch(output::isOnSourcePath)) {
      Element type = Locations.topLevelOf(locations.typeAt(rival.annotation()));
      return output.isOnSourcePath(type) ? Optional.of(collision) : Optional.empty();
    }
    return inputsOf(annotation).equals(inputsOf(rival.annotation()))
        ? Optional.empty()
        : Optional.of(collision.withFix(Fix.OTHER_NAME_OR_STALE_FILE));
  }

  private List<Object> inputsOf(Location annotation) {
    return Inputs.of(locations.useAt(annotation)).generatedFrom();
  }

  private Finding exists(Location annotation, Target target) {
    return locations
        .useAt(annotation)
        .nameTaken(target, AnnotationError.CLASS_EXISTS, target.simpleName());
  }

  private Finding collision(Location annotation, Target target, Target rival) {
    return locations
        .useAt(annotation)
        .nameTaken(
            target,
            AnnotationError.CLASS_COLLISION,
            target.simpleName(),
            rival.simpleName(),
            rival.origin());
  }
}
