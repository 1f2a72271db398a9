package dev.precast.benchmarks.template;

import dev.precast.annotations.TextTemplate;
import dev.precast.benchmarks.template.Task.Contender;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All IPv4 addresses in a line of prose. */
final class Prose {
  /** Looking for a digit first spares most positions the lookbehinds. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?=[0-9])(?<![A-Za-z0-9])(?<![0-9]\\.)(?<!(?<![A-Za-z0-9])-)"
              + SeparatedLayouts.ADDRESS_GROUPS
              + "(?![A-Za-z0-9]|\\.[0-9])");

  @TextTemplate(value = SeparatedLayouts.ADDRESS, className = "MentionLookup", search = true)
  record Mention(int a, int b, int c, int d) {}

  private Prose() {}

  static Task<String> searchAll() {
    return new Task<>(
        Prose::line,
        List.of(
            new Contender<>("Precast", MentionLookup::searchAll),
            new Contender<>("Pattern", Prose::byPattern)));
  }

  private static String line(Random random) {
    StringJoiner line = new StringJoiner(" ", "", ".");
    for (int left = random.nextInt(10, 25); left > 0; left--) {
      line.add(
          switch (random.nextInt(24)) {
            case 0 -> Samples.address(random);
            case 1 -> "(" + Samples.address(random) + ":" + random.nextInt(65_536) + "),";
            case 2 -> String.valueOf(random.nextInt(5_000));
            case 3 -> nearMiss(random);
            default -> Samples.word(random);
          });
    }
    return line.toString();
  }

  private static String nearMiss(Random random) {
    String address = Samples.address(random);
    return Samples.oneOf(
        random,
        List.of(
            "v" + address,
            "-" + address,
            address + ".7",
            address + "000",
            address.substring(0, address.lastIndexOf('.'))));
  }

  private static List<Mention> byPattern(String line) {
    List<Mention> found = new ArrayList<>();
    Matcher matcher = ADDRESS.matcher(line);
    while (matcher.find()) {
      found.add(
          new Mention(
              octet(line, matcher, 1),
              octet(line, matcher, 2),
              octet(line, matcher, 3),
              octet(line, matcher, 4)));
    }
    return found;
  }

  private static int octet(String line, Matcher matcher, int group) {
    return Integer.parseInt(line, matcher.start(group), matcher.end(group), 10);
  }
}
