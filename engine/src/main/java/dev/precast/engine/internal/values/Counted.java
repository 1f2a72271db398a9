package dev.precast.engine.internal.values;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import java.util.Arrays;

/**
 * A node of a finite expression with the numbers that index it.
 *
 * @param size the number of values, or {@link Long#MAX_VALUE} if there are more
 * @param longest an upper bound for the length of a value
 * @param offsets in a choice, the index of each child's first value; in a concatenation, how many
 *     values pass before each child changes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record Counted(Expr expr, long size, long longest, Counted[] children, long[] offsets) {
  private static final Counted[] NO_CHILDREN = {};
  private static final long[] NO_OFFSETS = {};
  private static final int LONGEST_NUMBER = Long.toString(Long.MIN_VALUE).length();

  static Counted of(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return new Counted(expr, 1, text.value().length(), NO_CHILDREN, NO_OFFSETS);
    }
    if (expr instanceof Expr.Numbers numbers) {
      return sequence(expr, numbers.values(), LONGEST_NUMBER + numbers.spelling().width());
    }
    if (expr instanceof Expr.Letters letters) {
      return sequence(expr, letters.values(), 2);
    }
    return expr instanceof Expr.Concat concat ? product(concat) : union((Expr.Choice) expr);
  }

  private static Counted sequence(Expr expr, Progression values, long longest) {
    long lastIndex = values.lastIndex();
    long size = lastIndex < 0 ? Long.MAX_VALUE : add(lastIndex, 1);
    return new Counted(expr, size, longest, NO_CHILDREN, NO_OFFSETS);
  }

  private static Counted product(Expr.Concat concat) {
    Counted[] children = new Counted[concat.parts().size()];
    long[] strides = new long[children.length];
    long size = 1;
    long longest = 0;
    for (int i = children.length - 1; i >= 0; i--) {
      children[i] = of(concat.parts().get(i));
      strides[i] = size;
      size = multiply(size, children[i].size);
      longest += children[i].longest;
    }
    return new Counted(concat, size, longest, children, strides);
  }

  private static Counted union(Expr.Choice choice) {
    Counted[] children = new Counted[choice.alternatives().size()];
    long[] starts = new long[children.length];
    long size = 0;
    long longest = 0;
    for (int i = 0; i < children.length; i++) {
      children[i] = of(choice.alternatives().get(i));
      starts[i] = size;
      size = add(size, children[i].size);
      longest = Math.max(longest, children[i].longest);
    }
    return new Counted(choice, size, longest, children, starts);
  }

  void append(StringBuilder out, long index) {
    if (expr instanceof Expr.Text text) {
      out.append(text.value());
    } else if (expr instanceof Expr.Numbers numbers) {
      numbers.spelling().append(out, numbers.values().get(index));
    } else if (expr instanceof Expr.Letters letters) {
      out.appendCodePoint((int) letters.values().get(index));
    } else if (expr instanceof Expr.Concat) {
      long rest = index;
      for (int i = 0; i < children.length; i++) {
        long digit = children[i].size == 1 ? 0 : rest / offsets[i];
        children[i].append(out, digit);
        rest -= digit * offsets[i];
      }
    } else {
      int child = size == children.length ? (int) index : childAt(index);
      children[child].append(out, index - offsets[child]);
    }
  }

  private int childAt(long index) {
    int found = Arrays.binarySearch(offsets, index);
    return found >= 0 ? found : ~found - 1;
  }

  static long add(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }

  static long multiply(long a, long b) {
    return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? Long.MAX_VALUE : a * b;
  }
}
