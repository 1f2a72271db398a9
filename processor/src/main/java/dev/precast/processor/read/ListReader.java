package dev.precast.processor.read;

import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.parse.BraceParser;
import dev.precast.engine.internal.parse.FillParser;
import dev.precast.engine.internal.parse.FormatParser;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.internal.values.Values;
import dev.precast.engine.match.PatternException;
import dev.precast.processor.model.Folding;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.read.declared.ConstantNames;
import dev.precast.processor.read.declared.WrittenText;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Fix;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads {@code @BraceExpand} and {@code @FillRange}. */
final class ListReader {
  private ListReader() {}

  static @Nullable Model readBraces(AnnotationUse use, Findings findings) {
    List<WrittenText> written = PatternSource.require(use, findings);
    if (written.isEmpty()) {
      return null;
    }
    Target target = Targets.of(use, findings);
    List<Parsed<Expr>> patterns =
        Parsed.each(written, pattern -> BraceParser.parse(pattern, use.flag("strict")), findings);
    if (patterns.size() < written.size() || !checkLimit(use, findings)) {
      return null;
    }

    Function<List<Parsed<Expr>>, Values> counting =
        some -> count(joined(some), Parsed.label(some), (int) use.number("limit"));
    Values values;
    try {
      values = counting.apply(patterns);
    } catch (PatternException refusal) {
      Finding error = Blame.byHalving(refusal, patterns, counting, use);
      findings.add(withFixForSize(error, joined(patterns)));
      return null;
    }
    boolean ignoreCase = use.flag("ignoreCase");
    String label = Parsed.label(patterns);
    Values keys = ignoreCase ? Values.of(Folding.fold(values.expr()), label) : values;
    Predicate<String> matches = text -> keys.indexOf(ignoreCase ? Folding.fold(text) : text) >= 0;
    MatchChecks.checkExamples(use, label, matches, findings);
    Map<String, String> constants =
        use.flag("constants") ? ConstantNames.of(use, target, values, findings) : Map.of();
    String regex = Blame.ask(patterns, some -> regexOf(some, use), use, findings);
    if (regex == null) {
      return null;
    }
    String joined = JoinedValues.of(use, values, findings);
    MatchChecks.checkConstant(use, label, matches, findings, regex, joined);
    List<String> texts = Parsed.texts(patterns);
    return new Model.OfList(
        target, texts, values, ignoreCase, regex, constants, joined, /* numbers= */ null);
  }

  static @Nullable Model readFill(AnnotationUse use, Findings findings) {
    Target target = Targets.of(use, findings);
    Expr fill = readBounds(use, findings);
    if (fill == null) {
      return null;
    }
    Expr formatted =
        findings.ask(
            use.locationOf("format"), () -> FormatParser.apply(use.string("format"), fill));
    if (formatted == null || !checkLimit(use, findings)) {
      return null;
    }
    String label = describeFill(use);
    Values values;
    try {
      values = count(formatted, label, (int) use.number("limit"));
    } catch (PatternException refusal) {
      findings.add(withFixForSize(Finding.of(refusal, use.locationOf("to")), formatted));
      return null;
    }
    Predicate<String> matches = text -> values.indexOf(text) >= 0;
    MatchChecks.checkExamples(use, label, matches, findings);
    Progression numbers = fill instanceof Expr.Numbers sequence ? sequence.values() : null;
    String regex = findings.ask(use.locationOf("step"), values::regex);
    if (regex == null) {
      return null;
    }
    String joined = JoinedValues.of(use, values, findings);
    MatchChecks.checkConstant(use, label, matches, findings, regex, joined);
    return new Model.OfList(
        target, List.of(label), values, /* ignoreCase= */ false, regex, Map.of(), joined, numbers);
  }

  private static Expr joined(List<Parsed<Expr>> patterns) {
    return Expr.choice(Parsed.trees(patterns));
  }

  private static String regexOf(List<Parsed<Expr>> patterns, AnnotationUse use) {
    Expr values = joined(patterns);
    return RegexWriter.write(
        use.flag("ignoreCase") ? Folding.anyCase(values) : values, Parsed.label(patterns));
  }

  private static @Nullable Expr readBounds(AnnotationUse use, Findings findings) {
    String from = use.string("from");
    String to = use.string("to");
    // A range from a bound to itself tries that bound alone.
    Expr first = findings.ask(use.locationOf("from"), () -> FillParser.parse(from, from, 1));
    String start = first == null ? to : from;
    Expr fill =
        findings.ask(use.locationOf("to"), () -> FillParser.parse(start, to, use.number("step")));
    return first == null ? null : fill;
  }

  private static String describeFill(AnnotationUse use) {
    return FillParser.describe(use.string("from"), use.string("to"))
        + (use.number("step") == 1 ? "" : ".." + use.number("step"))
        + (use.string("format").equals("%s") ? "" : " as " + use.string("format"));
  }

  private static boolean checkLimit(AnnotationUse use, Findings findings) {
    long limit = use.number("limit");
    if (limit < 1) {
      findings.add(AnnotationError.BAD_LIMIT.at(use.locationOf("limit"), limit));
    }
    return limit >= 1;
  }

  /** This is the one place that compares a list with {@code limit}. */
  private static Values count(Expr expr, String label, int limit) {
    Values values = Values.of(expr, label, limit);
    values.checkCharacters(0);
    return values;
  }

  /** Keeps an error from advising a higher limit where the highest would not do. */
  private static Finding withFixForSize(Finding error, Expr list) {
    try {
      count(list, "", Integer.MAX_VALUE);
      return error;
    } catch (PatternException stillTooLarge) {
      return error.is(PatternError.TOO_MANY_VALUES)
          ? error.withFix(Fix.NARROW_PAST_ANY_LIMIT)
          : error;
    }
  }
}
