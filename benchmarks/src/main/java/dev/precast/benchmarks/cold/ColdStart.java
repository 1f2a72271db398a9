package dev.precast.benchmarks.cold;

import dev.precast.benchmarks.harness.Programs;
import dev.precast.benchmarks.harness.Race;
import dev.precast.benchmarks.harness.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Starts JVMs for a generated class and for {@code Pattern} in turn, and takes the medians. */
public final class ColdStart {
  private static final int STARTS = 21;

  private ColdStart() {}

  public static void run(Report report) throws IOException, InterruptedException {
    report.add(race("range", "8080", ColdRange.REGEX));
    report.add(race("list", "db-07.eu.example.com", ColdList.REGEX));
    report.add(race("glob", "core/reports/unit/run-07-fast.xml", ColdGlob.REGEX));
  }

  private static Race race(String kind, String text, String regex)
      throws IOException, InterruptedException {
    List<Double> generated = new ArrayList<>();
    List<Double> pattern = new ArrayList<>();
    for (int i = 0; i < STARTS; i++) {
      generated.add(Double.valueOf(Programs.java(List.of(), FirstAnswer.class, kind, text).get(0)));
      pattern.add(
          Double.valueOf(Programs.java(List.of(), FirstAnswer.class, kind, text, regex).get(0)));
    }
    Map<String, Double> nanos = new LinkedHashMap<>();
    nanos.put("Precast", Programs.median(generated));
    nanos.put("Pattern", Programs.median(pattern));
    return new Race("First answer of a " + kind, nanos);
  }
}
