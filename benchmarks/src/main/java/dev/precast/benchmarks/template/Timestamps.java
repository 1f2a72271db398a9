package dev.precast.benchmarks.template;

import com.ethlo.time.ITU;
import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Dates and times. All are valid, as the peers refuse a text only with an exception. */
final class Timestamps {
  private static final DateTimeFormatter ACCESS =
      DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss Z", Locale.ENGLISH);

  @TextTemplate(value = "{at} [{level:[A-Z]}] {message:**}", className = "LogLineLookup")
  record LogLine(Instant at, String level, String message) {}

  private Timestamps() {}

  @TextTemplate(value = "{at}", className = "IsoLookup")
  static OffsetDateTime iso(OffsetDateTime at) {
    return at;
  }

  @TextTemplate(value = "{at;pattern=dd/MMM/yyyy:HH:mm:ss Z}", className = "AccessTimeLookup")
  static OffsetDateTime access(OffsetDateTime at) {
    return at;
  }

  static Task<String> parseLogLine() {
    return new Task<>(
        random ->
            moment(random, 1_000).toInstant()
                + " ["
                + Samples.oneOf(random, List.of("INFO", "WARN", "DEBUG"))
                + "] "
                + Samples.words(random, 6),
        List.of(
            new Contender<>("Precast", LogLineLookup::parse),
            new Contender<>("indexOf and Instant.parse", Timestamps::logLineByHand)));
  }

  static Task<String> parseIso() {
    return new Task<>(
        random -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(moment(random, 1_000)),
        List.of(
            new Contender<>("Precast", IsoLookup::parse),
            new Contender<>("ITU", ITU::parseDateTime),
            new Contender<>("JDK parser", OffsetDateTime::parse)));
  }

  static Task<String> parseAccessTime() {
    return new Task<>(
        random -> ACCESS.format(moment(random, 1)),
        List.of(
            new Contender<>("Precast", AccessTimeLookup::parse),
            new Contender<>("DateTimeFormatter", text -> OffsetDateTime.parse(text, ACCESS))));
  }

  static Task<OffsetDateTime> formatAccessTime() {
    return new Task<>(
        random -> moment(random, 1),
        List.of(
            new Contender<>("Precast", AccessTimeLookup::format),
            new Contender<>("DateTimeFormatter", ACCESS::format)));
  }

  private static OffsetDateTime moment(Random random, int millis) {
    return Instant.ofEpochSecond(random.nextInt(2_000_000_000), random.nextInt(millis) * 1_000_000L)
        .atOffset(ZoneOffset.ofHours(random.nextBoolean() ? 0 : random.nextInt(-8, 10)));
  }

  private static LogLine logLineByHand(String line) {
    int open = line.indexOf(" [");
    int close = line.indexOf("] ", open);
    return new LogLine(
        Instant.parse(line.substring(0, open)),
        line.substring(open + 2, close),
        line.substring(close + 2));
  }
}
