package dev.precast.engine.internal.values;

import dev.precast.engine.internal.expr.Expr;
import java.util.Arrays;

/**
 * Writes out all values. A product is cut in two, so that each value costs one concatenation.
 *
 * <p>Four groups of <code>{a,b}</code> have the four heads {@code aa} to {@code bb} and four such
 * tails. Each of the 16 values is a head and a tail.
 */
final class Expansion {
  private Expansion() {}

  static String[] of(Counted node) {
    String[] values = new String[(int) node.size()];
    fill(values, 0, node);
    return values;
  }

  private static void fill(String[] values, int start, Counted node) {
    switch (node.kind()) {
      case UNION -> {
        for (int i = 0; i < node.children().length; i++) {
          fill(values, start + (int) node.offsets()[i], node.children()[i]);
        }
      }
      case TEXT -> values[start] = ((Expr.Text) node.expr()).value();
      case PRODUCT -> fill(values, start, node.children(), (int) node.size());
      case NUMBERS, LETTERS -> fill(values, start, new Counted[] {node}, (int) node.size());
    }
  }

  private static void fill(String[] values, int start, Counted[] factors, int size) {
    // The cut comes after about the square root of the values, with a choice left on both sides.
    int cut = 0;
    long heads = 1;
    while (cut < factors.length && heads * heads < size && heads * factors[cut].size() < size) {
      heads *= factors[cut++].size();
    }
    if (heads == 1) {
      fillAround(values, start, factors, cut);
      return;
    }
    String[] tails = of(Arrays.copyOfRange(factors, cut, factors.length), size / (int) heads);
    int at = start;
    for (String head : of(Arrays.copyOf(factors, cut), (int) heads)) {
      for (String tail : tails) {
        values[at++] = head.concat(tail);
      }
    }
  }

  private static String[] of(Counted[] factors, int size) {
    String[] values = new String[size];
    fill(values, 0, factors, size);
    return values;
  }

  /** Writes a product in which only one factor has more than one value. */
  private static void fillAround(String[] values, int start, Counted[] factors, int varying) {
    StringBuilder text = new StringBuilder();
    for (int i = varying + 1; i < factors.length; i++) {
      factors[i].append(text, 0);
    }
    String suffix = text.toString();
    text.setLength(0);
    for (int i = 0; i < varying; i++) {
      factors[i].append(text, 0);
    }
    int prefixLength = text.length();
    for (int i = 0; i < factors[varying].size(); i++) {
      text.setLength(prefixLength);
      factors[varying].append(text, i);
      values[start + i] = (suffix.isEmpty() ? text : text.append(suffix)).toString();
    }
  }
}
