package dev.precast.benchmarks.harness;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Collects results, and writes them as Markdown tables and one chart. */
public final class Report {
  private record Section(String name, List<Race> races, List<String> notes) {}

  private final List<Section> sections = new ArrayList<>();

  public void startSection(String name) {
    sections.add(new Section(name, new ArrayList<>(), new ArrayList<>()));
  }

  public void add(Race race) {
    current().races.add(race);
    System.out.println(
        race.work()
            + ": "
            + race.nanos().entrySet().stream()
                .map(entry -> entry.getKey() + " " + Race.formatTime(entry.getValue()))
                .collect(joining(", ")));
  }

  /** Adds a measurement that is not a time. */
  @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be one more dependency.
  public void note(String format, Object... arguments) {
    current().notes.add(String.format(Locale.ROOT, format, arguments));
  }

  public void save(Path directory) throws IOException {
    String text = sections.stream().map(Report::markdown).collect(joining("\n"));
    Files.writeString(directory.resolve("results.md"), text);
    Files.writeString(
        directory.resolve("performance.svg"),
        Chart.of(sections.stream().flatMap(section -> section.races.stream()).toList()));
    System.out.println("\n" + text + "\nSaved results.md and performance.svg in " + directory);
  }

  private Section current() {
    return sections.get(sections.size() - 1);
  }

  private static String markdown(Section section) {
    Set<String> peers = new LinkedHashSet<>();
    section.races.forEach(race -> race.nanos().keySet().stream().skip(1).forEach(peers::add));
    StringBuilder out =
        new StringBuilder(
            "## " + section.name + "\n\n| Work | Precast | " + String.join(" | ", peers) + " |\n");
    out.append("| --- |").append(" ---: |".repeat(peers.size() + 1)).append('\n');
    for (Race race : section.races) {
      out.append("| ")
          .append(race.work().replace("|", "\\|"))
          .append(" | ")
          .append(Race.formatTime(race.ownNanos()));
      for (String peer : peers) {
        out.append(" | ")
            .append(race.nanos().containsKey(peer) ? Race.format(race.ratioTo(peer)) + "×" : "");
      }
      out.append(" |\n");
    }
    section.notes.forEach(note -> out.append('\n').append(note).append('\n'));
    return out.toString();
  }
}
