package dev.precast.processor.read;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.GlobReader;
import dev.precast.engine.internal.parse.BraceParser;
import dev.precast.engine.internal.parse.WildcardPattern;
import dev.precast.processor.model.Folding;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parsed patterns of one {@code @When}: three lists, of which any one selects the constant. */
record SwitchCase(
    AnnotationUse when,
    List<Parsed<Rule>> braces,
    List<Parsed<GlobPattern>> globs,
    List<Parsed<WildcardPattern>> wildcards) {

  static List<WrittenText> patternsOf(AnnotationUse when) {
    return Stream.of("braces", "glob", "wildcard")
        .flatMap(kind -> when.texts(kind).stream())
        .toList();
  }

  /** Returns the case, or reports its slips and returns null. */
  static @Nullable SwitchCase read(
      AnnotationUse when, AnnotationUse patternSwitch, GlobReader globReader, Findings findings) {
    int written = patternsOf(when).size();
    if (written == 0) {
      findings.add(AnnotationError.EMPTY_CASE.at(when.location()));
      return null;
    }
    boolean ignoreCase = patternSwitch.flag("ignoreCase");
    List<Parsed<Rule>> braces =
        Parsed.each(
            when.texts("braces"),
            pattern -> {
              Expr values = BraceParser.parse(pattern, /* strict= */ true);
              Expr accepted = ignoreCase ? Folding.anyCase(values) : values;
              return new Rule(accepted, Rule.Effect.ACCEPT, Source.of(pattern));
            },
            findings);
    List<Parsed<GlobPattern>> globs = Parsed.each(when.texts("glob"), globReader::read, findings);
    List<Parsed<WildcardPattern>> wildcards =
        Parsed.each(
            when.texts("wildcard"),
            pattern -> WildcardPattern.parse(pattern, ignoreCase, /* questionMark= */ true),
            findings);

    return braces.size() + globs.size() + wildcards.size() == written
        ? new SwitchCase(when, braces, globs, wildcards)
        : null;
  }

  String constant() {
    return when.declaration().simpleName();
  }

  List<String> patterns() {
    return patternsOf(when).stream().map(WrittenText::text).toList();
  }

  /** Returns the lists of rules that lead to {@code outcome}. */
  List<Program.Case> leadingTo(int outcome) {
    return Stream.of(
            Parsed.trees(braces),
            new GlobList(Parsed.trees(globs)).pathRules(),
            WildcardPattern.rules(Parsed.trees(wildcards), /* allPatterns= */ false))
        .filter(rules -> !rules.isEmpty())
        .map(rules -> new Program.Case(rules, outcome))
        .toList();
  }

  /** Returns a case of its own for each pattern. */
  Stream<Parsed<SwitchCase>> split() {
    List<Parsed<SwitchCase>> all = new ArrayList<>();
    braces.forEach(
        one -> all.add(one.as(new SwitchCase(when, List.of(one), List.of(), List.of()))));
    globs.forEach(one -> all.add(one.as(new SwitchCase(when, List.of(), List.of(one), List.of()))));
    wildcards.forEach(
        one -> all.add(one.as(new SwitchCase(when, List.of(), List.of(), List.of(one)))));
    return all.stream();
  }

  /** Returns the program whose outcome is the position of the first case that matches, from 1. */
  static Program programOf(List<SwitchCase> cases) {
    List<Program.Case> lists = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      lists.addAll(cases.get(i).leadingTo(i + 1));
    }
    return new Program(lists, Program.NO_MATCH);
  }
}
