package dev.precast.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.logging.LogManager;

/** Runs each example and prints what it answers. */
public final class Tour {
  private Tour() {}

  public static void main(String[] args) throws IOException {
    // Hibernate Validator would announce its version.
    LogManager.getLogManager().reset();
    show("Table of customer 1041 in May", Shards.tableFor(1041, Month.MAY));
    show("Regex for a port", EndpointPortLookup.REGEX);
    show("Problems of 10.0.0.256:65536", new Endpoint("10.0.0.256", "65536").problems());
    show("Twin of API-07.eu.example.com", Fleet.twinOf("API-07.eu.example.com").orElseThrow());
    show(
        "Files to format",
        SourceFilter.toFormat(List.of("src/App.kt", "src/generated/Parser.java", "README.md")));
    for (String path : List.of("static/app.3f9c.js", "static/logo.svg", "static/../secret")) {
      show("Route of " + path, Asset.route(path) + ", " + Asset.route(path).cacheControl());
    }
    show("Sources here that git sees", ProjectSources.in(Path.of(".")).size());
  }

  private static void show(String question, Object answer) {
    System.out.printf("%-32s%s%n", question, answer);
  }
}
