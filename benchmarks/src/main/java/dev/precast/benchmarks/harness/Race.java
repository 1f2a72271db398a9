package dev.precast.benchmarks.harness;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The times of all contenders for one piece of work.
 *
 * @param nanos by contender: Precast first, then the peer that users would otherwise take
 */
public record Race(String work, Map<String, Double> nanos) {
  public double ownNanos() {
    return nanos.values().iterator().next();
  }

  String mainPeer() {
    return List.copyOf(nanos.keySet()).get(1);
  }

  /** Returns how many times as fast Precast is. */
  double ratioTo(String peer) {
    return requireNonNull(nanos.get(peer)) / ownNanos();
  }

  static String format(double number) {
    return String.format(
        Locale.ROOT, number >= 20 ? "%,.0f" : number >= 2 ? "%.1f" : "%.2f", number);
  }

  static String formatTime(double nanos) {
    if (nanos >= 1e6) {
      return format(nanos / 1e6) + " ms";
    }
    return nanos >= 1e3 ? format(nanos / 1e3) + " µs" : format(nanos) + " ns";
  }
}
