package dev.precast.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;

/** Runs each example and prints what it answers. */
public final class Tour {
  private Tour() {}

  public static void main(String[] args) throws IOException {
    show("Table of customer 1041 in May", Shards.tableFor(1041, Month.MAY));
    show("Month of db1.orders_07", Shards.monthOf("db1.orders_07"));
    show("Fields of 10.0.0.7:8080", EndpointLookup.parse("10.0.0.7:8080"));
    show("Fields of 10.0.0.256", EndpointLookup.find("10.0.0.256"));
    show(
        "Antipode of 48.85837,2.294481",
        PositionLookup.format(PositionLookup.parse("48.85837,2.294481").antipode()));
    show(
        "Battery of sensor 12",
        Topic.batteryTopicOf("sensors/north-hall/12/humidity").orElseThrow());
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
