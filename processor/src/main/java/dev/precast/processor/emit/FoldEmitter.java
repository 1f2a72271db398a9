package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.stream.IntStream;

/**
 * Writes {@code fold}, which maps a character to the one that stands for all its cases. It lists
 * the cases that matter, so that it agrees with {@code REGEX} on any JVM that runs it.
 */
final class FoldEmitter {
  private FoldEmitter() {}

  /** Adds the method, for comparisons with the given folded UTF-16 units. */
  static void add(ClassDraft draft, CharSet alphabet) {
    StringBuilder others = new StringBuilder();
    StringBuilder folded = new StringBuilder();
    IntStream.rangeClosed(0x80, Character.MAX_CODE_POINT)
        .filter(c -> CaseFolding.fold(c) != c)
        .filter(c -> Character.toString(CaseFolding.fold(c)).chars().allMatch(alphabet::contains))
        .forEach(
            c -> {
              others.appendCodePoint(c);
              folded.appendCodePoint(CaseFolding.fold(c));
            });
    CodeBlock.Builder code = CodeBlock.builder().addStatement("char c = text.charAt(index)");
    if (!others.isEmpty()) {
      draft.constant(
          PRIVATE,
          String.class,
          "OTHER_CASES",
          "The letters beyond ASCII that fold to a letter of the values.",
          Literals.string(others.toString()));
      draft.constant(
          PRIVATE,
          String.class,
          "FOLDED",
          "What each of OTHER_CASES folds to.",
          Literals.string(folded.toString()));
      code.beginControlFlow("if (c >= 128)");
      if (others.codePoints().anyMatch(Character::isSupplementaryCodePoint)) {
        code.add("// The cases of a surrogate pair differ only in its second half.\n");
        code.addStatement("int letter = $T.codePointBefore(text, index + 1)", Character.class);
        code.addStatement(
            "int at = $T.isSurrogate(c) && letter == c ? -1 : OTHER_CASES.indexOf(letter)",
            Character.class);
        code.addStatement(
            "return at < 0 ? c : FOLDED.charAt(at + $T.charCount(letter) - 1)", Character.class);
      } else {
        code.addStatement("int at = OTHER_CASES.indexOf(c)")
            .addStatement("return at < 0 ? c : FOLDED.charAt(at)");
      }
      code.endControlFlow();
    }
    code.addStatement("return c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c");
    draft.add(
        Method.helper("fold", "Reads a character without regard to its case.")
            .parameter(CharSequence.class, "text", "the text to read")
            .parameter(int.class, "index", "the position of the character")
            .returns(char.class, "the same character for all of its cases")
            .body(code.build()));
  }
}
