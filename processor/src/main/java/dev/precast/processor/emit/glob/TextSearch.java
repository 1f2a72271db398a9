package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.plan.glob.GlobShape;
import dev.precast.processor.plan.glob.MatchStrategy;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;
import java.util.function.Function;

/** Writes calls to {@code String}'s searches as they would be on any {@code CharSequence}. */
final class TextSearch {
  private final ClassDraft draft;

  TextSearch(ClassDraft draft) {
    this.draft = draft;
  }

  /** Returns the statements that apply rules in order, given a condition for each. */
  static <S> CodeBlock decide(
      List<MatchStrategy.Shaped<S>> rules,
      Function<MatchStrategy.Shaped<S>, CodeBlock> condition,
      CodeBlock otherwise) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < rules.size(); i++) {
      Rule.Effect effect = rules.get(i).effect();
      CodeBlock matches = condition.apply(rules.get(i));
      code.add(comment(rules.get(i)));
      if (i == rules.size() - 1 && effect == Rule.Effect.ACCEPT) {
        return code.addStatement("return $L", matches).build();
      }
      code.beginControlFlow(effect == Rule.Effect.REQUIRE ? "if (!$L)" : "if ($L)", matches);
      code.addStatement("return $L", effect == Rule.Effect.ACCEPT).endControlFlow();
    }
    return code.addStatement("return $L", otherwise).build();
  }

  /** Returns the pattern as a comment. It is empty for a wildcard, and for a glob with no text. */
  static CodeBlock comment(MatchStrategy.Shaped<?> rule) {
    boolean isShown = rule.shape() instanceof GlobShape && !rule.written().isEmpty();
    return PatternLabels.comments(isShown ? List.of(rule.written()) : List.of());
  }

  static CodeBlock failIf(String condition, Object... arguments) {
    return CodeBlock.of("if ($L) {\n  return false;\n}\n", CodeBlock.of(condition, arguments));
  }

  /**
   * Returns the test that whole names stand at a position, which must not be before {@code from}.
   */
  CodeBlock failUnlessNames(String at, String names, String from) {
    String condition = "$1L < $2L || !$3L$W|| ($1L > $2L && text.charAt($1L - 1) != '/')";
    return failIf(condition, at, from, startsWith(at, names));
  }

  CodeBlock startsWith(Object at, String word) {
    return startsWith("text", at, Literals.string(word));
  }

  CodeBlock startsWith(String text, Object at, CodeBlock word) {
    String method =
        draft.helper(
            "startsWith",
            name ->
                withWord(name, "Tests whether a word stands at a position.")
                    .returns(boolean.class)
                    .body(
                        "return word.length() <= text.length() - from && $L;\n",
                        new TextReader(draft).standsAt("from", CodeBlock.of("word"))));
    return CodeBlock.of("$L($L, $L, $L)", method, text, at, word);
  }

  CodeBlock endsWith(Object from, String word) {
    String method =
        draft.helper(
            withWord("endsWith", "Tests whether the text from a position on ends with a word.")
                .returns(boolean.class)
                .body(
                    """
                    int at = text.length() - word.length();
                    if (at < from) {
                      return false;
                    }
                    for (int i = 0; i < word.length(); i++) {
                      if (text.charAt(at + i) != word.charAt(i)) {
                        return false;
                      }
                    }
                    return true;
                    """));
    return CodeBlock.of("$L(text, $L, $L)", method, from, Literals.string(word));
  }

  CodeBlock indexOf(Object from, CodeBlock word) {
    String method =
        draft.helper(
            "indexOf",
            name ->
                withWord(name, "Finds a word from a position on.")
                    .returns(int.class)
                    .body(
                        """
                  if (text instanceof $1T) {
                    return (($1T) text).indexOf(word, from);
                  }
                  for (int at = from; at <= text.length() - word.length(); at++) {
                    if ($2L) {
                      return at;
                    }
                  }
                  return -1;
                  """,
                        String.class,
                        new TextReader(draft).standsAt("at", CodeBlock.of("word"))));
    return CodeBlock.of("$L(text, $L, $L)", method, from, word);
  }

  static Method withWord(String name, String summary) {
    return Method.helper(name, summary)
        .text()
        .parameter(int.class, "from")
        .parameter(String.class, "word");
  }
}
