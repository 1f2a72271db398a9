package dev.precast.benchmarks.template;

import dev.precast.benchmarks.template.Task.Contender;
import dev.precast.engine.template.Template;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A template with its record, and the same work as it is done by hand.
 *
 * @param sample makes up the fields of a text that matches
 */
record Layout<R>(String name, Function<Random, R> sample, Reading<R> reading, Writing<R> writing) {
  /**
   * The ways from a text to the record.
   *
   * @param regex checks the ranges too, and has a group for each field
   */
  record Reading<R>(
      Function<String, Optional<R>> generated,
      String regex,
      Function<MatchResult, R> fromGroups,
      String template,
      Function<Template.Fields, R> fromFields) {}

  /** The ways from the record to a text. Only the generated class checks the values. */
  record Writing<R>(
      Function<R, String> generated,
      Function<R, String> printf,
      Function<R, String> concatenation) {}

  Task<String> find() {
    return finding(reading.generated());
  }

  Task<String> findAtRunTime() {
    Template template = Template.compile(reading.template());
    return finding(text -> template.find(text).map(reading.fromFields()));
  }

  Task<R> format() {
    return new Task<>(
        sample,
        List.of(
            new Contender<>("Precast", writing.generated()),
            new Contender<>("String.format", writing.printf()),
            new Contender<>("Concatenation", writing.concatenation())));
  }

  private Task<String> finding(Function<String, Optional<R>> own) {
    Pattern pattern = Pattern.compile(reading.regex());
    Function<String, Optional<R>> byPattern =
        text -> {
          Matcher matcher = pattern.matcher(text);
          return matcher.matches()
              ? Optional.of(reading.fromGroups().apply(matcher))
              : Optional.empty();
        };
    return new Task<>(
        this::text,
        List.of(new Contender<>("Precast", own), new Contender<>("Pattern", byPattern)));
  }

  /** One text in eight has a digit too many, which mostly spoils it. */
  private String text(Random random) {
    StringBuilder text = new StringBuilder(writing.concatenation().apply(sample.apply(random)));
    if (random.nextInt(8) == 0) {
      text.insert(random.nextInt(text.length()), random.nextInt(10));
    }
    return text.toString();
  }
}
