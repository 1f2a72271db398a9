package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.automaton.Complements;
import dev.precast.engine.internal.digits.Digits;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Writes a regex that needs no flags and has no capturing groups. For all but globs and wildcards
 * it uses only what Java, JavaScript, RE2 and PCRE read alike.
 */
public final class RegexWriter {
  /** Where an expression stands, which decides whether it needs a group around it. */
  private enum Place {
    ALTERNATIVE,
    SEQUENCE,
    QUANTIFIED
  }

  private static final long COUNTLESS = Long.MAX_VALUE / 4;

  private final String pattern;
  private final Complements complements;
  private final String specialInClass;
  private final StringBuilder out = new StringBuilder(128);

  /** Past the limit, text is only counted, once for each shared subtree, to name the length. */
  private final IdentityHashMap<Expr, Long> countedLengths = new IdentityHashMap<>(0);

  private long counted;

  private RegexWriter(String pattern, Complements complements, String specialInClass) {
    this.specialInClass = specialInClass;
    this.pattern = pattern;
    this.complements = complements;
  }

  /**
   * Returns a regex for {@code expr} that is safe to concatenate.
   *
   * @param pattern what to quote if the regex is too long
   */
  public static String write(Expr expr, String pattern) {
    return new RegexWriter(pattern, new Complements(), RegexText.PORTABLE_CLASS)
        .regexOf(expr, Place.SEQUENCE);
  }

  /** The same for Java alone, with the complements that are shared by a list of patterns. */
  public static String writeForJava(Expr expr, String pattern, Complements complements) {
    return new RegexWriter(pattern, complements, RegexText.JAVA_CLASS)
        .regexOf(expr, Place.SEQUENCE);
  }

  /** Returns a regex for {@code expr} to stand between two bars. */
  public static String writeAlternative(Expr expr, String pattern) {
    return new RegexWriter(pattern, new Complements(), RegexText.PORTABLE_CLASS)
        .regexOf(expr, Place.ALTERNATIVE);
  }

  private String regexOf(Expr expr, Place place) {
    write(expr, place);
    long length = out.length() + counted;
    if (length > Limits.REGEX_LENGTH) {
      throw PatternError.REGEX_TOO_LONG.at(pattern, 0, length, Limits.REGEX_LENGTH);
    }
    return out.toString();
  }

  private void write(Expr expr, Place place) {
    if (out.length() <= Limits.REGEX_LENGTH) {
      writeNode(expr, place);
      return;
    }
    Long length = countedLengths.get(expr);
    if (length == null) {
      int start = out.length();
      long before = counted;
      writeNode(expr, place);
      length = out.length() - start + counted - before;
      countedLengths.put(expr, length);
      out.setLength(start);
      counted = before;
    }
    counted = Math.min(counted + length, COUNTLESS);
  }

  private void writeNode(Expr expr, Place place) {
    if (expr instanceof Expr.Chars chars && chars.set().size() > RegexText.MOST_CASES) {
      RegexText.appendClass(out, chars.set(), specialInClass);
    } else if (expr instanceof Expr.Chars chars) {
      writePortableClass(chars.set(), place);
    } else if (expr instanceof Expr.Letters letters) {
      writePortableClass(letters.set(), place);
    } else if (expr instanceof Expr.Numbers numbers) {
      writeNumbers(numbers, place);
    } else if (expr instanceof Expr.Choice) {
      Expr simpler = simplified(expr.alternatives());
      if (simpler instanceof Expr.Choice) {
        writeAlternatives(simpler.alternatives(), place);
      } else {
        writeNode(simpler, place);
      }
    } else if (place == Place.QUANTIFIED && !isOneChar(expr)) {
      out.append("(?:");
      writeNode(expr, Place.ALTERNATIVE);
      out.append(')');
    } else if (expr instanceof Expr.Text text) {
      RegexText.appendLiteral(out, text.value());
    } else if (expr instanceof Expr.Concat) {
      for (Expr part : expr.parts()) {
        write(part, Place.SEQUENCE);
      }
    } else if (expr instanceof Expr.Repeat repeat) {
      write(repeat.body(), Place.QUANTIFIED);
      RegexText.appendQuantifier(out, repeat.min(), repeat.max());
    } else if (expr instanceof Expr.Guard guard) {
      out.append(RegexText.lookaheadOf(guard));
    } else {
      writeComplement((Expr.Complement) expr, place);
    }
  }

