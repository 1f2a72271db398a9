package dev.precast.engine.internal.values;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws random characters of the kinds that a mask names. */
public final class RandomText {
  private static final CharSet UPPER = CharSet.range('A', 'Z');
  private static final CharSet LOWER = CharSet.range('a', 'z');
  private static final CharSet DIGITS = CharSet.range('0', '9');
  private static final CharSet VISIBLE = CharSet.range('!', '~');
  private static final CharSet SYMBOLS = VISIBLE.minus(UPPER).minus(LOWER).minus(DIGITS);

  private RandomText() {}

  public static String of(String mask, int length, RandomGenerator random) {
    int[] pool = pool(mask).codePoints().toArray();
    if (length < 0 || length > Limits.CHARACTERS) {
      String rule = "The length must be from 0 to %s, but is %s.";
      throw new IllegalArgumentException(Wording.format(rule, List.of(Limits.CHARACTERS, length)));
    }
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      text.appendCodePoint(pool[random.nextInt(pool.length)]);
    }
    return text.toString();
  }

  private static CharSet pool(String mask) {
    if (mask.isEmpty()) {
      throw PatternError.BAD_MASK.at(mask, 0, "is empty");
    }
    CharSet.Builder pool = new CharSet.Builder();
    for (int i = 0; i < mask.length(); i++) {
      pool.add(
          switch (mask.charAt(i)) {
            case 'A' -> UPPER;
            case 'a' -> LOWER;
            case '0' -> DIGITS;
            case '!' -> SYMBOLS;
            case '*' -> VISIBLE;
            default -> throw PatternError.BAD_MASK.at(mask, i, "has an unknown character");
          });
    }
    return pool.build();
  }
}
