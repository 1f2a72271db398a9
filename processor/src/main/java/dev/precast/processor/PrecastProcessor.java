package dev.precast.processor;

import com.google.auto.service.AutoService;
import dev.precast.processor.model.Model;
import dev.precast.processor.read.AnnotationUse;
import dev.precast.processor.read.Readers;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Location;
import dev.precast.processor.report.Reporter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Generates a lookup class for each Precast annotation. The compiler finds and calls it. */
@AutoService(Processor.class)
public final class PrecastProcessor extends AbstractProcessor {
  /** Annotations still to be generated from. They go by name, as elements last for one round. */
  private final Set<Location> waiting = new LinkedHashSet<>();

  /** Annotations on constants whose values were unknown when their classes were generated. */
  private final List<Location> unchecked = new ArrayList<>();

  /** What each class was generated from. An old class on the class path can make that stale. */
  private final Map<Location, List<Object>> generatedFrom = new LinkedHashMap<>();

  private final Reporter reporter = new Reporter();
  private final ClassWriter writer = new ClassWriter(reporter);

  /** Creates the processor. */
  public PrecastProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Readers.annotationNames();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones are a warning under -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    // Element by element, so that errors come in order and a collision hits the later one.
    for (Element element :
        round.getElementsAnnotatedWithAny(annotations.toArray(TypeElement[]::new))) {
      waiting.addAll(Location.allOn(element, Readers.annotationNames()));
    }
    boolean last = round.processingOver();
    waiting.removeIf(spot -> attempt(spot, last));
    if (last) {
      unchecked.forEach(spot -> Readers.read(site(spot, true)));
      generatedFrom.forEach(this::checkStillCurrent);
      reporter.printAll(processingEnv);
    }
    return true;
  }

  /** Returns false if the annotation has to wait for a constant that is not generated yet. */
  private boolean attempt(Location spot, boolean lastRound) {
    try {
      AnnotationUse site = site(spot, lastRound);
      Optional<Model> lookup = Readers.read(site);
      if (lookup.isPresent() && writer.write(lookup.get(), site, processingEnv.getFiler())) {
        generatedFrom.put(spot, site.inputs());
        if (site.hasUncheckedConstant()) {
          unchecked.add(spot);
        }
      }
      return !site.isWaiting();
    } catch (IOException e) {
      reporter.add(spot, AnnotationError.CANNOT_WRITE, e);
    } catch (RuntimeException | StackOverflowError e) {
      reporter.add(
          spot,
          AnnotationError.INTERNAL_ERROR,
          e,
          Arrays.stream(e.getStackTrace()).limit(3).toList());
    }
    return true;
  }

  private void checkStillCurrent(Location spot, List<Object> inputs) {
    if (!site(spot, true).inputs().equals(inputs)) {
      reporter.add(spot, AnnotationError.STALE_VALUE);
    }
  }

  private AnnotationUse site(Location spot, boolean lastRound) {
    return new AnnotationUse(spot, processingEnv.getElementUtils(), reporter, lastRound);
  }
}
