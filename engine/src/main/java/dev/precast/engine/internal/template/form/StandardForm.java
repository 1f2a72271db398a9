package dev.precast.engine.internal.template.form;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.runtime.text.Doubles;
import dev.precast.engine.internal.runtime.text.Numerals;
import java.util.UUID;

/** The types that have just one form. */
public enum StandardForm implements TypedForm {
  UUID,
  DOUBLE,
  FLOAT;

  @Override
  public Class<?> type() {
    return this == UUID ? java.util.UUID.class : this == DOUBLE ? Double.class : Float.class;
  }

  @Override
  public Expr expr() {
    return this == UUID ? StandardExprs.UUID : StandardExprs.FLOATING;
  }

  @Override
  public String describe() {
    return this == UUID ? "a UUID" : "a number, such as 1.5 or 2e3";
  }

  @Override
  public String example() {
    return this == UUID ? "123e4567-e89b-12d3-a456-426614174000" : "1.5";
  }

  @Override
  public boolean matches(CharSequence text, int start, int end) {
    return this == UUID
        ? Numerals.readUuid(text, start, end, /* isExact= */ false) != null
        : Doubles.isFloating(text, start, end);
  }

  @Override
  public Object valueOf(CharSequence text, int start, int end) {
    return switch (this) {
      case UUID -> requireNonNull(Numerals.readUuid(text, start, end, /* isExact= */ true));
      case DOUBLE -> Double.valueOf(Doubles.readDouble(text, start, end, /* isExact= */ true));
      case FLOAT -> Float.valueOf(text.subSequence(start, end).toString());
    };
  }
}
