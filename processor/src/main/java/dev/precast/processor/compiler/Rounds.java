package dev.precast.processor.compiler;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.match.PatternException;
import dev.precast.processor.model.JavaSource;
import dev.precast.processor.model.Model;
import dev.precast.processor.read.Blame;
import dev.precast.processor.read.Inputs;
import dev.precast.processor.read.Readers;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Fix;
import dev.precast.processor.report.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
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
  private interface Task {
    void run() throws IOException;
  }

  /** Stands for the build as a whole, in a failure that no one annotation has caused. */
  private static final Location NOWHERE = new Location("", "Precast", "", "");

  /** With this option, generated classes among the sources are checked, and none is written. */
  public static final String CHECK_OPTION = "precast.check";

  private final boolean onlyChecks;
  private final Function<Model, JavaSource> toSource;
  private final Locations locations;
  private final WriteOrder order;
  private final ClassWriter writer;
  private final MessagePrinter printer;

  /** Annotations still to be generated from. They go by name, as elements last for one round. */
  private final Set<Location> waiting = new LinkedHashSet<>();

  /** Outlasts the last round: Eclipse may then start over, but lets no file be written twice. */
  private final Map<Location, Inputs> generatedFrom = new HashMap<>();

  private final Set<Location> toCheckAgain = new LinkedHashSet<>();

  /**
   * Kept for the last round. An earlier error would end processing, and bury itself under
   * complaints about sound classes that were never generated.
   */
  private final Set<Finding> toPrint = new LinkedHashSet<>();

  public Rounds(ProcessingEnvironment environment, Function<Model, JavaSource> toSource) {
    Elements elements = environment.getElementUtils();
    this.onlyChecks = environment.getOptions().containsKey(CHECK_OPTION);
    this.toSource = toSource;
    this.locations = new Locations(elements);
    this.order = new WriteOrder(locations);
    this.writer =
        new ClassWriter(new Output(environment.getFiler(), elements, locations), locations);
    this.printer = new MessagePrinter(environment.getMessager(), elements, locations);
  }

  public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    guard(NOWHERE, toPrint::add, () -> advance(annotations, round));
    if (round.processingOver()) {
      toCheckAgain.forEach(each -> guard(each, toPrint::add, () -> checkAgain(each)));
      toCheckAgain.clear();
      toPrint.forEach(printer::print);
      toPrint.clear();
    }
  }

  private void advance(Set<? extends TypeElement> annotations, RoundEnvironment round)
      throws IOException {
    locations.startRound(round);
    StaleClasses staleClasses = new StaleClasses(locations, this::draft);
    if (onlyChecks) {
      staleClasses.among(round.getRootElements(), any -> true).forEach(this::refuse);
      return;
    }
    if (!generatedFrom.isEmpty()) {
      toPrint.addAll(LostConstants.among(round.getRootElements()));
    }
    staleClasses
        .among(round.getRootElements(), type -> !locations.isCompiled(type))
        .forEach(this::renew);
    for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
      writer.writeCompanion(type, EclipseCompanions::ofParameters);
    }
    // In the order of the source, which Eclipse does not keep: errors then come in that order, and
    // a collision hits the later annotation.
    round.getElementsAnnotatedWithAny(annotations.toArray(TypeElement[]::new)).stream()
        .map(Locations::topLevelOf)
        .distinct()
        .forEach(type -> waiting.addAll(locations.allWithin(type, Readers.annotationNames())));
    Optional<Finding> mismatch =
        waiting.stream().findFirst().flatMap(first -> Versions.mismatchAt(first, locations));
    if (mismatch.isPresent()) {
      toPrint.add(mismatch.get());
      waiting.clear();
    }
    waiting.stream().filter(locations::lastsOneRound).toList().forEach(this::finishAtOnce);
    List<Draft> drafts = new ArrayList<>(waiting.stream().map(this::draft).toList());
    drafts.forEach(writer::expect);
    int writtenBefore = generatedFrom.size();
    List<Draft> due;
    // Only a new file brings another round, so until there is one no draft can be put off.
    do {
      due = round.processingOver() ? List.copyOf(drafts) : order.dueNow(drafts);
      due.forEach(this::finish);
      drafts.removeIf(draft -> !waiting.contains(draft.annotation()));
    } while (!due.isEmpty() && generatedFrom.size() == writtenBefore);
  }

  private void renew(StaleClasses.Stale stale) {
    Draft draft = stale.draft();
    guard(draft.annotation(), draft.findings()::add, () -> write(draft));
    draft.findings().all().forEach(finding -> toPrint.add(finding.movedTo(stale.mark())));
  }

  private void refuse(StaleClasses.Stale stale) {
    List<Finding> findings = stale.draft().findings().all();
    Finding error =
        findings.isEmpty()
            ? AnnotationError.STALE_VALUE.at(stale.draft().annotation()).withFix(Fix.OWN_CONSTANT)
            : findings.get(0);
    toPrint.add(error.movedTo(stale.mark()));
  }

  private void finish(Draft draft) {
    waiting.remove(draft.annotation());
    guard(draft.annotation(), draft.findings()::add, () -> write(draft));
    toPrint.addAll(draft.findings().all());
  }

  private void finishAtOnce(Location annotation) {
    Draft draft = draft(annotation);
    finish(draft);
    toCheckAgain.remove(annotation);
    draft.findings().all().stream().filter(toPrint::remove).forEach(printer::print);
  }

  private Draft draft(Location annotation) {
    Findings findings = new Findings();
    List<JavaSource> sources = new ArrayList<>();
    guard(annotation, findings::add, () -> sources.addAll(sourcesOf(annotation, findings)));
    return new Draft(annotation, findings, sources);
  }

  private List<JavaSource> sourcesOf(Location annotation, Findings findings) {
    AnnotationUse use = locations.useAt(annotation);
    try {
      return Readers.readAll(use, findings).stream().map(toSource).toList();
    } catch (PatternException refusal) {
      findings.add(Blame.byQuote(refusal, use));
      return List.of();
    }
  }

  private void write(Draft draft) throws IOException {
    Location annotation = draft.annotation();
    if (!draft.sources().isEmpty()
        && (generatedFrom.containsKey(annotation) || writer.write(draft))) {
      generatedFrom.putIfAbsent(annotation, Inputs.of(locations.useAt(annotation)));
      toCheckAgain.add(annotation);
    } else if (draft.findings().hasErrors()) {
      TypeElement type = (TypeElement) Locations.topLevelOf(locations.typeAt(annotation));
      if (locations.isCompiled(type)) {
        writer.writeCompanion(type, EclipseCompanions::ofErrors);
      }
    }
  }

  /** A constant can have changed, or become known, since the class was generated. */
  private void checkAgain(Location annotation) {
    AnnotationUse use = locations.useAt(annotation);
    Inputs before = requireNonNull(generatedFrom.get(annotation));
    Inputs now = Inputs.of(use);
    if (!now.generatedFrom().equals(before.generatedFrom())) {
      toPrint.add(AnnotationError.STALE_VALUE.at(annotation));
    } else if (!now.checked().equals(before.checked())) {
      Findings findings = new Findings();
      Readers.read(use, findings);
      toPrint.addAll(findings.all());
    }
  }

  /** An exception that escaped would end the compiler without a word about the user's source. */
  private static void guard(Location annotation, Consumer<Finding> report, Task step) {
    try {
      step.run();
    } catch (IOException e) {
      report.accept(AnnotationError.CANNOT_WRITE.at(annotation, e));
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      List<StackTraceElement> top = Arrays.stream(e.getStackTrace()).limit(3).toList();
      report.accept(AnnotationError.INTERNAL_ERROR.at(annotation, e, top));
    }
  }
}
