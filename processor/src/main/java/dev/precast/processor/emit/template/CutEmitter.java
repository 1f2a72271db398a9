package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.precast.engine.internal.template.Cut;
import dev.precast.engine.internal.template.Side;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.model.Component;
import dev.precast.processor.plan.template.Borders;
import dev.precast.processor.plan.template.Form;
import dev.precast.processor.source.Literals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes one method of straight code for the cuts of a template. It tracks what is left of the
 * text, so a border that is known stands in the code as a constant, or as an offset from the last
 * scan.
 */
final class CutEmitter {
  private final TemplateDraft template;
  private final FormEmitter forms;

  /** Null in {@code matches}, which neither reads values nor says what is wrong. */
  private final @Nullable FaultEmitter faults;

  private final NameAllocator variables;
  private final String counter;
  private final CodeBlock.Builder code = CodeBlock.builder();
  private final Map<Integer, CodeBlock> values = new TreeMap<>();
  private final Map<String, Integer> timesWanted = new HashMap<>();
  private Region left;

  /** What is left at the start of an optional part. SpotBugs reports a second test of it. */
  private @Nullable Region knownNotEmpty;

  CutEmitter(TemplateDraft template, FormEmitter forms, @Nullable FaultEmitter faults) {
    this.template = template;
    this.forms = forms;
    this.faults = faults;
    this.variables = template.newScope();
    variables.newName("quiet");
    this.counter = variables.newName("i");
    this.left = new Region(Position.ZERO, Position.of(variables.newName("end")));
  }

  CodeBlock body(Borders.Straight borders) {
    if (borders.cuts().isEmpty()) {
      return CodeBlock.of("return text.length() == 0;\n");
    }
    code.addStatement("int $L = text.length()", left.to());
    for (TemplateNode.Field field : template.fields()) {
      if (faults != null && template.plan.componentOf(field).optional()) {
        code.addStatement("$T $L = null", template.typeOf(field), template.variableOf(field));
      }
    }
    borders.cuts().forEach(this::take);
    return faults == null
        ? code.addStatement("return true").build()
        : code.addStatement(
                "return new $T($Z$L)", template.fieldsType, CodeBlock.join(values.values(), ",$W"))
            .build();
  }

  private void take(Cut cut) {
    if (cut instanceof Cut.Fixed fixed) {
      takeFixed(fixed);
    } else if (cut instanceof Cut.Scan scan) {
      takeScanned(scan);
    } else if (cut instanceof Cut.Part part) {
      takePart(part);
    } else if (cut instanceof Cut.LastPart) {
      code.beginControlFlow("if ($L < $L)", left.from(), left.to());
      knownNotEmpty = left;
      cut.cuts().forEach(this::take);
      knownNotEmpty = null;
      code.endControlFlow();
    } else if (cut.node() instanceof TemplateNode.Text literal) {
      require(
          Condition.equal(left.to(), left.from().plus(literal.text().length()))
              .and(standsAt(literal, left)),
          literal,
          Blamed.of(left));
    } else {
      takeValue((TemplateNode.Typed) cut.node(), left, null, Blamed.of(left));
    }
  }

  private void takeFixed(Cut.Fixed cut) {
    TemplateNode node = cut.node();
    Side side = cut.side();
    Form.Run run =
        node instanceof TemplateNode.Field && template.plan.formOf(node) instanceof Form.Run form
            ? form
            : null;
    if (run != null && !RunEmitter.hasOnlySingleChars(run.set())) {
      Region region =
          advance(side, declareBorder(cut, forms.runs.skipCodePoints(side, cut.length(), left)));
      takeValue((TemplateNode.Typed) node, region, null, Blamed.of(region));
      return;
    }
    Region before = left;
    Condition room =
        cut.length() == 1 && before.equals(knownNotEmpty) ? null : before.hasRoomFor(cut.length());
    Region region = advance(side, borderAfter(side, cut.length()));
    Blamed blamed = blamed(cut, before, region);
    if (node instanceof TemplateNode.Text literal) {
      Condition test = standsAt(literal, region);
      require(room == null ? test : room.and(test), literal, blamed);
    } else {
      takeValue((TemplateNode.Typed) node, region, room, blamed);
    }
  }

