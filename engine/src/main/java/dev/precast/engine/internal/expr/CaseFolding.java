package dev.precast.engine.internal.expr;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Case-insensitivity as {@link String#equalsIgnoreCase} has it: one code point at a time. */
public final class CaseFolding {
  private CaseFolding() {}

  /** Returns the code point that stands for all cases of {@code codePoint}. */
  public static int fold(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  /** Returns all code points that equal {@code codePoint} when case is ignored. */
  public static CharSet casesOf(int codePoint) {
    CharSet cases = Table.CASES.get(codePoint);
    return cases != null ? cases : CharSet.of(codePoint);
  }

  /** Returns {@code set} with all other cases of its members. */
  public static CharSet casesOf(CharSet set) {
    CharSet.Builder all = new CharSet.Builder().add(set);
    for (int i = 0; i < set.rangeCount(); i++) {
      Table.CASES.subMap(set.low(i), true, set.high(i), true).values().forEach(all::add);
    }
    return all.build();
  }

  /** Built on first use, since it scans Unicode. */
  private static final class Table {
    /** No script beyond the first two planes has cases. */
    private static final int END = 0x20000;

    static final NavigableMap<Integer, CharSet> CASES = scan();

    private static NavigableMap<Integer, CharSet> scan() {
      Map<Integer, CharSet.Builder> byFolded = new HashMap<>();
      for (int c = 0; c < END; c++) {
        int folded = fold(c);
        if (folded != c) {
          byFolded.computeIfAbsent(folded, key -> new CharSet.Builder().add(key)).add(c);
        }
      }
      TreeMap<Integer, CharSet> cases = new TreeMap<>();
      for (CharSet.Builder builder : byFolded.values()) {
        CharSet set = builder.build();
        set.codePoints().forEach(c -> cases.put(c, set));
      }
      return cases;
    }
  }
}
