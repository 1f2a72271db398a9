package dev.precast.processor.emit.text;

import com.palantir.javapoet.CodeBlock;

/** A condition in generated code, in both its senses, so that neither needs a {@code !(...)}. */
public record Condition(CodeBlock holds, CodeBlock fails) {
  public static Condition ofCall(CodeBlock call) {
    return new Condition(call, CodeBlock.of("!$L", call));
  }

  public static Condition atLeast(Object value, Object least) {
    return new Condition(
        CodeBlock.of("$L >= $L", value, least), CodeBlock.of("$L < $L", value, least));
  }

  public static Condition atMost(Object value, Object most) {
    return new Condition(
        CodeBlock.of("$L <= $L", value, most), CodeBlock.of("$L > $L", value, most));
  }

  public static Condition equal(Object one, Object other) {
    return new Condition(
        CodeBlock.of("$L == $L", one, other), CodeBlock.of("$L != $L", one, other));
  }

  /** Without the line break, JavaPoet would compare them only up to their last places to wrap. */
  public boolean isSameAs(Condition other) {
    return CodeBlock.of("$L\n", holds).equals(CodeBlock.of("$L\n", other.holds));
  }

  public Condition negated() {
    return new Condition(/* holds= */ fails, /* fails= */ holds);
  }

  public Condition or(Condition other) {
    return new Condition(
        CodeBlock.of("($L || $L)", holds, other.holds),
        CodeBlock.of("($L && $L)", fails, other.fails));
  }

  /** Neither may be a negated conjunction, which would need parentheses. */
  public Condition and(Condition other) {
    return new Condition(
        CodeBlock.of("$L$W&& $L", holds, other.holds),
        CodeBlock.of("$L$W|| $L", fails, other.fails));
  }
}
