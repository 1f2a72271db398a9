package dev.precast.processor.compiler;

import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Location;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** Prints a finding as a compiler message, on the annotation value that it is about. */
final class MessagePrinter {
  private final Messager messager;
  private final Elements elements;
  private final Locations locations;

  MessagePrinter(Messager messager, Elements elements, Locations locations) {
    this.messager = messager;
    this.elements = elements;
    this.locations = locations;
  }

  void print(Finding finding) {
    try {
      printInPlace(finding);
    } catch (RuntimeException placeIsLost) {
      messager.printMessage(Diagnostic.Kind.ERROR, finding.movedTo(finding.location()).text());
    }
  }

  private void printInPlace(Finding finding) {
    Location location = finding.location();
    Element element = locations.elementAt(location);
    AnnotationMirror mirror = Mirrors.on(element, location.annotation()).orElseThrow();
    String text = finding.textFor(new ElementDeclaration(element, elements).label());
    if (messager.getClass().getName().startsWith("org.eclipse.")
        && !ComponentPlaces.of(element).isEmpty()) {
      // Eclipse knows no place for a record's component, and would drop the message.
      messager.printMessage(Diagnostic.Kind.ERROR, text, locations.typeAt(location));
      return;
    }
    Locations.valueAt(location, mirror)
        .ifPresentOrElse(
            value -> messager.printMessage(Diagnostic.Kind.ERROR, text, element, mirror, value),
            () -> messager.printMessage(Diagnostic.Kind.ERROR, text, element, mirror));
  }
}
