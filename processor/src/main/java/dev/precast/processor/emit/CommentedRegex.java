package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.digits.DigitBlock;
import dev.precast.engine.internal.digits.Digits;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.processor.source.Literals;
import java.util.ArrayList;
import java.util.List;

/** Writes the regex of a range with one alternative a line, and the numbers that each covers. */
final class CommentedRegex {
  private static final int WIDEST_LINE = 60;

  private CommentedRegex() {}

  static CodeBlock of(Expr.Numbers numbers) {
    String regex = RegexWriter.write(numbers, "");
    List<DigitBlock> blocks = Digits.blocks(numbers);
    List<String> pieces = new ArrayList<>();
    for (DigitBlock block : blocks) {
      pieces.add((pieces.isEmpty() ? "(?:" : "|") + RegexWriter.writeAlternative(block.expr(), ""));
    }
    int widest = pieces.stream().mapToInt(String::length).max().orElseThrow();
    // The writer drops the group around one block, and may join blocks of a single digit.
    if (widest > WIDEST_LINE || !regex.equals(String.join("", pieces) + ")")) {
      return Literals.string(regex);
    }
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < blocks.size(); i++) {
      code.append(i == 0 ? "  \"" : "+ \"").append(pieces.get(i)).append('"');
      code.append(" ".repeat(widest - pieces.get(i).length()));
      code.append(" // ").append(describe(blocks.get(i), numbers.values())).append('\n');
    }
    return CodeBlock.of("$L+ \")\"", code);
  }

  private static String describe(DigitBlock block, Progression values) {
    boolean negative = block.sign() == DigitBlock.Sign.MINUS;
    Progression members =
        (negative
                ? values.within(-block.high(), -block.low())
                : values.within(block.low(), block.high()))
            .orElseThrow();
    String span = members.min() + (members.min() == members.max() ? "" : " to " + members.max());
    return block.sign() == DigitBlock.Sign.EITHER ? span + ", either sign" : span;
  }
}
