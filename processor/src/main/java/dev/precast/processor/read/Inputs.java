package dev.precast.processor.read;

import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a reader takes from the user's source, in a form that compares across rounds. A class of
 * an earlier build on the class path can make a constant change between them.
 *
 * @param generatedFrom what goes into the class
 * @param checked the annotated constant, which may only be checked against the pattern
 */
public record Inputs(List<Object> generatedFrom, Optional<Object> checked) {
  public static Inputs of(AnnotationUse use) {
    List<Object> values = new ArrayList<>();
    PatternSource.of(use).forEach(pattern -> values.add(pattern.text()));
    withCases(use).forEach(each -> values.add(each.values()));
    return new Inputs(values, use.declaration().constantValue());
  }

  /** Reports each value that names a constant which is unknown in this round. */
  static void checkResolved(AnnotationUse use, Findings findings) {
    for (AnnotationUse each : withCases(use)) {
      for (String attribute : each.values().keySet()) {
        List<?> items = each.values().getOrDefault(attribute, List.of());
        for (int i = 0; i < items.size(); i++) {
          if (AnnotationUse.UNRESOLVED.equals(items.get(i))) {
            Location item = each.location().at(attribute, i);
            findings.add(AnnotationError.UNRESOLVED_VALUE.at(item, attribute).unlessGenerated());
          }
        }
      }
    }
  }

  private static List<AnnotationUse> withCases(AnnotationUse use) {
    return Stream.concat(Stream.of(use), SwitchReader.whensOf(use).stream()).toList();
  }
}
