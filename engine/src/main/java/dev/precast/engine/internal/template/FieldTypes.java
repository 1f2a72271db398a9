package dev.precast.engine.internal.template;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.parse.DecimalParser;
import dev.precast.engine.internal.parse.Sequences;
import dev.precast.engine.internal.template.FieldOptions.Counts;
import dev.precast.engine.internal.template.FieldOptions.Option;
import dev.precast.engine.match.PatternException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides from its spec and its options what one field matches. */
final class FieldTypes {
  private static final Pattern WHOLE = rangeOf("[-+]?[0-9]++");
  private static final Pattern IN_ANY_RADIX = rangeOf("[-+]?[0-9A-Za-z]++");
  private static final Pattern DECIMAL = rangeOf("[-+]?[0-9]++(?:\\.[0-9]++)?");
  private static final Pattern HEX = rangeOf("[0-9A-Fa-f]++");

  private final String name;
  private final Source open;
  private final FieldOptions options;

  FieldTypes(String name, Source open, FieldOptions options) {
    this.name = name;
    this.open = open;
    this.options = options;
  }

  FieldType of(Spec spec) {
    FieldType type =
        spec instanceof Spec.Values values ? ofValues(values) : run((Spec.Characters) spec);
    options.refuseOthers();
    return type;
  }

  /**
   * Returns the pattern whose three groups are the two bounds, which may be empty, and the step.
   */
  private static Pattern rangeOf(String number) {
    return Pattern.compile("(N|)\\.\\.(N|)(?:\\.\\.(N))?".replace("N", number));
  }

  private FieldType run(Spec.Characters spec) {
    if (spec.set().isEmpty()) {
      throw refusal(open, "has a bracket that holds no character", "Take some out of the bracket.");
    }
    Counts length =
        options
            .takeCounts(Option.LENGTH, 1, Limits.FIELD_LENGTH)
            .orElse(new Counts(1, Expr.Repeat.UNBOUNDED));
    return new FieldType.Run(spec.set(), length.min(), length.max(), spec.written());
  }

  private FieldType ofValues(Spec.Values spec) {
    Matcher decimal = DECIMAL.matcher(spec.written());
    boolean isDecimal = decimal.matches() && decimal.group(3) == null;
    if (isDecimal && options.has(Option.SCALE)) {
      Counts scale = options.takeCounts(Option.SCALE, 0, Limits.FIELD_LENGTH).orElseThrow();
      return new FieldType.Decimal(
          DecimalParser.closed(
              spec.source(),
              decimal.group(1),
              decimal.group(2),
              scale.min(),
              scale.max(),
              options.takeFlag(Option.LENIENT_SIGN)));
    }
    Matcher whole = (options.has(Option.RADIX) ? IN_ANY_RADIX : WHOLE).matcher(spec.written());
    if (whole.matches()) {
      return whole(whole.group(1), whole.group(2), whole.group(3), spec.source());
    }
    if (isDecimal) {
      int places = Math.max(placesOf(decimal.group(1)), placesOf(decimal.group(2)));
      throw TemplateError.MISSING_SCALE.at(
          spec.source(), name, spec.written(), String.valueOf(places));
    }
    return words(spec);
  }

  private FieldType whole(String from, String to, @Nullable String step, Source source) {
    int radix =
        options.takeNumber(Option.RADIX, Character.MIN_RADIX, Character.MAX_RADIX).orElse(10);
    Set<Side> openEnds = EnumSet.noneOf(Side.class);
    if (from.isEmpty()) {
      openEnds.add(Side.START);
    }
    if (to.isEmpty()) {
      openEnds.add(Side.END);
    }
    if (step != null && !openEnds.isEmpty()) {
      throw refusal(
          source, "has a step and an open end", "Write both bounds, or leave the step out.");
    }
    Progression values =
        Progression.of(
            from.isEmpty() ? Long.MIN_VALUE : number(from, radix, source),
            to.isEmpty() ? Long.MAX_VALUE : number(to, radix, source),
            step == null ? 1 : number(step, radix, source));
    return new FieldType.Whole(
        new Expr.Numbers(values, spelling(from, to, radix), source), openEnds);
  }

  private Spelling spelling(String from, String to, int radix) {
    OptionalInt given = options.takeNumber(Option.WIDTH, 0, Limits.PATTERN_LENGTH);
    int padded = Sequences.widthOf(from, to);
    if (padded > 0 && given.isPresent()) {
      throw options.refusal(
          Option.WIDTH,
          "meets a bound with leading zeros",
          "Pad in one way: drop the option, or the zeros.");
    }
    // The sign counts in the width of a bound, as in braces, but not in the option's.
    int width = given.orElse(padded);
    int negativeWidth = given.orElse(Math.max(0, padded - 1));
    boolean optionalZeros = width > 0 && options.takeFlag(Option.OPTIONAL_ZEROS);
    String digits = Spelling.digitsInRadix(radix);
    boolean upperCase = (from + to).chars().anyMatch(Character::isUpperCase);
    return new Spelling(
            upperCase ? digits.toUpperCase(Locale.ROOT) : digits,
            width,
            negativeWidth,
            optionalZeros)
        .inEitherCase();
  }

  private long number(String text, int radix, Source source) {
    try {
      return Long.parseLong(text, radix);
    } catch (NumberFormatException e) {
      throw refusal(
          source,
          "has "
              + Wording.shorten(text, 80)
              + ", which is no 64-bit whole number in radix "
              + radix,
          radix == 10
              ? "Leave the bound out to go as far as a long does, or add ;scale=0 for numbers of any size."
              : "Write bounds and step in that radix, or leave a bound out to go as far as a long does.");
    }
  }

  private FieldType words(Spec.Values spec) {
    String written =
        spec.choices().size() > 1 || Sequences.parse(spec.written()) != null
            ? "{" + spec.written() + "}"
            : spec.written();
    FieldType words =
        Choices.ofSequence("{" + spec.written() + "}", spec.source())
            .orElseGet(() -> Choices.ofList(spec.choices(), written, spec.source()))
            .type();
    if (!Choices.areSeveral(words.expr())) {
      throw refusal(
          spec.source(),
          spec.written().isEmpty() ? "has nothing after its ':'" : "can have only one value",
          fixForOneValue(spec.written()));
    }
    if (Properties.of(words.expr()).canBeEmpty()) {
      throw refusal(
          spec.source(),
          "has an empty value",
          "Drop the empty choice. To make the field optional, put it in {,...}.");
    }
    return words;
  }

  private String fixForOneValue(String spec) {
    if (HEX.matcher(spec).matches()) {
      return "For hexadecimal numbers, write {" + name + ":" + spec + ";radix=16}.";
    }
    return "Give a range such as 1..9, choices such as a,b, a bracket such as [a-z], or * for any name."
        + " Write \\{ for a plain brace.";
  }

  private static int placesOf(String bound) {
    return bound.contains(".") ? bound.length() - bound.indexOf('.') - 1 : 0;
  }

  private PatternException refusal(Source source, String cause, String fix) {
    return TemplateError.BAD_FIELD.at(source, name, cause, fix);
  }
}
