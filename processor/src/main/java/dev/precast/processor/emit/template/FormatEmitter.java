package dev.precast.processor.emit.template;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.emit.number.Membership;
import dev.precast.processor.emit.number.SequenceEmitter;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.Component;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.plan.template.Form;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes both {@code format} methods of a template: checks of all values, and then the text. */
final class FormatEmitter {
  /** A compiler joins the literals of a concatenation into one constant, of three bytes a char. */
  private static final int LONGEST_CONCATENATED = 20_000;

  /** Keeps {@code format} under the size at which HotSpot stops compiling a method. */
  private static final int MOST_CHECKED_INLINE = 32;

  private final TemplateDraft template;
  private final FormEmitter forms;
  private final FaultEmitter faults;
  private final List<TemplateNode> nodes;
  private final CodeBlock.Builder code = CodeBlock.builder();

  /** The fields whose first char could complete a surrogate pair that another field began. */
  private final Set<TemplateNode> mayJoin = new HashSet<>();

  FormatEmitter(TemplateDraft template, FormEmitter forms, FaultEmitter faults) {
    this.template = template;
    this.forms = forms;
    this.faults = faults;
    this.nodes = template.plan.syntax().nodes();
    findJoins(nodes, /* afterHalf= */ false);
  }

  void add() {
    Method ofValues = Method.api("format", "Writes the text that has the given fields.");
    List<CodeBlock> accessors = new ArrayList<>();
    for (TemplateNode.Field field : template.fields()) {
      ofValues.parameter(
          template.typeOf(field),
          template.variableOf(field),
          FieldsClassEmitter.describe(field, template.plan.componentOf(field)));
      accessors.add(CodeBlock.of("fields.$L()", field.name()));
    }
    template.draft.add(finish(ofValues).body(body()));
    template.draft.add(
        finish(
                Method.api("format", "Writes the text that has the given fields.")
                    .parameter(template.fieldsType, "fields", "the fields"))
            .body("return format($L);\n", CodeBlock.join(accessors, ",$W")));
  }

  private static Method finish(Method format) {
    return format
        .returns(String.class, "a text that {@code parse} reads as the same fields")
        .mayThrow(
            IllegalArgumentException.class,
            "if a value is outside its field; the message names it");
  }

  private CodeBlock body() {
    checkParts(nodes, null);
    template.fields().forEach(this::checkValue);
    boolean isFlat = nodes.stream().noneMatch(TemplateNode.OptionalPart.class::isInstance);
    if (isFlat && mayJoin.isEmpty() && fixedText(nodes).length() <= LONGEST_CONCATENATED) {
      return code.addStatement("return $L", concatenation()).build();
    }
    String out = template.newScope().newName("out");
    code.addStatement("$1T $2L = new $1T()", StringBuilder.class, out);
    append(nodes, out);
    return code.addStatement("return $L.toString()", out).build();
  }

  /**
   * Holds the fields of each optional part against its first, and that against the outer part's.
   */
  private void checkParts(List<TemplateNode> run, TemplateNode.@Nullable Field lead) {
    for (TemplateNode node : run) {
      if (node instanceof TemplateNode.OptionalPart part) {
        if (lead != null) {
          checkNeeds(leadOf(part), lead);
        }
        checkParts(part.nodes(), leadOf(part));
      } else if (lead != null
          && node instanceof TemplateNode.Field field
          && field.index() != lead.index()) {
        checkNeeds(field, lead);
        checkNeeds(lead, field);
      }
    }
  }

  private void checkNeeds(TemplateNode.Field given, TemplateNode.Field needed) {
    String method =
        template.helper(
            "checkNeeds",
            name ->
                Method.helper(
                        name, "Refuses a field of an optional part that comes without another.")
                    .parameter(String.class, "field", "the name of the field")
                    .parameter(Object.class, "value", "its value, or null")
                    .parameter(String.class, "needed", "the name of the field that it needs")
                    .parameter(Object.class, "neededValue", "the value of that, or null")
                    .body(
                        """
                    if (value != null && neededValue == null) {
                      throw new $T(
                          needed + " is missing, but " + field + " cannot be written without it.");
                    }
                    """,
                        IllegalArgumentException.class));
    code.addStatement(
        "$L($S, $L, $S, $L)",
        method,
        given.name(),
        template.variableOf(given),
        needed.name(),
        template.variableOf(needed));
  }

