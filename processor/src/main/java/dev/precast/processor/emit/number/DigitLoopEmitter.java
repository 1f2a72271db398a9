package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.source.Literals;

/** Writes the code that reads a span of text as a number: a length check and a digit loop. */
public final class DigitLoopEmitter {
  private final DigitLoop loop;
  private final Spelling spelling;
  private final String failure;
  private final CodeBlock.Builder code = CodeBlock.builder();

  private DigitLoopEmitter(DigitLoop loop, String failure) {
    this.loop = loop;
    this.spelling = loop.spelling();
    this.failure = failure;
  }

  /**
   * Returns statements that leave the number between {@code start} and {@code end} in {@code
   * value}, or return {@code failure} if it is not spelled right. They do not check the range.
   */
  public static CodeBlock read(DigitLoop loop, String failure) {
    return new DigitLoopEmitter(loop, failure).write();
  }

  private CodeBlock write() {
    boolean signed = loop.isSigned();
    int longest = loop.mostDigits();
    int capacity = loop.capacity();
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
    code.addStatement("$T value = 0", loop.type());
    if (longest > capacity) {
      code.beginControlFlow("for (int i = digits; i < end; i++)");
      readDigit("i");
    } else {
      // HotSpot unrolls a loop with a constant bound whole, which saves a third of the time.
      code.beginControlFlow(
          "for (int i = 0; i < $L$L; i++)",
          longest,
          loop.fewestDigits() == longest ? "" : " && i < length");
      readDigit(first + " + i");
    }
    if (loop.canWrapRound()) {
      failIf("value > " + Literals.digits(loop.largestBeforeLastDigit()));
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
    String width = String.valueOf(loop.width());
    if (loop.widthDependsOnSign()) {
      code.addStatement("int width = negative ? $L : $L", loop.negativeWidth(), loop.width());
      width = "width";
    }
    String least = loop.isShortestAtWidth() ? width : String.valueOf(loop.fewestDigits());
    failIf(
        loop.fewestDigits() == loop.mostDigits()
            ? "length != " + loop.mostDigits()
            : "length < " + least + " || length > " + loop.mostDigits());
    String startsWithZero = "text.charAt(" + first + ") == '0'";
    switch (loop.leadingZero()) {
      case REFUSED -> failIf(startsWithZero);
      case REFUSED_BEYOND_WIDTH -> failIf("length > " + width + " && " + startsWithZero);
      case UNCHECKED -> {}
    }
  }

  private void readDigit(String index) {
    if (spelling.radix() <= 10) {
      code.addStatement("int digit = text.charAt($L) - '0'", index);
      failIf("digit < 0 || digit > " + (spelling.radix() - 1));
    } else if (spelling.eitherCase()) {
      code.addStatement("char c = text.charAt($L)", index);
      code.addStatement(
          "int digit = c <= 'z' ? $T.digit(c, $L) : -1", Character.class, spelling.radix());
      failIf("digit < 0");
    } else {
      code.addStatement("int digit = $S.indexOf(text.charAt($L))", spelling.digits(), index);
      failIf("digit < 0");
    }
  }

  private void failIf(String condition) {
    code.beginControlFlow("if ($L)", condition).addStatement("return $L", failure).endControlFlow();
  }
}
