package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;

/** Writes {@code patterns()}, which returns what the user wrote. */
final class PatternsEmitter {
  /** Each listed text takes 8 bytes of the method, and two entries of the constant pool. */
  private static final int MOST_LISTED = 500;

  private PatternsEmitter() {}

  static void add(ClassDraft draft, List<String> patterns) {
    draft.add(
        Method.api("patterns", "Lists the patterns as they were written.")
            .returns(String[].class, "a new array")
            .body(patterns.size() <= MOST_LISTED ? listed(patterns) : packed(patterns)));
  }

  private static CodeBlock listed(List<String> patterns) {
    return CodeBlock.of(
        "return new $T[] $L;\n",
        String.class,
        patterns.size() == 1
            ? CodeBlock.of("{$L}", Literals.string(patterns.get(0)))
            : Literals.array(patterns));
  }

  /** A pattern was a constant, so its length fits a char. */
  private static CodeBlock packed(List<String> patterns) {
    StringBuilder packed = new StringBuilder();
    patterns.forEach(pattern -> packed.append((char) pattern.length()).append(pattern));
    return CodeBlock.of(
        """
        // The character before each pattern is its length.
        $1T packed =$2L;
        $1T[] patterns = new $1T[$3L];
        int end = 0;
        for (int i = 0; i < patterns.length; i++) {
          int start = end + 1;
          end = start + packed.charAt(end);
          patterns[i] = packed.substring(start, end);
        }
        return patterns;
        """,
        String.class,
        Literals.onNewLine(Literals.string(packed.toString())),
        patterns.size());
  }
}
