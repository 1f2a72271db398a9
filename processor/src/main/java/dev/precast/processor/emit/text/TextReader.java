package dev.precast.processor.emit.text;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.text.CaseTable;
import dev.precast.processor.plan.text.CharTest;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes expressions that read {@code text}, folding its case if asked, and their helpers. */
public final class TextReader {
  private final ClassDraft draft;
  private final @Nullable CaseTable cases;

  /** Creates a reader that takes the text as it is. */
  public TextReader(ClassDraft draft) {
    this(draft, null);
  }

  /**
   * Creates a reader.
   *
   * @param cases null if case counts
   */
  public TextReader(ClassDraft draft, @Nullable CaseTable cases) {
    this.draft = draft;
    this.cases = cases;
  }

  public CodeBlock charAt(CodeBlock index) {
    return charAt("text", index);
  }

  private CodeBlock charAt(String text, Object index) {
    if (cases == null) {
      return CodeBlock.of("$L.charAt($L)", text, index);
    }
    CaseTable table = cases;
    String fold = draft.helper(table, "fold", name -> FoldEmitter.fold(draft, table, name));
    return CodeBlock.of("$L($L, $L)", fold, text, index);
  }

  /** Returns the condition that the character at {@code index} fails a test. */
  public CodeBlock isNoneOf(String index, CharTest test) {
    return CharTestEmitter.onValue(draft, test, charAt("text", index)).fails();
  }

  public CodeBlock isWholeText(CodeBlock value, Object length) {
    if (cases != null) {
      return CodeBlock.of("text.length() == $L && $L", length, standsAt("0", value));
    }
    // With the text as the receiver, the comparison need not wait for the value's length.
    String method =
        draft.helper(
            Method.helper("isSame", "Compares a text with a value.")
                .text()
                .parameter(String.class, "value")
                .returns(boolean.class)
                .body(
                    "return text instanceof $T ? text.equals(value) : value.contentEquals(text);\n",
                    String.class));
    return CodeBlock.of("$L(text, $L)", method, value);
  }

  /** Returns the condition that {@code literal}, which has room there, is not at {@code index}. */
  public CodeBlock differsAt(String index, Part.Literal literal) {
    if (literal.key().length() == 1) {
      char c = literal.key().charAt(0);
      return CodeBlock.of("$L != $L", charAt(CodeBlock.of("$L", index)), Literals.character(c));
    }
    return CodeBlock.of("!$L", standsAt(index, Literals.string(literal.text())));
  }

  /** Returns the condition that {@code word}, which has room there, is at {@code index}. */
  public CodeBlock standsAt(String index, CodeBlock word) {
    String method =
        draft.helper(
            List.of("standsAt", Optional.ofNullable(cases)),
            "standsAt",
            name ->
                Method.helper(name, "Compares part of a text with a word.")
                    .text()
                    .parameter(int.class, "start")
                    .parameter(String.class, "word")
                    .returns(boolean.class)
                    .body(
                        """
                  for (int i = 0; i < word.length(); i++) {
                    if ($L != $L) {
                      return false;
                    }
                  }
                  return true;
                  """,
                        charAt(CodeBlock.of("start + i")),
                        charAt("word", "i")));
    return CodeBlock.of("$L(text, $L, $L)", method, index, word);
  }
}
