package dev.precast.processor.report;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/**
 * Collects errors, and prints them in the last round. An earlier error would end processing, and
 * bury itself under complaints about sound classes that were never generated.
 */
public final class Reporter {
  private record Finding(Location spot, String text) {}

  private final List<Finding> findings = new ArrayList<>();

  public void add(Location spot, AnnotationError message, Object... arguments) {
    findings.add(new Finding(spot, message.format(List.of(arguments))));
  }

  public void add(Location spot, PatternException refusal) {
    findings.add(new Finding(spot, requireNonNull(refusal.getMessage())));
  }

  public int count() {
    return findings.size();
  }

  public void printAll(ProcessingEnvironment environment) {
    Messager messager = environment.getMessager();
    for (Finding finding : findings) {
      Element element = finding.spot.element(environment.getElementUtils());
      AnnotationMirror mirror = Location.mirrorOn(element, finding.spot.annotation()).orElseThrow();
      int afterTag = finding.text.indexOf(' ') + 1;
      String text =
          new StringBuilder(finding.text)
              .insert(afterTag, Location.label(element) + ": ")
              .toString();
      finding
          .spot
          .valueIn(mirror)
          .ifPresentOrElse(
              value -> messager.printMessage(Diagnostic.Kind.ERROR, text, element, mirror, value),
              () -> messager.printMessage(Diagnostic.Kind.ERROR, text, element, mirror));
    }
    findings.clear();
  }
}
