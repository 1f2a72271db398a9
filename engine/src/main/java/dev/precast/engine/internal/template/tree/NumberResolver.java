package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.parse.DecimalParser;
import dev.precast.engine.internal.parse.Sequences;
import dev.precast.engine.internal.template.form.UnsignedForm;
import dev.precast.engine.internal.template.syntax.FieldOptions;
import dev.precast.engine.internal.template.syntax.FieldOptions.Option;
import dev.precast.engine.internal.template.syntax.Spec;
import dev.precast.engine.internal.template.syntax.Syntax;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the range and the options of a field that is a number. */
final class NumberResolver {
  private static final Pattern WHOLE = rangeOf("[-+]?[0-9]++");
  private static final Pattern IN_ANY_RADIX = rangeOf("[-+]?[0-9A-Za-z]++");
  private static final Pattern DECIMAL = rangeOf("[-+]?[0-9]++(?:\\.[0-9]++)?");
  private static final List<Option> SPELLING_OPTIONS =
      List.of(
          Option.WIDTH,
          Option.OPTIONAL_ZEROS,
          Option.RADIX,
          Option.SCALE,
          Option.LENIENT_SIGN,
          Option.LEADING_ZEROS);

  private final Syntax.Field field;
  private final FieldOptions options;
  private final ValueType type;
  private final boolean isFloating;
  private final boolean hasPlaces;

  NumberResolver(Syntax.Field field, ValueType type) {
    this.field = field;
    this.options = field.options();
    this.type = type;
    this.isFloating = type.equals(ValueType.Plain.DOUBLE) || type.equals(ValueType.Plain.FLOAT);
    this.hasPlaces = isFloating || type.equals(ValueType.Plain.BIG_DECIMAL);
  }

  /**
   * Returns the pattern whose three groups are the two bounds, which may be empty, and the step.
   */
  private static Pattern rangeOf(String number) {
    return Pattern.compile("(N|)\\.\\.(N|)(?:\\.\\.(N))?".replace("N", number));
  }

  /** Returns the token for a field without a spec, or null unless that is a range. */
  @Nullable Token ofType(Surroundings surroundings) {
    boolean isIntegral = type instanceof ValueType.Integral;
    if (!isIntegral && !hasPlaces && !type.equals(ValueType.Plain.BIG_INTEGER)) {
      return null;
    }
    if (SPELLING_OPTIONS.stream().anyMatch(options::has)) {
      return ofRange(new Spec.Pieces(List.of(), "..", field.source()));
    }
    if (hasPlaces) {
      Decimals all = new Decimals(null, null, 0, Decimals.ANY_SCALE, /* lenientSign= */ true);
      return isFloating
          ? null
          : new Token.Decimal(all, 0, /* leadingZeros= */ true, /* plusSign= */ false);
    }
    // A second sign is no number, and the zeros in front of a fraction would be lost.
    boolean isSigned = !surroundings.before(field).intersects(CharSet.of("-+."));
    boolean isFraction = surroundings.looksLikeFraction(field);
    if (!isIntegral) {
      Decimals all =
          DecimalParser.closed(
              field.source(), isSigned ? "" : "0", "", 0, 0, /* lenientSign= */ false);
      return new Token.Decimal(all, 0, !isFraction, isSigned);
    }
    return new Token.Whole(
        numbers(isSigned ? "" : "0", "", null, field.source()),
        !isFraction,
        isSigned ? Token.NeedlessSigns.PLUS : Token.NeedlessSigns.NONE,
        isFraction ? " (for a fraction, use one BigDecimal or {" + field.name() + ":00..99})" : "");
  }

  static boolean isWholeRange(Spec.Pieces spec) {
    return WHOLE.matcher(spec.written()).matches();
  }

  /** Returns null if the spec is no range of numbers. */
  @Nullable Token ofRange(Spec.Pieces spec) {
    Matcher decimal = DECIMAL.matcher(spec.written());
    boolean isDecimal = decimal.matches() && decimal.group(3) == null;
    if (isDecimal && (options.has(Option.SCALE) || (hasPlaces && !options.has(Option.RADIX)))) {
      FieldOptions.Counts scale =
          options
              .takeCounts(Option.SCALE, 0, Limits.FIELD_LENGTH)
              .orElse(new FieldOptions.Counts(0, Decimals.ANY_SCALE));
      return decimal(decimal.group(1), decimal.group(2), scale, 0, spec.source());
    }
    Matcher whole = (options.has(Option.RADIX) ? IN_ANY_RADIX : WHOLE).matcher(spec.written());
    if (whole.matches()) {
      return whole(whole.group(1), whole.group(2), whole.group(3), spec.source());
    }
    if (isDecimal) {
      int places = Math.max(placesOf(decimal.group(1)), placesOf(decimal.group(2)));
      String head = field.name().isEmpty() ? "" : field.name() + ":";
      throw TemplateError.MISSING_SCALE.at(
          spec.source(), field.label(), head + spec.written(), String.valueOf(places));
    }
    return null;
  }

