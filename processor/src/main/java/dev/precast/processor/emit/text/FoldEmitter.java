package dev.precast.processor.emit.text;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.plan.text.CaseTable;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;

/** Writes {@code fold}, which maps a character to the one that stands for all its cases. */
final class FoldEmitter {
  private FoldEmitter() {}

  /** Returns the method, and adds the constants that it reads. */
  static MethodSpec fold(ClassDraft draft, CaseTable cases, String name) {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("char c = text.charAt(index)");
    if (!cases.others().isEmpty()) {
      String meaning = "The letters beyond ASCII that fold to a letter of the values.";
      String others = letters(draft, cases, "OTHER_CASES", meaning, cases.others());
      String folded =
          letters(draft, cases, "FOLDED", "What each of " + others + " folds to.", cases.folded());
      code.beginControlFlow("if (c >= 128)");
      if (cases.hasSurrogatePairs()) {
        code.add("// The cases of a surrogate pair differ only in its second half.\n");
        code.addStatement("int letter = $T.codePointBefore(text, index + 1)", Character.class);
        code.addStatement(
            "int at = $T.isSurrogate(c) && letter == c ? -1 : $L.indexOf(letter)",
            Character.class,
            others);
        code.addStatement(
            "return at < 0 ? c : $L.charAt(at + $T.charCount(letter) - 1)",
            folded,
            Character.class);
      } else {
        code.addStatement("int at = $L.indexOf(c)", others)
            .addStatement("return at < 0 ? c : $L.charAt(at)", folded);
      }
      code.endControlFlow();
    }
    code.addStatement("return c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c");
    return Method.helper(name, "Reads a character without regard to its case.")
        .parameter(CharSequence.class, "text")
        .parameter(int.class, "index")
        .returns(char.class)
        .body(code.build());
  }

  private static String letters(
      ClassDraft draft, CaseTable cases, String wanted, String summary, String letters) {
    return draft.helperConstant(
        List.of(wanted, cases),
        wanted,
        TypeName.get(String.class),
        summary,
        () -> Literals.string(letters));
  }
}
