package dev.precast.engine.internal.expr;

import dev.precast.engine.internal.error.Wording;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points, held as sorted ranges. */
public final class CharSet {
  private static final int END = Character.MAX_CODE_POINT + 1;

  public static final CharSet EMPTY = new CharSet(new int[0]);
  public static final CharSet ALL = range(0, Character.MAX_CODE_POINT);
  public static final CharSet SURROGATES = range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

  private static final CharSet[] ASCII_SINGLES =
      IntStream.range(0, 128).mapToObj(c -> range(c, c)).toArray(CharSet[]::new);

  /** Ascending points at which membership flips, starting outside. */
  private final int[] flips;

  private CharSet(int[] flips) {
    this.flips = flips;
  }

  public static CharSet of(int codePoint) {
    return codePoint < ASCII_SINGLES.length
        ? ASCII_SINGLES[codePoint]
        : range(codePoint, codePoint);
  }

  public static CharSet of(String codePoints) {
    Builder builder = new Builder();
    for (int i = 0; i < codePoints.length(); ) {
      int c = codePoints.codePointAt(i);
      builder.add(c);
      i += Character.charCount(c);
    }
    return builder.build();
  }

  public static CharSet range(int low, int high) {
    return new CharSet(new int[] {low, high + 1});
  }

  /** Tests all of Unicode, which takes some milliseconds. */
  public static CharSet matching(IntPredicate member) {
    Builder builder = new Builder();
    IntStream.range(0, END).filter(member).forEach(builder::add);
    return builder.build();
  }

  public boolean isEmpty() {
    return flips.length == 0;
  }

  public int size() {
    int size = 0;
    for (int i = 0; i < flips.length; i += 2) {
      size += flips[i + 1] - flips[i];
    }
    return size;
  }

  public int rangeCount() {
    return flips.length / 2;
  }

  /** Returns the first code point of a range. */
  public int low(int range) {
    return flips[2 * range];
  }

  /** Returns the last code point of a range. */
  public int high(int range) {
    return flips[2 * range + 1] - 1;
  }

  public IntStream codePoints() {
    return IntStream.range(0, rangeCount()).flatMap(i -> IntStream.rangeClosed(low(i), high(i)));
  }

  public boolean contains(int codePoint) {
    if (flips.length == 2) {
      return flips[0] <= codePoint && codePoint < flips[1];
    }
    if (flips.length == 4) {
      return flips[0] <= codePoint
          && codePoint < flips[3]
          && (codePoint < flips[1] || flips[2] <= codePoint);
    }
    int at = Arrays.binarySearch(flips, codePoint);
    return (at >= 0 ? at : ~at - 1) % 2 == 0;
  }

  /** Returns a member that reads well in an example: a plain or visible one, if there is any. */
  public int plainestMember() {
    return IntStream.concat("abxyz1A_-".chars(), IntStream.rangeClosed('!', '~'))
        .filter(this::contains)
        .findFirst()
        .orElse(low(0));
  }

  /** Returns where each range starts and stops. */
  public int[] edges() {
    return flips.clone();
  }

  public boolean intersects(CharSet other) {
    for (int i = 0, k = 0; i < rangeCount() && k < other.rangeCount(); ) {
      if (high(i) < other.low(k)) {
        i++;
      } else if (other.high(k) < low(i)) {
        k++;
      } else {
        return true;
      }
    }
    return false;
  }

  public CharSet union(CharSet other) {
    return new Builder().add(this).add(other).build();
  }

  public CharSet minus(CharSet other) {
    return complement().union(other).complement();
  }

  public CharSet intersection(CharSet other) {
    return minus(other.complement());
  }

  public CharSet complement() {
    int[] wrapped = new int[flips.length + 2];
    System.arraycopy(flips, 0, wrapped, 1, flips.length);
    wrapped[wrapped.length - 1] = END;
    int from = contains(0) ? 2 : 0;
    int to = wrapped.length - (contains(END - 1) ? 2 : 0);
    return new CharSet(Arrays.copyOfRange(wrapped, from, to));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharSet set && Arrays.equals(flips, set.flips);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(flips);
  }

  /** Returns the set as a bracket, such as {@code [0-9a]} or {@code [^/]}. */
  @Override
  public String toString() {
    boolean negated = contains(END - 1);
    CharSet listed = negated ? complement() : this;
    StringBuilder out = new StringBuilder(negated ? "[^" : "[");
    for (int i = 0; i < listed.rangeCount(); i++) {
      out.appendCodePoint(listed.low(i));
      if (listed.high(i) > listed.low(i)) {
        out.append('-').appendCodePoint(listed.high(i));
      }
    }
    return Wording.visible(out.append(']').toString());
  }

  /** Collects code points and ranges in any order. */
  public static final class Builder {
    /** Each range as its first code point in the high half and its last in the low half. */
    private long[] ranges = new long[4];

    private int count;

    public Builder add(int codePoint) {
      return add(codePoint, codePoint);
    }

    public Builder add(int low, int high) {
      if (count > 0 && (int) ranges[count - 1] + 1 == low) {
        ranges[count - 1] += high - low + 1;
        return this;
      }
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, 2 * count);
      }
      ranges[count++] = ((long) low << 32) | high;
      return this;
    }

    public Builder add(CharSet set) {
      for (int i = 0; i < set.rangeCount(); i++) {
        add(set.low(i), set.high(i));
      }
      return this;
    }

    public CharSet build() {
      Arrays.sort(ranges, 0, count);
      int[] flips = new int[2 * count];
      int length = 0;
      for (int i = 0; i < count; i++) {
        int low = (int) (ranges[i] >>> 32);
        int end = (int) ranges[i] + 1;
        if (length > 0 && low <= flips[length - 1]) {
          flips[length - 1] = Math.max(flips[length - 1], end);
        } else {
          flips[length++] = low;
          flips[length++] = end;
        }
      }
      return new CharSet(length == flips.length ? flips : Arrays.copyOf(flips, length));
    }
  }
}
