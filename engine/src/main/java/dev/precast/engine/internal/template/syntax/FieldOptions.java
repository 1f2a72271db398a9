package dev.precast.engine.internal.template.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.match.PatternException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options of one field. The field's type takes those that apply, and none may be left. */
public final class FieldOptions {
  private static final Pattern COUNTS = Pattern.compile("([0-9]{1,9})(\\.\\.([0-9]{1,9})?)?");

  private static final Map<String, Option> BY_WORD =
      Stream.of(Option.values()).collect(toMap(each -> each.word, each -> each));

  public enum Option {
    WIDTH("width", "=3", "numbers"),
    OPTIONAL_ZEROS("optionalZeros", "", "padded whole numbers"),
    RADIX("radix", "=16", "whole numbers"),
    SCALE("scale", "=0..2", "a range of numbers without a step"),
    LENIENT_SIGN("lenientSign", "", "numbers"),
    LENGTH("length", "=1..8", "a star, two stars or a bracket"),
    LEADING_ZEROS("leadingZeros", "", "numbers"),
    SEPARATOR("separator", "=,", "fields"),
    COUNT("count", "=1..4", "lists, which have a separator"),
    EXCEPT("except", "=me,admin", "text fields"),
    PATTERN("pattern", "=dd.MM.yyyy", "dates and times without a spec"),
    LONGEST("longest", "", "numbers and text"),
    SHORTEST("shortest", "", "numbers and text");

    final String word;
    final String example;
    final String appliesTo;

    Option(String word, String example, String appliesTo) {
      this.word = word;
      this.example = example;
      this.appliesTo = appliesTo;
    }
  }

  /** A number of places or characters. An open {@code max} is {@link Integer#MAX_VALUE}. */
  public record Counts(int min, int max) {}

  private record Given(String value, List<List<Syntax>> pieces, Source source) {}

  private final Map<Option, Given> given = new EnumMap<>(Option.class);
  private final Set<Option> taken = EnumSet.noneOf(Option.class);

  /** Adds text such as {@code width=3}, with the syntax tree of its value if that has one. */
  void add(String written, List<List<Syntax>> pieces, Source source) {
    int equals = written.indexOf('=');
    String word = equals < 0 ? written : written.substring(0, equals);
    Option option = BY_WORD.get(word);
    if (option == null) {
      String all = Stream.of(Option.values()).map(each -> each.word).collect(joining(", "));
      throw TemplateError.UNKNOWN_OPTION.at(source, word, all);
    }
    if (given.put(option, new Given(written.substring(equals + 1), pieces, source)) != null) {
      throw refusal(option, "is given twice", "Keep one.");
    }
    if ((equals < 0) != option.example.isEmpty()) {
      throw refusal(option, equals < 0 ? "needs a value" : "takes no value", exampleOf(option));
    }
  }

  public boolean has(Option option) {
    return given.containsKey(option);
  }

  /** Whether an option starts at an index of a pattern, as far as its name shows. */
  static boolean standsAt(String pattern, int start) {
    return BY_WORD.containsKey(pattern.substring(start, GroupScanner.afterName(pattern, start)));
  }

  public boolean isEmpty() {
    return given.isEmpty();
  }

  public String valueOf(Option option) {
    return requireNonNull(given.get(option)).value;
  }

  /** Returns the index in the pattern at which the value of a given option starts. */
  public int valueAt(Option option) {
    return requireNonNull(given.get(option)).source.offset() + option.word.length() + 1;
  }

  /** Returns the choices in the value of an option that is given. */
  public List<List<Syntax>> takePieces(Option option) {
    taken.add(option);
    return requireNonNull(given.get(option)).pieces;
  }

  public boolean takeFlag(Option option) {
    taken.add(option);
    return has(option);
  }

  public OptionalInt takeNumber(Option option, int least, int most) {
    Optional<Counts> counts = takeCounts(option, least, most);
    if (counts.isPresent() && valueOf(option).contains("..")) {
      throw refusal(option, "takes one number, not a range", exampleOf(option));
    }
    return counts.map(each -> OptionalInt.of(each.min)).orElse(OptionalInt.empty());
  }

  /** Reads {@code n}, {@code n..m} or {@code n..}. */
  public Optional<Counts> takeCounts(Option option, int least, int most) {
    if (!takeFlag(option)) {
      return Optional.empty();
    }
    Matcher parts = COUNTS.matcher(valueOf(option));
    boolean readable = parts.matches();
    int min = readable ? Integer.parseInt(parts.group(1)) : -1;
    int max = readable && parts.group(3) != null ? Integer.parseInt(parts.group(3)) : min;
    if (Math.min(min, max) < least || Math.max(min, max) > most) {
      throw refusal(
          option, Wording.format("must be from %s to %s", List.of(least, most)), exampleOf(option));
    }
    if (min > max) {
      throw refusal(
          option, "runs backwards", "Write " + option.word + "=" + max + ".." + min + ".");
    }
    boolean isOpen = parts.group(2) != null && parts.group(3) == null;
    return Optional.of(new Counts(min, isOpen ? Integer.MAX_VALUE : max));
  }

  /** Reads a number of characters or items, which without the option is one or more. */
  public Counts takeLength(Option option) {
    return takeCounts(option, 0, Limits.FIELD_LENGTH).orElse(new Counts(1, Integer.MAX_VALUE));
  }

  public void refuseOthers() {
    given.forEach(
        (option, each) -> {
          if (!taken.contains(option)) {
            throw TemplateError.MISPLACED_OPTION.at(each.source, option.word, option.appliesTo);
          }
        });
  }

  public PatternException refusal(Option option, String cause, String fix) {
    return TemplateError.BAD_OPTION.at(
        requireNonNull(given.get(option)).source, option.word, cause, fix);
  }

  private static String exampleOf(Option option) {
    return "Write it as in ;" + option.word + option.example;
  }
}