  /** Returns as much of the region of a fixed cut as the text has. */
  private Blamed blamed(Cut.Fixed cut, Region before, Region region) {
    if (faults == null) {
      return Blamed.of(region);
    }
    boolean forwards = cut.side() == Side.START;
    Position border = forwards ? region.to() : region.from();
    CodeBlock clipped =
        cut.node() instanceof TemplateNode.Field
                && template.plan.formOf(cut.node()) instanceof Form.Run
            ? forms.runs.skipCodePoints(cut.side(), cut.length(), before)
            : CodeBlock.of(
                "$T.$L($L, $L)",
                Math.class,
                forwards ? "min" : "max",
                border,
                forwards ? before.to() : before.from());
    return forwards ? new Blamed(region.from(), clipped) : new Blamed(clipped, region.to());
  }

  private void takeScanned(Cut.Scan cut) {
    Form form = template.plan.formOf(cut.node());
    if (cut.side() == Side.START && form instanceof Form.Whole whole && whole.isPlain()) {
      takeDigits(cut, whole);
      return;
    }
    Region region =
        advance(
            cut.side(),
            declareBorder(
                cut, forms.runs.skip(form, cut.side(), cut.signs(), cut.members(), left)));
    if (form instanceof Form.Run run) {
      require(forms.runs.testLength(run, region), cut.node(), Blamed.of(region));
      keep(cut.node(), region);
    } else {
      takeValue(cut.node(), region, null, Blamed.of(region));
    }
  }

  /** Adds the digits up while it passes them. One too many is enough to refuse them. */
  private void takeDigits(Cut.Scan cut, Form.Whole whole) {
    String value =
        cut.node() instanceof TemplateNode.Field field ? resultOf(field) : newVariable("number");
    Class<?> type = whole.loop().type();
    Region before = left;
    code.addStatement("$T $L = 0", type, value);
    Position border = declareBorder(cut, CodeBlock.of("$L", left.from()));
    // HotSpot unrolls a loop with a constant bound whole, which saves a fifth of the time.
    code.beginControlFlow(
            "for (int $1L = 0; $1L < $2L && $3L < $4L && $5L(text.charAt($3L)); $1L++)",
            counter,
            whole.loop().mostDigits() + 1,
            border,
            left.to(),
            forms.isDigit())
        .addStatement("$1L = $1L * 10 + (text.charAt($2L++) - '0')", value, border)
        .endControlFlow();
    Region region = advance(Side.START, border);
    Blamed allDigits =
        faults == null
            ? Blamed.of(region)
            : new Blamed(
                region.from(), forms.runs.skip(whole, Side.START, "", cut.members(), before));
    require(forms.testDigits(cut.node(), whole, region, value), cut.node(), allDigits);
    if (faults != null && cut.node() instanceof TemplateNode.Field field) {
      boolean isAsWritten = template.plan.componentOf(field).kind() == Component.Kind.STRING;
      keep(field, isAsWritten ? forms.valueIn(field, region) : forms.valueFrom(field, type, value));
    }
  }

  private void takePart(Cut.Part part) {
    Side side = part.side();
    Position border =
        declareBorder(part, CodeBlock.of("$L", side == Side.START ? left.from() : left.to()));
    Region before = left;
    code.beginControlFlow(
        "if ($L < $L && $L)", left.from(), left.to(), forms.runs.hasAt(side, part.marks(), left));
    knownNotEmpty = left;
    List<Cut> cuts = part.cuts();
    // A literal of one char is the mark itself.
    if (cuts.get(0).node() instanceof TemplateNode.Text literal && literal.text().length() == 1) {
      advance(side, borderAfter(side, 1));
      cuts = cuts.subList(1, cuts.size());
    }
    cuts.forEach(this::take);
    knownNotEmpty = null;
    code.addStatement("$L = $L", border, side == Side.START ? left.from() : left.to())
        .endControlFlow();
    left = before;
    advance(side, border);
  }

