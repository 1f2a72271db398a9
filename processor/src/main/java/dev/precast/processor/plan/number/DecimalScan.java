package dev.precast.processor.plan.number;

import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Magnitudes;
import dev.precast.engine.internal.number.Magnitudes.Edge;
import java.util.List;
import java.util.stream.Stream;

/** How generated code compares a decimal with its bounds, in one pass over its characters. */
public sealed interface DecimalScan {
  Decimals decimals();

  /** Returns the magnitudes below zero and above it, as far as there are any. */
  default Stream<Magnitudes> sides() {
    return sidesOf(decimals());
  }

  /**
   * Gathers the digits that the edges have in a {@code long}, and of any further places only
   * whether they are all zeros.
   *
   * @param places how many places are gathered
   * @param largestWhole the largest whole part of an edge. All larger ones compare alike.
   */
  record InLong(Decimals decimals, int places, long largestWhole) implements DecimalScan {
    /** Leaves room for one more digit than {@code largestWhole} has. */
    private static final int MOST_DIGITS = 17;

    /** Returns an edge in units of the last place that is gathered. */
    public long unitsOf(Edge edge) {
      return Long.parseLong(
          edge.whole() + edge.places() + "0".repeat(places - edge.places().length()));
    }

    /** Whether a text may have places beyond those that are gathered. */
    public boolean hasRest() {
      return decimals.maxScale() > places;
    }

    /** Whether a whole part over {@code largestWhole} can match. */
    public boolean isOpen() {
      return sides().anyMatch(side -> side.high() == null);
    }
  }

  /** Compares each digit with that of the edges, which may be of any size. */
  record ByDigit(Decimals decimals) implements DecimalScan {}

  static DecimalScan of(Decimals decimals) {
    List<Edge> edges =
        sidesOf(decimals)
            .flatMap(side -> Stream.concat(Stream.of(side.low()), Stream.ofNullable(side.high())))
            .toList();
    int places = edges.stream().mapToInt(edge -> edge.places().length()).max().orElseThrow();
    if (edges.stream().anyMatch(edge -> edge.whole().length() + places > InLong.MOST_DIGITS)) {
      return new ByDigit(decimals);
    }
    long largestWhole =
        edges.stream().mapToLong(edge -> Long.parseLong(edge.whole())).max().orElseThrow();
    return new InLong(decimals, places, largestWhole);
  }

  private static Stream<Magnitudes> sidesOf(Decimals decimals) {
    return Stream.concat(decimals.negative().stream(), decimals.positive().stream());
  }
}
