package dev.precast.processor.emit.list;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.plan.list.FixedLayout;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes the search of a {@link FixedLayout}: one length check, then no branch. */
final class FixedLayoutEmitter {
  private final List<CodeBlock> differences = new ArrayList<>();
  private final List<CodeBlock> margins = new ArrayList<>();
  private final CodeBlock.Builder partIndexes = CodeBlock.builder();
  private final Part.Product product;

  FixedLayoutEmitter(ClassDraft draft, FixedLayout layout) {
    this.product = layout.product();
    int position = 0;
    for (int i = 0; i < product.parts().size(); i++) {
      Part part = product.parts().get(i);
      if (part instanceof Part.Letters letters) {
        Progression values = letters.letters();
        requireCharacter(position, (char) values.min(), (char) values.max());
        addIndex(i, values, charAt(position), Literals.character((int) values.first()));
      } else if (part instanceof Part.Numbers numbers) {
        Progression values = numbers.loop().values();
        requireNumber(position, numbers.loop());
        CodeBlock value = numberAt(position, part.properties().maxLength());
        addIndex(i, values, value, Literals.digits(values.first()));
      } else {
        requireText(position, part.get(0));
      }
      position += part.properties().maxLength();
    }
    draft.add(
        Method.helper("margin", "Compares a value with two bounds, without a branch.")
            .parameter(int.class, "value")
            .parameter(int.class, "min")
            .parameter(int.class, "max")
            .returns(int.class)
            .body("return (value - min) | (max - value);\n"));
  }

  CodeBlock matches() {
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("if (text.length() != $L) {\n  return false;\n}\n", product.properties().maxLength());
    code.add("// The verdicts are or-ed together, so there is no branch to mispredict.\n");
    if (!differences.isEmpty()) {
      code.addStatement("int differences = $L", CodeBlock.join(differences, "\n| "));
    }
    return code.addStatement("int margins = $L", CodeBlock.join(margins, "\n| "))
        .addStatement(
            differences.isEmpty() ? "return margins >= 0" : "return (-differences | margins) >= 0")
        .build();
  }

  CodeBlock indexOf() {
    return CodeBlock.builder()
        .add("if (!matches(text)) {\n  return -1;\n}\n")
        .add(partIndexes.build())
        .addStatement("return $L", CompositeEmitter.mixedRadix(product))
        .build();
  }

  private void requireText(int start, String text) {
    for (int i = 0; i < text.length(); i++) {
      requireCharacter(start + i, text.charAt(i), text.charAt(i));
    }
  }

  private void requireCharacter(int position, char min, char max) {
    if (min == max) {
      differences.add(CodeBlock.of("($L ^ $L)", charAt(position), Literals.character(min)));
    } else {
      requireWithin(charAt(position), Literals.character(min), Literals.character(max));
    }
  }

  /** From 1200 to 1599 the digits decide one by one. From 1201 on, their sum has a say too. */
  private void requireNumber(int start, DigitLoop loop) {
    String min = loop.spelling().spell(loop.values().min());
    String max = loop.spelling().spell(loop.values().max());
    int shared = Arrays.mismatch(min.toCharArray(), max.toCharArray());
    requireText(start, min.substring(0, shared));
    requireCharacter(start + shared, min.charAt(shared), max.charAt(shared));
    boolean digitsDecide = true;
    for (int i = shared + 1; i < min.length(); i++) {
      requireCharacter(start + i, '0', '9');
      digitsDecide &= min.charAt(i) == '0' && max.charAt(i) == '9';
    }
    if (!digitsDecide) {
      requireWithin(
          numberAt(start + shared, min.length() - shared),
          Integer.parseInt(min.substring(shared)),
          Integer.parseInt(max.substring(shared)));
    }
  }

  private void requireWithin(CodeBlock value, Object min, Object max) {
    margins.add(CodeBlock.of("margin($L, $L, $L)", value, min, max));
  }

  private void addIndex(int part, Progression values, CodeBlock value, String first) {
    CodeBlock index;
    if (values.ascends()) {
      index = values.first() == 0 ? value : CodeBlock.of("$L - $L", value, first);
    } else {
      index = CodeBlock.of("$L - ($L)", first, value);
    }
    partIndexes.addStatement("int part$L = $L", part + 1, index);
  }

  private static CodeBlock numberAt(int start, int length) {
    List<CodeBlock> terms = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      String zeros = "0".repeat(length - 1 - i);
      terms.add(
          CodeBlock.of("($L - '0')$L", charAt(start + i), zeros.isEmpty() ? "" : " * 1" + zeros));
    }
    return CodeBlock.join(terms, "$W+ ");
  }

  private static CodeBlock charAt(int position) {
    return CodeBlock.of("text.charAt($L)", position);
  }
}
