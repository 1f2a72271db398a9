package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.source.Literals;
import java.util.Locale;
import java.util.function.LongFunction;

/** Writes the arithmetic between the members of a sequence and their indexes. */
public final class SequenceEmitter {
  private SequenceEmitter() {}

  public static CodeBlock search(Part.Numbers part) {
    Progression values = part.loop().values();
    return CodeBlock.of(
        "$Lreturn $L ? $L : -1;\n",
        DigitLoopEmitter.read(part.loop(), "-1"),
        Membership.of(values).holds(part.loop().type()),
        indexOfValue(values, part.loop().type(), Literals.number(values.first())));
  }

  public static CodeBlock search(Part.Letters part) {
    Progression values = part.letters();
    boolean pair = values.min() > Character.MAX_VALUE;
    LongFunction<String> literal =
        c -> pair ? "0x" + Long.toHexString(c) : Literals.character((int) c);
    return CodeBlock.of(
        """
        if (end - start != $L) {
          return -1;
        }
        int value = $L;
        return $L ? $L : -1;
        """,
        pair ? 2 : 1,
        pair ? CodeBlock.of("$T.codePointAt(text, start)", Character.class) : "text.charAt(start)",
        new Membership(values, literal.apply(values.min()), literal.apply(values.max()))
            .holds(int.class),
        indexOfValue(values, int.class, literal.apply(values.first())));
  }

  public static CodeBlock append(Part.Letters part) {
    Progression values = part.letters();
    String first =
        values.first() > Character.MAX_VALUE
            ? "0x" + Long.toHexString(values.first())
            : Literals.character((int) values.first());
    return CodeBlock.of("out.appendCodePoint($L);\n", advance(values, first, "index"));
  }

  public static CodeBlock append(Part.Numbers part) {
    Spelling spelling = part.loop().spelling();
    String value = memberAtIndex(part.loop().values());
    if (spelling.width() <= 1 && spelling.radix() == 10) {
      return CodeBlock.of("out.append($L);\n", value);
    }
    CodeBlock.Builder code = CodeBlock.builder();
    if (spelling.radix() == 10) {
      code.addStatement("$T number = $T.toString($L)", String.class, Long.class, value);
    } else if (spelling.digits().equals(Spelling.LOWER_HEX)) {
      code.addStatement("$T number = $T.toHexString($L)", String.class, Long.class, value);
    } else {
      code.addStatement(
          "$T number = $T.toHexString($L).toUpperCase($T.ROOT)",
          String.class,
          Long.class,
          value,
          Locale.class);
    }
    boolean signed = part.loop().values().min() < 0;
    if (signed) {
      code.addStatement("int sign = number.startsWith(\"-\") ? 1 : 0")
          .addStatement("out.append(number, 0, sign)");
    }
    if (spelling.width() > 1) {
      code.beginControlFlow(
              "for (int length = number.length(); length < $L; length++)", spelling.width())
          .addStatement("out.append('0')")
          .endControlFlow();
    }
    return code.addStatement(
            signed ? "out.append(number, sign, number.length())" : "out.append(number)")
        .build();
  }

  /** Returns statements that return the text of the {@code long} called {@code value}. */
  public static CodeBlock spell(DigitLoop loop) {
    int radix = loop.spelling().radix();
    CodeBlock number =
        CodeBlock.of("$T.toString(value$L)", Long.class, radix == 10 ? "" : ", " + radix);
    if (loop.spelling().digits().contains("A")) {
      number = CodeBlock.of("$L.toUpperCase($T.ROOT)", number, Locale.class);
    }
    if (loop.width() == 1) {
      return CodeBlock.of("return $L;\n", number);
    }
    return CodeBlock.of(
        loop.isSigned()
            ? """
              $1T number = $2L;
              int sign = value < 0 ? 1 : 0;
              $3T out = new $3T().append(number, 0, sign);
              for (int length = number.length()$4L; length++) {
                out.append('0');
              }
              return out.append(number, sign, number.length()).toString();
              """
            : """
              $1T number = $2L;
              $3T out = new $3T();
              for (int length = number.length()$4L; length++) {
                out.append('0');
              }
              return out.append(number).toString();
              """,
        String.class,
        number,
        StringBuilder.class,
        // A width that depends on the sign counts it.
        (loop.isSigned() && !loop.widthDependsOnSign() ? " - sign" : "")
            + "; length < "
            + loop.width());
  }

  /** Returns an expression for the member at {@code index}. A long that wraps still ends right. */
  public static String memberAtIndex(Progression values) {
    boolean fitsInt = values.min() >= Integer.MIN_VALUE / 2 && values.max() < Integer.MAX_VALUE / 2;
    return advance(values, Literals.number(values.first()), fitsInt ? "index" : "(long) index");
  }

  private static String advance(Progression values, String first, String index) {
    String distance = values.step() == 1 ? index : index + " * " + Literals.number(values.step());
    if (values.ascends()) {
      return values.first() == 0 ? distance : first + " + " + distance;
    }
    return first + " - " + distance;
  }

  private static CodeBlock indexOfValue(Progression values, Class<?> type, String first) {
    String distance;
    if (!values.ascends()) {
      distance = first + " - value";
    } else if (values.first() == 0) {
      distance = "value";
    } else {
      distance = values.first() < 0 ? "value - (" + first + ")" : "value - " + first;
    }
    String step = Literals.number(values.step());
    if (values.max() - values.min() < 0) {
      // The distance is unsigned, and Long.divideUnsigned needs Android's API level 26. Halving
      // both sides keeps the quotient, since so wide a list has a step far above any index.
      return CodeBlock.of(
          "(int) ((($L) >>> 1) / $L)", distance, Literals.number(values.step() >>> 1));
    }
    String index = values.step() == 1 ? distance : "(" + distance + ") / " + step;
    return CodeBlock.of(type == long.class ? "(int) ($L)" : "$L", index);
  }
}
