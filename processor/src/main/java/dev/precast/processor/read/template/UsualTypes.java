package dev.precast.processor.read.template;

import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.model.Binding;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import java.math.BigDecimal;
import java.util.List;

/** The Java types that a field has where no record declares one. */
final class UsualTypes {
  private UsualTypes() {}

  static JavaType of(Node.Field field) {
    JavaType type = of(field.first());
    for (Node.Capture other : field.captures()) {
      boolean isWider =
          other.token() instanceof Token.Whole || other.body() instanceof Node.Repetition;
      type = isWider && of(other).toString().matches("long|List<Long>") ? of(other) : type;
    }
    return field.optional() ? type.boxed() : type;
  }

  static JavaType of(Node.Capture capture) {
    if (capture.body() instanceof Node.Repetition list) {
      return JavaType.of(List.class, of(list.capturedItem()).boxed());
    }
    Token token = capture.token();
    if (token instanceof Token.Whole whole) {
      return whole.isWithin(Integer.MIN_VALUE, Integer.MAX_VALUE)
          ? JavaType.Primitive.INT
          : JavaType.Primitive.LONG;
    }
    if (token instanceof Token.Typed typed) {
      return JavaType.of(typed.form().type()).unboxed();
    }
    return token instanceof Token.Decimal ? JavaType.of(BigDecimal.class) : JavaType.STRING;
  }

  /** Binds a capture to the usual type of its field. */
  static void bind(Node.Capture capture, JavaType type, TemplateTypes types) {
    Token token = capture.token();
    if (capture.body() instanceof Node.Repetition list) {
      bind(list.capturedItem(), ((JavaType.Named) type).arguments().get(0).unboxed(), types);
      types.put(capture, new Binding.Composite(type));
    } else if (token instanceof Token.Whole) {
      types.put(capture, new Binding.Whole(type));
    } else if (token instanceof Token.Decimal) {
      types.put(capture, new Binding.Decimal(type));
    } else {
      types.put(
          capture, token instanceof Token.Typed ? new Binding.Typed(type) : new Binding.Text());
    }
  }
}
