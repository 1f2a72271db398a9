package dev.precast.benchmarks.template;

import com.google.mu.util.StringFormat;
import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A line of a web server's access log. */
final class AccessLog {
  private static final Pattern PATTERN =
      Pattern.compile(
          "([^ ]++) - ([^ ]++) \\[([^\\]]++)\\] \"([A-Z]++) ([^ ]++) HTTP/1\\.1\""
              + " ([1-5][0-9]{2}) (0|[1-9][0-9]{0,17})");

  /** Mug only cuts the line, so the text fields go unchecked. */
  private static final StringFormat FORMAT =
      new StringFormat("{host} - {user} [{time}] \"{method} {path} HTTP/1.1\" {status} {bytes}");

  @TextTemplate(
      value =
          "{host:[^ ]} - {user:[^ ]} \\[{time:[^\\]]}\\] \"{method:[A-Z]} {path:[^ ]} HTTP/1.1\""
              + " {status:100..599} {bytes:0..}",
      className = "HitLookup")
  record Hit(
      String host, String user, String time, String method, String path, int status, long bytes) {}

  private AccessLog() {}

  static Task<String> find() {
    return new Task<>(
        AccessLog::line,
        List.of(
            new Contender<>("Precast", HitLookup::find),
            new Contender<>("Pattern", AccessLog::byPattern),
            new Contender<>("Mug", line -> FORMAT.parse(line, AccessLog::hit))));
  }

  private static String line(Random random) {
    StringBuilder path = new StringBuilder();
    for (int left = random.nextInt(1, 5); left > 0; left--) {
      path.append('/').append(Samples.word(random));
    }
    String line =
        String.format(
            Locale.ROOT,
            "%s - %s [%02d/%s/2024:%02d:%02d:%02d +0000] \"%s %s%s HTTP/1.1\" %s %d",
            Samples.address(random),
            random.nextInt(4) == 0 ? Samples.word(random) : "-",
            random.nextInt(1, 29),
            Samples.oneOf(random, List.of("Jan", "Apr", "Jul", "Oct")),
            random.nextInt(24),
            random.nextInt(60),
            random.nextInt(60),
            Samples.oneOf(random, List.of("GET", "GET", "GET", "POST", "PUT", "DELETE")),
            path,
            Samples.oneOf(random, List.of("", ".html", ".png", "?page=" + random.nextInt(100))),
            Samples.oneOf(random, List.of("200", "200", "200", "304", "404", "500")),
            random.nextInt(1 << random.nextInt(4, 22)));
    return Samples.isSpoiled(random) ? line.substring(0, random.nextInt(line.length())) : line;
  }

  private static Optional<Hit> byPattern(String line) {
    Matcher matcher = PATTERN.matcher(line);
    if (!matcher.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Hit(
            matcher.group(1),
            matcher.group(2),
            matcher.group(3),
            matcher.group(4),
            matcher.group(5),
            Integer.parseInt(line, matcher.start(6), matcher.end(6), 10),
            Long.parseLong(line, matcher.start(7), matcher.end(7), 10)));
  }

  private static @Nullable Hit hit(
      String host,
      String user,
      String time,
      String method,
      String path,
      String status,
      String bytes) {
    return Digits.isInt(status) && Digits.isInt(bytes)
        ? new Hit(host, user, time, method, path, Integer.parseInt(status), Long.parseLong(bytes))
        : null;
  }
}
