package dev.precast.engine.internal.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Case-insensitivity as {@link String#equalsIgnoreCase} has it: one code point at a time. */
public final class CaseFolding {
  private CaseFolding() {}

  /** Returns the code point that stands for all cases of {@code codePoint}. */
  public static int fold(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  public static String fold(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(c -> out.appendCodePoint(fold(c)));
    return out.toString();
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

  /** Returns all code points that have another case. */
  public static CharSet cased() {
    CharSet.Builder all = new CharSet.Builder();
    Table.CASES.keySet().forEach(all::add);
    return all.build();
  }

  /** Returns a finite {@code expr} with each value folded, and still at its index. */
  public static Expr fold(Expr expr) {
    return mapTexts(expr, text -> new Expr.Text(fold(text)));
  }

  /** Returns an expression for the values of a finite {@code expr} in any case. */
  public static Expr anyCase(Expr expr) {
    return mapTexts(
        expr, text -> Expr.concat(text.codePoints().mapToObj(CaseFolding::anyCase).toList()));
  }

  private static Expr mapTexts(Expr expr, Function<String, Expr> mapping) {
    if (expr instanceof Expr.Text text) {
      return mapping.apply(text.value());
    }
    if (expr instanceof Expr.Numbers) {
      return expr;
    }
    List<Expr> children = new ArrayList<>();
    if (expr instanceof Expr.Letters letters) {
      for (long i = 0; i <= letters.values().lastIndex(); i++) {
        children.add(mapping.apply(Character.toString((int) letters.values().get(i))));
      }
      return Expr.choice(children);
    }
    for (Expr child : expr instanceof Expr.Concat ? expr.parts() : expr.alternatives()) {
      children.add(mapTexts(child, mapping));
    }
    return expr instanceof Expr.Concat ? Expr.concat(children) : Expr.choice(children);
  }

  private static Expr anyCase(int codePoint) {
    return Expr.oneOf(casesOf(codePoint));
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
