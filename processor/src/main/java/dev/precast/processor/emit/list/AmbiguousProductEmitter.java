package dev.precast.processor.emit.list;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.ProductSearch;
import dev.precast.processor.plan.list.ProductStep;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.Arrays;
import java.util.List;

/** Writes the methods that carry a frontier through the {@link ProductStep}s of a sweep. */
final class AmbiguousProductEmitter {
  private final PartEmitter parts;
  private final ClassDraft draft;
  private final TextReader reader;

  AmbiguousProductEmitter(PartEmitter parts, ClassDraft draft, TextReader reader) {
    this.parts = parts;
    this.draft = draft;
    this.reader = reader;
  }

  /** Returns the statements that search the span from {@code start} to {@code end}. */
  CodeBlock search(Part.Product product, ProductSearch.AmbiguousProduct sweep) {
    return CodeBlock.of(
        """
        // The parts can divide a text in several ways, so keep the lowest index for each position.
        int[] from = $1L;
        int[] to = $1L;
        from[0] = 0;
        $2L;
        return to[end - start];
        """,
        unreached("end - start + 1"),
        call(new ProductStep.Sequence(product, sweep.steps()), "from", "0", "1", "to"));
  }

  /** Returns the method that takes a step through the values that {@code what} describes. */
  MethodSpec method(ProductStep step, String name, String what) {
    Method method =
        advance(name, "Advances through " + what + ".")
            .parameter(int.class, "stride")
            .parameter(int[].class, "to");
    if (step instanceof ProductStep.Sequence sequence) {
      return method.body(sequence(sequence));
    } else if (step instanceof ProductStep.Branch branch) {
      return method.body(branch(branch));
    }
    return method.body(spans((ProductStep.Spans) step));
  }

  private CodeBlock sequence(ProductStep.Sequence sequence) {
    CodeBlock.Builder code = CodeBlock.builder();
    List<ProductStep> steps = sequence.steps();
    for (int i = 0; i < steps.size(); i++) {
      boolean isLast = i == steps.size() - 1;
      String from = i == 0 ? "from" : "after" + i;
      String to = isLast ? "to" : "after" + (i + 1);
      if (!isLast) {
        code.addStatement("int[] $L = $L", to, unreached("from.length"));
      }
      String stride = strides(sequence.part().strideOf(i));
      code.addStatement("$L", call(steps.get(i), from, i == 0 ? "base" : "0", stride, to));
    }
    return code.build();
  }

  private CodeBlock branch(ProductStep.Branch branch) {
    CodeBlock.Builder code = CodeBlock.builder();
    int offset = 0;
    for (ProductStep step : branch.steps()) {
      String base = offset == 0 ? "base" : "base + " + strides(offset);
      code.addStatement("$L", call(step, "from", base, "stride", "to"));
      offset += step.part().size();
    }
    return code.build();
  }

  private CodeBlock spans(ProductStep.Spans spans) {
    return CodeBlock.of(
        """
        $L;
        for (int at = 0; at < from.length; at++) {
          for (int i = 0; from[at] >= 0 && i < lengths.length && at + lengths[i] < to.length; i++) {
            int found = $L;
            if (found >= 0) {
              $L;
            }
          }
        }
        """,
        Literals.smallNumbers("lengths", spans.lengths()),
        parts.search(spans.part(), "start + at", "start + at + lengths[i]"),
        reach("at + lengths[i]", "from[at] + base + found * stride"));
  }

  private CodeBlock call(ProductStep step, String from, String base, String stride, String to) {
    String format = "$L(text, start, $L, $L, $L, $L)";
    if (step.part() instanceof Part.Literal literal) {
      String method = draft.helper(List.of(this, "word"), "advanceWord", this::advanceWord);
      return CodeBlock.of(format, method, from, base, Literals.string(literal.text()), to);
    }
    return CodeBlock.of(format, parts.methodFor(step), from, base, stride, to);
  }

  private MethodSpec advanceWord(String name) {
    return advance(name, "Advances through a word.")
        .parameter(String.class, "word")
        .parameter(int[].class, "to")
        .body(
            """
            for (int at = 0; at + word.length() < from.length; at++) {
              if (from[at] >= 0 && $L) {
                $L;
              }
            }
            """,
            reader.standsAt("start + at", CodeBlock.of("word")),
            reach("at + word.length()", "from[at] + base"));
  }

  private CodeBlock unreached(String length) {
    String method =
        draft.helper(
            Method.helper("unreached", "Starts with no position reached.")
                .parameter(int.class, "positions")
                .returns(int[].class)
                .body(
                    "int[] indexes = new int[positions];\n$T.fill(indexes, -1);\nreturn indexes;\n",
                    Arrays.class));
    return CodeBlock.of("$L($L)", method, length);
  }

  private CodeBlock reach(String position, String index) {
    String method =
        draft.helper(
            Method.helper(
                    "reach", "Notes a way to a position, unless one with a lower index is known.")
                .parameter(int[].class, "indexes")
                .parameter(int.class, "position")
                .parameter(int.class, "index")
                .body(
                    """
                    if (indexes[position] < 0 || index < indexes[position]) {
                      indexes[position] = index;
                    }
                    """));
    return CodeBlock.of("$L(to, $L, $L)", method, position, index);
  }

  private static Method advance(String name, String summary) {
    return Method.helper(name, summary)
        .text()
        .parameter(int.class, "start")
        .parameter(int[].class, "from")
        .parameter(int.class, "base");
  }

  private static String strides(int count) {
    return count == 1 ? "stride" : count + " * stride";
  }
}