  private void writeNumbers(Expr.Numbers numbers, Place place) {
    if (out.length() > Limits.REGEX_LENGTH) {
      // Only to count them, many sequences would be spelled out and kept.
      throw PatternError.REGEX_TOO_LONG.at(
          pattern, 0, Wording.atLeast(out.length() + counted), Limits.REGEX_LENGTH);
    }
    writeNode(Digits.of(numbers), place);
  }

  private void writeComplement(Expr.Complement complement, Place place) {
    if (complement.tail() == Expr.Complement.VARYING_TAIL) {
      writeNode(StateElimination.toExpr(complements.dfaOf(complement), pattern), place);
      return;
    }
    Expr any = new Expr.Chars(complement.alphabet());
    Expr tail = Expr.repeat(any, complement.tail(), complement.tail());
    out.append("(?!");
    write(Expr.concat(complement.body(), tail), Place.SEQUENCE);
    out.append("(?!").append(RegexText.classOf(complement.alphabet())).append("))");
    write(Expr.zeroOrMore(any), Place.SEQUENCE);
  }

  /** Drops repeated texts, gathers single characters in a class, and makes "or nothing" a '?'. */
  private static Expr simplified(List<Expr> alternatives) {
    List<Expr> kept = new ArrayList<>(alternatives.size());
    Set<String> texts = new HashSet<>();
    CharSet.Builder singles = new CharSet.Builder();
    for (Expr alternative : alternatives) {
      if (alternative instanceof Expr.Chars chars) {
        singles.add(chars.set());
      } else if (!(alternative instanceof Expr.Text text)) {
        kept.add(alternative);
      } else if (isOneChar(text)) {
        singles.add(text.value().charAt(0));
      } else if (texts.add(text.value()) && !text.isEmptyText()) {
        kept.add(text);
      }
    }
    Expr single = Expr.oneOf(singles.build());
    if (!single.isNothing()) {
      kept.add(single);
    }
    return texts.contains("") ? Expr.optional(Expr.choice(kept)) : Expr.choice(kept);
  }

  private void writeAlternatives(List<Expr> alternatives, Place place) {
    if (alternatives.isEmpty()) {
      out.append(RegexText.NOTHING);
      return;
    }
    out.append(place == Place.ALTERNATIVE ? "" : "(?:");
    for (int i = 0; i < alternatives.size(); i++) {
      out.append(i == 0 ? "" : "|");
      write(alternatives.get(i), Place.ALTERNATIVE);
    }
    out.append(place == Place.ALTERNATIVE ? "" : ")");
  }

  /** Without its u flag, JavaScript reads a class by UTF-16 units, so pairs go outside it. */
  private void writePortableClass(CharSet set, Place place) {
    if (set.high(set.rangeCount() - 1) <= Character.MAX_VALUE) {
      RegexText.appendClass(out, set, specialInClass);
      return;
    }
    CharSet basic = set.intersection(CharSet.range(0, Character.MAX_VALUE));
    List<Expr> alternatives = new ArrayList<>();
    set.minus(basic).codePoints().forEach(c -> alternatives.add(Expr.oneOf(CharSet.of(c))));
    if (!basic.isEmpty()) {
      alternatives.add(Expr.oneOf(basic));
    }
    writeAlternatives(alternatives, place);
  }

  private static boolean isOneChar(Expr expr) {
    return expr instanceof Expr.Text text && text.value().length() == 1;
  }
}
