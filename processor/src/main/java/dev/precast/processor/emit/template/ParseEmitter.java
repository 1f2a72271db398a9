package dev.precast.processor.emit.template;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Method;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes {@code matches}, {@code parse} and {@code find}, on either reader. */
final class ParseEmitter {
  private final TemplateDraft template;
  private final TemplatePlan plan;
  private final ClassDraft draft;
  private final @Nullable StepMethods steps;

  ParseEmitter(TemplateDraft template) {
    this.template = template;
    this.plan = template.plan;
    this.draft = template.draft;
    ParsePlan parsing = plan.steps();
    this.steps = parsing == null ? null : new StepMethods(template, parsing);
  }

  void add() {
    draft.add(
        Method.api("matches", "Tests a text, in time linear in its length.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body("return $L;\n", matches(Region.WHOLE_TEXT, "null")));
    if (plan.hasValues()) {
      addParsing(template.rootType(), template.types.canFail());
    }
    if (plan.checksConversion()) {
      addConverts();
    }
  }

  /** Returns the test of a region, which without steps must be the whole text. */
  CodeBlock matches(Region region, String fault) {
    if (steps != null) {
      return CodeBlock.of("$L != null", steps.callRoot(region, "false", fault));
    }
    Passes whole = plan.whole();
    return whole == null
        ? CodeBlock.of("$L.matches(text, $L)", template.generalReader(), fault)
        : CodeBlock.of(
            "$L == $L",
            new PassEmitter(draft).addConstant(whole, "Its outcome is 1 for a text that matches."),
            Passes.MATCH);
  }

  /** Returns an expression for the value of a region as an object, or for null. */
  CodeBlock read(Region region, String fault) {
    if (steps != null && !template.types.hasNestedRecords()) {
      return steps.callRoot(region, "true", fault);
    }
    String summary =
        steps == null
            ? "Returns the value, or null."
            : "What a nested constructor throws counts only if the rest matches too.";
    String method =
        draft.helper(
            "toValue",
            name ->
                Method.helper(name, summary)
                    .span()
                    .parameter(Object[].class, "fault")
                    .returns(Object.class)
                    .body(steps == null ? byGeneralReader() : unlessMismatch(steps)));
    return CodeBlock.of("$L($L, $L)", method, region, fault);
  }

  private CodeBlock byGeneralReader() {
    return CodeBlock.of(
        """
        $T string = text.toString();
        $T log = $L.read(string, start, end);
        return log == null ? null : $L(string, log, fault);
        """,
        String.class,
        draft.paste("Captures"),
        template.generalReader(),
        new LogMethods(template).methodFor(plan.root()));
  }

  private CodeBlock unlessMismatch(StepMethods methods) {
    return CodeBlock.of(
        """
        try {
          return $L;
        } catch ($T e) {
          if ($L) {
            throw e;
          }
          return null;
        }
        """,
        methods.callRoot(Region.PARAMETERS, "true", "fault"),
        RuntimeException.class,
        matches(Region.PARAMETERS, "null"));
  }

  private void addParsing(TypeName type, boolean canFail) {
    CodeBlock.Builder parse =
        CodeBlock.builder()
            .addStatement("$T value = $L", Object.class, read(Region.WHOLE_TEXT, "null"))
            .beginControlFlow("if (value == null)")
            .addStatement("$T[] fault = {0, \"\", null}", Object.class);
    if (canFail) {
      parse
          .beginControlFlow("if ($L)", matches(Region.WHOLE_TEXT, "fault"))
          .addStatement("$L", read(Region.WHOLE_TEXT, "fault"))
          .endControlFlow();
    } else {
      parse.addStatement(
          "$L",
          steps == null
              ? matches(Region.WHOLE_TEXT, "fault")
              : steps.callRoot(Region.WHOLE_TEXT, "false", "fault"));
    }
    JavaType given = template.types.typeOf(plan.root());
    String origin = plan.target().origin();
    boolean isOwnClass =
        plan.root() instanceof Node.Struct struct
            && template.types.shapeOf(struct).owner().equals(given)
            && !template.types.shapeOf(struct).factory().isEmpty();
    parse
        .addStatement(
            "throw new $T($Z$L + $S + ($T) fault[1]$L)",
            IllegalArgumentException.class,
            draft.call("Quotes.quote", "text"),
            " is no valid "
                + (isOwnClass
                    ? template.nameOf(plan.root())
                    : origin.substring(origin.lastIndexOf('.') + 1))
                + ": ",
            String.class,
            canFail ? CodeBlock.of(", ($T) fault[2]", Throwable.class) : "")
        .endControlFlow()
        .addStatement("return ($T) value", type);
    String failure = "does not match" + (canFail ? " or convert" : "");
    draft.add(
        Method.api("parse", "Reads the fields of a text.")
            .parameter(CharSequence.class, "text", "the text to read")
            .returns(TemplateDraft.typeOf(given), "its fields")
            .mayThrow(
                IllegalArgumentException.class,
                "if it " + failure + ", with the field or the position")
            .body(parse.build()));
    draft.add(
        Method.api("find", "Reads the fields of a text, without throwing for other text.")
            .parameter(CharSequence.class, "text", "the text to read, which must match as a whole")
            .returns(
                ParameterizedTypeName.get(ClassName.get(Optional.class), type),
                "its fields, or empty if it " + failure)
            .body(
                "return $T.ofNullable(($T) $L);\n",
                Optional.class,
                type,
                read(Region.WHOLE_TEXT, "null")));
  }

  private void addConverts() {
    draft.add(
        Method.instance(TemplatePlan.CONVERTS, "Tests a text for the constraint.")
            .access(Modifier.STATIC)
            .text()
            .returns(boolean.class, "whether {@code parse} would give a value")
            .body(
                """
                try {
                  return find(text).isPresent();
                } catch ($T fromConstructor) {
                  return false;
                }
                """,
                RuntimeException.class));
  }
}
