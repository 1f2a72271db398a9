package dev.precast.processor.compiler;

import dev.precast.processor.model.GeneratedMark;
import dev.precast.processor.read.Readers;
import dev.precast.processor.report.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the generated classes among a round's sources that their annotations no longer give.
 *
 * <p>After an edit of a type that a template reads only through another, Eclipse compiles the
 * template's class again, but not the template. And after kapt, javac compiles classes that were
 * generated from outlines of Kotlin code, which can lack values that its class files have.
 */
record StaleClasses(Locations locations, Function<Location, Draft> drafter) {
  /**
   * A class that is out of date.
   *
   * @param mark the place of its mark, where errors can show even if its origin is not compiled
   * @param draft what its annotation gives now
   */
  record Stale(Location mark, Draft draft) {}

  /** Looks at the classes whose origins are in a top-level type that passes the filter. */
  List<Stale> among(Set<? extends Element> roots, Predicate<TypeElement> filter) {
    List<Stale> stale = new ArrayList<>();
    for (TypeElement type : ElementFilter.typesIn(roots)) {
      Marks.on(type).flatMap(mark -> check(type, mark, filter)).ifPresent(stale::add);
    }
    return stale;
  }

  private Optional<Stale> check(
      TypeElement type, GeneratedMark mark, Predicate<TypeElement> filter) {
    String name = type.getQualifiedName().toString();
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    List<Draft> drafts =
        locations.labelled(Locations.moduleOf(type), packageName, mark.origin(), filter).stream()
            .flatMap(origin -> locations.allOn(origin, Readers.annotationNames()).stream())
            .map(drafter)
            .toList();
    return drafts.stream()
        .filter(
            draft ->
                draft.findings().hasErrors()
                    || draft.sources().stream()
                        .anyMatch(
                            source ->
                                source.target().qualifiedName().equals(name)
                                    && !source.mark().equals(mark)))
        .findFirst()
        .map(draft -> new Stale(Locations.of(type, GeneratedMark.ANNOTATION), draft));
  }
}