  /**
   * Tests a field or a choice, if there is {@code room} for its region, and keeps a field's value.
   */
  private void takeValue(
      TemplateNode.Typed node, Region region, @Nullable Condition room, Blamed blamed) {
    if (faults != null && node instanceof TemplateNode.Field field) {
      FormEmitter.Lookup lookup = forms.valueLookup(field, region);
      if (lookup != null) {
        String result = resultOf(field);
        if (room == null) {
          code.addStatement("$T $L = $L", lookup.type(), result, lookup.call());
        } else {
          code.addStatement(
              "$T $L = $L ? $L : $L",
              lookup.type(),
              result,
              room.fails(),
              Literals.number(lookup.sentinel()),
              lookup.call());
        }
        require(lookup.found(result), field, blamed);
        keep(field, forms.valueFrom(field, lookup.type(), result));
        return;
      }
    }
    Condition test = forms.test(node, region);
    require(room == null ? test : room.and(test), node, blamed);
    keep(node, region);
  }

  private void keep(TemplateNode node, Region region) {
    if (faults != null && node instanceof TemplateNode.Field field) {
      code.add(forms.decimals.checkLength(field, region, faults));
      keep(field, forms.valueIn(field, region));
    }
  }

  /** A value is built only at the end if it can be, so that a mismatch allocates nothing. */
  private void keep(TemplateNode.Field field, CodeBlock value) {
    if (template.plan.componentOf(field).optional()) {
      code.addStatement("$L = $L", template.variableOf(field), value);
      values.put(field.index(), CodeBlock.of("$L", template.variableOf(field)));
    } else {
      values.put(field.index(), value);
    }
  }

  private String resultOf(TemplateNode.Field field) {
    String variable = template.variableOf(field);
    if (template.plan.formOf(field) instanceof Form.Listed) {
      return variables.newName(variable + "Index");
    }
    return template.plan.componentOf(field).optional()
        ? variables.newName(variable + "Value")
        : variable;
  }

  private void require(Condition test, TemplateNode node, Blamed blamed) {
    code.beginControlFlow("if ($L)", test.fails())
        .add(faults == null ? CodeBlock.of("return false;\n") : faults.refuse(node, blamed))
        .endControlFlow();
  }

  private Condition standsAt(TemplateNode.Text literal, Region region) {
    String text = literal.text();
    return text.length() == 1
        ? Condition.equal(
            CodeBlock.of("text.charAt($L)", region.from()), Literals.character(text.charAt(0)))
        : Condition.ofCall(
            new TextReader(template.draft)
                .standsAt(region.from().toString(), Literals.string(text)));
  }

  private Position declareBorder(Cut cut, CodeBlock value) {
    String subject =
        cut.node() instanceof TemplateNode.Field field
            ? template.variableOf(field)
            : cut instanceof Cut.Part ? "part" : "group";
    String name = newVariable(subject + (cut.side() == Side.START ? "End" : "Start"));
    code.addStatement("int $L = $L", name, value);
    return Position.of(name);
  }

  private String newVariable(String wanted) {
    int count = timesWanted.merge(wanted, 1, Integer::sum);
    return variables.newName(count == 1 ? wanted : wanted + count);
  }

  private Position borderAfter(Side side, int length) {
    return side == Side.START ? left.from().plus(length) : left.to().plus(-length);
  }

  /** Takes the text up to a border off one side, and returns it. */
  private Region advance(Side side, Position border) {
    Region before = new Region(left.from(), border);
    Region after = new Region(border, left.to());
    left = side == Side.START ? after : before;
    return side == Side.START ? before : after;
  }
}
