package dev.precast.benchmarks.matching;

import dev.precast.annotations.WildcardMatch;
import dev.precast.engine.glob.Wildcard;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Wildcards that become string searches, and one that becomes a table. */
final class WildcardScenarios {
  @WildcardMatch(className = "Subdomain")
  private static final String SUBDOMAIN = "*.internal.example.com";

  @WildcardMatch(className = "Metric")
  private static final String METRIC = "jvm.*.pool.*.used";

  @WildcardMatch(className = "Backup")
  private static final String BACKUP = "backup-????-*.tar.*";

  private WildcardScenarios() {}

  static List<Scenario> all() {
    return List.of(
        of(SUBDOMAIN, Subdomain::matches),
        of(METRIC, Metric::matches),
        of(BACKUP, Backup::matches));
  }

  private static Scenario of(String pattern, Predicate<String> generated) {
    String regex = pattern.replace(".", "\\.").replace("*", ".*").replace("?", ".");
    Wildcard wildcard = Wildcard.compile(pattern);
    return new Scenario(
        "Wildcard `" + pattern + "`",
        () ->
            Scenario.halfAndHalf(
                random -> SamplePaths.matching(List.of(pattern), random),
                Scenario::typo,
                wildcard::matches,
                text -> true),
        false,
        List.of(
            Contender.generated(generated),
            Contender.of("Pattern", () -> Pattern.compile(regex).asMatchPredicate()),
            Contender.brics(List.of(regex)),
            Contender.of("hrakaroo glob", () -> GlobScenarios.hrakaroo(pattern)),
            Contender.of("Precast at run time", () -> wildcard::matches)));
  }
}
