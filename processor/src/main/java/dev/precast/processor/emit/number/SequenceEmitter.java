package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import java.util.Locale;

/** Writes the arithmetic between the members of a sequence and their indexes. */
public final class SequenceEmitter {
  private SequenceEmitter() {}

  public static CodeBlock search(Part.Numbers part) {
    Progression values = part.loop().values();
    return CodeBlock.of(
        "$Lreturn $L ? $L : -1;\n",
        DigitLoopEmitter.read(part.loop(), "-1"),
        Membership.of(values).holds(part.loop().type()),
        indexOfValue(values, part.loop().type(), Literals.digits(values.first())));
  }

  public static CodeBlock search(Part.Letters part) {
    Progression values = part.letters();
    boolean pair = values.min() > Character.MAX_VALUE;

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
        new Membership(values, letter(values.min()), letter(values.max())).holds(int.class),
        indexOfValue(values, int.class, letter(values.first())));
  }

  public static CodeBlock append(Part.Letters part) {
    Progression values = part.letters();
    String value = advance(values, letter(values.first()), "index");
    return CodeBlock.of("out.appendCodePoint($L);\n", value);
  }

  public static CodeBlock append(ClassDraft draft, Part.Numbers part) {
    Spelling spelling = part.loop().spelling();
    String value = memberAtIndex(part.loop().values());
    return spelling.width() <= 1 && spelling.radix() == 10
        ? CodeBlock.of("out.append($L);\n", value)
        : CodeBlock.of(
            "long value = $L;\nout.append($L);\n", value, spell(draft, part.loop(), "value"));
  }

  /** Returns an expression for the text of a number. */
  public static CodeBlock spell(ClassDraft draft, DigitLoop loop, String value) {
    int radix = loop.spelling().radix();
    CodeBlock number =
        CodeBlock.of("$T.toString($L$L)", Long.class, value, radix == 10 ? "" : ", " + radix);
    if (loop.spelling().digits().contains("A")) {
      number = CodeBlock.of("$L.toUpperCase($T.ROOT)", number, Locale.class);
    }
    return loop.width() == 1
        ? number
        : draft.call("Numerals.pad", number, loop.widthFor(value + " < 0"));
  }

  /** Returns an expression for the member at {@code index}. A long that wraps still ends right. */
  public static String memberAtIndex(Progression values) {
    boolean fitsInt = values.min() >= Integer.MIN_VALUE / 2 && values.max() < Integer.MAX_VALUE / 2;
    return advance(values, Literals.digits(values.first()), fitsInt ? "index" : "(long) index");
  }

  private static String letter(long c) {
    return c > Character.MAX_VALUE ? "0x" + Long.toHexString(c) : Literals.character((int) c);
  }

  private static String advance(Progression values, String first, String index) {
    String distance = values.step() == 1 ? index : index + " * " + Literals.digits(values.step());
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
    String step = Literals.digits(values.step());
    if (values.max() - values.min() < 0) {
      // The distance is unsigned, and Long.divideUnsigned needs Android's API level 26. Halving
      // both sides keeps the quotient, since so wide a list has a step far above any index.
      return CodeBlock.of(
          "(int) ((($L) >>> 1) / $L)", distance, Literals.digits(values.step() >>> 1));
    }
    String index = values.step() == 1 ? distance : "(" + distance + ") / " + step;
    return CodeBlock.of(type == long.class ? "(int) ($L)" : "$L", index);
  }
}
