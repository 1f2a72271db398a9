package dev.precast.engine.template;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.template.CompiledTemplate;
import dev.precast.engine.internal.template.Divider;
import dev.precast.engine.internal.template.FieldType;
import dev.precast.engine.internal.template.Reading;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.engine.internal.template.TemplateParser;
import dev.precast.engine.internal.template.TemplateWriter;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A brace pattern whose groups have names. It reads a text into typed fields, and writes it back.
 * Thread-safe, and linear in the length of the text.
 *
 * <pre>{@code
 * Template table = Template.compile("db{db:0..3}.orders_{month:01..12}");
 * table.parse("db1.orders_07").number("month"); // 7
 * table.find("db1.orders_13");                  // Optional.empty
 * table.format(Map.of("db", 1, "month", 7));    // "db1.orders_07"
 * }</pre>
 */
public final class Template implements TextMatcher {
  private final CompiledTemplate compiled;
  private final List<TemplateNode.Field> fields;
  private final List<TemplateNode.Field> decimals;
  private final Map<String, TemplateNode.Field> byName = new HashMap<>();
  private final Divider divider;
  private final TemplateWriter writer;

  private Template(CompiledTemplate compiled) {
    this.compiled = compiled;
    this.fields = compiled.syntax().fields();
    this.decimals =
        fields.stream().filter(field -> field.type() instanceof FieldType.Decimal).toList();
    fields.forEach(field -> byName.put(field.name(), field));
    this.divider = Divider.of(compiled);
    this.writer = new TemplateWriter(compiled.syntax());
  }

  /**
   * Compiles a template.
   *
   * @throws PatternException if it is malformed, if some text could be read in two ways, or if a
   *     limit is passed
   */
  public static Template compile(String template) {
    return new Template(CompiledTemplate.of(TemplateParser.parse(template)));
  }

  /** Returns the names of the fields, from the left, as an immutable list. */
  public List<String> names() {
    return fields.stream().map(TemplateNode.Field::name).toList();
  }

  @Override
  public boolean matches(CharSequence text) {
    return divider.matches(text);
  }

  /**
   * Returns the fields of a text.
   *
   * @throws IllegalArgumentException if it does not match, or has a decimal of more than 10,000
   *     digits. The message names the field at fault, or else the position.
   */
  public Fields parse(CharSequence text) {
    Reading reading = new Reading(fields.size());
    if (!divider.divide(text, reading)) {
      throw new IllegalArgumentException(
          Reading.quote(text)
              + " does not match "
              + Reading.quote(toString())
              + ": "
              + reading.explain(text)
              + ".");
    }
    TemplateNode.Field tooLong = tooLong(text, reading);
    if (tooLong != null) {
      throw new IllegalArgumentException(
          Reading.quote(text)
              + " cannot be parsed: "
              + tooLong.name()
              + " has more than 10,000 digits.");
    }
    return new Fields(this, text.toString(), reading);
  }

  /** Returns the fields of a text, or nothing where {@link #parse} throws. It does not search. */
  public Optional<Fields> find(CharSequence text) {
    Reading reading = new Reading(fields.size());
    return divider.divide(text, reading) && tooLong(text, reading) == null
        ? Optional.of(new Fields(this, text.toString(), reading))
        : Optional.empty();
  }

  /**
   * Returns the text for the values of the fields. A whole number is an {@code Integer}, a {@code
   * Long} or their like, a decimal may also be a {@code BigDecimal}, and any field may be the text
   * that it matches. The fields of an optional part are left out together.
   *
   * @throws IllegalArgumentException if a name is unknown, or a value is missing or outside its
   *     field
   */
  public String format(Map<String, ?> values) {
    @Nullable Object[] ordered = new Object[fields.size()];
    values.forEach((name, value) -> ordered[field(name).index()] = value);
    return writer.write(ordered);
  }

  /**
   * Returns a regex for exactly the texts that match, with no anchors and no capturing groups.
   *
   * @throws PatternException if it would be longer than 4 million characters
   */
  public String regex() {
    return compiled.regex();
  }

