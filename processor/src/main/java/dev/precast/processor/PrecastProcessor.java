package dev.precast.processor;

import com.google.auto.service.AutoService;
import dev.precast.processor.compiler.Claims;
import dev.precast.processor.compiler.Rounds;
import dev.precast.processor.emit.Emitter;
import dev.precast.processor.plan.Planner;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates a lookup class for each Precast annotation. The compiler finds and calls it. */
@AutoService(Processor.class)
public final class PrecastProcessor extends AbstractProcessor {
  private @Nullable Rounds rounds;

  /** Creates the processor. */
  public PrecastProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Claims.annotationNames();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Rounds.CHECK_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones are a warning under -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds == null) {
      rounds = new Rounds(processingEnv, model -> Emitter.sourceOf(Planner.plan(model)));
    }
    rounds.process(annotations, round);
    return Claims.canClaim(annotations, round);
  }
}
