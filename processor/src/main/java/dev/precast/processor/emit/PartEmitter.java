package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.plan.list.CaseTable;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Gives each part of a list a method that searches a span of text for it and one that appends its
 * i-th value, and writes the calls to them.
 */
final class PartEmitter {
  private final ClassDraft draft;
  private final Part root;
  private final TextReader reader;
  private final WordsEmitter words;
  private final CompositeEmitter composites;
  private final IdentityHashMap<Part, Integer> numbers = new IdentityHashMap<>();
  private final Map<Class<?>, Integer> counts = new HashMap<>();
  private final Queue<Part> unwritten = new ArrayDeque<>();

  PartEmitter(ClassDraft draft, Part root, @Nullable CaseTable cases) {
    this.draft = draft;
    this.root = root;
    this.reader = new TextReader(draft, cases);
    this.words = new WordsEmitter(draft, reader);
    this.composites = new CompositeEmitter(this, draft, reader);
  }

  CodeBlock searchWholeText() {
    return root instanceof Part.Words all
        ? words.searchWholeText(all)
        : CodeBlock.of("return $L;\n", search(root, "0", "text.length()"));
  }

  CodeBlock valueAtIndex() {
    if (root instanceof Part.Words) {
      return CodeBlock.of("return VALUES[index];\n");
    }
    return CodeBlock.of(
        "$1T out = new $1T($2L);\n$3L;\nreturn out.toString();\n",
        StringBuilder.class,
        root.profile().longest(),
        append(root, "index"));
  }

  CodeBlock allValues() {
    if (root instanceof Part.Words) {
      return CodeBlock.of("return VALUES.clone();\n");
    }
    return CodeBlock.of(
        """
        $1T[] values = new $1T[SIZE];
        for (int index = 0; index < SIZE; index++) {
          values[index] = get(index);
        }
        return values;
        """,
        String.class);
  }

  /** Returns an expression for the index in {@code part} of the text between two positions. */
  CodeBlock search(Part part, String start, String end) {
    require(part);
    return CodeBlock.of("indexIn$L(text, $L, $L)", nameOf(part), start, end);
  }

  /** Returns an expression that appends the value of {@code part} at an index to {@code out}. */
  CodeBlock append(Part part, String index) {
    if (part instanceof Part.Literal literal) {
      return CodeBlock.of("out.append($L)", Literals.string(literal.text()));
    }
    require(part);
    return part instanceof Part.Words
        ? CodeBlock.of("out.append($L[$L])", WordsEmitter.arrayOf(numberOf(part)), index)
        : CodeBlock.of("append$L(out, $L)", nameOf(part), index);
  }

  /** Names a part, as in {@code Numbers2}. */
  private String nameOf(Part part) {
    return part.getClass().getSimpleName() + numberOf(part);
  }

  private int numberOf(Part part) {
    return numbers.computeIfAbsent(part, unused -> counts.merge(part.getClass(), 1, Integer::sum));
  }

  /** Makes sure that the class has the members of a part. */
  private void require(Part part) {
    if (!numbers.containsKey(part)) {
      numberOf(part);
      unwritten.add(part);
      // Only the outermost call writes, as recursion would overflow on deeply nested braces.
      if (unwritten.size() == 1) {
        for (; !unwritten.isEmpty(); unwritten.remove()) {
          addMembers(unwritten.element());
        }
      }
    }
  }

  private void addMembers(Part part) {
    String name = nameOf(part);
    String what = describe(part);
    Method search =
        Method.helper("indexIn" + name, "Searches " + what + ".")
            .span()
            .returns(int.class, "the first index of that part of the text, or -1");
    Method append =
        Method.helper("append" + name, "Appends one of " + what + ".")
            .parameter(StringBuilder.class, "out", "where to append")
            .parameter(int.class, "index", "which of them");
    if (part instanceof Part.Words array) {
      draft.add(search.body(words.search(array, numberOf(part))));
    } else if (part instanceof Part.Numbers digits) {
      draft.add(search.body(SequenceEmitter.search(digits)));
      draft.add(append.body(SequenceEmitter.append(digits)));
    } else if (part instanceof Part.Letters letters) {
      draft.add(search.body(SequenceEmitter.search(letters)));
      draft.add(append.body(SequenceEmitter.append(letters)));
    } else if (part instanceof Part.Product product) {
      draft.add(search.body(composites.search(product, name)));
      draft.add(append.body(composites.append(product)));
    } else {
      draft.add(search.body(composites.search((Part.Union) part)));
      draft.add(append.body(composites.append((Part.Union) part)));
    }
  }

  private static String describe(Part part) {
    String first = Javadoc.code(part.get(0));
    return part.size() == 1
        ? "the value " + first
        : "the values from " + first + " to " + Javadoc.code(part.get(part.size() - 1));
  }
}
