package shop;

import dev.precast.annotations.BraceExpand;
import dev.precast.annotations.GlobMatch;
import dev.precast.annotations.TextConverter;
import dev.precast.annotations.TextTemplate;
import dev.precast.engine.glob.Globs;
import dev.precast.engine.template.Template;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Templates with types, lists and searches, and lists for other tools. */
public final class Composed {
  private Composed() {}

  @TextTemplate("{x},{y}")
  public record Point(int x, long y) {}

  @TextTemplate(value = "{name:[a-z]}: {points;separator= -> }", lenientSpaces = true, ignoreCase = true)
  public record Trip(String name, List<Point> points) {}

  @TextTemplate("{id} {day} {took:[^ ]} {on:yes,no} {mask:[^ ]}{, {ratio}}")
  public record Job(
      UUID id, LocalDate day, Duration took, boolean on, @TextConverter(Hex.class) int mask, Optional<Double> ratio) {}

  @TextTemplate("{labels:{key:[a-z]}={value};separator=&}")
  public record Query(Map<String, Integer> labels) {}

  @TextTemplate("{key;shortest}={value:**}")
  public record Setting(String key, String value) {}

  @TextTemplate(value = "{project:[A-Z]}-{number:1..}", search = true)
  public record Ticket(String project, int number) {}

  @TextTemplate
  public sealed interface Route {}

  @TextTemplate(value = "/users/me", className = "MeLookup")
  public record Me() implements Route {}

  @TextTemplate(value = "/users/{login;except=me}", className = "UserLookup")
  public record User(String login) implements Route {}

  @BraceExpand(value = "kafka{1..2}", join = ",")
  public interface Brokers {}

  @GlobMatch(value = "/assets/**", ant = true)
  public interface Open {}

  static final class Hex {
    static int parse(String text) {
      return Integer.parseInt(text, 16);
    }

    static String format(int value) {
      return Integer.toHexString(value);
    }
  }

  static void run() {
    Trip trip = ComposedTripLookup.parse(" Home:0,-1->+3,04 ");
    show("trip", trip, ComposedTripLookup.format(trip));
    Job job = ComposedJobLookup.parse("123E4567-e89b-12d3-a456-426614174000 2024-02-29 PT1M no FF .5");
    show("job", job, ComposedJobLookup.format(job));
    show("query", ComposedQueryLookup.parse("b=1&a=2"), ComposedQueryLookup.find("a=1&a=2"));
    show("setting", ComposedSettingLookup.parse("a=b=c"), ComposedSettingLookup.format("a", "b=c"));
    String note = "WEB-12, API-7 and API-9.5";
    show("search", ComposedTicketLookup.search(note), ComposedTicketLookup.searchAll(note));
    show("search", ComposedTicketLookup.replaceAll(note, ticket -> "#" + ticket.number()));
    show("route", ComposedRouteLookup.parse("/users/me"), ComposedRouteLookup.format(UserLookup.parse("/users/a")));
    show("lists", ComposedBrokersLookup.JOINED, ComposedOpenLookup.matches("/assets"), Globs.fromAnt("a/"));
    Template point = Template.compile("{x:..},{y:..}");
    Template line = Template.builder("{points:Point;separator= }").define("Point", point).delimiters(" ").build();
    show("template", line.parse("1,2 3,4").list("points"), point.searchAll("(1,2) (3,4)"));
  }

  private static void show(String label, Object... results) {
    System.out.println(label + " " + Arrays.toString(results));
  }
}
