package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.number.NumberFaultEmitter;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.plan.template.ReadPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes {@code parse} and {@code find}, and how {@code parse} names a fault. */
final class ParseEmitter {
  private final TemplateDraft template;
  private final TemplatePlan plan;
  private final ClassDraft draft;
  private final TypeName type;
  private final boolean canFail;

  ParseEmitter(TemplateDraft template) {
    this.template = template;
    this.plan = template.plan;
    this.draft = template.draft;
    this.type = template.rootType();
    this.canFail = template.types.canFail();
  }

  /** Returns an expression for the general reader, which is built on first use. */
  static CodeBlock generalReader(TemplateDraft template) {
    ClassName reader = template.draft.paste("GeneralReader");
    return template.draft.lazily(
        reader,
        "LazyReader",
        "the general reader",
        reader,
        () -> CodeBlock.of("new $T($L)", reader, tables(template)));
  }

  private static CodeBlock tables(TemplateDraft template) {
    ClassName tables = template.draft.paste("NfaTables");
    CodeBlock packed =
        Literals.onNewLine(Literals.string(requireNonNull(template.plan.nfa()).tables()));
    return template.draft.lazily(
        tables,
        "LazyTables",
        "the template's automaton",
        tables,
        () -> CodeBlock.of("new $T($L)", tables, packed));
  }

  void add() {
    String read = reader();
    CodeBlock parse =
        CodeBlock.builder()
            .addStatement("$T fields = $L(text)", type, read)
            .beginControlFlow("if (fields == null)")
            .addStatement("throw $L(text)", draft.helper("mismatch", this::mismatch))
            .endControlFlow()
            .addStatement("return fields")
            .build();
    draft.add(
        Method.api("parse", "Reads the fields of a text.")
            .parameter(CharSequence.class, "text", "the text to read")
            .returns(type, "its fields")
            .mayThrow(
                IllegalArgumentException.class,
                "if it does not match"
                    + (canFail ? " or convert" : "")
                    + "; the message names the field or the position")
            .body(
                canFail
                    ? onFailure(parse, CodeBlock.of("throw $L.refuse(e);\n", diagnosis()))
                    : parse));
    CodeBlock find = CodeBlock.of("return $T.ofNullable($L(text));\n", Optional.class, read);
    draft.add(
        Method.api("find", "Reads the fields of a text, without throwing for other text.")
            .parameter(CharSequence.class, "text", "the text to read, which must match as a whole")
            .returns(
                ParameterizedTypeName.get(ClassName.get(Optional.class), type),
                "its fields, or empty if it does not match" + (canFail ? " or convert" : ""))
            .body(
                canFail
                    ? onFailure(find, CodeBlock.of("return $T.empty();\n", Optional.class))
                    : find));
    if (plan.checksConversion()) {
      addConverts();
    }
  }

  private CodeBlock onFailure(CodeBlock attempt, CodeBlock otherwise) {
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(attempt)
        .nextControlFlow("catch ($T e)", draft.paste("ConversionFailure"))
        .add(otherwise)
        .endControlFlow()
        .build();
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

  /** Returns the name of the method that gives the fields of a text, or null. */
  private String reader() {
    String read =
        draft.helper(
            "read", name -> head(name, "Divides a text into its fields.").body(readBody()));
    if (!(plan.reading() instanceof ReadPlan.BySteps steps && steps.buildsEarly())) {
      return read;
    }
    return draft.helper(
        "readIfMatches",
        name ->
            head(
                    name,
                    "Reads a text. A value that cannot be built counts only if the rest matches too.")
                .body(
                    """
                    try {
                      return $L(text);
                    } catch ($T e) {
                      if (matches(text)) {
                        throw e;
                      }
                      return null;
                    }
                    """,
                    read,
                    RuntimeException.class));
  }

  private Method head(String name, String summary) {
    return Method.helper(name, summary)
        .parameter(CharSequence.class, "text", "the text to read")
        .returns(type, "its fields, or null if it does not match");
  }

  private CodeBlock readBody() {
    if (plan.reading() instanceof ReadPlan.BySteps steps) {
      return new StepMethods(template, steps).wholeText(/* reads= */ true);
    }
    return CodeBlock.of(
        """
        $T string = text.toString();
        $T log = $L.read(string);
        return log == null ? null : $L(string, log);
        """,
        String.class,
        draft.paste("Captures"),
        generalReader(template),
        new LogMethods(template).ofRoot());
  }

  private CodeBlock diagnosis() {
    String labels =
        draft.helperConstant(
            "labels",
            "LABELS",
            TypeName.get(String.class),
            "The words for a mismatch: the template, and the name and the rule of each token.",
            () -> Literals.onNewLine(Literals.string(requireNonNull(plan.nfa()).labels())));
    return CodeBlock.of("new $T($L, $L, text)", draft.paste("Diagnosis"), tables(template), labels);
  }

  private MethodSpec mismatch(String name) {
    Method method =
        Method.helper(name, "Words why a text does not match.")
            .parameter(CharSequence.class, "text", "that text")
            .returns(IllegalArgumentException.class, "the exception to throw");
    Map<Integer, Token> numbers = requireNonNull(plan.nfa()).numbers();
    if (numbers.isEmpty()) {
      return method.body(
          "return new $T($L.explain() + \".\");\n", IllegalArgumentException.class, diagnosis());
    }
    // JavaPoet leaves out of a block's text what follows its last wrap, unless the line ends.
    Map<String, List<Integer>> labelsByCause = new LinkedHashMap<>();
    numbers.forEach(
        (label, token) ->
            labelsByCause
                .computeIfAbsent(
                    CodeBlock.of("$L\n", causeOf(token)).toString(), any -> new ArrayList<>())
                .add(label));
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement("$T diagnosis = $L", draft.paste("Diagnosis"), diagnosis())
            .addStatement("$T reason = diagnosis.explain()", String.class)
            .addStatement("$T cause", String.class)
            .beginControlFlow("switch (diagnosis.blamedLabel())");
    labelsByCause
        .values()
        .forEach(
            labels -> {
              CodeBlock cause = causeOf(requireNonNull(numbers.get(labels.get(0))));
              labels.forEach(label -> code.add("case $L:\n", label));
              code.indent().addStatement("cause = $L", cause).addStatement("break").unindent();
            });
    return method.body(
        code.add("default:\n  cause = \"\";\n  break;\n")
            .endControlFlow()
            .addStatement(
                "return new $T(reason + (cause.isEmpty() ? \".\" : \": \" + cause + \".\"))",
                IllegalArgumentException.class)
            .build());
  }

  private CodeBlock causeOf(Token number) {
    String text = "diagnosis.blamedText()";
    return number instanceof Token.Whole whole
        ? NumberFaultEmitter.ofSpelling(draft, text, whole)
        : NumberFaultEmitter.ofSpelling(draft, text, (Token.Decimal) number);
  }
}
