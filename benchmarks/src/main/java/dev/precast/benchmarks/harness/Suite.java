package dev.precast.benchmarks.harness;

/** A group of measurements that adds its results to a report. */
public interface Suite {
  void run(Report report) throws Exception;
}
