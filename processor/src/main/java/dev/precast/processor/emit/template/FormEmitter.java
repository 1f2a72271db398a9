package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.list.PartEmitter;
import dev.precast.processor.emit.number.DigitLoopEmitter;
import dev.precast.processor.emit.number.Membership;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.Component;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.template.Form;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the expressions that test a region for a {@link Form}, and that take a field's value from
 * it.
 */
final class FormEmitter {
  /**
   * A call that tests and reads in one go. It gives a whole number or the index of a word, or else
   * the sentinel.
   */
  record Lookup(Class<?> type, CodeBlock call, long sentinel, boolean isNeverNegative) {
    Condition found(Object result) {
      return isNeverNegative
          ? Condition.atLeast(result, 0)
          : Condition.equal(result, Literals.number(sentinel)).negated();
    }
  }

  final RunEmitter runs;
  final EnumEmitter enums;
  final DecimalFields decimals;
  private final TemplateDraft template;
  private final PassEmitter passes;
  private final PartEmitter parts;

  FormEmitter(TemplateDraft template, PassEmitter passes) {
    this.template = template;
    this.passes = passes;
    this.runs = new RunEmitter(template);
    this.enums = new EnumEmitter(template);
    this.decimals = new DecimalFields(template);
    this.parts = new PartEmitter(template.draft, /* cases= */ null);
  }

  /** Returns the condition that the region is a text of the node. */
  Condition test(TemplateNode.Typed node, Region region) {
    Form form = template.plan.formOf(node);
    Lookup lookup = lookup(node, region);
    if (lookup != null) {
      return lookup.found(lookup.call);
    }
    if (form instanceof Form.Whole whole) {
      return Condition.ofCall(CodeBlock.of("$L($L)", isAnyLong(node, whole), region));
    }
    if (form instanceof Form.Run run) {
      return runs.test(run, region);
    }
    if (form instanceof Form.Decimal decimal) {
      return Condition.ofCall(decimals.matches(decimal, region));
    }
    return Condition.equal(passes.run(automatonOf((Form.Tabled) form), "text", "0"), Passes.MATCH);
  }

  /** Returns the lookup whose result leads to the field's value, if there is one. */
  @Nullable Lookup valueLookup(TemplateNode.Field field, Region region) {
    Form form = template.plan.formOf(field);
    boolean isAsWritten =
        template.plan.componentOf(field).kind() == Component.Kind.STRING
            && !(form instanceof Form.Listed listed && listed.part() instanceof Part.Words);
    return isAsWritten ? null : lookup(field, region);
  }

  /** Returns an expression for a field's value, given what its {@link #valueLookup} found. */
  CodeBlock valueFrom(TemplateNode.Field field, Class<?> resultType, Object result) {
    Form form = template.plan.formOf(field);
    if (form instanceof Form.Whole) {
      TypeName type = template.typeOf(field);
      TypeName unboxed = type.isPrimitive() ? type : type.unbox();
      boolean converts = unboxed.equals(TypeName.get(resultType)) || type.equals(TypeName.LONG);
      return converts ? CodeBlock.of("$L", result) : CodeBlock.of("($T) $L", unboxed, result);
    }
    return template.plan.componentOf(field).kind() == Component.Kind.ENUM
        ? enums.constantAt(field, result)
        : parts.wordAt((Part.Words) ((Form.Listed) form).part(), result);
  }

  /** Returns an expression for a field's value, in a region that is known to be a text of it. */
  CodeBlock valueIn(TemplateNode.Field field, Region region) {
    Lookup lookup = valueLookup(field, region);
    if (lookup != null) {
      return valueFrom(field, lookup.type, lookup.call);
    }
    Form form = template.plan.formOf(field);
    if (template.plan.componentOf(field).kind() == Component.Kind.STRING) {
      return CodeBlock.of("text.subSequence($L, $L).toString()", region.from(), region.to());
    }
    return form instanceof Form.Whole whole
        ? CodeBlock.of("$L($L, 0)", reader(field, whole), region)
        : decimals.parse(region);
  }

