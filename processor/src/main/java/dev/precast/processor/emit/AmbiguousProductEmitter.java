package dev.precast.processor.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Method;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/**
 * Writes the search for a product whose parts can divide a text in several ways, as {@code
 * {1..999}{1..999}} can. It is the only search in a list that allocates.
 */
final class AmbiguousProductEmitter {
  private final PartEmitter parts;
  private final ClassDraft draft;
  private final TextReader reader;

  AmbiguousProductEmitter(PartEmitter parts, ClassDraft draft, TextReader reader) {
    this.parts = parts;
    this.draft = draft;
    this.reader = reader;
  }

  CodeBlock search(Part.Product product, String name) {
    draft.add(dispatch(product, name));
    return CodeBlock.of(
        """
        int[] sizes = {$1L};
        int[] shortest = {$2L};
        int[] longest = {$3L};
        // The parts can divide a text in several ways, so keep the lowest index for each position.
        int[] reached = new int[end - start + 1];
        $4T.fill(reached, 1, reached.length, -1);
        for (int part = 0; part < sizes.length; part++) {
          int[] next = new int[reached.length];
          $4T.fill(next, -1);
          for (int from = 0; from < reached.length; from++) {
            int last = reached[from] < 0 ? -1 : $5T.min(from + longest[part], end - start);
            for (int to = from + shortest[part]; to <= last; to++) {
              int found = indexInPartOf$6L(text, start + from, start + to, part);
              int index = reached[from] * sizes[part] + found;
              if (found >= 0 && (next[to] < 0 || index < next[to])) {
                next[to] = index;
              }
            }
          }
          reached = next;
        }
        return reached[end - start];
        """,
        each(product, Part::size),
        each(product, part -> part.profile().shortest()),
        each(product, part -> part.profile().longest()),
        Arrays.class,
        Math.class,
        name);
  }

  private MethodSpec dispatch(Part.Product product, String name) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (part)");
    for (int i = 0; i < product.parts().size(); i++) {
      Part part = product.parts().get(i);
      code.add(
          "$L: return $L;\n",
          i + 1 < product.parts().size() ? "case " + i : "default",
          part instanceof Part.Literal literal
              ? CodeBlock.of("$L ? -1 : 0", reader.differsAt("start", literal))
              : parts.search(part, "start", "end"));
    }
    return Method.helper(
            "indexInPartOf" + name, "Searches one of the parts that follow each other.")
        .span()
        .parameter(int.class, "part", "which of them")
        .returns(int.class, "the first index of that part of the text, or -1")
        .body(code.endControlFlow().build());
  }

  private static String each(Part.Product product, ToIntFunction<Part> property) {
    return product.parts().stream()
        .map(part -> String.valueOf(property.applyAsInt(part)))
        .collect(joining(", "));
  }
}