  private void checkValue(TemplateNode.Field field) {
    String value = template.variableOf(field);
    Component component = template.plan.componentOf(field);
    Form form = template.plan.formOf(field);
    Condition isThere = Condition.equal(value, "null").negated();
    Condition isValid =
        switch (component.kind()) {
          case INT -> isMember(form, value, int.class);
          case LONG -> isMember(form, value, long.class);
          case BIG_DECIMAL -> null; // It is checked as it is written.
          case ENUM -> Condition.equal(forms.enums.valueOf(field, value), "null").negated();
          case STRING -> Condition.ofCall(CodeBlock.of("$L($L)", isText(field, form), value));
        };
    CodeBlock fails;
    if (isValid == null) {
      if (component.optional() || template.typeOf(field).isPrimitive()) {
        return;
      }
      fails = isThere.fails();
    } else if (component.optional()) {
      fails =
          CodeBlock.of(
              template.typeOf(field).isBoxedPrimitive() ? "$L && ($L)" : "$L && $L",
              isThere.holds(),
              isValid.fails());
    } else {
      fails = (template.typeOf(field).isPrimitive() ? isValid : isThere.and(isValid)).fails();
    }
    CodeBlock check =
        CodeBlock.builder()
            .beginControlFlow("if ($L)", fails)
            .add(faults.refuseValue(field, isValid == null ? "null" : value))
            .endControlFlow()
            .build();
    code.add(template.fields().size() <= MOST_CHECKED_INLINE ? check : inOwnMethod(field, check));
  }

  /** Returns null if every number of the type is a member. */
  private static @Nullable Condition isMember(Form form, String value, Class<?> type) {
    return Membership.of(((Form.Whole) form).loop().values()).test(value, type).orElse(null);
  }

  private CodeBlock inOwnMethod(TemplateNode.Field field, CodeBlock check) {
    String value = template.variableOf(field);
    String method =
        template.helper(
            List.of("check", field.index()),
            "checkField" + TemplateDraft.upperFirst(field.name()),
            name ->
                Method.helper(
                        name,
                        "Refuses a value outside the field " + Javadoc.code(field.name()) + ".")
                    .parameter(template.typeOf(field), value, "the value")
                    .body(check));
    return CodeBlock.of("$L($L);\n", method, value);
  }

  private String isText(TemplateNode.Field field, Form form) {
    return template.helper(
        List.of("valid", form),
        "isValid" + template.nameOf(form),
        name -> {
          Condition test = forms.test(field, Region.WHOLE_TEXT);
          if (form instanceof Form.Decimal decimal && decimal.canBeTooLong()) {
            test = test.and(forms.decimals.isShort(Region.WHOLE_TEXT));
          }
          return Method.helper(name, "Tests for " + Javadoc.prose(field.type().describe()) + ".")
              .parameter(String.class, "text", "the text to test")
              .returns(boolean.class, "whether the whole text is that")
              .body("return $L;\n", test.holds());
        });
  }

  private CodeBlock concatenation() {
    List<CodeBlock> terms = new ArrayList<>();
    for (List<TemplateNode> piece : pieces(nodes)) {
      terms.addAll(termsOf(piece));
    }
    // Only a string in front makes every plus a concatenation.
    if (nodes.get(0) instanceof TemplateNode.Field first
        && template.typeOf(first).isPrimitive()
        && terms.get(0).toString().equals(template.variableOf(first))
        && (nodes.size() == 1 || nodes.get(1) instanceof TemplateNode.Field)) {
      terms.add(0, CodeBlock.of("\"\""));
    }
    return CodeBlock.join(terms, "$W+ ");
  }

  private void append(List<TemplateNode> run, String out) {
    for (List<TemplateNode> piece : pieces(run)) {
      if (piece.get(0) instanceof TemplateNode.OptionalPart part) {
        code.beginControlFlow("if ($L != null)", template.variableOf(leadOf(part)));
        append(part.nodes(), out);
        code.endControlFlow();
        continue;
      }
      if (piece.get(0) instanceof TemplateNode.Field field && mayJoin.contains(field)) {
        code.addStatement(
            "$L($L, $S, $L)", checkApart(), out, field.name(), template.variableOf(field));
      }
      code.addStatement(
          "$L$L",
          out,
          termsOf(piece).stream()
              .map(term -> CodeBlock.of(".append($L)", term))
              .collect(CodeBlock.joining("")));
    }
  }

