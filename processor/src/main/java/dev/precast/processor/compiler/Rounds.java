package dev.precast.processor.compiler;

import dev.precast.engine.match.PatternException;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.AnnotationUse;
import dev.precast.processor.read.Blame;
import dev.precast.processor.read.Inputs;
import dev.precast.processor.read.Readers;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Takes each annotation from reading to its source file, in the first round that knows its values.
 *
 * <p>Take {@code @RangeRegex(min = 1, max = 3) interface Digit} and a {@code @BraceExpand("{1.." +
 * DigitLookup.MAX + "}")}. Round one writes {@code DigitLookup}, and the second annotation waits.
 * Round two reads it again and writes its class. Had the constant never come, the last round would
 * report it.
 */
public final class Rounds {
  private final Elements elements;
  private final Function<Model, String> toSource;
  private final ClassWriter writer;
  private final MessagePrinter printer;

  /** Annotations still to be generated from. They go by name, as elements last for one round. */
  private final Set<Location> waiting = new LinkedHashSet<>();

  private final Map<Location, Inputs> generatedFrom = new LinkedHashMap<>();

  /**
   * Kept for the last round. An earlier error would end processing, and bury itself under
   * complaints about sound classes that were never generated.
   */
  private final Set<Finding> toPrint = new LinkedHashSet<>();

  public Rounds(ProcessingEnvironment environment, Function<Model, String> toSource) {
    this.elements = environment.getElementUtils();
    this.toSource = toSource;
    this.writer = new ClassWriter(environment.getFiler());
    this.printer = new MessagePrinter(environment.getMessager(), elements);
  }

  public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    // Element by element, so that errors come in order and a collision hits the later one.
    for (Element element :
        round.getElementsAnnotatedWithAny(annotations.toArray(TypeElement[]::new))) {
      waiting.addAll(Locations.allOn(element, Readers.annotationNames()));
    }
    for (Location annotation : List.copyOf(waiting)) {
      Findings findings = generate(annotation);
      if (round.processingOver() || !findings.needLaterRound()) {
        waiting.remove(annotation);
        toPrint.addAll(findings.all());
      }
    }
    if (round.processingOver()) {
      generatedFrom.forEach(this::checkAgain);
      toPrint.forEach(printer::print);
      toPrint.clear();
    }
  }

  private Findings generate(Location annotation) {
    Findings findings = new Findings();
    try {
      generate(annotation, findings);
    } catch (IOException e) {
      findings.add(AnnotationError.CANNOT_WRITE.at(annotation, e));
    } catch (RuntimeException | StackOverflowError e) {
      List<StackTraceElement> top = Arrays.stream(e.getStackTrace()).limit(3).toList();
      findings.add(AnnotationError.INTERNAL_ERROR.at(annotation, e, top));
    }
    return findings;
  }

  private void generate(Location annotation, Findings findings) throws IOException {
    AnnotationUse use = useAt(annotation);
    try {
      List<Model> models = Readers.readAll(use, findings);
      if (models.isEmpty()
          || !models.stream().allMatch(model -> writer.claimName(model.target(), use, findings))) {
        return;
      }
      Element origin = Locations.elementAt(annotation, elements);
      for (Model model : models) {
        Target target = model.target();
        if (!writer.write(target, toSource.apply(model), origin)) {
          findings.add(use.nameTaken(target, AnnotationError.CLASS_EXISTS, target.simpleName()));
          return;
        }
      }
      generatedFrom.put(annotation, Inputs.of(use));
    } catch (PatternException refusal) {
      findings.add(Blame.byQuote(refusal, use));
    }
  }

  /** A constant can have changed, or become known, since the class was generated. */
  private void checkAgain(Location annotation, Inputs before) {
    AnnotationUse use = useAt(annotation);
    Inputs now = Inputs.of(use);
    if (!now.generatedFrom().equals(before.generatedFrom())) {
      toPrint.add(AnnotationError.STALE_VALUE.at(annotation));
    } else if (!now.checked().equals(before.checked())) {
      Findings findings = new Findings();
      Readers.read(use, findings);
      toPrint.addAll(findings.all());
    }
  }

  private AnnotationUse useAt(Location annotation) {
    return new ElementDeclaration(Locations.elementAt(annotation, elements), elements)
        .annotation(annotation.annotation())
        .orElseThrow();
  }
}