  private Token decimal(String min, String max, FieldOptions.Counts scale, int padded, Source at) {
    boolean lenientSign = options.takeFlag(Option.LENIENT_SIGN);
    return new Token.Decimal(
        DecimalParser.closed(at, min, max, scale.min(), scale.max(), lenientSign),
        options.takeNumber(Option.WIDTH, 0, Limits.FIELD_LENGTH).orElse(padded),
        options.takeFlag(Option.LEADING_ZEROS),
        /* plusSign= */ false);
  }

  private Token whole(String from, String to, @Nullable String step, Source source) {
    if (type.equals(ValueType.Plain.BIG_INTEGER) && (isBeyondLong(from) || isBeyondLong(to))) {
      if (step != null || options.has(Option.RADIX)) {
        throw field.refusal(
            source,
            "goes beyond 64 bits, and so can have no step or radix",
            "Write both bounds, or read it as text with a @TextConverter.");
      }
      int padded = Sequences.widthOf(from, to);
      return decimal(plain(from), plain(to), new FieldOptions.Counts(0, 0), padded, source);
    }
    int radix = radix();
    if (step == null && isUnsigned(from, to, radix)) {
      return new Token.Typed(
          new UnsignedForm(
              Long.parseUnsignedLong(from, radix),
              Long.parseUnsignedLong(to, radix),
              spelling(from, to, radix),
              options.takeFlag(Option.LEADING_ZEROS)));
    }
    return new Token.Whole(
        numbers(from, to, step, source),
        options.takeFlag(Option.LEADING_ZEROS),
        options.takeFlag(Option.LENIENT_SIGN)
            ? Token.NeedlessSigns.PLUS_AND_MINUS_ZERO
            : Token.NeedlessSigns.NONE,
        "");
  }

  private static boolean isUnsigned(String from, String to, int radix) {
    try {
      long last = Long.parseUnsignedLong(to, radix);
      return Integer.bitCount(radix) == 1
          && last < 0
          && Long.compareUnsigned(Long.parseUnsignedLong(from, radix), last) <= 0;
    } catch (NumberFormatException otherBound) {
      return false;
    }
  }

  private boolean isBeyondLong(String bound) {
    return bound.isEmpty()
        || (!options.has(Option.RADIX) && new BigInteger(bound).bitLength() >= Long.SIZE);
  }

  private static String plain(String bound) {
    return bound.isEmpty() ? "" : new BigInteger(bound).toString();
  }

  private Expr.Numbers numbers(String from, String to, @Nullable String step, Source source) {
    int radix = radix();
    if (step != null && (from.isEmpty() || to.isEmpty())) {
      throw field.refusal(
          source, "has a step and an open end", "Write both bounds, or leave the step out.");
    }
    ValueType.Integral limits =
        type instanceof ValueType.Integral integral
            ? integral
            : new ValueType.Integral(Long.MIN_VALUE, Long.MAX_VALUE);
    long first = from.isEmpty() ? limits.min() : number(from, radix, source);
    long last = to.isEmpty() ? limits.max() : number(to, radix, source);
    // A bound beyond the type is for the caller to refuse, and must not turn the range round.
    first = from.isEmpty() && last < first ? Long.MIN_VALUE : first;
    last = to.isEmpty() && last < first ? Long.MAX_VALUE : last;
    Progression values =
        Progression.of(first, last, step == null ? 1 : number(step, radix, source));
    return new Expr.Numbers(values, spelling(from, to, radix), source);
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
    String written = upperCase ? digits.toUpperCase(Locale.ROOT) : digits;
    return new Spelling(written, width, negativeWidth, optionalZeros).inEitherCase();
  }

  private long number(String text, int radix, Source source) {
    try {
      return Long.parseLong(text, radix);
    } catch (NumberFormatException e) {
      throw field.refusal(
          source,
          "has "
              + Wording.shorten(text, 80)
              + ", which is no 64-bit whole number in radix "
              + radix,
          radix == 10
              ? "Leave the bound out to go as far as a long does, or add ;scale=0 for numbers of any size."
              : "Write bounds and step in that radix, or leave a bound out to go as far as a long does. Only a rising range without a step, in radix 2, 4, 8, 16 or 32, can be unsigned.");
    }
  }

  private static int placesOf(String bound) {
    return bound.contains(".") ? bound.length() - bound.indexOf('.') - 1 : 0;
  }

  private int radix() {
    return options.takeNumber(Option.RADIX, Character.MIN_RADIX, Character.MAX_RADIX).orElse(10);
  }
}
