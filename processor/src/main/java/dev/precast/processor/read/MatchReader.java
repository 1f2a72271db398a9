package dev.precast.processor.read;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobList;
import dev.precast.engine.internal.glob.GlobOptions;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import dev.precast.engine.internal.glob.GlobPattern;
import dev.precast.engine.internal.parse.WildcardPattern;
import dev.precast.engine.internal.regex.RuleRegex;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.stage.Reachability;
import dev.precast.processor.report.AnnotationError;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads {@code @GlobMatch} and {@code @WildcardMatch}. */
final class MatchReader {
  private MatchReader() {}

  static @Nullable Model readGlob(AnnotationUse site) {
    List<AnnotationUse.Item> items = site.patterns();
    if (items.isEmpty()) {
      return null;
    }
    Target target = Targets.of(site);
    GlobOptions options = globOptions(site);
    List<GlobPattern> parsed = site.askEach(items, pattern -> GlobPattern.parse(pattern, options));
    if (parsed.size() < items.size()) {
      return null;
    }
    GlobList list = new GlobList(parsed);
    Model.Matching matching =
        site.ask(site.spot("value"), () -> check(site, items, list.pathRules()));
    return matching == null ? null : new Model.OfGlob(target, matching, list);
  }

  static @Nullable Model readWildcard(AnnotationUse site) {
    List<AnnotationUse.Item> items = site.patterns();
    if (items.isEmpty()) {
      return null;
    }
    Target target = Targets.of(site);
    boolean ignoreCase = site.flag("ignoreCase");
    boolean questionMark = site.flag("questionMark");
    List<WildcardPattern> parsed =
        site.askEach(items, pattern -> WildcardPattern.parse(pattern, ignoreCase, questionMark));
    if (parsed.size() < items.size()) {
      return null;
    }
    List<Rule> rules = WildcardPattern.rules(parsed, site.flag("allPatterns"));
    Model.Matching matching = site.ask(site.spot("value"), () -> check(site, items, rules));
    return matching == null
        ? null
        : new Model.OfWildcard(target, matching, site.flag("allPatterns"));
  }

  private static GlobOptions globOptions(AnnotationUse site) {
    Map<Flag, Boolean> settings =
        Map.of(
            Flag.DOT, site.flag("dot"),
            Flag.IGNORE_CASE, site.flag("ignoreCase"),
            Flag.MATCH_BASE, site.flag("matchBase"),
            Flag.NO_BRACES, !site.flag("braces"),
            Flag.NO_EXTGLOB, !site.flag("extglob"),
            Flag.NO_GLOBSTAR, !site.flag("globstar"),
            Flag.STRICT, site.flag("strict"));
    Set<Flag> flags = EnumSet.allOf(Flag.class);
    flags.removeIf(flag -> !settings.getOrDefault(flag, false));
    return new GlobOptions(flags);
  }

  private static Model.Matching check(
      AnnotationUse site, List<AnnotationUse.Item> items, List<Rule> rules) {
    List<String> patterns = items.stream().map(AnnotationUse.Item::text).toList();
    String label = String.join(" ", patterns);
    Reachability outcomes = new Reachability(Program.of(rules));
    Predicate<String> matches = text -> outcomes.outcomeOf(text) == Program.MATCH;
    if (site.flag("strict") && outcomes.isUnreachable(Program.MATCH)) {
      site.report(
          site.spot("value"), AnnotationError.MATCHES_NOTHING, String.join("\", \"", patterns));
    } else {
      site.checkExamples(label, matches);
    }
    return new Model.Matching(
        patterns, site.flag("ignoreCase"), rules, RuleRegex.write(rules, label), matches);
  }
}
