package dev.precast.benchmarks.routes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The routes of a web service.
 *
 * @param title says in a report which routes these are
 * @param lines such as {@code GET /users/{user}/keys}
 */
public record RouteList(String title, List<String> lines) {
  /** A field in a line, with its name as the group. */
  public static final Pattern FIELD = Pattern.compile("\\{(\\w+)}");

  private static final Path SHARED = Path.of("..", "shared", "workloads", "routes.txt");
  private static final List<String> OWNERS =
      List.of(
          "/account",
          "/people/{person}",
          "/shops/{shop}",
          "/projects/{owner}/{project}",
          "/projects/{owner}/{project}/tasks/{task}");
  private static final List<String> COLLECTIONS =
      List.of(
          "alerts",
          "attachments",
          "files",
          "filters",
          "invoices",
          "members",
          "notes",
          "reports",
          "reviews",
          "tokens");

  /** The real list is no part of the project, so a checkout may not have it beside it. */
  public static RouteList sharedOrMadeUp() throws IOException {
    if (!Files.exists(SHARED)) {
      return madeUp();
    }
    List<String> lines =
        Files.readAllLines(SHARED).stream().filter(line -> !line.isBlank()).toList();
    return new RouteList(lines.size() + " routes of `routes.txt`", lines);
  }

  public static RouteList madeUp() {
    List<String> lines = new ArrayList<>();
    for (String owner : OWNERS) {
      for (String collection : COLLECTIONS) {
        String path = owner + "/" + collection;
        lines.add("GET " + path);
        lines.add("POST " + path);
        lines.add("GET " + path + "/{id}");
        lines.add((lines.size() % 3 == 0 ? "PUT " : "DELETE ") + path + "/{id}");
      }
    }
    return new RouteList(lines.size() + " made-up routes", lines);
  }
}
