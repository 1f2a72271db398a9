package dev.precast.benchmarks.template;

import com.google.mu.util.StringFormat;
import com.google.mu.util.Substring;
import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list of records. */
final class Trips {
  private static final Pattern NAME = Pattern.compile("([a-z]+): ");

  /** A repeated group keeps only its last text, so the points are matched one by one. */
  private static final Pattern POINT =
      Pattern.compile("([-+]?[0-9]{1,9}),([-+]?[0-9]{1,9})(?:( -> )|\\z)");

  private static final StringFormat TRIP_FORMAT = new StringFormat("{name}: {points}");
  private static final StringFormat POINT_FORMAT = new StringFormat("{x},{y}");
  private static final Substring.RepeatingPattern ARROWS = Substring.first(" -> ").repeatedly();

  @TextTemplate(value = "{x},{y}", className = "PointLookup")
  record Point(int x, int y) {}

  @TextTemplate(value = "{name:[a-z]}: {points;separator= -> }", className = "TripLookup")
  record Trip(String name, List<Point> points) {}

  private Trips() {}

  static Task<String> find() {
    return new Task<>(
        Trips::text,
        List.of(
            new Contender<>("Precast", TripLookup::find),
            new Contender<>("Pattern", Trips::byPattern),
            new Contender<>("Mug", Trips::byMug)));
  }

  static Task<Trip> format() {
    return new Task<>(
        random ->
            new Trip(
                Samples.word(random),
                Stream.generate(() -> new Point(random.nextInt(-50, 500), random.nextInt(-50, 500)))
                    .limit(random.nextInt(1, 9))
                    .toList()),
        List.of(
            new Contender<>("Precast", TripLookup::format),
            new Contender<>("Concatenation", Trips::byJoiner)));
  }

  private static String byJoiner(Trip trip) {
    StringJoiner text = new StringJoiner(" -> ", trip.name + ": ", "");
    trip.points.forEach(point -> text.add(point.x + "," + point.y));
    return text.toString();
  }

  private static String text(Random random) {
    StringJoiner points = new StringJoiner(" -> ");
    for (int left = random.nextInt(1, 9); left > 0; left--) {
      points.add(random.nextInt(-50, 500) + "," + random.nextInt(-50, 500));
    }
    StringBuilder text = new StringBuilder(points.toString());
    if (Samples.isSpoiled(random)) {
      text.setCharAt(random.nextInt(text.length()), '?');
    }
    return Samples.word(random) + ": " + text;
  }

  private static Optional<Trip> byPattern(String text) {
    Matcher name = NAME.matcher(text);
    if (!name.lookingAt()) {
      return Optional.empty();
    }
    List<Point> points = new ArrayList<>();
    Matcher point = POINT.matcher(text);
    for (int at = name.end(); point.region(at, text.length()).lookingAt(); at = point.end()) {
      points.add(
          new Point(
              Integer.parseInt(text, point.start(1), point.end(1), 10),
              Integer.parseInt(text, point.start(2), point.end(2), 10)));
      if (point.start(3) < 0) {
        return Optional.of(new Trip(name.group(1), Collections.unmodifiableList(points)));
      }
    }
    return Optional.empty();
  }

  private static Optional<Trip> byMug(String text) {
    return TRIP_FORMAT.parse(text, Trips::trip);
  }

  private static @Nullable Trip trip(String name, String items) {
    List<Point> points = new ArrayList<>();
    for (Substring.Match item : ARROWS.split(items).toList()) {
      Optional<Point> point = POINT_FORMAT.parse(item.toString(), Trips::point);
      if (point.isEmpty()) {
        return null;
      }
      points.add(point.get());
    }
    return new Trip(name, Collections.unmodifiableList(points));
  }

  private static @Nullable Point point(String x, String y) {
    return Digits.isInt(x) && Digits.isInt(y)
        ? new Point(Integer.parseInt(x), Integer.parseInt(y))
        : null;
  }
}
