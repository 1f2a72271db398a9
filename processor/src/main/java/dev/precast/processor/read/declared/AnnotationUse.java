package dev.precast.processor.read.declared;

import static java.util.Objects.requireNonNull;

import dev.precast.processor.model.Target;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Fix;
import dev.precast.processor.report.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One annotation on one declaration, with the values that it has in this round.
 *
 * @param values by attribute, defaults included. An attribute that is no array has one item.
 */
public record AnnotationUse(
    Declaration declaration, Location location, Map<String, List<Object>> values) {
  public static final String PACKAGE = "dev.precast.annotations.";

  /** The item for a constant that does not exist, or not yet. */
  public static final Object UNRESOLVED = new Object();

  /** Returns where an error about the attribute belongs. */
  public Location locationOf(String attribute) {
    return location.at(attribute, Location.WHOLE_VALUE);
  }

  /** Returns the error for a name that is taken, on the attribute that can change the name. */
  public Finding nameTaken(Target target, AnnotationError error, Object... arguments) {
    Finding finding = error.at(locationOf(target.namedBy()), arguments);
    return target.namedBy().equals("constraint") ? finding.withFix(Fix.OTHER_CONSTRAINT) : finding;
  }

  public boolean isResolved() {
    return values.values().stream().noneMatch(items -> items.contains(UNRESOLVED));
  }

  public String string(String attribute) {
    return (String) items(attribute).get(0);
  }

  public long number(String attribute) {
    return ((Number) items(attribute).get(0)).longValue();
  }

  public boolean flag(String attribute) {
    return (Boolean) items(attribute).get(0);
  }

  public List<WrittenText> texts(String attribute) {
    List<WrittenText> texts = new ArrayList<>();
    for (Object item : items(attribute)) {
      texts.add(new WrittenText((String) item, location.at(attribute, texts.size())));
    }
    return texts;
  }

  private List<Object> items(String attribute) {
    return requireNonNull(values.get(attribute), attribute);
  }
}
