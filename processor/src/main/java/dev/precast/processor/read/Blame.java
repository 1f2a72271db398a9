package dev.precast.processor.read;

import dev.precast.engine.match.PatternException;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Location;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pattern at fault when the engine refuses a whole list.
 *
 * <p>Say the regex for {@code a, b, huge, c} is too long. That for {@code a, b} is not, that for
 * {@code huge, c} is, and so is that for {@code huge} alone: the error quotes {@code huge} and
 * lands on it. If neither half is refused, the patterns share the fault. The error then lands on
 * the one that the engine quotes, which is where a budget ran out, or else on the list.
 */
public final class Blame {
  private Blame() {}

  /** Returns what the engine answers for the list, or reports its refusal and returns null. */
  static <T, R> @Nullable R ask(
      List<Parsed<T>> patterns,
      Function<List<Parsed<T>>, R> question,
      AnnotationUse use,
      Findings findings) {
    try {
      return question.apply(patterns);
    } catch (PatternException refusal) {
      findings.add(byHalving(refusal, patterns, question, use));
      return null;
    }
  }

  /** Returns the error for a refusal of {@code patterns}, after asking about parts of the list. */
  static <T> Finding byHalving(
      PatternException refusal,
      List<Parsed<T>> patterns,
      Function<List<Parsed<T>>, ?> question,
      AnnotationUse use) {
    PatternException latest = refusal;
    List<Parsed<T>> suspects = patterns;
    while (suspects.size() > 1) {
      List<Parsed<T>> first = suspects.subList(0, suspects.size() / 2);
      List<Parsed<T>> second = suspects.subList(first.size(), suspects.size());
      PatternException ofFirst = refusalOf(first, question);
      latest = ofFirst != null ? ofFirst : refusalOf(second, question);
      if (latest == null) {
        return byQuote(refusal, use);
      }
      suspects = ofFirst != null ? first : second;
    }
    return Finding.of(latest, suspects.get(0).written().location());
  }

  /** Returns the error on the pattern that the refusal quotes, or else on all of them. */
  public static Finding byQuote(PatternException refusal, AnnotationUse use) {
    Stream<WrittenText> inCases =
        SwitchReader.whensOf(use).stream().flatMap(when -> SwitchCase.patternsOf(when).stream());
    Location location =
        Stream.concat(PatternSource.of(use).stream(), inCases)
            .filter(pattern -> pattern.text().equals(refusal.pattern()))
            .map(WrittenText::location)
            .findFirst()
            .orElse(use.locationOf("value"));
    return Finding.of(refusal, location);
  }

  private static <L> @Nullable PatternException refusalOf(L patterns, Function<L, ?> question) {
    try {
      var unused = question.apply(patterns);
      return null;
    } catch (PatternException refusal) {
      return refusal;
    }
  }
}
