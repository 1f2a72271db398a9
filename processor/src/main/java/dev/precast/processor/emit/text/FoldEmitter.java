package dev.precast.processor.emit.text;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.plan.text.CaseTable;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;

/** Writes {@code fold}, which maps a character to the one that stands for all its cases. */
final class FoldEmitter {
  private FoldEmitter() {}

  /** Returns the method, and adds the constants that it reads. */
  static MethodSpec fold(ClassDraft draft, CaseTable cases) {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("char c = text.charAt(index)");
    if (!cases.others().isEmpty()) {
      draft.constant(
          PRIVATE,
          String.class,
          "OTHER_CASES",
          "The letters beyond ASCII that fold to a letter of the values.",
          Literals.string(cases.others()));
      draft.constant(
          PRIVATE,
          String.class,
          "FOLDED",
          "What each of OTHER_CASES folds to.",
          Literals.string(cases.folded()));
      code.beginControlFlow("if (c >= 128)");
      if (cases.hasSurrogatePairs()) {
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
    return Method.helper("fold", "Reads a character without regard to its case.")
        .parameter(CharSequence.class, "text", "the text to read")
        .parameter(int.class, "index", "the position of the character")
        .returns(char.class, "the same character for all of its cases")
        .body(code.build());
  }
}
