package dev.precast.processor.emit.template;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.template.Borders;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the general way to find the fields: the template's DFAs as a packed string, and the class
 * that follows all ways through them at once. It allocates, but stays linear.
 */
final class DividerEmitter {
  private final TemplateDraft template;
  private final FormEmitter forms;
  private final FaultEmitter faults;
  private final ClassName divider;
  private final ClassName way;
  private final TypeName ways;

  DividerEmitter(TemplateDraft template, FormEmitter forms, FaultEmitter faults) {
    this.template = template;
    this.forms = forms;
    this.faults = faults;
    this.divider = template.draft.nested("Divider");
    this.way = template.draft.nested("Way");
    this.ways = ParameterizedTypeName.get(ClassName.get(List.class), way);
  }

  /** Returns the body of {@code read}. */
  CodeBlock body(Borders.General general) {
    template.draft.add(dividerClass());
    template.draft.add(wayClass());
    String leaves =
        general.leaves().stream()
            .map(
                leaf ->
                    (leaf instanceof TemplateNode.Field field ? field.name() : "")
                        + "\n"
                        + FaultEmitter.expectationOf(leaf)
                        + "\n")
            .collect(joining("", "", "\nthe end"));
    CodeBlock create =
        CodeBlock.of(
            "new $T($L,$L)",
            divider,
            Literals.onNewLine(Literals.string(leaves)),
            Literals.onNewLine(Literals.string(general.packed())));
    CodeBlock.Builder code = CodeBlock.builder();
    code.addStatement(
        "int[] borders = $L.divide(text, $L, $L)",
        template.draft.lazily("divider", "LazyDivider", "the divider", divider, () -> create),
        template.fields().size(),
        faults.quiet());
    code.beginControlFlow("if (borders == null)").addStatement("return null").endControlFlow();
    List<CodeBlock> values = new ArrayList<>();
    for (TemplateNode.Field field : template.fields()) {
      Region region =
          new Region(
              Position.of("borders[" + 2 * field.index() + "]"),
              Position.of("borders[" + (2 * field.index() + 1) + "]"));
      code.add(forms.decimals.checkLength(field, region, faults));
      CodeBlock value = forms.valueIn(field, region);
      values.add(
          template.plan.componentOf(field).optional()
              ? CodeBlock.of("$L == 0 ? null : $L", region.to(), value)
              : value);
    }
    return code.addStatement(
            "return new $T(\n$L)", template.fieldsType, CodeBlock.join(values, ",\n"))
        .build();
  }

  private TypeSpec wayClass() {
    return ClassDraft.helperClass(way, "One reading of the text so far.")
        .addField(ClassDraft.state(int.class, "state", "The state that it is in."))
        .addField(ClassDraft.state(int.class, "start", "Where it entered the leaf of that state."))
        .addField(
            ClassDraft.field(
                    way, "before", "The way as it was then; null at the start.", PRIVATE, FINAL)
                .build())
        .addMethod(
            Method.constructor("Creates a way.")
                .parameter(int.class, "state", "the state")
                .parameter(int.class, "start", "where it entered the leaf")
                .parameter(way, "before", "the way as it was then")
                .body("this.state = state;\nthis.start = start;\nthis.before = before;\n"))
        .build();
  }

  private TypeSpec dividerClass() {
    return ClassDraft.helperClass(
            divider,
            "Finds the fields of a text. Each field, group and piece of text in the template is a leaf with a DFA of its own."
                + " Ways that meet in a state have the same fields, as the template is unambiguous, so one is kept.")
        .addField(
            ClassDraft.state(
                int[][].class,
                "leaves",
                "For each leaf: its field or -1, its first state, and the leaves that can follow. The last stands before and after the text."))
        .addField(
            ClassDraft.state(
                int[][].class,
                "states",
                "For each state: its leaf, 1 if it accepts, and for each range of code points the first, the last and the next state."))
        .addField(
            ClassDraft.state(
                String[].class,
                "wording",
                "For each leaf: the name of its field, and what it must be."))
        .addMethods(
            List.of(
                constructor(),
                unpack(),
                divide(),
                advance(),
                next(),
                leafOf(),
                canEnd(),
                borders(),
                blame()))
        .build();
  }

  private static MethodSpec constructor() {
    return Method.constructor("Unpacks the tables.")
        .parameter(String.class, "lines", "two lines of wording for each leaf")
        .parameter(String.class, "packed", "the leaves and the states, in two characters a number")
        .body(
            """
            $1T numbers = $1T.allocate(packed.length() / 2);
            for (int i = 0; i < packed.length(); i += 2) {
              numbers.put(i / 2, packed.charAt(i) << 16 | packed.charAt(i + 1));
            }
            leaves = unpack(numbers);
            states = unpack(numbers);
            wording = lines.split("\\n", -1);
            """,
            IntBuffer.class);
  }

  private static MethodSpec unpack() {
    return Method.helper("unpack", "Reads one table.")
        .parameter(
            IntBuffer.class, "numbers", "the number of rows, and then each row after its length")
        .returns(int[][].class, "the rows")
        .body(
            """
            int[][] rows = new int[numbers.get()][];
            for (int i = 0; i < rows.length; i++) {
              rows[i] = new int[numbers.get()];
              numbers.get(rows[i]);
            }
            return rows;
            """);
  }

