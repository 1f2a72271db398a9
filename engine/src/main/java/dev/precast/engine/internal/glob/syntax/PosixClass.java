package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.expr.CharSet;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The classes of {@code [[:alpha:]]}, with the members they have in a UTF-8 locale. */
enum PosixClass {
  ALNUM,
  ALPHA,
  ASCII,
  BLANK,
  CNTRL,
  DIGIT,
  GRAPH,
  LOWER,
  PRINT,
  PUNCT,
  SPACE,
  UPPER,
  WORD,
  XDIGIT;

  private static final Map<PosixClass, CharSet> MEMBERS = new ConcurrentHashMap<>();

  static Optional<PosixClass> named(String name) {
    return Arrays.stream(values()).filter(each -> each.toString().equals(name)).findFirst();
  }

  CharSet members() {
    return switch (this) {
      case ASCII -> CharSet.range(0, 0x7f);
      case DIGIT -> CharSet.range('0', '9');
      case XDIGIT -> CharSet.of("0123456789abcdefABCDEF");
      default -> MEMBERS.computeIfAbsent(this, unused -> CharSet.matching(this::has));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private boolean has(int c) {
    return switch (this) {
      case ALNUM -> Character.isAlphabetic(c) || Character.isDigit(c);
      // POSIX keeps digit to ASCII, so the digits of other scripts count as letters.
      case ALPHA -> c >= 0x80 ? ALNUM.has(c) : Character.isLetter(c);
      case BLANK ->
          c == '\t' || (SPACE.has(c) && Character.getType(c) == Character.SPACE_SEPARATOR);
      case CNTRL -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
      case GRAPH -> PRINT.has(c) && !SPACE.has(c);
      case LOWER -> Character.isLowerCase(c) || Character.toUpperCase(c) != c;
      case PRINT -> Character.isDefined(c) && !CNTRL.has(c) && !CharSet.SURROGATES.contains(c);
      case PUNCT -> GRAPH.has(c) && !ALNUM.has(c);
      case SPACE -> Character.isWhitespace(c) && (c < 0x1c || c > 0x1f);
      case UPPER -> Character.isUpperCase(c) || Character.toLowerCase(c) != c;
      case WORD -> c == '_' || ALNUM.has(c);
      case ASCII, DIGIT, XDIGIT -> members().contains(c);
    };
  }
}
