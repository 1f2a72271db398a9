package dev.precast.benchmarks.template;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.google.mu.util.StringFormat;
import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Three doubles. Records compare those by their bits, so the contenders agree to the last one. */
final class Locations {
  private static final StringFormat FORMAT = new StringFormat("{world},{x},{y},{z}");

  @TextTemplate(value = "{world:[^,]},{x},{y},{z}", className = "LocationLookup")
  record Location(String world, double x, double y, double z) {}

  private Locations() {}

  static Task<String> find() {
    return new Task<>(
        Locations::text,
        List.of(
            new Contender<>("Precast", LocationLookup::find),
            new Contender<>("JDK parser", Locations::bySplit),
            new Contender<>("FastDoubleParser", Locations::byFastParser),
            new Contender<>("Mug", text -> FORMAT.parse(text, Locations::location))));
  }

  /** A spoiled text lacks a coordinate: a bad one would time the peers' exceptions. */
  private static String text(Random random) {
    StringJoiner text = new StringJoiner(",").add(Samples.word(random));
    for (int left = Samples.isSpoiled(random) ? 2 : 3; left > 0; left--) {
      text.add(coordinate(random));
    }
    return text.toString();
  }

  /** One in three is a computed value, with 15 to 17 digits. */
  private static String coordinate(Random random) {
    return random.nextInt(3) == 0
        ? Double.toString(random.nextDouble(-10_000, 10_000))
        : BigDecimal.valueOf(
                random.nextInt(-99_999, 100_000) >> random.nextInt(10), random.nextInt(4))
            .toPlainString();
  }

  private static Optional<Location> bySplit(String text) {
    String[] parts = text.split(",", -1);
    return parts.length == 4
        ? Optional.ofNullable(location(parts[0], parts[1], parts[2], parts[3]))
        : Optional.empty();
  }

  private static Optional<Location> byFastParser(String text) {
    int x = text.indexOf(',') + 1;
    int y = text.indexOf(',', x) + 1;
    int z = text.indexOf(',', y) + 1;
    return z == 0
        ? Optional.empty()
        : Optional.of(
            new Location(
                text.substring(0, x - 1),
                JavaDoubleParser.parseDouble(text, x, y - x - 1),
                JavaDoubleParser.parseDouble(text, y, z - y - 1),
                JavaDoubleParser.parseDouble(text, z, text.length() - z)));
  }

  private static @Nullable Location location(String world, String x, String y, String z) {
    try {
      return new Location(
          world, Double.parseDouble(x), Double.parseDouble(y), Double.parseDouble(z));
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
