package dev.precast.benchmarks.template;

import dev.precast.benchmarks.harness.Jmh;
import dev.precast.benchmarks.harness.Programs;
import dev.precast.benchmarks.harness.Race;
import dev.precast.benchmarks.harness.Report;
import dev.precast.benchmarks.harness.Rounds;
import dev.precast.benchmarks.harness.Rows;
import dev.precast.benchmarks.routes.CompiledRoutes;
import dev.precast.benchmarks.routes.RouteList;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Checks that the contenders of each task agree, and then times them. */
public final class TemplateRaces {
  private static final int ITERATION_MILLIS = 80;
  private static final String ROUTES = "find: routes";

  private TemplateRaces() {}

  public static void run(Report report) throws IOException, InterruptedException, RunnerException {
    Path routes = Files.createTempDirectory("precast-routes");
    try {
      if (Rows.isWanted(ROUTES)) {
        RouteList list = RouteList.sharedOrMadeUp();
        String jars =
            Programs.jarOf("annotations") + File.pathSeparator + Programs.jarOf("processor");
        CompiledRoutes.compile(list.lines(), jars, routes);
        report.note("The sealed interface had the %s.", list.title());
      }
      List<Row> rows = rows(routes);
      for (int r = 0; r < rows.size(); r++) {
        if (Rows.isWanted(rows.get(r).name())) {
          report.add(race(rows.get(r), r, routes));
        }
      }
    } finally {
      Programs.deleteTree(routes);
    }
  }

  private static Race race(Row row, int index, Path routes)
      throws IOException, InterruptedException, RunnerException {
    Task<?> task = row.task().get();
    List<String> disagreements = task.disagreements();
    if (!disagreements.isEmpty()) {
      throw new IllegalStateException(row.name() + "\n" + String.join("\n", disagreements));
    }
    Rounds rounds = new Rounds();
    for (int c = 0; c < task.contenders().size(); c++) {
      Map<String, String> parameters =
          Map.of("task", "" + index, "contender", "" + c, "routes", routes.toString());
      rounds.add(
          task.contenders().get(c).name(),
          () -> Jmh.time(TemplateBenchmark.class, parameters, ITERATION_MILLIS));
    }
    return rounds.run(row.name());
  }

  /** Returns all rows. Only the task of the routes reads the directory of their classes. */
  static List<Row> rows(Path routes) {
    List<Layout<?>> layouts = new ArrayList<>(SeparatedLayouts.all());
    layouts.addAll(FixedLayouts.all());
    List<Row> rows = new ArrayList<>();
    layouts.forEach(layout -> rows.add(new Row("find: " + layout.name(), layout::find)));
    rows.add(new Row("find: list of records", Trips::find));
    rows.add(new Row("find: archive name", Archives::find));
    rows.add(new Row("find: up to the first dot", Archives::findStem));
    rows.add(new Row("find: key=value", () -> Separators.findSetting(3)));
    rows.add(new Row("find: key=value of 600 characters", () -> Separators.findSetting(100)));
    rows.add(new Row("find: key=value in a StringBuilder", Separators::findSettingInBuilder));
    rows.add(new Row("find: key=value by the general reader", Separators::findLimited));
    rows.add(new Row("find: a -> b (n)", Separators::findMove));
    rows.add(new Row("find: invoice id", Typed::findInvoice));
    rows.add(new Row("find: command in any case and spacing", Typed::findCommand));
    rows.add(new Row("parse: map of 3", () -> Typed.findLabels(3)));
    rows.add(new Row("parse: map of 100", () -> Typed.findLabels(100)));
    rows.add(new Row("parse: a text that it refuses", Typed::refuseInvoice));
    rows.add(new Row("replaceAll: placeholders", Typed::replacePlaceholders));
    rows.add(new Row("format: a -> b (n)", Separators::formatMove));
    rows.add(new Row("format: list of records", Trips::format));
    rows.add(new Row("find: access log line", AccessLog::find));
    rows.add(new Row(ROUTES, () -> Requests.find(routes)));
    rows.add(new Row("find: three doubles", Locations::find));
    rows.add(new Row("find: UUID", JdkTypes::findUuid));
    rows.add(new Row("find: LocalDate", JdkTypes::findDate));
    rows.add(new Row("parse: log line with an Instant", Timestamps::parseLogLine));
    rows.add(new Row("parse: OffsetDateTime in ISO form", Timestamps::parseIso));
    rows.add(new Row("parse: time of an access log", Timestamps::parseAccessTime));
    rows.add(new Row("format: time of an access log", Timestamps::formatAccessTime));
    rows.add(new Row("searchAll: IPv4 addresses in prose", Prose::searchAll));
    layouts.forEach(layout -> rows.add(new Row("format: " + layout.name(), layout::format)));
    layouts.forEach(
        layout -> rows.add(new Row("Template.find: " + layout.name(), layout::findAtRunTime)));
    rows.add(new Row("Template.find: archive name", Archives::findAtRunTime));
    rows.add(new Row("Template.find: key=value", Separators::findSettingAtRunTime));
    return rows;
  }
}
