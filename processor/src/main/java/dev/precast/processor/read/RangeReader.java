package dev.precast.processor.read;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.RangeWords;
import dev.precast.engine.internal.parse.Ranges;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.match.PatternException;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.read.declared.AnnotationUse;
import dev.precast.processor.report.AnnotationError;
import dev.precast.processor.report.Finding;
import dev.precast.processor.report.Findings;
import dev.precast.processor.report.Fix;
import dev.precast.processor.report.Location;
import org.jspecify.annotations.Nullable;

/** Reads {@code @RangeRegex}. */
final class RangeReader {
  private RangeReader() {}

  static @Nullable Model read(AnnotationUse use, Findings findings) {
    Target target = Targets.of(use, findings);
    Expr.Numbers numbers = readNumbers(use, findings);
    if (numbers == null) {
      return null;
    }
    Progression values = numbers.values();
    String description = RangeWords.ofValues(values);
    String spelled = RangeWords.ofTexts(values, numbers.spelling());
    MatchChecks.checkExamples(use, spelled, numbers::matches, findings);
    if (use.declaration().constantValue().orElse(null) instanceof Number constant
        && !(isLong(constant) && values.contains(constant.longValue()))) {
      findings.add(outOfRange(use, constant, description));
    }
    Location step = use.locationOf("step");
    String regex = null;
    try {
      regex = RegexWriter.write(numbers, values.toString());
      if (!ClassFileLimits.fitsConstant(regex)) {
        Finding error =
            AnnotationError.REGEX_NOT_CONSTANT.at(
                step, regex.length(), ClassFileLimits.CONSTANT_BYTES);
        findings.add(forRadix(error, numbers));
      }
    } catch (PatternException refusal) {
      findings.add(forRadix(Finding.of(refusal, step), numbers));
    }
    MatchChecks.checkConstant(use, spelled, numbers::matches, findings, regex);
    return new Model.OfRange(target, numbers, spelled);
  }

  private static Expr.@Nullable Numbers readNumbers(AnnotationUse use, Findings findings) {
    int width = (int) use.number("width");
    int radix = (int) use.number("radix");
    // Each is tried without the other first, so that an error lands on its own attribute.
    Expr.Numbers unpadded = findings.ask(use.locationOf("radix"), () -> numbers(use, 0, radix));
    Expr.Numbers decimal = findings.ask(use.locationOf("width"), () -> numbers(use, width, 10));
    return unpadded == null || decimal == null ? null : numbers(use, width, radix);
  }

  private static Expr.Numbers numbers(AnnotationUse use, int width, int radix) {
    return Ranges.of(
        use.number("min"),
        use.number("max"),
        use.number("step"),
        width,
        use.flag("optionalZeros"),
        radix);
  }

  private static Finding forRadix(Finding error, Expr.Numbers numbers) {
    return numbers.spelling().radix() == 10 ? error : error.withFix(Fix.ROUND_IN_RADIX);
  }

  private static boolean isLong(Number constant) {
    boolean floating = constant instanceof Double || constant instanceof Float;
    double value = constant.doubleValue();
    return !floating || (value == Math.rint(value) && value >= -0x1p63 && value < 0x1p63);
  }

  /** Points at the attribute that keeps the constant out. */
  private static Finding outOfRange(AnnotationUse use, Number constant, String description) {
    boolean ascends = use.number("min") <= use.number("max");
    boolean below = constant.longValue() < Math.min(use.number("min"), use.number("max"));
    boolean above = constant.longValue() > Math.max(use.number("min"), use.number("max"));
    String attribute = "step";
    if (below || above) {
      attribute = below == ascends ? "min" : "max";
    }
    Finding error =
        AnnotationError.OUT_OF_RANGE.at(
            use.locationOf(attribute), constant.toString(), description);
    if (!isLong(constant)) {
      return error.withFix(Fix.WHOLE_CONSTANT);
    }
    return below || above ? error : error.withFix(Fix.OTHER_STEP);
  }
}
