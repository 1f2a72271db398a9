package dev.precast.processor.read;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.glob.GlobReader;
import dev.precast.engine.internal.glob.syntax.AntPatterns;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.parse.WildcardPattern;
import dev.precast.engine.internal.regex.RuleRegex;
import dev.precast.processor.analysis.Reachability;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Fix;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads {@code @GlobMatch} and {@code @WildcardMatch}. */
final class MatchReader {
  private MatchReader() {}

  static @Nullable Model readGlob(AnnotationUse use, Findings findings) {
    List<WrittenText> written = PatternSource.require(use, findings);
    if (written.isEmpty()) {
      return null;
    }
    Target target = Targets.of(use, findings);
    boolean ant = use.flag("ant");
    GlobReader reader = new GlobReader(ant ? antOptions(use, findings) : globOptions(use));
    List<Parsed<GlobPattern>> patterns =
        Parsed.each(
            written, pattern -> reader.read(ant ? AntPatterns.toGlob(pattern) : pattern), findings);
    if (patterns.size() < written.size()) {
      return null;
    }

    Function<List<GlobPattern>, List<Rule>> toRules = globs -> new GlobList(globs).pathRules();
    Model.Matching matching = read(patterns, toRules, Fix.OTHER_PATTERN, use, findings);
    return matching == null
        ? null
        : new Model.OfGlob(target, matching, new GlobList(Parsed.trees(patterns)));
  }

  static @Nullable Model readWildcard(AnnotationUse use, Findings findings) {
    List<WrittenText> written = PatternSource.require(use, findings);
    if (written.isEmpty()) {
      return null;
    }
    Target target = Targets.of(use, findings);
    Function<String, WildcardPattern> parser =
        pattern -> WildcardPattern.parse(pattern, use.flag("ignoreCase"), use.flag("questionMark"));
    List<Parsed<WildcardPattern>> patterns = Parsed.each(written, parser, findings);
    if (patterns.size() < written.size()) {
      return null;
    }
    boolean allPatterns = use.flag("allPatterns");
    Function<List<WildcardPattern>, List<Rule>> toRules =
        wildcards -> WildcardPattern.rules(wildcards, allPatterns);
    Model.Matching matching = read(patterns, toRules, Fix.ANY_PATTERN, use, findings);
    return matching == null ? null : new Model.OfWildcard(target, matching, allPatterns);
  }

  private static GlobOptions antOptions(AnnotationUse use, Findings findings) {
    if (use.flag("matchBase")) {
      findings.add(AnnotationError.NOT_WITH_ANT.at(use.locationOf("matchBase"), "matchBase", true));
    }
    if (!use.flag("globstar")) {
      findings.add(AnnotationError.NOT_WITH_ANT.at(use.locationOf("globstar"), "globstar", false));
    }
    GlobOptions options = GlobOptions.named(Flag.DOT);
    return use.flag("ignoreCase") ? options.with(Flag.IGNORE_CASE) : options;
  }

  private static GlobOptions globOptions(AnnotationUse use) {
    Map<Flag, Boolean> settings =
        Map.of(
            Flag.DOT, use.flag("dot"),
            Flag.IGNORE_CASE, use.flag("ignoreCase"),
            Flag.MATCH_BASE, use.flag("matchBase"),
            Flag.NO_BRACES, !use.flag("braces"),
            Flag.NO_EXTGLOB, !use.flag("extglob"),
            Flag.NO_GLOBSTAR, !use.flag("globstar"),
            Flag.STRICT, use.flag("strict"));
    Set<Flag> flags = EnumSet.allOf(Flag.class);
    flags.removeIf(flag -> !settings.getOrDefault(flag, false));
    return new GlobOptions(flags);
  }

  private static <T> Model.@Nullable Matching read(
      List<Parsed<T>> patterns,
      Function<List<T>, List<Rule>> toRules,
      Fix ifNothingMatches,
      AnnotationUse use,
      Findings findings) {
    Function<List<Parsed<T>>, List<Rule>> rulesOf = some -> toRules.apply(Parsed.trees(some));
    Reachability outcomes =
        Blame.ask(
            patterns, some -> new Reachability(Program.of(rulesOf.apply(some))), use, findings);
    if (outcomes == null) {
      return null;
    }
    List<String> texts = Parsed.texts(patterns);
    Predicate<String> matches = text -> outcomes.outcomeOf(text) == Program.MATCH;
    if (use.flag("strict") && outcomes.isUnreachable(Program.MATCH)) {
      findings.add(MatchChecks.matchesNothing(use.locationOf("value"), texts, ifNothingMatches));
    } else {
      MatchChecks.checkExamples(use, Parsed.label(patterns), matches, findings);
    }
    Function<List<Parsed<T>>, Model.Matching> withRegex =
        some -> {
          List<Rule> rules = rulesOf.apply(some);
          String regex = RuleRegex.write(rules, Parsed.label(some));
          return new Model.Matching(texts, use.flag("ignoreCase"), rules, regex, matches);
        };
    Model.Matching matching = Blame.ask(patterns, withRegex, use, findings);
    if (matching != null) {
      MatchChecks.checkConstant(use, Parsed.label(patterns), matches, findings, matching.regex());
    }
    return matching;
  }
}
