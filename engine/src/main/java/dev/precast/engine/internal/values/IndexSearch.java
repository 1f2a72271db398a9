package dev.precast.engine.internal.values;

import dev.precast.engine.internal.expr.Expr;
import java.util.Arrays;
import java.util.OptionalLong;

/**
 * Finds the first index of a text without expanding anything.
 *
 * <p>An index is a sum with one term for each choice made, so the first index is a shortest path.
 * The search visits each node once, and carries the cheapest way to every position in the text.
 *
 * <p>Take {@code abc} in <code>{a,ab}{c,bc}</code>. The first group, whose choices count double,
 * reaches position 1 for 0 and position 2 for 2. From those the second reaches the end for 0 + 1
 * and for 2 + 0, so the index is 1.
 */
final class IndexSearch {
  /** The lowest index so far for each position that can be reached, in order of position. */
  private static final class Reached {
    int[] positions = new int[2];
    long[] indexes = new long[2];
    int count;

    void offer(int position, long index) {
      int at = Arrays.binarySearch(positions, 0, count, position);
      if (at >= 0) {
        indexes[at] = Math.min(indexes[at], index);
        return;
      }
      if (count == positions.length) {
        positions = Arrays.copyOf(positions, 2 * count);
        indexes = Arrays.copyOf(indexes, 2 * count);
      }
      at = ~at;
      System.arraycopy(positions, at, positions, at + 1, count - at);
      System.arraycopy(indexes, at, indexes, at + 1, count - at);
      positions[at] = position;
      indexes[at] = index;
      count++;
    }
  }

  private final String text;

  private IndexSearch(String text) {
    this.text = text;
  }

  static long indexOf(Counted root, CharSequence text) {
    if (text.length() > root.longest()) {
      return -1;
    }
    Reached start = new Reached();
    start.offer(0, 0);
    Reached end = new Reached();
    new IndexSearch(text.toString()).advance(root, start, 0, 1, end);
    int last = end.count - 1;
    return last >= 0 && end.positions[last] == text.length() ? end.indexes[last] : -1;
  }

  /** Offers {@code to} each way through the node, whose i-th value costs base + i * stride. */
  private void advance(Counted node, Reached from, long base, long stride, Reached to) {
    Counted[] children = node.children();
    switch (node.kind()) {
      case UNION -> {
        for (int i = 0; i < children.length; i++) {
          advance(children[i], from, cost(base, node.offsets()[i], stride), stride, to);
        }
      }
      case PRODUCT -> {
        Reached current = from;
        for (int i = 0; i < children.length && current.count > 0; i++) {
          Reached next = i == children.length - 1 ? to : new Reached();
          long partStride = Counted.multiply(stride, node.offsets()[i]);
          advance(children[i], current, i == 0 ? base : 0, partStride, next);
          current = next;
        }
      }
      case TEXT, LETTERS, NUMBERS -> {
        for (int i = 0; i < from.count; i++) {
          advanceLeaf(node, from.positions[i], Counted.add(from.indexes[i], base), stride, to);
        }
      }
    }
  }

  private void advanceLeaf(Counted leaf, int start, long base, long stride, Reached to) {
    if (leaf.expr() instanceof Expr.Text literal) {
      if (text.startsWith(literal.value(), start)) {
        to.offer(start + literal.value().length(), base);
      }
    } else if (leaf.expr() instanceof Expr.Letters letters) {
      int letter = start < text.length() ? text.codePointAt(start) : -1;
      if (letters.values().contains(letter)) {
        long index = cost(base, letters.values().indexOf(letter), stride);
        to.offer(start + Character.charCount(letter), index);
      }
    } else if (leaf.expr() instanceof Expr.Numbers numbers) {
      int last = (int) Math.min(text.length(), start + leaf.longest());
      for (int end = start + Math.max(1, numbers.spelling().negativeWidth()); end <= last; end++) {
        OptionalLong value = numbers.spelling().read(text, start, end);
        if (value.isPresent() && numbers.values().contains(value.getAsLong())) {
          to.offer(end, cost(base, numbers.values().indexOf(value.getAsLong()), stride));
        }
      }
    }
  }

  private static long cost(long base, long index, long stride) {
    return Counted.add(base, Counted.multiply(index, stride));
  }
}