  /** Returns the number of fields that are a star, two stars or a bracket. */
  @Override
  public int wildcardCount() {
    return (int) fields.stream().filter(field -> field.type() instanceof FieldType.Run).count();
  }

  /** Returns the template as it was written. */
  @Override
  public String toString() {
    return compiled.syntax().pattern();
  }

  private TemplateNode.Field field(String name) {
    TemplateNode.Field field = byName.get(requireNonNull(name));
    if (field == null) {
      throw new IllegalArgumentException(
          "There is no field "
              + Reading.quote(name)
              + ". The fields are "
              + Wording.shorten(names().toString(), 200)
              + ".");
    }
    return field;
  }

  private TemplateNode.@Nullable Field tooLong(CharSequence text, Reading reading) {
    for (int i = 0; i < decimals.size(); i++) {
      int index = decimals.get(i).index();
      if (Decimals.isTooLong(text, reading.start(index), reading.end(index))) {
        return decimals.get(i);
      }
    }
    return null;
  }

  /**
   * The fields of one text. Immutable. Each getter throws {@link IllegalArgumentException} for a
   * name that the template has not, and all but {@link #has} also for a field that is absent.
   */
  public static final class Fields {
    private final Template template;
    private final String text;
    private final Reading reading;

    private Fields(Template template, String text, Reading reading) {
      this.template = template;
      this.text = text;
      this.reading = reading;
    }

    /** Returns whether the field is there, as it always is outside an optional part. */
    public boolean has(String name) {
      return reading.has(template.field(name).index());
    }

    /** Returns any field as it is written. */
    public String text(String name) {
      int index = present(name).index();
      return text.substring(reading.start(index), reading.end(index));
    }

    /**
     * Returns the value of a whole number.
     *
     * @throws IllegalArgumentException if the field is of another kind
     */
    public long number(String name) {
      TemplateNode.Field field = present(name);
      if (!(field.type() instanceof FieldType.Whole)) {
        throw notA("whole number", field);
      }
      return reading.number(field.index());
    }

    /**
     * Returns the value of a decimal, with its scale as written, or of a whole number.
     *
     * @throws IllegalArgumentException if the field is text
     */
    public BigDecimal decimal(String name) {
      TemplateNode.Field field = present(name);
      if (field.type() instanceof FieldType.Whole) {
        return BigDecimal.valueOf(number(name));
      }
      if (!(field.type() instanceof FieldType.Decimal)) {
        throw notA("number", field);
      }
      return new BigDecimal(text(name));
    }

    /**
     * Returns the fields that are there, in order, as an immutable map. A value is a {@code Long},
     * a {@code BigDecimal} or a {@code String}.
     */
    public Map<String, Object> asMap() {
      Map<String, Object> values = new LinkedHashMap<>();
      for (TemplateNode.Field field : template.fields) {
        if (reading.has(field.index())) {
          values.put(field.name(), valueOf(field));
        }
      }
      return Collections.unmodifiableMap(values);
    }

    /** Returns whether the other has an equal {@link #asMap}. */
    @Override
    @SuppressWarnings("exports") // A transitive JSpecify would be forced on modular users.
    public boolean equals(@Nullable Object other) {
      return other instanceof Fields that && asMap().equals(that.asMap());
    }

    @Override
    public int hashCode() {
      return asMap().hashCode();
    }

    /** Returns the text of {@link #asMap}. */
    @Override
    public String toString() {
      return asMap().toString();
    }

    private Object valueOf(TemplateNode.Field field) {
      if (field.type() instanceof FieldType.Whole) {
        return number(field.name());
      }
      return field.type() instanceof FieldType.Decimal ? decimal(field.name()) : text(field.name());
    }

    private TemplateNode.Field present(String name) {
      TemplateNode.Field field = template.field(name);
      if (!reading.has(field.index())) {
        throw new IllegalArgumentException(
            name + " is absent from " + Reading.quote(text) + ". Ask has first.");
      }
      return field;
    }

    private static IllegalArgumentException notA(String kind, TemplateNode.Field field) {
      return new IllegalArgumentException(
          field.name()
              + " is no "
              + kind
              + ", but "
              + field.type().describe()
              + ". Any field can be read with text.");
    }
  }
}
