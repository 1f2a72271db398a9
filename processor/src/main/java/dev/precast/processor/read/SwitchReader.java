package dev.precast.processor.read;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.glob.GlobReader;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.match.PatternException;
import dev.precast.processor.analysis.Reachability;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.Declaration;
import dev.precast.processor.read.declared.TypeAccess;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code @PatternSwitch}, with the {@code @When} and {@code @Otherwise} in its enum. */
final class SwitchReader {

  private static final String SWITCH = AnnotationUse.PACKAGE + "PatternSwitch";

  private SwitchReader() {}

  static @Nullable Model read(AnnotationUse use, Findings findings) {
    Declaration type = use.declaration();
    if (type.kind() != Declaration.Kind.ENUM || TypeAccess.isHidden(type)) {
      findings.add(AnnotationError.NOT_AN_ENUM.at(use.location()));
      return null;
    }
    Target target = Targets.of(use, findings);
    List<AnnotationUse> whens = whensOf(use);
    GlobReader globReader = new GlobReader(globOptions(use));
    List<SwitchCase> cases =
        whens.stream()
            .flatMap(when -> Stream.ofNullable(SwitchCase.read(when, use, globReader, findings)))
            .toList();
    AnnotationUse otherwise = readOtherwise(type, findings);
    if (whens.isEmpty()) {
      findings.add(AnnotationError.NO_CASES.at(use.location()));
    }
    Program program;
    Reachability outcomes;
    try {
      program = SwitchCase.programOf(cases);
      outcomes = new Reachability(program);
    } catch (PatternException refusal) {
      findings.add(
          Blame.byHalving(
              refusal,
              cases.stream().flatMap(SwitchCase::split).toList(),
              some -> new Reachability(SwitchCase.programOf(Parsed.trees(some))),
              use));
      return null;
    }
    new HiddenCases(cases, outcomes, findings).check(otherwise);
    Map<String, List<String>> patterns = new LinkedHashMap<>();
    cases.forEach(each -> patterns.put(each.constant(), each.patterns()));
    String fallback = otherwise == null ? null : otherwise.declaration().simpleName();
    return new Model.OfSwitch(target, patterns, fallback, program, TypeAccess.warnings(type));
  }

  private static GlobOptions globOptions(AnnotationUse use) {
    GlobOptions strict = GlobOptions.named(Flag.STRICT);
    GlobOptions cased = use.flag("ignoreCase") ? strict.with(Flag.IGNORE_CASE) : strict;
    return use.flag("dot") ? cased.with(Flag.DOT) : cased;
  }

  /** Reports a {@code @When} or {@code @Otherwise} that no switch will read. */
  static void checkPlacement(AnnotationUse use, Findings findings) {
    Declaration constant = use.declaration();
    if (constant.kind() != Declaration.Kind.ENUM_CONSTANT
        || constant.outer().flatMap(type -> type.annotation(SWITCH)).isEmpty()) {
      findings.add(
          AnnotationError.STRAY_CASE.at(use.location(), use.location().annotationSimpleName()));
    }
  }

  /** Returns the {@code @When}s that belong to the annotation: none, unless it is a switch. */
  static List<AnnotationUse> whensOf(AnnotationUse use) {
    return use.location().annotation().equals(SWITCH)
        ? onConstants(use.declaration(), "When")
        : List.of();
  }

  private static @Nullable AnnotationUse readOtherwise(Declaration type, Findings findings) {
    List<AnnotationUse> all = onConstants(type, "Otherwise");
    if (all.isEmpty()) {
      return null;
    }
    String first = all.get(0).declaration().simpleName();
    for (AnnotationUse later : all.subList(1, all.size())) {
      findings.add(AnnotationError.SECOND_OTHERWISE.at(later.location(), first));
    }
    return all.get(0);
  }

  private static List<AnnotationUse> onConstants(Declaration type, String annotation) {
    return type.enumConstants().stream()
        .flatMap(constant -> constant.annotation(AnnotationUse.PACKAGE + annotation).stream())
        .toList();
  }
}
