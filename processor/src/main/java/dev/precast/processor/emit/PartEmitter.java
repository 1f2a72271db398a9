package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import dev.precast.processor.strategy.Part;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Queue;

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
  private final IdentityHashMap<Part, String> names = new IdentityHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Queue<Part> unwritten = new ArrayDeque<>();

  PartEmitter(ClassDraft draft, Part root, boolean ignoreCase) {
    this.draft = draft;
    this.root = root;
    this.reader = new TextReader(draft, ignoreCase ? root.profile().alphabet() : null);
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
    return CodeBlock.of("indexIn$L(text, $L, $L)", nameOf(part), start, end);
  }

  /** Returns an expression that appends the value of {@code part} at an index to {@code out}. */
  CodeBlock append(Part part, String index) {
    if (part instanceof Part.Literal literal) {
      return CodeBlock.of("out.append($L)", Literals.string(literal.text()));
    }
    return part instanceof Part.Words
        ? CodeBlock.of("out.append($L[$L])", WordsEmitter.arrayOf(nameOf(part)), index)
        : CodeBlock.of("append$L(out, $L)", nameOf(part), index);
  }

  /** Names a part, as in {@code Numbers2}, and writes its members if it is new. */
  private String nameOf(Part part) {
    String name = names.get(part);
    if (name == null) {
      String kind = part.getClass().getSimpleName();
      name = kind + counts.merge(kind, 1, Integer::sum);
      names.put(part, name);
      unwritten.add(part);
      // Only the outermost call writes, as recursion would overflow on deeply nested braces.
      if (unwritten.size() == 1) {
        for (; !unwritten.isEmpty(); unwritten.remove()) {
          addMembers(unwritten.element(), nameOf(unwritten.element()));
        }
      }
    }
    return name;
  }

  private void addMembers(Part part, String name) {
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
      draft.add(search.body(words.search(array, name)));
    } else if (part instanceof Part.Numbers numbers) {
      draft.add(search.body(SequenceEmitter.search(numbers)));
      draft.add(append.body(SequenceEmitter.append(numbers)));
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
    String first = Javadoc.code(edgeValue(part, true));
    return part.size() == 1
        ? "the value " + first
        : "the values from " + first + " to " + Javadoc.code(edgeValue(part, false));
  }

  private static String edgeValue(Part part, boolean first) {
    if (part instanceof Part.Literal literal) {
      return literal.text();
    }
    if (part instanceof Part.Words array) {
      return array.values().get(first ? 0 : array.size() - 1);
    }
    if (part instanceof Part.Numbers numbers) {
      return numbers
          .numbers()
          .spelling()
          .spell(numbers.numbers().values().get(first ? 0 : part.size() - 1));
    }
    if (part instanceof Part.Letters letters) {
      return Character.toString((int) letters.letters().get(first ? 0 : part.size() - 1));
    }
    if (part instanceof Part.Union union) {
      return edgeValue(union.parts().get(first ? 0 : union.parts().size() - 1), first);
    }
    StringBuilder value = new StringBuilder();
    for (Part factor : ((Part.Product) part).parts()) {
      value.append(edgeValue(factor, first));
    }
    return value.toString();
  }
}
