package dev.precast.processor.emit.template;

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
record PlainCapture(TemplateDraft template, Node.Capture capture) {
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
  String name() {
    return TemplateDraft.fieldNameOf(capture);
  }

  /** Returns the name of a helper that only this capture has, such as {@code spellPrice}. */
  String helper(String verb, Function<String, MethodSpec> method) {
    String field = name();
    return draft()
        .helper(
            template.keyOf(verb, capture),
            verb + Character.toUpperCase(field.charAt(0)) + field.substring(1),
            method);
  }

  /** Returns the condition that a string is a text of the token. */
  Condition isText(String string) {
    return template.tokens.testString(leaf(), string);
  }

  /** Returns an expression for the exception that refuses a value. */
  CodeBlock refusal(Object value) {
    return template.refusal(template.ruleOf(capture), value);
  }

  /** Refuses a text that matches, with the end of a sentence about the field. */
  void refuseIf(Site site, CodeBlock condition, String problem) {
    site.require(
        Condition.ofCall(condition).negated(),
        draft().call("ParseFaults.noValue", "fault", Literals.string(capture.label() + problem)));
  }

  /** Refuses a decimal with too many digits, if the token has any. */
  void checkDigits(Site site) {
    if (leaf().token() instanceof Token.Decimal decimal && decimal.canBeTooLong()) {
      refuseIf(
          site, draft().call("Numerals.hasTooManyDigits", site.region()), Token.TOO_MANY_DIGITS);
    }
  }

  static CodeBlock textOf(Region region) {
    return CodeBlock.of("text.subSequence($L, $L).toString()", region.from(), region.to());
  }
}
