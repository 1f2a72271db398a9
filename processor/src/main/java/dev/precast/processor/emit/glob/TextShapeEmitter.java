package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.plan.glob.MatchStrategy;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;

/** Writes wildcards as searches for their literal pieces, from left to right. */
final class TextShapeEmitter {
  private final ClassDraft draft;
  private final TextSearch search;
  private final PatternLabels labels = new PatternLabels();

  TextShapeEmitter(ClassDraft draft) {
    this.draft = draft;
    this.search = new TextSearch(draft);
  }

  CodeBlock matches(MatchStrategy.ByTextShapes strategy) {
    if (strategy.rules().size() == 1) {
      return body(strategy.rules().get(0).shape());
    }
    return TextSearch.decide(strategy.rules(), this::call, CodeBlock.of("false"));
  }

  private CodeBlock call(MatchStrategy.Shaped<List<String>> rule) {
    String name = labels.methodName(rule.written());
    draft.add(
        Method.helper(name, "Matches " + Javadoc.code(rule.written()) + ".")
            .text()
            .returns(boolean.class)
            .body(body(rule.shape())));
    return CodeBlock.of("$L(text)", name);
  }

  private CodeBlock body(List<String> pieces) {
    String first = pieces.get(0);
    String last = pieces.get(pieces.size() - 1);
    if (pieces.size() == 1) {
      return CodeBlock.of("return $L.contentEquals(text);\n", Literals.receiver(first));
    }
    List<CodeBlock> ends = new ArrayList<>();
    if (!first.isEmpty()) {
      ends.add(search.startsWith(0, first));
    }
    if (!last.isEmpty()) {
      ends.add(search.endsWith(first.length(), last));
    }
    if (pieces.size() == 2) {
      // Asking for the length makes null throw, as it does everywhere.
      return CodeBlock.of(
          "return $L;\n", ends.isEmpty() ? "text.length() >= 0" : CodeBlock.join(ends, " && "));
    }
    CodeBlock.Builder code = CodeBlock.builder();
    ends.forEach(end -> code.add(TextSearch.failIf("!$L", end)));
    String from = String.valueOf(first.length());
    for (int i = 1; i < pieces.size() - 1; i++) {
      code.addStatement(
          "$Lat = $L", i == 1 ? "int " : "", search.indexOf(from, Literals.string(pieces.get(i))));
      from = "at + " + pieces.get(i).length();
      if (i < pieces.size() - 2) {
        code.add(TextSearch.failIf("at < 0"));
      }
    }
    String room = last.isEmpty() ? "" : " && " + from + " <= text.length() - " + last.length();
    return code.addStatement("return at >= 0$L", room).build();
  }
}
