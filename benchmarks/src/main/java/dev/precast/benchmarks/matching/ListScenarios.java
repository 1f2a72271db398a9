package dev.precast.benchmarks.matching;

import dev.precast.annotations.BraceExpand;
import dev.precast.benchmarks.harness.Report;
import dev.precast.engine.brace.BracePattern;
import dev.precast.engine.brace.Braces;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.openjdk.jol.info.GraphLayout;

/** Lists of a dozen, of hundreds and of about 100,000 values. Near misses have one typo. */
final class ListScenarios {
  @BraceExpand(className = "Months")
  private static final String MONTHS = "{jan,feb,mar,apr,may,jun,jul,aug,sep,oct,nov,dec}";

  @BraceExpand(className = "Regions")
  private static final String REGIONS = "{eu,us}-{east,west}-{1..3}";

  @BraceExpand(className = "Hosts")
  private static final String HOSTS =
      "{web,api,db,cache}-{01..20}.{eu-west,us-east,ap-south}.prod.example.com";

  @BraceExpand(className = "Nodes")
  private static final String NODES = "node{01..60}.{fra,iad,sin,syd}.internal.example.com";

  @BraceExpand(className = "Topics")
  private static final String TOPICS =
      "events.{orders,payments,shipping,inventory,accounts,catalog}.{created,updated,deleted,archived,restored}.v{1..4}{,.retry,.dead-letter}";

  @BraceExpand(className = "Skus")
  private static final String SKUS = "SKU-{A..Z}{0000..3999}";

  @BraceExpand(className = "Bins")
  private static final String BINS = "{A..H}{01..48}-{A..F}-{100..179}";

  @BraceExpand(className = "Partitions")
  private static final String PARTITIONS = "{eu,us,apac,latam}/{2001..2025}/part-{1..1000}.orc";

  private ListScenarios() {}

  static List<Scenario> all() {
    return List.of(
        of(
            "12 months",
            MONTHS,
            true,
            Months::matches,
            Contender.of("switch", () -> ListScenarios::isMonth)),
        of(
            "12 regions",
            REGIONS,
            true,
            Regions::matches,
            Contender.of("switch", () -> ListScenarios::isRegion)),
        of("240 hosts", HOSTS, true, Hosts::matches),
        of("240 hosts, hashes cached", HOSTS, false, Hosts::matches),
        of("240 hosts of one length", NODES, true, Nodes::matches),
        of("240 hosts of one length, hashes cached", NODES, false, Nodes::matches),
        of("360 topics", TOPICS, true, Topics::matches),
        of("360 topics, hashes cached", TOPICS, false, Topics::matches),
        of(
            "104,000 SKUs",
            SKUS,
            true,
            Skus::matches,
            Contender.of("hand-tuned", () -> HandTuned::isSku)),
        of(
            "184,320 bins",
            BINS,
            true,
            Bins::matches,
            Contender.of("hand-tuned", () -> HandTuned::isBin)),
        of("100,000 partitions", PARTITIONS, true, Partitions::matches));
  }

  static void noteMemory(Report report) throws IllegalAccessException {
    List<Object> constants = new ArrayList<>();
    for (Field field : Skus.class.getDeclaredFields()) {
      field.setAccessible(true);
      // The pattern is null until it is asked for.
      Optional.ofNullable(field.get(null)).ifPresent(constants::add);
    }
    report.note(
        "The constants of the class for 104,000 SKUs retain %,d bytes of heap; the `HashSet` retains %,d.",
        GraphLayout.parseInstance(constants.toArray()).totalSize(),
        GraphLayout.parseInstance(new HashSet<>(Braces.expand(SKUS))).totalSize());
  }

  private static Scenario of(
      String name,
      String pattern,
      boolean fresh,
      Predicate<String> generated,
      Contender<?>... more) {
    BracePattern values = Braces.parse(pattern);
    List<Contender<?>> contenders = new ArrayList<>(List.of(Contender.generated(generated)));
    contenders.addAll(List.of(more));
    contenders.add(Contender.of("HashSet", () -> new HashSet<>(values.list())::contains));
    return new Scenario(
        "List of " + name,
        () ->
            Scenario.halfAndHalf(
                random -> values.get(random.nextLong(values.size())),
                Scenario::typo,
                values::matches,
                text -> true),
        fresh,
        contenders);
  }

  private static boolean isMonth(String text) {
    return switch (text) {
      case "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec" ->
          true;
      default -> false;
    };
  }

  private static boolean isRegion(String text) {
    return switch (text) {
      case "eu-east-1", "eu-east-2", "eu-east-3", "eu-west-1", "eu-west-2", "eu-west-3" -> true;
      case "us-east-1", "us-east-2", "us-east-3", "us-west-1", "us-west-2", "us-west-3" -> true;
      default -> false;
    };
  }
}
