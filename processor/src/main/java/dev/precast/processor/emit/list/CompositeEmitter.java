package dev.precast.processor.emit.list;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.plan.list.Cut;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.text.CharTest;
import java.util.ArrayList;
import java.util.List;

/** Writes the search and the indexing of products and unions of parts. */
final class CompositeEmitter {
  private final PartEmitter parts;
  private final TextReader reader;

  CompositeEmitter(PartEmitter parts, TextReader reader) {
    this.parts = parts;
    this.reader = reader;
  }

  static CodeBlock lengthCheck(Properties properties, String length) {
    if (properties.hasFixedLength()) {
      return failIf("$L != $L", length, properties.maxLength());
    }
    String tooShort =
        properties.minLength() == 0 ? "" : length + " < " + properties.minLength() + " || ";
    return failIf("$L$L > $L", tooShort, length, properties.maxLength());
  }

  CodeBlock search(Part.Union union) {
    CodeBlock.Builder code = CodeBlock.builder();
    int offset = 0;
    for (Part part : union.parts()) {
      code.addStatement(
          "$Lindex = $L", offset == 0 ? "int " : "", parts.search(part, "start", "end"));
      code.beginControlFlow("if (index >= 0)");
      code.addStatement("return $Lindex", offset == 0 ? "" : offset + " + ").endControlFlow();
      offset += part.size();
    }
    return code.addStatement("return -1").build();
  }

  CodeBlock append(Part.Union union) {
    CodeBlock.Builder code = CodeBlock.builder();
    int offset = 0;
    for (Part part : union.parts()) {
      int next = offset + part.size();
      if (offset == 0) {
        code.beginControlFlow("if (index < $L)", next);
      } else if (next < union.size()) {
        code.nextControlFlow("else if (index < $L)", next);
      } else {
        code.nextControlFlow("else");
      }
      code.add("$L;\n", parts.append(part, new Position("index", -offset).toString()));
      offset = next;
    }
    return code.endControlFlow().build();
  }

  CodeBlock append(Part.Product product) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < product.parts().size(); i++) {
      Part part = product.parts().get(i);
      int stride = product.strideOf(i);
      String wrap = stride * part.size() == product.size() ? "" : " % " + part.size();
      code.add("$L;\n", parts.append(part, "index" + (stride == 1 ? "" : " / " + stride) + wrap));
    }
    return code.build();
  }

  /** Returns the search of a span whose length has been checked. */
  CodeBlock search(Part.Product product, List<Cut> cuts) {
    CodeBlock.Builder code = CodeBlock.builder();
    Position left = new Position("start", 0);
    Position right = new Position("end", 0);
    int needed = product.properties().minLength();
    int middle = 0;
    for (Cut cut : cuts) {
      Part part = product.parts().get(cut.part());
      int length = part.properties().minLength();
      needed -= length;
      Position at = cut.fromLeft() ? left.plus(length) : right.plus(-length);
      if (cut.stops() != null) {
        at =
            scan(
                code,
                cut,
                cut.stops(),
                at,
                cut.fromLeft() ? right.plus(-needed) : left.plus(needed));
      }
      code.add(match(part, cut.part(), cut.fromLeft() ? left : at, cut.fromLeft() ? at : right));
      left = cut.fromLeft() ? at : left;
      right = cut.fromLeft() ? right : at;
      middle += cut.fromLeft() ? 1 : 0;
    }
    Part last = product.parts().get(middle);
    if (last instanceof Part.Literal literal && !product.properties().hasFixedLength()) {
      code.add(failIf("$L != $L", left.plus(literal.text().length()), right));
    }
    code.add(match(last, middle, left, right));
    return code.addStatement("return $L", mixedRadix(product)).build();
  }

  /** Moves to a stop, but not past {@code limit}, which leaves the remaining parts their room. */
  private Position scan(
      CodeBlock.Builder code, Cut cut, CharTest stops, Position from, Position limit) {
    String name = "cut" + (cut.part() + 1);
    CodeBlock goesOn = reader.isNoneOf(cut.fromLeft() ? name : name + " - 1", stops);
    code.addStatement("int $L = $L", name, from);
    code.beginControlFlow(
        "while ($L $L $L && $L)", name, cut.fromLeft() ? "<" : ">", limit, goesOn);
    code.addStatement(cut.fromLeft() ? "$L++" : "$L--", name).endControlFlow();
    return new Position(name, 0);
  }

  private CodeBlock match(Part part, int number, Position start, Position end) {
    if (part instanceof Part.Literal literal) {
      return failIf("$L", reader.differsAt(start.toString(), literal));
    }
    String index = "part" + (number + 1);
    CodeBlock found = parts.search(part, start.toString(), end.toString());
    return CodeBlock.of("int $L = $L;\n$L", index, found, failIf("$L < 0", index));
  }

  static CodeBlock mixedRadix(Part.Product product) {
    List<CodeBlock> terms = new ArrayList<>();
    for (int i = 0; i < product.parts().size(); i++) {
      Part part = product.parts().get(i);
      int stride = product.strideOf(i);
      if (!(part instanceof Part.Literal)) {
        terms.add(CodeBlock.of("part$L$L", i + 1, stride == 1 ? "" : " * " + stride));
      }
    }
    return CodeBlock.join(terms, "$W+ ");
  }

  private static CodeBlock failIf(String condition, Object... arguments) {
    return CodeBlock.of("if ($L) {\n  return -1;\n}\n", CodeBlock.of(condition, arguments));
  }
}
