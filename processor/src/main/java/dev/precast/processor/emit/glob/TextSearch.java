package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.processor.emit.text.TextReader;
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

  /** Returns the pattern as a comment. It is empty if the rule has no text. */
  static CodeBlock comment(MatchStrategy.Shaped<?> rule) {
    return PatternLabels.comments(rule.written().isEmpty() ? List.of() : List.of(rule.written()));
  }

  static CodeBlock failIf(CodeBlock condition) {
    return CodeBlock.of("if ($L) {\n  return false;\n}\n", condition);
  }

  CodeBlock startsWith(Object at, String word) {
    return startsWith(at, Literals.string(word));
  }

  CodeBlock startsWith(Object at, CodeBlock word) {
    return startsWith("text", at, word);
  }

  CodeBlock startsWith(String text, Object at, CodeBlock word) {
    String method =
        draft.helper(
            "startsWith",
            name ->
                withWord(name, "Tests whether a word stands at a position.")
                    .returns(boolean.class, "whether the word is there")
                    .body(
                        "return word.length() <= text.length() - from && $L;\n",
                        new TextReader(draft).standsAt("from", CodeBlock.of("word"))));
    return CodeBlock.of("$L($L, $L, $L)", method, text, at, word);
  }

  CodeBlock endsWith(Object from, String word) {
    String method =
        draft.helper(
            "endsWith",
            name ->
                withWord(name, "Tests whether the text from a position on ends with a word.")
                    .returns(boolean.class, "whether it does")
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
                    .returns(int.class, "where it first stands, or -1")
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
