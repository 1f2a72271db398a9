package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;

/** A condition in generated code, in both its senses, so that neither needs a {@code !(...)}. */
record Condition(CodeBlock holds, CodeBlock fails) {
  static Condition ofCall(CodeBlock call) {
    return new Condition(call, CodeBlock.of("!$L", call));
  }

  static Condition atLeast(Object value, Object least) {
    return new Condition(
        CodeBlock.of("$L >= $L", value, least), CodeBlock.of("$L < $L", value, least));
  }

  static Condition atMost(Object value, Object most) {
    return new Condition(
        CodeBlock.of("$L <= $L", value, most), CodeBlock.of("$L > $L", value, most));
  }

  static Condition equal(Object one, Object other) {
    return new Condition(
        CodeBlock.of("$L == $L", one, other), CodeBlock.of("$L != $L", one, other));
  }

  Condition negated() {
    return new Condition(/* holds= */ fails, /* fails= */ holds);
  }

  Condition or(Condition other) {
    return new Condition(
        CodeBlock.of("($L || $L)", holds, other.holds),
        CodeBlock.of("($L && $L)", fails, other.fails));
  }

  /** Neither may be a negated conjunction, which would need parentheses. */
  Condition and(Condition other) {
    return new Condition(
        CodeBlock.of("$L$W&& $L", holds, other.holds),
        CodeBlock.of("$L$W|| $L", fails, other.fails));
  }
}
