package dev.precast.processor.compiler;

import static java.util.Objects.requireNonNull;

import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Location;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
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
    if (messager.getClass().getName().startsWith("org.eclipse.") && !hasPlaceInEclipse(element)) {
      messager.printMessage(Diagnostic.Kind.ERROR, text, placeInEclipse(element));
      return;
    }
    Locations.valueAt(location, mirror)
        .ifPresentOrElse(
            value -> messager.printMessage(Diagnostic.Kind.ERROR, text, element, mirror, value),
            () -> messager.printMessage(Diagnostic.Kind.ERROR, text, element, mirror));
  }

  /** Returns the nearest element around, on which Eclipse does not drop a message. */
  private Element placeInEclipse(Element element) {
    if (element instanceof TypeElement type && type.getNestingKind() == NestingKind.TOP_LEVEL) {
      String companion = type.getQualifiedName() + EclipseCompanions.ERRORS;
      return locations.typeNamed(Locations.moduleOf(type), companion).orElse(type);
    }
    Element outer = requireNonNull(element.getEnclosingElement());
    return hasPlaceInEclipse(outer) ? outer : placeInEclipse(outer);
  }

  private static boolean hasPlaceInEclipse(Element element) {
    return element.getKind() != ElementKind.RECORD
        && element.getKind() != ElementKind.ENUM_CONSTANT
        && ComponentPlaces.of(element).isEmpty();
  }
}
