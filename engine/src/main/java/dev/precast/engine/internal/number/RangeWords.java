package dev.precast.engine.internal.number;

import dev.precast.engine.internal.runtime.text.NumberFaults;
import dev.precast.engine.internal.runtime.text.Quotes;

/** Describes a range in a noun phrase, for messages and Javadoc. */
public final class RangeWords {
  private RangeWords() {}

  /** Describes the numbers, as in "a whole number from 0 to 100 in steps of 5". */
  public static String ofValues(Progression values) {
    return inRadix(values, 10);
  }

  /** Describes their texts, as in "a whole number from 0 to ff in radix 16". */
  public static String ofTexts(Progression values, Spelling spelling) {
    int radix = spelling.radix();
    return inRadix(values, radix) + (radix == 10 ? "" : " in radix " + radix) + padding(spelling);
  }

  /** Returns the message for a text that does not match: the text, the range and the cause. */
  public static String refusalOf(CharSequence text, Progression values, Spelling spelling) {
    String found = text.toString();
    int width = Math.max(1, spelling.width(found.startsWith("-")));
    String cause =
        NumberFaults.whyNoWhole(
            found,
            spelling.readDigits(),
            spelling.radix(),
            spelling.optionalZeros() ? 1 : width,
            width,
            values.min(),
            values.max());
    return Quotes.quote(text) + " is not " + ofTexts(values, spelling) + ": " + cause;
  }

  private static String inRadix(Progression values, int radix) {
    String bounds =
        Long.toString(values.min(), radix) + " to " + Long.toString(values.max(), radix);
    String steps =
        values.step() == 1 ? "" : " in steps of " + Long.toUnsignedString(values.step(), radix);
    return "a whole number from " + bounds + steps;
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
