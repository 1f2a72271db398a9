package dev.precast.processor.read;

import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.report.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A pattern, with what its parser made of it. */
record Parsed<T>(WrittenText written, T tree) {
  /** Returns those of the patterns that the parser takes, and reports the others. */
  static <T> List<Parsed<T>> each(
      List<WrittenText> patterns, Function<String, T> parser, Findings findings) {
    List<Parsed<T>> parsed = new ArrayList<>();
    for (WrittenText pattern : patterns) {
      T tree = findings.ask(pattern.location(), () -> parser.apply(pattern.text()));
      if (tree != null) {
        parsed.add(new Parsed<>(pattern, tree));
      }
    }
    return parsed;
  }

  <U> Parsed<U> as(U other) {
    return new Parsed<>(written, other);
  }

  static <T> List<T> trees(List<Parsed<T>> patterns) {
    return patterns.stream().map(Parsed::tree).toList();
  }

  static <T> List<String> texts(List<Parsed<T>> patterns) {
    return patterns.stream().map(each -> each.written.text()).toList();
  }

  /** Returns the text that stands for the whole list in messages. */
  static <T> String label(List<Parsed<T>> patterns) {
    return String.join(" ", texts(patterns));
  }
}
