package dev.precast.processor.read;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.parse.BraceParser;
import dev.precast.engine.internal.parse.FillParser;
import dev.precast.engine.internal.parse.FormatParser;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Folding;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Location;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code @BraceExpand} and {@code @FillRange}. */
final class ListReader {
  private ListReader() {}

  static @Nullable Model readBraces(AnnotationUse site) {
    List<AnnotationUse.Item> items = site.patterns();
    if (items.isEmpty()) {
      return null;
    }
    Target target = Targets.of(site);
    boolean strict = site.flag("strict");
    List<Expr> parsed = site.askEach(items, pattern -> BraceParser.parse(pattern, strict));
    if (parsed.size() < items.size()) {
      return null;
    }
    List<String> patterns = items.stream().map(AnnotationUse.Item::text).toList();
    String label = String.join(" ", patterns);
    Location spot = site.spot("value");
    Values values = count(site, spot, Expr.choice(parsed), label);
    if (values == null) {
      return null;
    }
    boolean ignoreCase = site.flag("ignoreCase");
    checkExamples(site, label, values.expr(), ignoreCase);
    Map<String, String> constants =
        site.flag("constants") ? ConstantNames.of(site, target, values) : Map.of();
    Expr accepted = ignoreCase ? Folding.anyCase(values.expr()) : values.expr();
    String regex = site.ask(spot, () -> RegexWriter.write(accepted, label));
    return regex == null
        ? null
        : new Model.OfList(target, patterns, values, ignoreCase, regex, constants, null);
  }

  static @Nullable Model readFill(AnnotationUse site) {
    Target target = Targets.of(site);
    Expr fill = readBounds(site);
    if (fill == null) {
      return null;
    }
    String format = site.string("format");
    Expr formatted = site.ask(site.spot("format"), () -> FormatParser.apply(format, fill));
    if (formatted == null) {
      return null;
    }
    String label =
        FillParser.describe(site.string("from"), site.string("to"))
            + (site.number("step") == 1 ? "" : ".." + site.number("step"))
            + (format.equals("%s") ? "" : " as " + format);
    Values values = count(site, site.spot("to"), formatted, label);
    if (values == null) {
      return null;
    }
    checkExamples(site, label, formatted, false);
    Progression numbers = fill instanceof Expr.Numbers sequence ? sequence.values() : null;
    String regex = site.ask(site.spot("step"), values::regex);
    return regex == null
        ? null
        : new Model.OfList(target, List.of(label), values, false, regex, Map.of(), numbers);
  }

  private static @Nullable Expr readBounds(AnnotationUse site) {
    String from = site.string("from");
    String to = site.string("to");
    // A range from a bound to itself tries that bound alone.
    Expr first = site.ask(site.spot("from"), () -> FillParser.parse(from, from, 1));
    String start = first == null ? to : from;
    Expr fill = site.ask(site.spot("to"), () -> FillParser.parse(start, to, site.number("step")));
    return first == null ? null : fill;
  }

  private static @Nullable Values count(
      AnnotationUse site, Location spot, Expr expr, String label) {
    int limit = (int) site.number("limit");
    if (limit < 1) {
      site.report(site.spot("limit"), AnnotationError.BAD_LIMIT, limit);
      return null;
    }
    return site.ask(
        spot,
        () -> {
          Values values = Values.of(expr, label, limit);
          values.checkCharacters(0);
          return values;
        });
  }

  private static void checkExamples(
      AnnotationUse site, String label, Expr expr, boolean ignoreCase) {
    Values values = Values.of(ignoreCase ? Folding.fold(expr) : expr, label);
    site.checkExamples(label, text -> values.indexOf(ignoreCase ? Folding.fold(text) : text) >= 0);
  }
}
