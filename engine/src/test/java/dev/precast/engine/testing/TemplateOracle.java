package dev.precast.engine.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a template means, found by trying every way to divide a text. It uses no engine class. */
public final class TemplateOracle {
  enum Preference {
    NONE,
    LONGEST,
    SHORTEST,
    /** As longest, for the blanks that a search leaves in the text. */
    PADDING
  }

  sealed interface Part {}

  record Leaf(Predicate<String> matches, Preference preference) implements Part {}

  record Choice(List<List<Part>> choices) implements Part {}

  /** The items of a list after its first, each with its separator. */
  record Loop(List<Part> body, int min, int max) implements Part {}

  /** Starts a field or an item. Its value comes from its text and the fields inside it. */
  record Open(String name, Function<Found, Object> value) implements Part {}

  record Close() implements Part {}

  /** A named field, an item, or the whole match. */
  public record Found(
      String name,
      int start,
      int end,
      String text,
      List<Found> inner,
      Function<Found, Object> value) {
    public Map<String, Object> asMap() {
      Map<String, Object> values = new LinkedHashMap<>();
      inner.forEach(field -> values.put(field.name, field.value.apply(field)));
      return values;
    }

    List<Object> asList() {
      return inner.stream().map(item -> item.value.apply(item)).toList();
    }

    /** Tells two readings apart. */
    private String places() {
      return name + "@" + start + "-" + end + inner.stream().map(Found::places).toList();
    }
  }

  /** What has been read, without the padding at its ends. */
  private record Span(int start, int end) {
    static final Span NONE = new Span(0, 0);

    Span with(int from, int to) {
      return new Span(end > start ? start : from, to);
    }
  }

  private record Rest(Part part, Rest next) {}

  private record Event(Part part, int at, Event before) {}

  private final List<Part> parts;

  TemplateOracle(List<Part> parts) {
    this.parts = parts;
  }

  /** Returns the readings of a text that no preference rules out. */
  public List<Found> readings(String text) {
    return new Run(text, 0, Goal.PARSE).readings();
  }

  /** Whether two readings of a text part anywhere but where a preference decides. */
  public boolean isAmbiguous(String text) {
    Run run = new Run(text, 0, Goal.EVERY_READING);
    run.readings();
    return run.isAmbiguous;
  }

  public List<Found> searchAll(String text) {
    List<Found> matches = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      Run run = new Run(text, at, Goal.SEARCH);
      if (canStart(text, at) && !run.readings().isEmpty()) {
        // The padding after a match stays in the text, so the next match cannot take it.
        at = Collections.max(run.reached);
        matches.add(run.found.get(run.reached.indexOf(at)));
      } else {
        at++;
      }
    }
    return matches;
  }

  private static boolean canStart(String text, int at) {
    return isBorder(text, at) && !around(text, at, "[0-9A-Za-z]", "[-+][0-9]");
  }

  private static boolean isBorder(String text, int at) {
    return !around(text, at, "[0-9A-Za-z]", "[0-9A-Za-z]")
        && !around(text, at, "[0-9]", "\\.[0-9]")
        && !around(text, at, "(?<![.A-Za-z])\\.", "[0-9]")
        && !around(text, at, "(?<![0-9A-Za-z])-", "[0-9]");
  }

  private static final Map<String, Boolean> AROUND = new ConcurrentHashMap<>();

  private static boolean around(String text, int at, String before, String after) {
    String near =
        text.substring(Math.max(0, at - 2), at)
            + "|"
            + text.substring(at, Math.min(text.length(), at + 2));
    String regex = ".*" + before + "\\|" + after + ".*";
    return AROUND.computeIfAbsent(near + regex, key -> near.matches(regex));
  }

  private enum Goal {
    PARSE,
    EVERY_READING,
    SEARCH
  }

  /** The attempts from one start. */
  private final class Run {
    private final String text;
    private final int start;
    private final Goal goal;
    private final List<Found> found = new ArrayList<>();
    private final List<Integer> reached = new ArrayList<>();
    private boolean isAmbiguous;

    Run(String text, int start, Goal goal) {
      this.text = text;
      this.start = start;
      this.goal = goal;
    }

    List<Found> readings() {
      divide(before(parts, null), start, null, Span.NONE);
      Set<String> seen = new HashSet<>();
      return found.stream().filter(each -> seen.add(each.places())).toList();
    }

    private void divide(Rest rest, int at, Event log, Span core) {
      if (rest == null) {
        if (goal == Goal.SEARCH
            ? core.end > core.start && isBorder(text, at)
            : at == text.length()) {
          found.add(replay(log, goal == Goal.SEARCH ? core : new Span(0, at)));
          reached.add(at);
        }
      } else if (rest.part instanceof Leaf leaf) {
        divideAfter(leaf, rest.next, at, log, core);
      } else if (rest.part instanceof Choice choice) {
        int first = found.size();
        for (List<Part> each : choice.choices) {
          int own = found.size();
          divide(before(each, rest.next), at, log, core);
          noteFork(first, own);
        }
      } else if (rest.part instanceof Loop loop) {
        int first = found.size();
        if (loop.min <= 0) {
          divide(rest.next, at, log, core);
        }
        int own = found.size();
        if (loop.max > 0) {
          Rest again = new Rest(new Loop(loop.body, loop.min - 1, loop.max - 1), rest.next);
          divide(before(loop.body, again), at, log, core);
        }
        noteFork(first, own);
      } else {
        divide(rest.next, at, new Event(rest.part, at, log), core);
      }
    }

    private void divideAfter(Leaf leaf, Rest next, int at, Event log, Span core) {
      boolean isPadding = leaf.preference == Preference.PADDING;
      int last = text.length();
      int first = found.size();
      for (int i = 0; i <= last - at; i++) {
        int end = leaf.preference == Preference.SHORTEST ? at + i : last - i;
        if (leaf.matches.test(text.substring(at, end))) {
          int own = found.size();
          divide(next, end, log, end == at || isPadding ? core : core.with(at, end));
          if (leaf.preference == Preference.NONE) {
            noteFork(first, own);
          } else if (found.size() > first && goal != Goal.EVERY_READING) {
            return;
          }
        }
      }
    }

    /** Compares what one branch found, from {@code own} on, with what those before it found. */
    private void noteFork(int first, int own) {
      if (goal == Goal.EVERY_READING && !isAmbiguous && first < own && own < found.size()) {
        isAmbiguous = found.stream().skip(first).map(Found::places).distinct().count() > 1;
      }
    }

    private Found replay(Event last, Span whole) {
      ArrayDeque<Integer> ends = new ArrayDeque<>();
      ArrayDeque<List<Found>> fields = new ArrayDeque<>();
      fields.push(new ArrayList<>());
      for (Event event = last; event != null; event = event.before) {
        if (event.part instanceof Open open) {
          List<Found> inner = fields.pop();
          int to = ends.pop();
          String own = text.substring(event.at, to);
          fields.element().add(0, new Found(open.name, event.at, to, own, inner, open.value));
        } else {
          ends.push(event.at);
          fields.push(new ArrayList<>());
        }
      }
      String all = text.substring(whole.start, whole.end);
      return new Found("", whole.start, whole.end, all, fields.pop(), Found::asMap);
    }
  }

  private static Rest before(List<Part> parts, Rest rest) {
    Rest all = rest;
    for (int i = parts.size() - 1; i >= 0; i--) {
      all = new Rest(parts.get(i), all);
    }
    return all;
  }
}
