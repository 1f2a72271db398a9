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

  MessagePrinter(Messager messager, Elements elements) {
    this.messager = messager;
    this.elements = elements;
  }

  void print(Finding finding) {
    Location location = finding.location();
    Element element = Locations.elementAt(location, elements);
    AnnotationMirror mirror = Mirrors.on(element, location.annotation()).orElseThrow();
    String text = finding.textFor(new ElementDeclaration(element, elements).label());
    Diagnostic.Kind kind =
        switch (finding.severity()) {
          case ERROR, ERROR_UNLESS_GENERATED -> Diagnostic.Kind.ERROR;
          case NOTE -> Diagnostic.Kind.NOTE;
        };
    Locations.valueAt(location, mirror)
        .ifPresentOrElse(
            value -> messager.printMessage(kind, text, element, mirror, value),
            () -> messager.printMessage(kind, text, element, mirror));
  }
}
