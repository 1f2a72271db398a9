package dev.precast.engine.internal.runtime.template;

import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.runtime.text.Spans;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The exits of parse steps. Each returns null, and does no more unless it is given a fault to fill.
 * That is an array, since a class for it would be a tenth of a small generated one: the index that
 * was reached, the reason, and maybe an exception behind it. A reason about a field starts with its
 * name, and one about an item with a blank.
 */
public final class ParseFaults {
  private ParseFaults() {}

  /** Keeps the fault that got furthest: its index, and its reason. */
  public static @Nullable Object note(Object @Nullable [] fault, int at, String reason) {
    if (fault != null && at >= (Integer) fault[0]) {
      fault[0] = at;
      fault[1] = reason;
    }
    return null;
  }

  /** Notes what is missing at an index, if there is a fault to fill. */
  public static @Nullable Object expected(
      Object @Nullable [] fault, CharSequence text, int at, String what) {
    if (fault != null) {
      String place = Integer.toString(Character.codePointCount(text, 0, at) + 1);
      note(fault, at, "expected " + what + " at character " + place + ".");
    }
    return null;
  }

  /** Blames a field that was read up to {@code at}, and is meant to go on to the next text. */
  public static @Nullable Object badField(
      Object @Nullable [] fault,
      CharSequence text,
      String rule,
      int start,
      int at,
      int end,
      String next) {
    if (fault == null) {
      return null;
    }
    int stop = next.length() == 0 ? end : at;
    while (stop < end && !Spans.startsWith(text, stop, end, next)) {
      stop++;
    }
    String found = stop == start ? null : text.toString().substring(start, stop);
    if (stop == end && at > start && next.length() > 0) {
      return expected(fault, text, at, Quotes.quote(next));
    }
    return note(fault, start, FormatFaults.breach(rule, found));
  }

  /** Blames a number that has one spelling, and says so if that may be the cause. */
  public static @Nullable Object badSpelling(
      Object @Nullable [] fault,
      CharSequence text,
      String rule,
      int start,
      int at,
      int end,
      String next) {
    boolean isOdd = fault != null && start < end && "+-0".indexOf(text.charAt(start)) >= 0;
    String whole = isOdd ? rule + ", with no needless sign or zero" : rule;
    return badField(fault, text, whole, start, at, end, next);
  }

  /** Blames a signed number without a spec, with no more of its rule than the text breaks. */
  public static @Nullable Object badNumber(
      Object @Nullable [] fault,
      CharSequence text,
      String rule,
      int start,
      int at,
      int end,
      String next) {
    if (fault == null) {
      return null;
    }
    String number = text.subSequence(start, at).toString();
    boolean isNumber = at > start && (at == end || Spans.startsWith(text, at, end, next));
    for (int i = number.length() > 1 && "+-".indexOf(number.charAt(0)) >= 0 ? 1 : 0;
        i < at - start;
        i++) {
      isNumber &= number.charAt(i) >= '0' && number.charAt(i) <= '9';
    }
    String bare = rule.substring(0, rule.indexOf(" whole number")) + " whole number";
    boolean isZero = number.replace("0", "").equals("-");
    return badField(
        fault,
        text,
        !isNumber ? bare : isZero ? bare + " with no minus on zero" : rule,
        start,
        at,
        end,
        next);
  }

  /**
   * Blames a field that was read back to {@code at}, and is meant to begin after the given text.
   */
  public static @Nullable Object badLastField(
      Object @Nullable [] fault,
      CharSequence text,
      String rule,
      int start,
      int at,
      int end,
      String before) {
    int first = fault == null ? at : Spans.lastEndOrStart(text, start, at, before);
    if (fault != null && first == start && at < end) {
      return expected(fault, text, Math.max(start, at - before.length()), Quotes.quote(before));
    }
    return badField(fault, text, rule, first, end, end, "");
  }

  /** Notes why a text that matches has no value. */
  public static @Nullable Object noValue(Object @Nullable [] fault, String reason) {
    return fault == null ? null : note(fault, Integer.MAX_VALUE, reason + ".");
  }

  /** Returns what a method gave, and notes it if that is null. */
  public static @Nullable Object orNoValue(
      Object @Nullable [] fault, @Nullable Object value, String reason) {
    return value != null ? value : noValue(fault, reason);
  }

  /** Notes what a parser threw, if there is a fault to fill. */
  public static void notParsed(
      Object @Nullable [] fault, String name, CharSequence found, Exception cause) {
    if (fault != null) {
      fault[2] = cause;
      noValue(
          fault,
          name + " is " + Quotes.quote(found) + ", which gives " + Quotes.quote(cause.toString()));
    }
  }

  /** Notes why a date or a time does not exist. */
  public static @Nullable Object noSuchTime(
      Object @Nullable [] fault, String name, Exception cause) {
    if (fault != null) {
      fault[2] = cause;
    }
    return noValue(fault, name + " does not exist: " + cause.getMessage());
  }

  /** Adds an entry, unless its key is there, or the keys collide so often that adding is slow. */
  public static <K, V> boolean putNew(
      Object @Nullable [] fault,
      Map<K, V> map,
      Map.Entry<K, V> entry,
      @Nullable Map<Integer, Integer> hashes) {
    if (hashes != null) {
      int hash = entry.getKey() == null ? 0 : entry.getKey().hashCode();
      Integer count = hashes.get(hash);
      hashes.put(hash, count == null ? 1 : count + 1);
      if (count != null && count == 256) {
        noValue(fault, " has more than 256 keys with one hash code");
        return false;
      }
    }
    int size = map.size();
    map.put(entry.getKey(), entry.getValue());
    if (map.size() == size && fault != null) {
      noValue(fault, " has the key " + Quotes.quote(String.valueOf(entry.getKey())) + " twice");
    }
    return map.size() > size;
  }

  /** Returns a fault for what is inside a field, if there is one to fill. */
  public static Object @Nullable [] another(Object @Nullable [] fault) {
    return fault == null ? null : new Object[] {0, "", null};
  }

  /** Notes a fault from inside a field, or with an index from inside an item. */
  public static @Nullable Object within(
      Object @Nullable [] fault, Object @Nullable [] inner, String name, int index) {
    if (fault == null || inner == null) {
      return null;
    }
    String reason = (String) inner[1];
    String joint =
        reason.startsWith("expected ") ? ": " : " [:".indexOf(reason.charAt(0)) < 0 ? "." : "";
    fault[2] = inner[2];
    return note(fault, (Integer) inner[0], (index < 0 ? name : "[" + index + "]") + joint + reason);
  }
}
