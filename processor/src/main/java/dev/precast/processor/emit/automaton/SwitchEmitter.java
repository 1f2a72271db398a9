package dev.precast.processor.emit.automaton;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.SwitchPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Writes the class for {@code @PatternSwitch}. */
public final class SwitchEmitter {
  private static final int CASES_DOCUMENTED = 20;

  private SwitchEmitter() {}

  public static ClassDraft emit(SwitchPlan plan) {
    Target target = plan.target();
    List<String> names = List.of(target.origin().split("\\.", -1));
    ClassName type =
        ClassName.get(
            target.packageName(), names.get(0), names.stream().skip(1).toArray(String[]::new));
    ClassDraft draft = new ClassDraft(target, describe(plan));
    draft.suppressWarnings(plan.warnings());
    addConstants(draft, type, plan);
    CodeBlock outcome =
        new PassEmitter(draft)
            .addConstant(plan.passes(), "Its outcome is an index into the constants.");
    Method of =
        Method.api("of", "Selects the constant for a text, deciding all cases in one pass.")
            .text()
            .returns(type, "the first constant that matches");
    draft.add(
        plan.otherwise() != null
            ? of.body("return constants()[$L];\n", outcome)
            : of.mayThrow(IllegalArgumentException.class, "if none matches")
                .body(
                    """
                    $T constant = constants()[$L];
                    if (constant == null) {
                      throw new $T($S + $L);
                    }
                    return constant;
                    """,
                    type,
                    outcome,
                    IllegalArgumentException.class,
                    "No constant of " + target.origin() + " matches ",
                    draft.call("Quotes.quote", "text")));
    draft.add(
        Method.api("find", "Selects the constant for a text, without throwing.")
            .text()
            .returns(
                ParameterizedTypeName.get(ClassName.get(Optional.class), type),
                "what {@link #of} returns, or empty where that throws")
            .body("return $T.ofNullable(constants()[$L]);\n", Optional.class, outcome));
    return draft;
  }

  private static void addConstants(ClassDraft draft, ClassName type, SwitchPlan plan) {
    CodeBlock.Builder array = CodeBlock.builder().add("return new $T[] {\n$>", type);
    String otherwise = plan.otherwise();
    array.add("$L,\n", otherwise == null ? "null" : CodeBlock.of("$T.$L", type, otherwise));
    plan.cases().keySet().forEach(constant -> array.add("$T.$L,\n", type, constant));
    ArrayTypeName arrayType = ArrayTypeName.of(type);

    String field =
        draft.helperConstant(
            "constants",
            "CONSTANTS",
            ParameterizedTypeName.get(ClassName.get(AtomicReference.class), arrayType),
            "Set on first use, so that the enum can call this class while it is initialized.",
            () -> CodeBlock.of("new $T<>()", AtomicReference.class));
    draft.add(
        Method.helper("constants", "Returns the answer if no case matches, and then the cases.")
            .returns(arrayType)
            .body(
                """
                $1T known = $2L.get();
                if (known == null) {
                  known = listConstants();
                  $2L.set(known);
                }
                return known;
                """,
                arrayType,
                field));
    draft.add(
        Method.helper("listConstants", "").returns(arrayType).body(array.add("$<};\n").build()));
  }

  private static String[] describe(SwitchPlan plan) {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        "Selects the first constant of "
            + Javadoc.code(plan.target().origin())
            + " whose patterns match a text.");
    plan.cases().entrySet().stream()
        .limit(CASES_DOCUMENTED)
        .map(
            each ->
                Javadoc.code(each.getKey()) + " for " + Javadoc.enumerate(each.getValue()) + ".")
        .forEach(paragraphs::add);
    if (plan.cases().size() > CASES_DOCUMENTED) {
      paragraphs.add((plan.cases().size() - CASES_DOCUMENTED) + " more cases follow.");
    }
    if (plan.otherwise() != null) {
      paragraphs.add(Javadoc.code(plan.otherwise()) + " for any other text.");
    }
    return paragraphs.toArray(String[]::new);
  }
}
