package dev.precast.processor.compiler;

import dev.precast.processor.model.Folding;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;

/** Writes each generated class whole or not at all, and keeps two from taking one name. */
final class ClassWriter {
  private final Filer filer;

  /** By folded name, since names that differ in case are one file on Windows and macOS. */
  private final Map<String, Target> claimed = new HashMap<>();

  ClassWriter(Filer filer) {
    this.filer = filer;
  }

  /** Returns false, and reports it, if another annotation has taken the name. */
  boolean claimName(Target target, AnnotationUse use, Findings findings) {
    Target rival = claimed.putIfAbsent(Folding.fold(target.qualifiedName()), target);
    if (rival != null) {
      findings.add(
          use.nameTaken(
              target,
              AnnotationError.CLASS_COLLISION,
              target.simpleName(),
              rival.simpleName(),
              rival.origin()));
    }
    return rival == null;
  }

  /** Returns false if a class of that name is among the sources. */
  boolean write(Target target, String source, Element origin) throws IOException {
    try (Writer out = filer.createSourceFile(target.qualifiedName(), origin).openWriter()) {
      out.write(source);
      return true;
    } catch (FilerException taken) {
      return false;
    }
  }
}
