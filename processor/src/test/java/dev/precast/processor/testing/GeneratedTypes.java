package dev.precast.processor.testing;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Notes the types that appear after the first round. compile-testing hides a failed run's files.
 */
@SupportedAnnotationTypes("*")
final class GeneratedTypes extends AbstractProcessor {
  private final Set<String> names;
  private int rounds;

  GeneratedTypes(Set<String> names) {
    this.names = names;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds++ > 0) {
      round.getRootElements().forEach(type -> names.add(type.toString()));
    }
    return false;
  }
}
