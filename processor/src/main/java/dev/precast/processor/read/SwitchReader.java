package dev.precast.processor.read;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobOptions;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.parse.BraceParser;
import dev.precast.engine.internal.parse.WildcardPattern;
import dev.precast.processor.model.Folding;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.stage.Reachability;
import dev.precast.processor.report.AnnotationError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Reads {@code @PatternSwitch}, with the {@code @When} and {@code @Otherwise} in its enum. */
final class SwitchReader {
  /** A constant with its annotation, and the lists of rules that select it. */
  private record Arm(AnnotationUse site, Model.Case description, List<Program.Case> cases) {}

  private final AnnotationUse site;
  private final List<Arm> arms = new ArrayList<>();
  private @Nullable AnnotationUse otherwise;

  private SwitchReader(AnnotationUse site) {
    this.site = site;
  }

  static @Nullable Model read(AnnotationUse site) {
    if (site.element().getKind() != ElementKind.ENUM || EnumAccess.isHidden(site.element())) {
      site.report(site.spot(), AnnotationError.NOT_AN_ENUM);
      return null;
    }
    return new SwitchReader(site).read();
  }

  /** Reports a {@code @When} or {@code @Otherwise} that no switch will read. */
  static @Nullable Model checkPlacement(AnnotationUse site) {
    Element type = requireNonNull(site.element().getEnclosingElement());
    if (site.element().getKind() != ElementKind.ENUM_CONSTANT
        || site.sibling(type, "PatternSwitch").isEmpty()) {
      site.report(site.spot(), AnnotationError.STRAY_CASE, site.annotationName());
    }
    return null;
  }

  private @Nullable Model read() {
    List<Element> constants = new ArrayList<>(site.element().getEnclosedElements());
    constants.removeIf(member -> member.getKind() != ElementKind.ENUM_CONSTANT);
    List<AnnotationUse> whens =
        constants.stream().flatMap(each -> site.sibling(each, "When").stream()).toList();
    if (!site.resolvesWith(whens)) {
      return null;
    }
    Target target = Targets.of(site);
    whens.forEach(this::readArm);
    constants.forEach(each -> site.sibling(each, "Otherwise").ifPresent(this::readOtherwise));
    if (whens.isEmpty()) {
      site.report(site.spot(), AnnotationError.NO_CASES);
    }
    Program program =
        new Program(arms.stream().flatMap(arm -> arm.cases.stream()).toList(), Program.NO_MATCH);
    Reachability outcomes = site.ask(site.spot(), () -> new Reachability(program));
    if (outcomes == null) {
      return null;
    }
    checkReachable(outcomes);
    return new Model.OfSwitch(
        target,
        arms.stream().map(Arm::description).toList(),
        otherwise == null ? null : nameOf(otherwise),
        program,
        EnumAccess.warnings(site.element(), site.elements()));
  }

  private void readArm(AnnotationUse when) {
    boolean ignoreCase = site.flag("ignoreCase");
    GlobOptions strict = GlobOptions.named(Flag.STRICT);
    GlobOptions cased = ignoreCase ? strict.with(Flag.IGNORE_CASE) : strict;
    GlobOptions options = site.flag("dot") ? cased.with(Flag.DOT) : cased;
    List<Rule> braces =
        when.askEach(
            when.items("braces"),
            pattern -> {
              Expr values = BraceParser.parse(pattern, true);
              return Rule.accept(ignoreCase ? Folding.anyCase(values) : values);
            });
    List<GlobPattern> globs =
        when.askEach(when.items("glob"), pattern -> GlobPattern.parse(pattern, options));
    List<WildcardPattern> wildcards =
        when.askEach(
            when.items("wildcard"), pattern -> WildcardPattern.parse(pattern, ignoreCase, true));
    List<String> patterns =
        Stream.of("braces", "glob", "wildcard")
            .flatMap(kind -> when.items(kind).stream())
            .map(AnnotationUse.Item::text)
            .toList();
    if (patterns.isEmpty()) {
      when.report(when.spot(), AnnotationError.EMPTY_CASE);
    } else if (patterns.size() == braces.size() + globs.size() + wildcards.size()) {
      List<Program.Case> cases =
          Stream.of(
                  braces, new GlobList(globs).pathRules(), WildcardPattern.rules(wildcards, false))
              .filter(rules -> !rules.isEmpty())
              .map(rules -> new Program.Case(rules, arms.size() + 1))
              .toList();
      arms.add(new Arm(when, new Model.Case(nameOf(when), patterns), cases));
    }
  }

  private void readOtherwise(AnnotationUse found) {
    if (otherwise == null) {
      otherwise = found;
    } else {
      found.report(found.spot(), AnnotationError.SECOND_OTHERWISE, nameOf(otherwise));
    }
  }

  private void checkReachable(Reachability outcomes) {
    for (int outcome = 1; outcome <= arms.size(); outcome++) {
      Arm arm = arms.get(outcome - 1);
      Reachability alone = new Reachability(new Program(arm.cases, Program.NO_MATCH));
      Optional<String> example = alone.exampleOf(outcome);
      if (example.isPresent()) {
        checkNotHidden(arm.site, outcomes, outcome, example.get());
      } else if (alone.isUnreachable(outcome)) {
        arm.site.report(
            arm.site.spot(),
            AnnotationError.MATCHES_NOTHING,
            String.join("\", \"", arm.description.patterns()));
      }
    }
    if (otherwise != null) {
      checkNotHidden(otherwise, outcomes, Program.NO_MATCH, "");
    }
  }

  private void checkNotHidden(
      AnnotationUse at, Reachability outcomes, int outcome, String example) {
    int winner = outcomes.outcomeOf(example);
    if (winner != outcome && outcomes.isUnreachable(outcome)) {
      AnnotationError message =
          outcome == Program.NO_MATCH
              ? AnnotationError.UNREACHABLE_OTHERWISE
              : AnnotationError.UNREACHABLE_CASE;
      at.report(at.spot(), message, arms.get(winner - 1).description.constant(), example);
    }
  }

  private static String nameOf(AnnotationUse constant) {
    return constant.element().getSimpleName().toString();
  }
}
