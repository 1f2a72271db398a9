package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.plan.glob.BelowStrategy;
import dev.precast.processor.plan.glob.GlobShape;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import java.util.LinkedHashSet;
import java.util.Set;

/** Writes {@code couldMatchBelow} for simple globs, from the directories that they start with. */
final class PrefixEmitter {
  private PrefixEmitter() {}

  static CodeBlock couldMatchBelow(ClassDraft draft, BelowStrategy.ByPrefixes strategy) {
    PathSearch names = new PathSearch(draft, "directory");
    CodeBlock start = names.declareStart();
    Set<CodeBlock> ways = new LinkedHashSet<>();
    ways.add(CodeBlock.of("left == 0 || (left == 1 && directory.charAt(start) == '.')"));
    for (GlobShape shape : strategy.shapes()) {
      String prefix = shape.prefix();
      if (!prefix.isEmpty()) {
        ways.add(leadsTo(draft, prefix));
      }
      if (shape.hasGlobstar() && prefix.isEmpty()) {
        ways.add(CodeBlock.of("$L < 0", names.skippedName(shape.skipped(), "start")));
      } else if (shape.hasGlobstar()) {
        CodeBlock isInside =
            new TextSearch(draft).startsWith("directory", "start", Literals.string(prefix));
        CodeBlock skipped = names.skippedName(shape.skipped(), "start + " + prefix.length());
        ways.add(CodeBlock.of("($L && $L < 0)", isInside, skipped));
      }
    }
    return start.toBuilder()
        .addStatement("int left = directory.length() - start")
        .addStatement("return $L", CodeBlock.join(ways, "\n|| "))
        .build();
  }

  private static CodeBlock leadsTo(ClassDraft draft, String prefix) {
    String method =
        draft.helper(
            TextSearch.withWord(
                    "leadsTo",
                    "Tests whether the path from a position on is the first names of a word, which"
                        + " ends in a slash.")
                .returns(boolean.class)
                .body(
                    """
                    int length = text.length() - from;
                    for (int i = 0; i < length; i++) {
                      if (i == word.length() || text.charAt(from + i) != word.charAt(i)) {
                        return false;
                      }
                    }
                    return length == 0 || word.charAt(length - 1) == '/' || word.charAt(length) == '/';
                    """));
    return CodeBlock.of("$L(directory, start, $L)", method, Literals.string(prefix));
  }
}
