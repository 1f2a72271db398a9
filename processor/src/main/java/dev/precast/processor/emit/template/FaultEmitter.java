package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.function.Function;

/** Writes how a template refuses a text or a value, in the words that the engine has for it. */
final class FaultEmitter {
  private static final int LONGEST_QUOTE = 100;

  private final TemplateDraft template;

  FaultEmitter(TemplateDraft template) {
    this.template = template;
  }

  /** Returns the name of the parameter that asks for null in place of an exception. */
  String quiet() {
    return template.newScope().newName("quiet");
  }

  /** Returns the statement that leaves {@code read} because a node is not in the region. */
  CodeBlock refuse(TemplateNode node, Blamed region) {
    CodeBlock expectation = Literals.string(expectationOf(node));
    return unlessQuiet(
        node instanceof TemplateNode.Field field
            ? CodeBlock.of(
                "$L(text, $L, $L, $S,$W$L)",
                badField(),
                region.from(),
                region.to(),
                field.name(),
                expectation)
            : CodeBlock.of("$L(text, $L,$W$L)", expected(), region.from(), expectation));
  }

  /** Returns the statement that leaves {@code read} because a decimal is too long to convert. */
  CodeBlock refuseLength(TemplateNode.Field field) {
    String method =
        helper(
            "tooManyDigits",
            name ->
                thrower(name, "Throws for a decimal that would take too long to convert.")
                    .parameter(String.class, "field", "the name of the field")
                    .returns(template.fieldsType, "never")
                    .body(
                        "throw new $T(\n    $L(text) + \" cannot be parsed: \" + field + \" has more than 10,000 digits.\");\n",
                        IllegalArgumentException.class,
                        quote()));
    return unlessQuiet(CodeBlock.of("$L(text, $S)", method, field.name()));
  }

  /** Returns the statement that throws for a value that {@code format} cannot write. */
  CodeBlock refuseValue(TemplateNode.Field field, String value) {
    String method =
        helper(
            "badValue",
            name ->
                Method.helper(name, "Words why a value cannot be written.")
                    .parameter(String.class, "field", "the name of the field")
                    .parameter(Object.class, "value", "what was given")
                    .parameter(String.class, "rule", "what it must be")
                    .returns(IllegalArgumentException.class, "the exception to throw")
                    .body(
                        """
                    if (value == null) {
                      return new $1T(field + " is missing, and must be " + rule + ".");
                    }
                    $2T given = value.toString();
                    given = value instanceof $2T || given.length() > $3L ? $4L(given) : given;
                    return new $1T(field + " must be " + rule + ", but is " + given + ".");
                    """,
                        IllegalArgumentException.class,
                        String.class,
                        LONGEST_QUOTE,
                        quote()));
    return statement(
        CodeBlock.of(
            "throw $L($S, $L,$W$L)",
            method,
            field.name(),
            value,
            Literals.string(expectationOf(field))));
  }

  /** Returns the words for what a node must be. They are on one line. */
  static String expectationOf(TemplateNode node) {
    return node instanceof TemplateNode.Typed typed
        ? typed.type().describe()
        : Literals.quote(((TemplateNode.Text) node).text(), LONGEST_QUOTE);
  }

  /** Returns the name of the method that throws for a field. */
  String badField() {
    return helper(
        "badField",
        name ->
            thrower(name, "Throws for a field that is missing or wrong.")
                .parameter(int.class, "start", "where the field starts")
                .parameter(int.class, "end", "where it ends")
                .parameter(String.class, "field", "its name")
                .parameter(String.class, "rule", "what it must be")
                .returns(template.fieldsType, "never")
                .body(
                    """
                if (start == end) {
                  throw $1L(text, field + " is missing " + $2L(text, start) + ", and must be " + rule);
                }
                $3T found = $4L(text.subSequence(start, end));
                throw $1L(text, field + " must be " + rule + ", but is " + found);
                """,
                    mismatch(),
                    position(),
                    String.class,
                    quote()));
  }

  /** Returns the name of the method that throws for anything but a field. */
  String expected() {
    return helper(
        "expected",
        name ->
            thrower(name, "Throws for text that is missing between the fields.")
                .parameter(int.class, "index", "where it should be")
                .parameter(String.class, "wanted", "what should be there")
                .returns(template.fieldsType, "never")
                .body(
                    "throw $L(text, \"expected \" + wanted + \" \" + $L(text, index));\n",
                    mismatch(),
                    position()));
  }

  private String helper(String name, Function<String, MethodSpec> method) {
    return template.helper(name, method);
  }

  private CodeBlock unlessQuiet(CodeBlock thrower) {
    return statement(CodeBlock.of("return $L ? null : $L", quiet(), thrower));
  }

  private static CodeBlock statement(CodeBlock code) {
    return CodeBlock.builder().addStatement(code).build();
  }

  private static Method thrower(String name, String summary) {
    return Method.helper(name, summary).parameter(CharSequence.class, "text", "the whole text");
  }

  private String mismatch() {
    String between =
        " does not match " + Literals.quote(template.plan.syntax().pattern(), LONGEST_QUOTE) + ": ";
    return helper(
        "mismatch",
        name ->
            thrower(name, "Words why a text does not match.")
                .parameter(String.class, "reason", "what is wrong with it")
                .returns(IllegalArgumentException.class, "the exception to throw")
                .body(
                    statement(
                        CodeBlock.of(
                            "return new $T(\n$L(text)$W+ $L$W+ reason + \".\")",
                            IllegalArgumentException.class,
                            quote(),
                            Literals.string(between)))));
  }

  private String position() {
    return helper(
        "position",
        name ->
            thrower(name, "Words a place in a text.")
                .parameter(int.class, "index", "the place")
                .returns(String.class, "the words, which count code points from 1")
                .body(
                    "return \"at character \" + ($T.codePointCount(text, 0, index) + 1);\n",
                    Character.class));
  }

  private CodeBlock quote() {
    return CodeBlock.of("$T.quote", template.draft.paste("Quotes"));
  }
}
