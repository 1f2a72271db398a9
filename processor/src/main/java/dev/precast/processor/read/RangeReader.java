package dev.precast.processor.read;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.parse.Ranges;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.report.AnnotationError;
import org.jspecify.annotations.Nullable;

/** Reads {@code @RangeRegex}. */
final class RangeReader {
  private RangeReader() {}

  static @Nullable Model read(AnnotationUse site) {
    Target target = Targets.of(site);
    Expr.Numbers numbers =
        site.ask(
            site.spot("width"),
            () ->
                Ranges.of(
                    site.number("min"),
                    site.number("max"),
                    site.number("step"),
                    (int) site.number("width"),
                    site.flag("optionalZeros")));
    if (numbers == null) {
      return null;
    }
    Progression values = numbers.values();
    String description = describe(values);
    String spelled = description + padding(numbers.spelling());
    site.checkExamples(spelled, numbers::matches);
    site.numberConstant()
        .filter(constant -> !contains(values, constant))
        .ifPresent(constant -> reportOutside(site, constant, description));
    String regex = site.ask(site.spot("step"), () -> RegexWriter.write(numbers, values.toString()));
    if (regex != null && !ClassFileLimits.fitsConstant(regex)) {
      site.report(
          site.spot("step"),
          AnnotationError.REGEX_NOT_CONSTANT,
          regex.length(),
          ClassFileLimits.CONSTANT_BYTES);
    }
    return new Model.OfRange(target, numbers, spelled);
  }

  private static boolean contains(Progression values, Number constant) {
    boolean floating = constant instanceof Double || constant instanceof Float;
    double value = constant.doubleValue();
    boolean whole = !floating || (value == Math.rint(value) && value >= -0x1p63 && value < 0x1p63);
    return whole && values.contains(constant.longValue());
  }

  /** Points at the attribute that keeps the constant out. */
  private static void reportOutside(AnnotationUse site, Number constant, String description) {
    boolean ascends = site.number("min") <= site.number("max");
    long low = site.number(ascends ? "min" : "max");
    long high = site.number(ascends ? "max" : "min");
    String attribute = "step";
    if (constant.longValue() < low || constant.longValue() > high) {
      attribute = (constant.longValue() < low) == ascends ? "min" : "max";
    }
    site.report(
        site.spot(attribute), AnnotationError.OUT_OF_RANGE, constant.toString(), description);
  }

  private static String describe(Progression values) {
    String steps = values.step() == 1 ? "" : " in steps of " + Long.toUnsignedString(values.step());
    return "a whole number from " + values.min() + " to " + values.max() + steps;
  }

  private static String padding(Spelling spelling) {
    if (spelling.width() <= 1) {
      return "";
    }
    return (spelling.optionalZeros() ? ", optionally padded" : ", padded")
        + " with zeros to "
        + spelling.width()
        + " digits";
  }
}
