package dev.precast.engine.internal.template;

import dev.precast.engine.internal.number.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the text of a template for the values of its fields. Thread-safe. */
public final class TemplateWriter {
  private final List<TemplateNode> nodes;
  private final List<Recognizer> recognizers;

  public TemplateWriter(TemplateSyntax syntax) {
    this.nodes = syntax.nodes();
    this.recognizers = syntax.fields().stream().map(Recognizer::of).toList();
  }

  /** Writes the values, which are in the order of the fields, and null where one is absent. */
  public String write(@Nullable Object[] values) {
    StringBuilder out = new StringBuilder();
    write(nodes, values, out);
    return out.toString();
  }

  static String mustBe(TemplateNode.Field field, String given) {
    return field.name() + " must be " + field.type().describe() + ", but is " + given;
  }

  private void write(List<TemplateNode> run, @Nullable Object[] values, StringBuilder out) {
    for (TemplateNode node : run) {
      if (node instanceof TemplateNode.Field field) {
        append(field, textOf(field, values[field.index()]), out);
      } else if (node instanceof TemplateNode.OptionalPart part) {
        if (isGiven(part, values)) {
          write(part.nodes(), values, out);
        }
      } else {
        out.append(
            node instanceof TemplateNode.Choice choice
                ? choice.first()
                : ((TemplateNode.Text) node).text());
      }
    }
  }

  private static boolean isGiven(TemplateNode.OptionalPart part, @Nullable Object[] values) {
    for (TemplateNode.Field given : TemplateNode.fieldsOf(part.nodes())) {
      if (values[given.index()] != null) {
        for (TemplateNode node : part.nodes()) {
          if (node instanceof TemplateNode.Field field && values[field.index()] == null) {
            throw new IllegalArgumentException(
                field.name()
                    + " is missing, but "
                    + given.name()
                    + " cannot be written without it.");
          }
        }
        return true;
      }
    }
    return false;
  }

  private static void append(TemplateNode.Field field, String text, StringBuilder out) {
    if (out.length() > 0
        && Character.isSurrogatePair(out.charAt(out.length() - 1), text.charAt(0))) {
      throw new IllegalArgumentException(
          field.name()
              + " starts with half of a surrogate pair, which would join the half before it.");
    }
    out.append(text);
  }

  private String textOf(TemplateNode.Field field, @Nullable Object value) {
    if (value == null) {
      throw new IllegalArgumentException(
          field.name() + " is missing, and must be " + field.type().describe() + ".");
    }
    if (value instanceof CharSequence) {
      String text = value.toString();
      if (!recognizers.get(field.index()).matches(text, 0, text.length())
          || isTooLong(field, text)) {
        throw refusal(field, Reading.quote(text));
      }
      return text;
    }
    if (field.type() instanceof FieldType.Whole whole && isWhole(value)) {
      long number = ((Number) value).longValue();
      if (!whole.numbers().values().contains(number)
          || (value instanceof BigInteger big && big.bitLength() >= Long.SIZE)) {
        throw refusal(
            field,
            value instanceof BigInteger big && big.bitLength() > 256
                ? "far beyond that"
                : value.toString());
      }
      return whole.numbers().spelling().spell(number);
    }
    if (field.type() instanceof FieldType.Decimal decimal
        && (value instanceof BigDecimal || isWhole(value))) {
      try {
        return decimal.range().format(asDecimal((Number) value));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(field.name() + ": " + e.getMessage(), e);
      }
    }
    throw refusal(field, "of the type " + value.getClass().getName());
  }

  private static boolean isTooLong(TemplateNode.Field field, String text) {
    return field.type() instanceof FieldType.Decimal && Decimals.isTooLong(text, 0, text.length());
  }

  private static boolean isWhole(Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger;
  }

  private static BigDecimal asDecimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    return number instanceof BigInteger big
        ? new BigDecimal(big)
        : BigDecimal.valueOf(number.longValue());
  }

  private static IllegalArgumentException refusal(TemplateNode.Field field, String given) {
    return new IllegalArgumentException(mustBe(field, given) + ".");
  }
}
