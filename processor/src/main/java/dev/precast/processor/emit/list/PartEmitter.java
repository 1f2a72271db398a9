package dev.precast.processor.emit.list;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.emit.number.SequenceEmitter;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.ProductSearch;
import dev.precast.processor.plan.list.ProductStep;
import dev.precast.processor.plan.text.CaseTable;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes calls to the methods of a list's parts, and each method when it is first called: one
 * searches a span of text, one appends the i-th value, and one takes a step of a sweep.
 */
public final class PartEmitter {
  private final ClassDraft draft;

  private final TextReader reader;
  private final WordsEmitter words;
  private final CompositeEmitter composites;
  private final AmbiguousProductEmitter sweeps;
  private final IdentityHashMap<Part, Integer> numbers = new IdentityHashMap<>();
  private final Map<Class<?>, Integer> counts = new HashMap<>();

  public PartEmitter(ClassDraft draft, @Nullable CaseTable cases) {
    this.draft = draft;

    this.reader = new TextReader(draft, cases);
    this.words = new WordsEmitter(draft, reader);
    this.composites = new CompositeEmitter(this, reader);
    this.sweeps = new AmbiguousProductEmitter(this, draft, reader);
  }

  CodeBlock searchWholeText(Part root) {
    return root instanceof Part.Words all
        ? words.searchWholeText(all)
        : CodeBlock.of("return $L;\n", search(root, "0", "text.length()"));
  }

  CodeBlock valueAtIndex(Part root) {
    if (root instanceof Part.Words all) {
      return CodeBlock.of("return $L[index];\n", words.values(all));
    }
    return CodeBlock.of(
        "$1T out = new $1T($2L);\n$3L;\nreturn out.toString();\n",
        StringBuilder.class,
        root.properties().maxLength(),
        append(root, "index"));
  }

  CodeBlock allValues(Part root) {
    if (root instanceof Part.Words all) {
      return CodeBlock.of("return $L.clone();\n", words.values(all));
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
  public CodeBlock search(Part part, String start, String end) {
    String method =
        helper(
            "indexIn" + nameOf(part),
            name ->
                Method.helper(name, "Searches " + describe(part) + ".")
                    .span()
                    .returns(int.class)
                    .body(searchBody(part)));
    return CodeBlock.of("$L(text, $L, $L)", method, start, end);
  }

  /** Returns an expression that appends the value of {@code part} at an index to {@code out}. */
  CodeBlock append(Part part, String index) {
    if (part instanceof Part.Literal literal) {
      return CodeBlock.of("out.append($L)", Literals.string(literal.text()));
    }
    if (part instanceof Part.Words array) {
      return CodeBlock.of("out.append($L)", wordAt(array, index));
    }
    String method =
        helper(
            "append" + nameOf(part),
            name ->
                Method.helper(name, "Appends one of " + describe(part) + ".")
                    .parameter(StringBuilder.class, "out")
                    .parameter(int.class, "index")
                    .body(appendBody(part)));
    return CodeBlock.of("$L(out, $L)", method, index);
  }

  /** Returns an expression for the value at an index. */
  public CodeBlock wordAt(Part.Words array, Object index) {
    return CodeBlock.of("$L[$L]", words.arrayOf(array, numberOf(array)), index);
  }

  /** Returns the name of the method that takes a step. */
  String methodFor(ProductStep step) {
    return helper(
        "advance" + nameOf(step.part()), name -> sweeps.method(step, name, describe(step.part())));
  }

  /** Names a part, as in {@code Numbers2}. */
  private String nameOf(Part part) {
    return part.getClass().getSimpleName() + numberOf(part);
  }

  private int numberOf(Part part) {
    return numbers.computeIfAbsent(part, unused -> counts.merge(part.getClass(), 1, Integer::sum));
  }

  /** The name of a part tells it from the others of this emitter. */
  private String helper(String wanted, Function<String, MethodSpec> method) {
    return draft.helper(List.of(this, wanted), wanted, method);
  }

  private CodeBlock searchBody(Part part) {
    if (part instanceof Part.Words array) {
      return words.search(array, numberOf(part));
    }
    if (part instanceof Part.Numbers digits) {
      return SequenceEmitter.search(digits);
    }
    if (part instanceof Part.Letters letters) {
      return SequenceEmitter.search(letters);
    }
    if (part instanceof Part.Union union) {
      return composites.search(union);
    }
    Part.Product product = (Part.Product) part;
    return CodeBlock.of(
        "$L$L",
        CompositeEmitter.lengthCheck(product.properties(), "end - start"),
        product.division() instanceof ProductSearch.Cuts cuts
            ? composites.search(product, cuts.cuts())
            : sweeps.search(product, (ProductSearch.AmbiguousProduct) product.division()));
  }

  private CodeBlock appendBody(Part part) {
    if (part instanceof Part.Numbers digits) {
      return SequenceEmitter.append(draft, digits);
    }
    if (part instanceof Part.Letters letters) {
      return SequenceEmitter.append(letters);
    }
    return part instanceof Part.Union union
        ? composites.append(union)
        : composites.append((Part.Product) part);
  }

  private static String describe(Part part) {
    String first = Javadoc.code(part.get(0));
    return part.size() == 1
        ? "the value " + first
        : "the values from " + first + " to " + Javadoc.code(part.get(part.size() - 1));
  }
}
