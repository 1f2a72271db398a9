package dev.precast.processor.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.precast.processor.model.Model;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.Findings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the reader for an annotation. */
public final class Readers {

  /** Read with the template of its record. */
  public static final String CONVERTER = AnnotationUse.PACKAGE + "TextConverter";

  /** Reports all the slips that it can find, and returns null if they leave it no model. */
  private interface Reader {
    @Nullable Model read(AnnotationUse use, Findings findings);
  }

  private static final Map<String, Reader> BY_ANNOTATION =
      Map.ofEntries(
          Map.entry("BraceExpand", ListReader::readBraces),
          Map.entry("FillRange", ListReader::readFill),
          Map.entry("RangeRegex", RangeReader::read),
          Map.entry("DecimalRegex", DecimalReader::read),
          Map.entry("TextTemplate", TemplateReader::read),
          Map.entry("GlobMatch", MatchReader::readGlob),
          Map.entry("WildcardMatch", MatchReader::readWildcard),
          Map.entry("PatternSwitch", SwitchReader::read));

  /** Read, and waited for, by their switch. */
  private static final Set<String> CASES = Set.of("When", "Otherwise");

  private Readers() {}

  public static Set<String> annotationNames() {
    return Stream.of(BY_ANNOTATION.keySet(), CASES, Set.of("TextConverter"))
        .flatMap(Set::stream)
        .map(name -> AnnotationUse.PACKAGE + name)
        .collect(toUnmodifiableSet());
  }

  /** Returns all that is to be generated: the lookup class, then its constraint. */
  public static List<Model> readAll(AnnotationUse use, Findings findings) {
    Model lookup = read(use, findings);
    Model constraint = ConstraintReader.read(use, lookup, findings);
    if (lookup == null || findings.hasErrors()) {
      return List.of();
    }
    return constraint == null ? List.of(lookup) : List.of(lookup, constraint);
  }

  /** Returns the lookup class, or null if there are errors or the annotation has no class. */
  public static @Nullable Model read(AnnotationUse use, Findings findings) {
    String name = use.location().annotationSimpleName();
    if (CASES.contains(name)) {
      SwitchReader.checkPlacement(use, findings);
      return null;
    }
    if (use.location().annotation().equals(CONVERTER)) {
      Placement.checkConverter(use, findings);
      return null;
    }
    if (Placement.isEcho(use)) {
      return null;
    }
    Placement.checkPattern(use, findings);
    Inputs.checkResolved(use, findings);
    if (findings.hasErrors()) {
      return null;
    }
    Model model = requireNonNull(BY_ANNOTATION.get(name)).read(use, findings);
    return findings.hasErrors() ? null : model;
  }
}
