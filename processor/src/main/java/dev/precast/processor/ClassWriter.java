package dev.precast.processor;

import dev.precast.engine.match.PatternException;
import dev.precast.processor.emit.Emitter;
import dev.precast.processor.model.Folding;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.Planner;
import dev.precast.processor.read.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Location;
import dev.precast.processor.report.Reporter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;

/** Writes each lookup class whole or not at all, and keeps two from taking one name. */
final class ClassWriter {
  private final Reporter reporter;

  /** By folded name, since names that differ in case are one file on Windows and macOS. */
  private final Map<String, Target> written = new HashMap<>();

  ClassWriter(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Returns whether the class was written. If not, the reason has been reported. */
  boolean write(Model lookup, AnnotationUse site, Filer filer) throws IOException {
    Target target = lookup.target();
    Location name = site.spot("className");
    Target rival = written.putIfAbsent(Folding.fold(target.qualifiedName()), target);
    if (rival != null) {
      reporter.add(
          name,
          AnnotationError.CLASS_COLLISION,
          target.simpleName(),
          rival.simpleName(),
          rival.origin());
      return false;
    }
    String source;
    try {
      source = Emitter.sourceOf(Planner.plan(lookup));
    } catch (PatternException limitPassed) {
      reporter.add(site.spot("value"), limitPassed);
      return false;
    }
    try (Writer out = filer.createSourceFile(target.qualifiedName(), site.element()).openWriter()) {
      out.write(source);
      return true;
    } catch (FilerException taken) {
      reporter.add(name, AnnotationError.CLASS_EXISTS, target.simpleName());
      return false;
    }
  }
}
