package dev.precast.engine.internal.values;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a finite expression with the numbers that index it.
 *
 * <p>An index into a concatenation is a mixed-radix number. <code>{a,b}{1..3}</code> has the
 * offsets 3 and 1, so index 4 takes value 1 of each child, which gives {@code b2}.
 *
 * @param size the number of values, or {@link Long#MAX_VALUE} if there are more
 * @param longest an upper bound for the length of a value
 * @param offsets in a choice, the index of each child's first value; in a concatenation, how many
 *     values pass before each child changes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record Counted(Kind kind, Expr expr, long size, long longest, Counted[] children, long[] offsets) {
  /** The class of the node. To switch on it is faster than a visit, for each value that is made. */
  enum Kind {
    TEXT,
    NUMBERS,
    LETTERS,
    PRODUCT,
    UNION
  }

  private static final Counted[] NO_CHILDREN = {};
  private static final long[] NO_OFFSETS = {};
  private static final int LONGEST_NUMBER = Long.toString(Long.MIN_VALUE).length();

  static Counted of(Expr expr) {
    Counted root = ifList(expr);
    if (root == null) {
      throw new IllegalArgumentException("Not a list of values: " + expr);
    }
    return root;
  }

  /** Returns null unless the tree is a list of values. */
  static @Nullable Counted ifList(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return new Counted(Kind.TEXT, text, 1, text.value().length(), NO_CHILDREN, NO_OFFSETS);
    } else if (expr instanceof Expr.Numbers numbers) {
      return sequence(
          Kind.NUMBERS, expr, numbers.values(), LONGEST_NUMBER + numbers.spelling().width());
    } else if (expr instanceof Expr.Letters letters) {
      return sequence(Kind.LETTERS, expr, letters.values(), 2);
    } else if (expr instanceof Expr.Concat || expr instanceof Expr.Choice) {
      boolean isProduct = expr instanceof Expr.Concat;
      List<Expr> inner = isProduct ? expr.parts() : expr.alternatives();
      Counted[] children = new Counted[inner.size()];
      for (int i = 0; i < children.length; i++) {
        Counted child = ifList(inner.get(i));
        if (child == null) {
          return null;
        }
        children[i] = child;
      }
      return isProduct ? product(expr, children) : union(expr, children);
    }
    return null;
  }

  StringBuilder append(StringBuilder out, long index) {
    return switch (kind) {
      case TEXT -> out.append(((Expr.Text) expr).value());
      case NUMBERS -> {
        Expr.Numbers numbers = (Expr.Numbers) expr;
        yield numbers.spelling().append(out, numbers.values().get(index));
      }
      case LETTERS -> out.appendCodePoint((int) ((Expr.Letters) expr).values().get(index));
      case PRODUCT -> {
        long rest = index;
        for (int i = 0; i < children.length; i++) {
          long digit = children[i].size == 1 ? 0 : rest / offsets[i];
          children[i].append(out, digit);
          rest -= digit * offsets[i];
        }
        yield out;
      }
      case UNION -> {
        int child = size == children.length ? (int) index : childAt(index);
        yield children[child].append(out, index - offsets[child]);
      }
    };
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

  private static Counted product(Expr expr, Counted[] children) {
    long[] strides = new long[children.length];
    long size = 1;
    long longest = 0;
    for (int i = children.length - 1; i >= 0; i--) {
      strides[i] = size;
      size = multiply(size, children[i].size);
      longest += children[i].longest;
    }
    return new Counted(Kind.PRODUCT, expr, size, longest, children, strides);
  }

  private static Counted union(Expr expr, Counted[] children) {
    long[] starts = new long[children.length];
    long size = 0;
    long longest = 0;
    for (int i = 0; i < children.length; i++) {
      starts[i] = size;
      size = add(size, children[i].size);
      longest = Math.max(longest, children[i].longest);
    }
    return new Counted(Kind.UNION, expr, size, longest, children, starts);
  }

  private static Counted sequence(Kind kind, Expr expr, Progression values, long longest) {
    long lastIndex = values.lastIndex();
    long size = lastIndex < 0 ? Long.MAX_VALUE : add(lastIndex, 1);
    return new Counted(kind, expr, size, longest, NO_CHILDREN, NO_OFFSETS);
  }
}