  private MethodSpec divide() {
    return Method.instance("divide", "Reads a text once, keeping at most one way for each state.")
        .parameter(CharSequence.class, "text", "the text to read")
        .parameter(int.class, "fields", "the number of fields")
        .parameter(
            boolean.class, "quiet", "whether to return null for a mismatch, and not to throw")
        .returns(
            int[].class, "the start and the end of each field, both 0 if it is absent; or null")
        .body(
            """
            int[] reachedAt = new int[states.length];
            $1T ways = new $2T<>();
            $1T further = new $2T<>();
            ways.add(new $3T(states.length - 1, 0, null));
            $3T furthest = ways.get(0);
            int furthestAt = 0;
            int at = 0;
            while (at < text.length() && !ways.isEmpty()) {
              int c = $4T.codePointAt(text, at);
              for (int i = 0; i < ways.size(); i++) {
                advance(ways.get(i), c, at, reachedAt, further);
              }
              $1T spare = ways;
              ways = further;
              further = spare;
              further.clear();
              at += $4T.charCount(c);
              for (int i = 0; !quiet && i < ways.size(); i++) {
                if (furthest.before == null || leafOf(ways.get(i)) >= leafOf(furthest)) {
                  furthest = ways.get(i);
                  furthestAt = at;
                }
              }
            }
            for ($3T way : ways) {
              if (canEnd(way)) {
                return borders(way, at, fields);
              }
            }
            if (!quiet) {
              blame(text, furthest, furthestAt);
            }
            return null;
            """,
            ways,
            ArrayList.class,
            way,
            Character.class);
  }

  private MethodSpec advance() {
    return Method.instance(
            "advance",
            "Takes a way over one character: within its leaf, and into each that can follow.")
        .parameter(way, "way", "the way")
        .parameter(int.class, "c", "the code point")
        .parameter(int.class, "at", "its index")
        .parameter(
            int[].class, "reachedAt", "for each state, one more than the last index that led to it")
        .parameter(ways, "further", "where to add the ways to new states")
        .body(
            """
            int state = next(way.state, c);
            if (state >= 0 && reachedAt[state] <= at) {
              reachedAt[state] = at + 1;
              further.add(state == way.state ? way : new $1T(state, way.start, way.before));
            }
            int[] leaf = leaves[leafOf(way)];
            for (int i = 2; i < leaf.length && states[way.state][1] == 1; i++) {
              state = next(leaves[leaf[i]][1], c);
              if (state >= 0 && reachedAt[state] <= at) {
                reachedAt[state] = at + 1;
                further.add(new $1T(state, at, way));
              }
            }
            """,
            way);
  }

  private static MethodSpec next() {
    return Method.instance("next", "Takes one step within a leaf.")
        .parameter(int.class, "state", "the state to leave")
        .parameter(int.class, "c", "the code point to read")
        .returns(int.class, "the next state, or -1")
        .body(
            """
            int[] row = states[state];
            for (int i = 2; i < row.length && row[i] <= c; i += 3) {
              if (c <= row[i + 1]) {
                return row[i + 2];
              }
            }
            return -1;
            """);
  }

  private MethodSpec leafOf() {
    return Method.instance("leafOf", "Tells where in the template a way is.")
        .parameter(way, "way", "the way")
        .returns(int.class, "its leaf")
        .body("return states[way.state][0];\n");
  }

  private MethodSpec canEnd() {
    return Method.instance("canEnd", "Tests whether a way is complete.")
        .parameter(way, "way", "the way")
        .returns(boolean.class, "whether the text can end here")
        .body(
            """
            int[] leaf = leaves[leafOf(way)];
            return states[way.state][1] == 1 && leaf[leaf.length - 1] == leaves.length - 1;
            """);
  }

  private MethodSpec borders() {
    return Method.instance("borders", "Goes back along a complete way.")
        .parameter(way, "last", "the way")
        .parameter(int.class, "length", "the length of the text")
        .parameter(int.class, "fields", "the number of fields")
        .returns(int[].class, "the start and the end of each field")
        .body(
            """
            int[] borders = new int[2 * fields];
            int end = length;
            for ($T way = last; way != null; way = way.before) {
              int field = leaves[leafOf(way)][0];
              if (field >= 0) {
                borders[2 * field] = way.start;
                borders[2 * field + 1] = end;
              }
              end = way.start;
            }
            return borders;
            """,
            way);
  }

  private MethodSpec blame() {
    return Method.instance(
            "blame",
            "Throws for the leaf at which the way that got furthest in the template stopped.")
        .parameter(CharSequence.class, "text", "the whole text")
        .parameter(way, "furthest", "that way")
        .parameter(int.class, "at", "the index at which it stopped")
        .body(
            """
            int leaf = leafOf(furthest);
            int start = furthest.start;
            boolean isLastField = leaves[leaf][0] >= 0 && leaves[leaf][2] == leaves.length - 1;
            if (states[furthest.state][1] == 1 && !isLastField) {
              leaf = leaves[leaf][2];
              start = at;
            }
            if (leaves[leaf][0] >= 0) {
              int end = at < text.length() ? $1T.offsetByCodePoints(text, at, 1) : at;
              $2L(text, start, end, wording[2 * leaf], wording[2 * leaf + 1]);
            } else {
              $3L(text, start, wording[2 * leaf + 1]);
            }
            """,
            Character.class,
            faults.badField(),
            faults.expected());
  }
}
