package dev.precast.processor.emit.text;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.text.CaseTable;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes expressions that read {@code text}, folding its case if asked, and their helpers. */
public final class TextReader {
  private static final int MOST_RANGES_INLINE = 3;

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
    if (cases == null) {
      return CodeBlock.of("text.charAt($L)", index);
    }
    draft.requireMethod("fold", () -> FoldEmitter.fold(draft, cases));
    return CodeBlock.of("fold(text, $L)", index);
  }

  /** Returns the condition that the character at {@code index} is not in {@code set}. */
  public CodeBlock isNoneOf(String index, CharSet set) {
    CodeBlock c = charAt(CodeBlock.of("$L", index));
    if (set.rangeCount() > MOST_RANGES_INLINE) {
      StringBuilder members = new StringBuilder();
      set.codePoints().forEach(members::appendCodePoint);
      return CodeBlock.of("$L.indexOf($L) < 0", Literals.receiver(members.toString()), c);
    }
    List<CodeBlock> tests = new ArrayList<>();
    for (int i = 0; i < set.rangeCount(); i++) {
      String low = Literals.character(set.low(i));
      tests.add(
          set.low(i) == set.high(i)
              ? CodeBlock.of("$L != $L", c, low)
              : CodeBlock.of("($1L < $2L || $1L > $3L)", c, low, Literals.character(set.high(i))));
    }
    return CodeBlock.join(tests, "$W&& ");
  }

  public CodeBlock isWholeText(CodeBlock value, Object length) {
    if (cases != null) {
      return CodeBlock.of("text.length() == $L && $L", length, standsAt("0", value));
    }
    // With the text as the receiver, the comparison need not wait for the value's length.
    draft.requireMethod(
        "isSame",
        () ->
            Method.helper("isSame", "Compares a text with a value.")
                .text()
                .parameter(String.class, "value", "the value")
                .returns(boolean.class, "whether they have the same characters")
                .body(
                    "return text instanceof $T ? text.equals(value) : value.contentEquals(text);\n",
                    String.class));
    return CodeBlock.of("isSame(text, $L)", value);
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
    draft.requireMethod(
        "standsAt",
        () ->
            Method.helper("standsAt", "Compares part of a text with a word.")
                .text()
                .parameter(
                    int.class, "start", "where the word should begin; it must have room there")
                .parameter(String.class, "word", "the word")
                .returns(boolean.class, "whether the word is there")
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
                    cases == null ? "word.charAt(i)" : "fold(word, i)"));
    return CodeBlock.of("standsAt(text, $L, $L)", index, word);
  }
}