  /**
   * Returns the condition that the digits in a region, which add up to {@code value}, are a text of
   * the node.
   */
  Condition testDigits(TemplateNode.Typed node, Form.Whole whole, Region region, String value) {
    String method =
        template.helper(
            List.of("spells", whole),
            "is" + template.nameOf(whole),
            name ->
                Method.helper(name, "Tests whether some digits are " + node.type().describe() + ".")
                    .span()
                    .parameter(whole.loop().type(), "value", "what they add up to")
                    .returns(boolean.class, "whether they are such a number")
                    .body(
                        "$Lreturn $L;\n",
                        DigitLoopEmitter.checkPadding(whole.loop(), "false"),
                        Membership.of(whole.loop().values()).holds(whole.loop().type())));
    return Condition.ofCall(CodeBlock.of("$L($L, $L)", method, region, value));
  }

  /** Returns the name of the method that tests a char for an ASCII digit. */
  String isDigit() {
    return template.helper(
        "isDigit",
        name ->
            Method.helper(name, "Tests for an ASCII digit.")
                .parameter(char.class, "c", "the character")
                .returns(boolean.class, "whether it is one")
                .body("return c >= '0' && c <= '9';\n"));
  }

  private @Nullable Lookup lookup(TemplateNode.Typed node, Region region) {
    Form form = template.plan.formOf(node);
    if (form instanceof Form.Listed listed) {
      return new Lookup(
          int.class,
          parts.search(listed.part(), region.from().toString(), region.to().toString()),
          -1,
          /* isNeverNegative= */ true);
    }
    return form instanceof Form.Whole whole && whole.sentinel().isPresent()
        ? new Lookup(
            whole.type(),
            CodeBlock.of("$L($L)", reader(node, whole), region),
            whole.sentinel().getAsLong(),
            whole.loop().values().min() >= 0)
        : null;
  }

  private String reader(TemplateNode.Typed node, Form.Whole whole) {
    return template.helper(
        List.of("read", whole),
        "read" + template.nameOf(whole),
        name -> {
          Method method = Method.helper(name, "Reads " + node.type().describe() + ".").span();
          if (whole.sentinel().isEmpty()) {
            return method
                .parameter(long.class, "fallback", "what to return if that part is no such number")
                .returns(long.class, "the number, or the fallback")
                .body("$Lreturn value;\n", DigitLoopEmitter.read(whole.loop(), "fallback"));
          }
          Progression values = whole.loop().values();
          String sentinel = Literals.number(whole.sentinel().getAsLong());
          return method
              .returns(
                  whole.type(),
                  "the number, or "
                      + whole.sentinel().getAsLong()
                      + " if that part is no such number")
              .body(
                  "$Lreturn $L ? $Lvalue : $L;\n",
                  DigitLoopEmitter.read(whole.loop(), sentinel),
                  Membership.of(values).holds(whole.loop().type()),
                  whole.type() == int.class && whole.loop().type() == long.class ? "(int) " : "",
                  sentinel);
        });
  }

  /**
   * Without a sentinel it takes two fallbacks to show a failure, as a number equals at most one.
   */
  private String isAnyLong(TemplateNode.Typed node, Form.Whole whole) {
    return template.helper(
        List.of("is", whole),
        "holds" + template.nameOf(whole),
        name ->
            Method.helper(name, "Tests for " + node.type().describe() + ".")
                .span()
                .returns(boolean.class, "whether that part is one")
                .body(
                    "return $1L($2L, 0) != 0 || $1L($2L, 1) != 1;\n",
                    reader(node, whole),
                    Region.PARAMETERS));
  }

  private CodeBlock automatonOf(Form.Tabled form) {
    return passes.lazily(form.passes(), "LazyValues", "the automaton for the values of a field");
  }
}
