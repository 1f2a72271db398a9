package dev.precast.engine.internal.template;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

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
final class FieldOptions {
  private static final Pattern COUNTS = Pattern.compile("([0-9]{1,9})(\\.\\.([0-9]{1,9})?)?");

  enum Option {
    WIDTH("width", "=3", "whole numbers"),
    OPTIONAL_ZEROS("optionalZeros", "", "padded whole numbers"),
    RADIX("radix", "=16", "whole numbers"),
    SCALE("scale", "=0..2", "a range of numbers without a step"),
    LENIENT_SIGN("lenientSign", "", "decimals, which have a scale"),
    LENGTH("length", "=1..8", "a star, two stars or a bracket");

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
  record Counts(int min, int max) {}

  private record Given(String value, Source source) {}

  private final Map<Option, Given> given = new EnumMap<>(Option.class);
  private final Set<Option> taken = EnumSet.noneOf(Option.class);

  /** Adds text such as {@code width=3}. */
  void add(String written, Source source) {
    int equals = written.indexOf('=');
    String word = equals < 0 ? written : written.substring(0, equals);
    Option option =
        Stream.of(Option.values())
            .filter(each -> each.word.equals(word))
            .findAny()
            .orElseThrow(
                () ->
                    TemplateError.UNKNOWN_OPTION.at(
                        source,
                        word,
                        Stream.of(Option.values()).map(each -> each.word).collect(joining(", "))));
    if (given.put(option, new Given(written.substring(equals + 1), source)) != null) {
      throw refusal(option, "is given twice", "Keep one.");
    }
    if ((equals < 0) != option.example.isEmpty()) {
      throw refusal(option, equals < 0 ? "needs a value" : "takes no value", exampleOf(option));
    }
  }

  boolean has(Option option) {
    return given.containsKey(option);
  }

  boolean takeFlag(Option option) {
    taken.add(option);
    return has(option);
  }

  OptionalInt takeNumber(Option option, int least, int most) {
    Optional<Counts> counts = takeCounts(option, least, most);
    if (counts.isPresent() && requireNonNull(given.get(option)).value.contains("..")) {
      throw refusal(option, "takes one number, not a range", exampleOf(option));
    }
    return counts.map(each -> OptionalInt.of(each.min)).orElse(OptionalInt.empty());
  }

  /** Reads {@code n}, {@code n..m} or {@code n..}. */
  Optional<Counts> takeCounts(Option option, int least, int most) {
    if (!takeFlag(option)) {
      return Optional.empty();
    }
    Matcher parts = COUNTS.matcher(requireNonNull(given.get(option)).value);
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

  void refuseOthers() {
    given.forEach(
        (option, each) -> {
          if (!taken.contains(option)) {
            throw TemplateError.MISPLACED_OPTION.at(each.source, option.word, option.appliesTo);
          }
        });
  }

  PatternException refusal(Option option, String cause, String fix) {
    return TemplateError.BAD_OPTION.at(
        requireNonNull(given.get(option)).source, option.word, cause, fix);
  }

  private static String exampleOf(Option option) {
    return "Write it as in ;" + option.word + option.example;
  }
}
