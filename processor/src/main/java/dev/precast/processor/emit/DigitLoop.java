package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.processor.source.Literals;

/** Writes the code that reads a span of text as a number: a length check and a digit loop. */
final class DigitLoop {
  private final Progression values;
  private final Spelling spelling;
  private final String failure;
  private final boolean signed;
  private final int shortest;
  private final int longest;

  /** The most digits that an unsigned long always holds. */
  private final int capacity;

  private final CodeBlock.Builder code = CodeBlock.builder();

  private DigitLoop(Expr.Numbers numbers, String failure) {
    this.values = numbers.values();
    this.spelling = numbers.spelling();
    this.failure = failure;
    this.signed = values.min() < 0;
    boolean acrossZero = signed && values.max() >= 0;
    int fewest =
        Math.min(
            digitCount(acrossZero ? -1 : values.min()), digitCount(acrossZero ? 0 : values.max()));
    this.shortest = spelling.optionalZeros() ? 1 : fewest;
    this.longest = Math.max(digitCount(values.min()), digitCount(values.max()));
    this.capacity = spelling.digitsOf(Long.MAX_VALUE).length();
  }

  /**
   * Returns statements that leave the number between {@code start} and {@code end} in {@code
   * value}, or return {@code failure} if it is not spelled right. They do not check the range.
   */
  static CodeBlock read(Expr.Numbers numbers, String failure) {
    return new DigitLoop(numbers, failure).write();
  }

  /** Whether {@code value} is a long. */
  static boolean readsLong(Expr.Numbers numbers) {
    return new DigitLoop(numbers, "").readsLong();
  }

  /** Returns the condition that the number read is a member, given the names of the bounds. */
  static CodeBlock contains(Progression values, String min, String max) {
    CodeBlock.Builder test = CodeBlock.builder().add("value >= $L && value <= $L", min, max);
    long step = values.step();
    String remainder = Literals.number(Math.floorMod(values.min(), step));
    if (step != 1 && values.min() >= 0) {
      test.add(" && value % $L == $L", Literals.number(step), remainder);
    } else if (step != 1) {
      test.add(" && $T.floorMod(value, $LL) == $L", Math.class, step, remainder);
    }
    return test.build();
  }

  private CodeBlock write() {
    String first = signed ? "first" : "start";
    if (signed) {
      code.addStatement("boolean negative = start < end && text.charAt(start) == '-'");
      code.addStatement("int first = negative ? start + 1 : start");
    }
    code.addStatement("int length = end - $L", first);
    checkLength(first);
    if (longest > capacity) {
      code.addStatement("int digits = $T.max($L, end - $L)", Math.class, first, capacity);
      code.beginControlFlow("for (int i = $L; i < digits; i++)", first);
      failIf("text.charAt(i) != '0'");
      code.endControlFlow();
    }
    code.addStatement("$T value = 0", readsLong() ? long.class : int.class);
    if (longest > capacity) {
      code.beginControlFlow("for (int i = digits; i < end; i++)");
      readDigit("i");
    } else {
      // HotSpot unrolls a loop with a constant bound whole, which saves a third of the time.
      code.beginControlFlow(
          "for (int i = 0; i < $L$L; i++)", longest, shortest == longest ? "" : " && i < length");
      readDigit(first + " + i");
    }
    code.addStatement("value = value * $L + digit", spelling.radix());
    code.endControlFlow();
    if (signed) {
      code.addStatement("value = negative ? -value : value");
      code.add(
          "// The wrong sign means -0$L.\n",
          longest >= capacity ? ", or more than a long holds" : "");
      failIf("(value < 0) != negative");
    }
    return code.build();
  }

  private void checkLength(String first) {
    int plain = Math.max(1, spelling.width(false));
    int negative = Math.max(1, spelling.width(true));
    String width = String.valueOf(plain);
    if (signed && plain != negative) {
      code.addStatement("int width = negative ? $L : $L", negative, plain);
      width = "width";
    }
    // Across zero, only the width says how short a number can be.
    boolean byWidth = signed && values.max() >= 0 && !spelling.optionalZeros();
    String least = byWidth ? width : String.valueOf(shortest);
    failIf(
        shortest == longest
            ? "length != " + longest
            : "length < " + least + " || length > " + longest);
    // A zero in front of more digits than the width makes a smaller number, which the range
    // refuses.
    boolean rangeDecides = shortest == longest && longest > Math.max(plain, negative);
    if (!width.equals(String.valueOf(longest)) && !rangeDecides) {
      boolean zeroIsNoMember = width.equals("1") && !values.contains(0);
      failIf(
          (zeroIsNoMember ? "" : "length > " + width + " && ")
              + "text.charAt("
              + first
              + ") == '0'");
    }
  }

  private void readDigit(String index) {
    if (spelling.radix() == 10) {
      code.addStatement("int digit = text.charAt($L) - '0'", index);
      failIf("digit < 0 || digit > 9");
    } else {
      code.addStatement("int digit = $S.indexOf(text.charAt($L))", spelling.digits(), index);
      failIf("digit < 0");
    }
  }

  private void failIf(String condition) {
    code.beginControlFlow("if ($L)", condition).addStatement("return $L", failure).endControlFlow();
  }

  private boolean readsLong() {
    return longest >= spelling.digitsOf(Integer.MAX_VALUE).length();
  }

  private int digitCount(long value) {
    return spelling.spell(value).length() - (value < 0 ? 1 : 0);
  }
}
