package dev.precast.processor.read;

import dev.precast.engine.internal.digits.DecimalDigits;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Decimals.Bound;
import dev.precast.engine.internal.parse.DecimalParser;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Findings;
import java.math.BigDecimal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads {@code @DecimalRegex}. */
final class DecimalReader {
  private DecimalReader() {}

  static @Nullable Model read(AnnotationUse use, Findings findings) {
    Target target = Targets.of(use, findings);
    Decimals decimals = decimalsOf(use, findings);
    if (decimals == null) {
      return null;
    }
    Predicate<String> matches = text -> decimals.matches(text, 0, text.length());
    MatchChecks.checkExamples(use, decimals.describe(), matches, findings);
    if (use.declaration().constantValue().orElse(null) instanceof Number constant
        && !(Double.isFinite(constant.doubleValue())
            && decimals.contains(new BigDecimal(constant.toString())))) {
      findings.add(
          AnnotationError.OUT_OF_RANGE.at(
              use.location(), constant.toString(), decimals.describe()));
    }
    String longerBound = use.string("min").length() > use.string("max").length() ? "min" : "max";
    String regex =
        findings.ask(
            use.locationOf(longerBound),
            () -> RegexWriter.write(DecimalDigits.of(decimals), decimals.describe()));
    MatchChecks.checkConstant(use, decimals.describe(), matches, findings, regex);
    return regex == null ? null : new Model.OfDecimal(target, decimals, regex);
  }

  /** Asks about each attribute alone first, so that an error lands on the one at fault. */
  private static @Nullable Decimals decimalsOf(AnnotationUse use, Findings findings) {
    int earlier = findings.all().size();
    Bound min = bound(use, "min", findings);
    Bound max = bound(use, "max", findings);
    int minScale = (int) use.number("minScale");
    int maxScale = (int) use.number("maxScale");
    boolean lenientSign = use.flag("lenientSign");
    Decimals unbounded =
        findings.ask(
            use.locationOf(DecimalParser.isScale(minScale) ? "maxScale" : "minScale"),
            () -> DecimalParser.between(null, null, minScale, maxScale, lenientSign));
    if (unbounded == null || findings.all().size() > earlier) {
      return null;
    }
    return findings.ask(
        use.locationOf("min"),
        () -> DecimalParser.between(min, max, minScale, maxScale, lenientSign));
  }

  private static @Nullable Bound bound(AnnotationUse use, String attribute, Findings findings) {
    String text = use.string(attribute);
    boolean exclusive = use.flag(attribute + "Exclusive");
    return text.isEmpty()
        ? null
        : findings.ask(use.locationOf(attribute), () -> DecimalParser.bound(text, exclusive));
  }
}
