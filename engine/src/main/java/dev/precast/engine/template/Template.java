package dev.precast.engine.template;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.runtime.template.Search;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.template.compile.CompiledTemplate;
import dev.precast.engine.internal.template.run.Reading;
import dev.precast.engine.internal.template.run.TemplateMatcher;
import dev.precast.engine.internal.template.run.TemplateWriter;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Resolver;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
  private final Node.Struct root;
  private final TemplateMatcher matcher;
  private final TemplateWriter writer;

  private Template(Definition definition) {
    this.root = (Node.Struct) Resolver.resolve(definition);
    this.compiled = CompiledTemplate.of(definition, root);
    this.matcher = new TemplateMatcher(compiled);
    this.writer = new TemplateWriter(compiled, matcher);
  }

  /**
   * Compiles a template.
   *
   * @throws PatternException if it is malformed, if some text could be read in two ways, or if a
   *     limit is passed
   */
  public static Template compile(String template) {
    return builder(template).build();
  }

  /** Starts a template that uses other templates, or has options. */
  public static Builder builder(String template) {
    return new Builder(requireNonNull(template), TextOptions.DEFAULT, Map.of());
  }

  /** Returns the names of the fields, from the left, as an immutable list. */
  public List<String> names() {
    return root.fields().stream().map(Node.Field::name).toList();
  }

  @Override
  public boolean matches(CharSequence text) {
    return matcher.matches(text, null);
  }

  /**
   * Returns the fields of a text.
   *
   * @throws IllegalArgumentException if it does not match, or has a decimal of more than 10,000
   *     digits, an infinite {@code double} or a day that does not exist. The message names the
   *     field at fault, or else the position.
   */
  public Fields parse(CharSequence text) {
    String string = text.toString();
    return new Fields(root, string, matcher.parse(string));
  }

  /** Returns the fields of a text, or nothing where {@link #parse} throws. It does not search. */
  public Optional<Fields> find(CharSequence text) {
    String string = text.toString();
    Reading reading = matcher.read(string, 0, string.length(), null);
    return reading == null ? Optional.empty() : Optional.of(new Fields(root, string, reading));
  }

  /**
   * Returns the first match in a longer text. A match is not empty, and takes no part of a word or
   * a number.
   *
   * @throws PatternException if a text field at an end of the template has no spec, and so would
   *     take all the text around a match
   */
  public Optional<Fields> search(CharSequence text) {
    return matchesIn(text.toString()).findFirst();
  }

  /** Returns all matches, as {@link #search} finds them one after the other. Immutable. */
  public List<Fields> searchAll(CharSequence text) {
    return matchesIn(text.toString()).toList();
  }

  /** Returns a text with each match replaced by the function's result, which is taken literally. */
  public String replaceAll(CharSequence text, Function<Fields, String> replacement) {
    String string = text.toString();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    Search search = matcher.search(string);
    for (Reading match = matcher.nextMatch(search);
        match != null;
        match = matcher.nextMatch(search)) {
      String result = replacement.apply(new Fields(root, string, match));
      out.append(string, copied, search.start).append(requireNonNull(result, "replacement"));
      copied = search.end;
    }
    return out.append(string, copied, string.length()).toString();
  }

  private Stream<Fields> matchesIn(String text) {
    Search search = matcher.search(text);
    return Stream.iterate(
            matcher.nextMatch(search), Objects::nonNull, last -> matcher.nextMatch(search))
        .map(match -> new Fields(root, text, match));
  }

  /**
   * Returns the text for the values of the fields, which are as in {@link Fields#asMap}. A number
   * may also be an {@code Integer} or its like, and any plain field may be the text that it
   * matches. The fields of a choice that is not taken are left out.
   *
   * @throws IllegalArgumentException if a name is unknown, a value is missing or outside its field,
   *     or the text would be read back as other values
   */
  public String format(Map<String, ?> values) {
    return writer.write(values);
  }

  /**
   * Returns a regex for exactly the texts that match, with no anchors and no capturing groups.
   *
   * @throws PatternException if it would be longer than 4 million characters, or if no regex of a
   *     useful size is safe from exponential backtracking
   */
  public String regex() {
    return compiled.regex();
  }

  /** Returns the number of its own fields that are a star, two stars or a bracket. */
  @Override
  public int wildcardCount() {
    return (int)
        root.fields().stream()
            .filter(
                field -> field.token() instanceof Token.Run run && run.firsts().equals(run.set()))
            .count();
  }

  /** Returns the template as it was written. */
  @Override
  public String toString() {
    return compiled.definition().pattern();
  }

  /**
   * The options of a template, and the templates that it uses. Immutable: each method returns a new
   * builder.
   *
   * <pre>{@code
   * Template point = Template.compile("{x:..},{y:..}");
   * Template trip = Template.builder("{points:Point;separator= -> }").define("Point", point).build();
   * }</pre>
   */
  public static final class Builder {
    private final String template;
    private final TextOptions options;
    private final Map<String, Definition> named;

    private Builder(String template, TextOptions options, Map<String, Definition> named) {
      this.template = template;
      this.options = options;
      this.named = named;
    }

    /**
     * Lets a field have another template for its spec. That keeps its own options.
     *
     * @throws IllegalArgumentException unless the name starts with an ASCII capital, has only ASCII
     *     letters, digits and {@code _}, and is new
     */
    public Builder define(String name, Template other) {
      if (!name.matches("[A-Z][A-Za-z0-9_]*+") || named.containsKey(name)) {
        throw new IllegalArgumentException(
            Quotes.quote(name)
                + " cannot be defined. Give a new name of ASCII letters, digits and '_' that starts"
                + " with a capital, such as Point.");
      }
      Map<String, Definition> more = new HashMap<>(named);
      more.put(name, other.compiled.definition());
      return new Builder(template, options, more);
    }

    /**
     * Sets the characters that a star, and so a field without a spec, cannot hold: "/" at first. A
     * slash brings the backslash with it, and a comma the double quote.
     */
    public Builder delimiters(String characters) {
      return with(options.withDelimiters(requireNonNull(characters)));
    }

    /** Lets the template's own text and specs match in any case. */
    public Builder ignoreCase() {
      return with(options.withIgnoreCase());
    }

    /** Allows blanks around the fields, and any run of blanks where the template has one. */
    public Builder lenientSpaces() {
      return with(options.withLenientSpaces());
    }

    /** Lets the template's stars and negated brackets hold CR, LF, NUL and U+FEFF. */
    public Builder multiline() {
      return with(options.withMultiline());
    }

    /**
     * Compiles the template.
     *
     * @throws PatternException as {@link Template#compile} does
     */
    public Template build() {
      return new Template(Definition.of(template, options, named));
    }

    private Builder with(TextOptions others) {
      return new Builder(template, others, named);
    }
  }

  /**
   * The fields of one text. Immutable. Each getter throws {@link IllegalArgumentException} for a
   * name that the template has not, and all but {@link #has} also for a field that is absent.
   */
  public static final class Fields {
    private final Node.Struct struct;
    private final String text;
    private final Reading reading;

    private Fields(Node.Struct struct, String text, Reading reading) {
      this.struct = struct;
      this.text = text;
      this.reading = reading;
    }

    /** Returns whether the field is there, as it always is outside a choice. */
    public boolean has(String name) {
      return reading.has(TemplateWriter.fieldOf(struct, name).index());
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
      Node.Field field = present(name);
      if (field.token() instanceof Token.Typed && valueOf(field) instanceof Long unsigned) {
        return unsigned;
      } else if (!(field.token() instanceof Token.Whole)) {
        throw notA("whole number", field);
      }
      return reading.number(field.index());
    }

    /**
     * Returns the value of a decimal, with its scale as written, or of a whole number.
     *
     * @throws IllegalArgumentException if the field is of another kind
     */
    public BigDecimal decimal(String name) {
      Node.Field field = present(name);
      if (field.token() instanceof Token.Whole) {
        return BigDecimal.valueOf(number(name));
      }
      if (!(field.token() instanceof Token.Decimal)) {
        throw notA("decimal", field);
      }
      return (BigDecimal) valueOf(field);
    }

    /**
     * Returns the fields of a nested template.
     *
     * @throws IllegalArgumentException if the field is of another kind
     */
    public Fields fields(String name) {
      Node.Field field = present(name);
      if (!(field.first().body() instanceof Node.Struct inner)) {
        throw notA("template", field);
      }
      return new Fields(inner, text, (Reading) valueOf(field));
    }

    /**
     * Returns the items of a list, which is immutable. They are as in {@link #asMap}, except that a
     * nested template gives its {@code Fields}.
     *
     * @throws IllegalArgumentException if the field is of another kind
     */
    public List<Object> list(String name) {
      Node.Field field = present(name);
      if (!(field.first().body() instanceof Node.Repetition list)) {
        throw notA("list", field);
      }
      return ((List<?>) valueOf(field))
          .stream()
              .map(
                  item ->
                      list.capturedItem().body() instanceof Node.Struct inner
                          ? new Fields(inner, text, (Reading) item)
                          : (Object) item)
              .toList();
    }

    /**
     * Returns the fields that are there, in order, as an immutable map. A value is a {@code Long},
     * {@code BigDecimal}, {@code Double}, {@code Float}, {@code UUID}, {@code String} or type of
     * {@code java.time}; for a nested template such a map; and for a list a {@code List} of any of
     * these.
     */
    public Map<String, Object> asMap() {
      Map<String, Object> values = new LinkedHashMap<>();
      for (Node.Field field : struct.fields()) {
        if (reading.has(field.index())) {
          values.put(field.name(), plainValueOf(field));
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

    private Object plainValueOf(Node.Field field) {
      if (field.token() != null) {
        return valueOf(field);
      }
      return field.first().body() instanceof Node.Struct
          ? fields(field.name()).asMap()
          : list(field.name()).stream()
              .map(item -> item instanceof Fields inner ? inner.asMap() : item)
              .toList();
    }

    private Object valueOf(Node.Field field) {
      return reading.valueOf(field.index(), field.first(), text);
    }

    private Node.Field present(String name) {
      Node.Field field = TemplateWriter.fieldOf(struct, name);
      if (!reading.has(field.index())) {
        throw new IllegalArgumentException(
            name + " is absent from " + Quotes.quote(text) + ". Ask has first.");
      }
      return field;
    }

    private static IllegalArgumentException notA(String kind, Node.Field field) {
      return new IllegalArgumentException(
          field.name()
              + " is no "
              + kind
              + ", but "
              + field.first().describe()
              + ". Any field can be read with text.");
    }
  }
}
