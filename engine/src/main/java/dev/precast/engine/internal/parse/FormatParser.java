package dev.precast.engine.internal.parse;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies a format such as {@code node-%03d} to a fill, with {@link String#format}'s results. */
public final class FormatParser {
  private static final Pattern CONVERSION = Pattern.compile("%(0?)([1-9][0-9]{0,17})?([dxXs])");

  private final String format;
  private final int offset;
  private final boolean zeros;
  private final int width;
  private final char conversion;

  private FormatParser(String format, Matcher found) {
    this.format = format;
    this.offset = found.start();
    this.zeros = !found.group(1).isEmpty();
    long asked = found.group(2) == null ? 0 : Long.parseLong(found.group(2));
    Checks.width(format, offset, asked);
    this.width = (int) asked;
    this.conversion = found.group(3).charAt(0);
  }

  /** Returns the values of {@code fill}, each put into {@code format}. */
  public static Expr apply(String format, Expr fill) {
    Checks.length(format);
    ConcatBuilder result = new ConcatBuilder();
    Matcher found = CONVERSION.matcher(format);
    boolean converted = false;
    for (int i = 0; i < format.length(); i++) {
      if (format.charAt(i) != '%') {
        result.addCodePoint(format.charAt(i));
      } else if (format.startsWith("%%", i)) {
        result.addCodePoint(format.charAt(i++));
      } else if (!found.region(i, format.length()).lookingAt()) {
        throw PatternError.BAD_FORMAT.at(format, i, "has an unknown conversion");
      } else if (converted) {
        throw PatternError.BAD_FORMAT.at(format, i, "has a second conversion");
      } else {
        result.add(new FormatParser(format, found).convert(fill));
        converted = true;
        i = found.end() - 1;
      }
    }
    if (!converted) {
      throw PatternError.BAD_FORMAT.at(format, 0, "has no place for the value");
    }
    return result.build();
  }

  private Expr convert(Expr fill) {
    if (zeros && (width == 0 || conversion == 's')) {
      String why = width == 0 ? "has a zero flag without a width" : "pads %s with zeros";
      throw PatternError.BAD_FORMAT.at(format, offset, why);
    }
    if (fill instanceof Expr.Letters letters) {
      if (conversion != 's') {
        throw PatternError.NOT_NUMBERS.at(format, offset, "%" + conversion, "Write %s instead.");
      }
      return padLetters(letters.values());
    }
    Expr.Numbers numbers = (Expr.Numbers) fill;
    return padNumbers(numbers.values(), conversion == 's' ? numbers.spelling() : spelling(numbers));
  }

  private Spelling spelling(Expr.Numbers numbers) {
    if (conversion != 'd' && numbers.values().min() < 0) {
      throw PatternError.BAD_FORMAT.at(
          format, offset, "is hexadecimal, but the range goes below zero");
    }
    String digits =
        switch (conversion) {
          case 'x' -> Spelling.LOWER_HEX;
          case 'X' -> Spelling.UPPER_HEX;
          default -> Spelling.DECIMAL;
        };
    return Spelling.signCounted(digits, zeros ? width : 0);
  }

  private Expr padNumbers(Progression values, Spelling spelling) {
    if (zeros || width == 0) {
      return new Expr.Numbers(values, spelling);
    }
    List<Expr> runs = new ArrayList<>();
    for (Progression run : spelling.runsOfEqualLength(values)) {
      runs.add(pad(new Expr.Numbers(run, spelling), spelling.spell(run.first()).length()));
    }
    return Expr.choice(runs);
  }

  /** Also splits the letters by length, so that no sequence mixes single chars with pairs. */
  private Expr padLetters(Progression values) {
    List<Expr> runs = new ArrayList<>();
    values.within(0, Character.MAX_VALUE).ifPresent(run -> runs.add(pad(new Expr.Letters(run), 1)));
    values
        .within(Character.MAX_VALUE + 1, Character.MAX_CODE_POINT)
        .ifPresent(
            run -> runs.add(values.ascends() ? runs.size() : 0, pad(new Expr.Letters(run), 2)));
    return Expr.choice(runs);
  }

  private Expr pad(Expr run, int length) {
    return Expr.concat(new Expr.Text(" ".repeat(Math.max(0, width - length))), run);
  }
}