  /** Groups the nodes that are always written alike, and leaves each other node on its own. */
  private static List<List<TemplateNode>> pieces(List<TemplateNode> run) {
    List<List<TemplateNode>> pieces = new ArrayList<>();
    for (int start = 0, end = 1; end <= run.size(); end++) {
      if (end == run.size() || !isFixed(run.get(start)) || !isFixed(run.get(end))) {
        pieces.add(run.subList(start, end));
        start = end;
      }
    }
    return pieces;
  }

  private List<CodeBlock> termsOf(List<TemplateNode> piece) {
    if (!(piece.get(0) instanceof TemplateNode.Field field)) {
      return List.of(Literals.string(fixedText(piece)));
    }
    String value = template.variableOf(field);
    Form form = template.plan.formOf(field);
    return switch (template.plan.componentOf(field).kind()) {
      case INT, LONG -> spell((Form.Whole) form, value);
      case BIG_DECIMAL -> List.of(forms.decimals.format(field, (Form.Decimal) form));
      case ENUM -> List.of(forms.enums.valueOf(field, value));
      case STRING -> List.of(CodeBlock.of("$L", value));
    };
  }

  private List<CodeBlock> spell(Form.Whole whole, String value) {
    DigitLoop loop = whole.loop();
    Spelling spelling = loop.spelling();
    if (spelling.radix() == 10 && loop.width() == 1) {
      return List.of(CodeBlock.of("$L", value));
    }
    if (spelling.radix() == 10 && loop.width() == 2 && !loop.isSigned()) {
      return List.of(CodeBlock.of("($L < 10 ? \"0\" : \"\")", value), CodeBlock.of("$L", value));
    }
    String method =
        template.helper(
            List.of("spell", whole),
            "spell" + template.nameOf(whole),
            name ->
                Method.helper(name, "Writes a number in its radix, and with its zeros.")
                    .parameter(long.class, "value", "the number")
                    .returns(String.class, "its text")
                    .body(SequenceEmitter.spell(loop)));
    return List.of(CodeBlock.of("$L($L)", method, value));
  }

  /** Returns whether the text can end in half of a pair after the run. */
  private boolean findJoins(List<TemplateNode> run, boolean afterHalf) {
    boolean mayEndInHalf = afterHalf;
    for (TemplateNode node : run) {
      if (node instanceof TemplateNode.OptionalPart part) {
        mayEndInHalf |= findJoins(part.nodes(), mayEndInHalf);
      } else if (node instanceof TemplateNode.Field) {
        boolean holdsHalves =
            template.plan.formOf(node) instanceof Form.Run form
                && form.set().intersects(CharSet.SURROGATES);
        if (holdsHalves && mayEndInHalf) {
          mayJoin.add(node);
        }
        mayEndInHalf = holdsHalves;
      } else {
        mayEndInHalf &= fixedText(List.of(node)).isEmpty();
      }
    }
    return mayEndInHalf;
  }

  private String checkApart() {
    return template.helper(
        "checkApart",
        name ->
            Method.helper(name, "Refuses a value that would merge with the text before it.")
                .parameter(StringBuilder.class, "out", "the text so far")
                .parameter(String.class, "field", "the name of the field")
                .parameter(String.class, "value", "its value")
                .body(
                    """
                int last = out.length() - 1;
                if (last >= 0 && $T.isSurrogatePair(out.charAt(last), value.charAt(0))) {
                  throw new $T(
                      field + " starts with half of a surrogate pair, which would join the half before it.");
                }
                """,
                    Character.class,
                    IllegalArgumentException.class));
  }

  private static TemplateNode.Field leadOf(TemplateNode.OptionalPart part) {
    return (TemplateNode.Field)
        part.nodes().stream()
            .filter(TemplateNode.Field.class::isInstance)
            .findFirst()
            .orElseThrow();
  }

  private static boolean isFixed(TemplateNode node) {
    return node instanceof TemplateNode.Text || node instanceof TemplateNode.Choice;
  }

  /** Returns what is written for those of the nodes that have no field. */
  private static String fixedText(List<TemplateNode> run) {
    return run.stream()
        .filter(FormatEmitter::isFixed)
        .map(
            node ->
                node instanceof TemplateNode.Choice choice
                    ? choice.first()
                    : ((TemplateNode.Text) node).text())
        .collect(joining());
  }
}
