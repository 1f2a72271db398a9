package dev.precast.processor.emit.template;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import java.util.function.Function;

/** A capture of a plain value, as its {@link Conversion} sees it. */
record Subject(TemplateDraft template, Node.Capture capture) {
  ClassDraft draft() {
    return template.draft;
  }

  Node.Leaf leaf() {
    return (Node.Leaf) capture.body();
  }

  TokenPlan plan() {
    return template.plan.planOf(leaf());
  }

  /** Returns the name of its field. */
  String field() {
    return TemplateDraft.fieldNameOf(capture);
  }

  /** Returns what {@code format} calls it. */
  String label() {
    return capture.name().equals(Node.Capture.ITEM) ? "an item of " + field() : field();
  }

  /** Returns the name of a helper that only this capture has, such as {@code spellPrice}. */
  String helper(String verb, Function<String, MethodSpec> method) {
    String field = field();
    return draft()
        .helper(
            template.keyOf(verb, capture),
            verb + Character.toUpperCase(field.charAt(0)) + field.substring(1),
            method);
  }

  /** Returns the condition that a string is a text of the token. */
  Condition isText(Object string) {
    return Condition.ofCall(CodeBlock.of("$L($L)", template.tokens.wholeTextTest(leaf()), string));
  }

  /** Returns an expression for the exception that refuses a value. */
  CodeBlock refusal(Object value) {
    return refusal(template, label(), value, capture.describe());
  }

  static CodeBlock refusal(TemplateDraft template, String label, Object value, String rule) {
    return CodeBlock.of(
        "$T.badValue($S, $L,$W$L)",
        template.draft.paste("FormatFaults"),
        label,
        value,
        Literals.string(rule));
  }

  /** Returns the statement that refuses a decimal with too many digits, if the token has any. */
  CodeBlock checkDigits() {
    return leaf().token() instanceof Token.Decimal decimal && decimal.canBeTooLong()
        ? CodeBlock.of("$T.checkDigits(text, start, end, $S);\n", failure(), field())
        : CodeBlock.of("");
  }

  ClassName failure() {
    return draft().paste("ConversionFailure");
  }

  static CodeBlock textOf(Region region) {
    return CodeBlock.of("text.subSequence($L, $L).toString()", region.from(), region.to());
  }
}
