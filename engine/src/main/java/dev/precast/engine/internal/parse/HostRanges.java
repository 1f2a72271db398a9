package dev.precast.engine.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Translates the host lists of Slurm and Ansible, such as {@code cpu[1-3,7],gpu[01:10]}. */
final class HostRanges {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");
  private static final Pattern NUMBER_RANGE =
      Pattern.compile("(\\d{1,18})[-:](\\d{1,18})(?::([1-9]\\d{0,17}))?");
  private static final Pattern LETTER_RANGE = Pattern.compile("[a-z][-:][a-z]|[A-Z][-:][A-Z]");

  private HostRanges() {}

  /** Returns the braces for ranges and numbers, or null unless at least one is a range. */
  static @Nullable String asBraces(List<String> items) {
    List<String> choices = new ArrayList<>();
    for (String item : items) {
      if (NUMBER.matcher(item).matches()) {
        choices.add(item);
      } else if (ascends(item)) {
        choices.add("{" + item.replaceAll("[-:]", "..") + "}");
      } else {
        return null;
      }
    }
    String joined = String.join(",", choices);
    return !joined.contains("..") ? null : choices.size() == 1 ? joined : "{" + joined + "}";
  }

  /** Puts braces around a pattern that has commas outside its groups: they divide its hosts. */
  static String inOneList(String pattern) {
    BraceMap map = new BraceMap(pattern);
    List<String> hosts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < pattern.length(); i = map.next(i)) {
      if (map.is(i, ',')) {
        hosts.add(pattern.substring(start, i));
        start = i + 1;
      }
    }
    hosts.add(pattern.substring(start));
    return hosts.size() == 1 ? pattern : "{" + BlanksInList.trimmed(hosts) + "}";
  }

  /** This leaves out the likes of {@code [2024-01]}. */
  private static boolean ascends(String range) {
    Matcher numbers = NUMBER_RANGE.matcher(range);
    return numbers.matches()
        ? Long.parseLong(numbers.group(1)) < Long.parseLong(numbers.group(2))
        : LETTER_RANGE.matcher(range).matches() && range.charAt(0) < range.charAt(2);
  }
}
