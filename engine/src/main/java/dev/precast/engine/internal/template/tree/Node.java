package dev.precast.engine.internal.template.tree;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.template.syntax.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node of the resolved tree. <code>{name}: {points;separator=+}</code> on a record is a {@link
 * Struct} around a sequence of a capture, a literal, and a capture of a repetition. Its item is a
 * capture of the struct for a point.
 */
public sealed interface Node {

  /** Returns where it was written, which for a nested type is in that type's template. */
  Source source();

  /** Returns the nodes right inside it. For a list that is the item, without the separator. */
  default List<? extends Node> children() {
    if (this instanceof Sequence sequence) {
      return sequence.parts;
    }
    if (this instanceof Alternation list) {
      return list.choices;
    }
    if (this instanceof Repetition list) {
      return List.of(list.item);
    }
    if (this instanceof Capture capture) {
      return List.of(capture.body);
    }
    if (this instanceof Struct struct) {
      return List.of(struct.body);
    }
    return this instanceof Union union ? union.members : List.of();
  }

  /** Where a token ends if it could end or go on, and both lead to a match. */
  enum Preference {
    /** Nothing settles it. */
    NONE,
    SHORTEST,
    LONGEST,
    /** As {@link #LONGEST}, for the optional blanks of {@code lenientSpaces}. */
    PADDING
  }

  /** Exactly this text. */
  record Literal(String text, Source source) implements Node {
    public String quoted() {
      return Quotes.quote(text);
    }
  }

  /**
   * Any text of a token.
   *
   * @param written what {@code format} writes, unless the leaf is captured
   */
  record Leaf(Token token, Preference preference, String written, Syntax origin) implements Node {

    @Override
    public Source source() {
      return origin.source();
    }

    /** Whether it stands for the blanks that {@code lenientSpaces} allows or demands. */
    public boolean isBlanks() {
      return origin instanceof Syntax.Text && token instanceof Token.Run;
    }

    /** Returns the name of the field that it is the value or an item of, or else nothing. */
    public String fieldName() {
      return origin instanceof Syntax.Field field ? field.name() : "";
    }
  }

  /** The parts in order. None of them is a sequence. */
  record Sequence(List<Node> parts, Source source) implements Node {}

  /** Any of the choices. */
  record Alternation(List<Sequence> choices, Source source) implements Node {}

  /** From {@code min} to {@code max} items, with the separator between each two. */
  record Repetition(Node item, Sequence separator, int min, int max, Syntax.Field origin)
      implements Node {

    @Override
    public Source source() {
      return origin.source();
    }

    /** Returns the sentence, after the list's name, that a wrong number of items breaks. */
    public String countRule() {
      String count =
          min == max ? "" + min : max == Integer.MAX_VALUE ? "at least " + min : min + " to " + max;
      return " must have "
          + count
          + (count.endsWith(" 1") || count.equals("1") ? " item" : " items");
    }

    /** Returns the item of a list that has a name. */
    public Capture capturedItem() {
      return (Capture) item;
    }
  }

  /**
   * A value that is returned: a field of a record, an item of a list, or a member of a union.
   *
   * @param name {@link #ITEM} for an item, and empty for a member
   * @param tag its number among the captures of its struct or union; 0 for an item
   * @param body a leaf, a repetition, a struct or a union
   */
  record Capture(String name, int tag, Node body, Source source) implements Node {
    public static final String ITEM = "#";

    /** Returns the token of a plain value, or null for a record or a list. */
    public @Nullable Token token() {
      return body instanceof Leaf leaf ? leaf.token : null;
    }

    /** Returns what messages call it. An item has no name, as its index comes first. */
    public String label() {
      return name.equals(ITEM) ? "" : name;
    }

    /** Returns the sentence that a wrong value breaks. */
    public String rule() {
      return label() + " must be " + describe();
    }

    /** Returns what the value must be. */
    public String describe() {
      if (body instanceof Leaf leaf) {
        return leaf.token.describe();
      }
      if (body instanceof Repetition list) {
        return "a list, each item " + list.capturedItem().describe();
      }
      return "a text of the form " + Quotes.quote(body.source().pattern());
    }
  }

  /**
   * A name in a struct, with each place that it stands in.
   *
   * @param optional whether a text can lack it
   * @param token that of the first place, which has the same kind of value as the others
   */
  record Field(
      String name, int index, List<Capture> captures, boolean optional, @Nullable Token token) {
    public Capture first() {
      return captures.get(0);
    }
  }

  /** The template of a record. All its uses share it, so it is equal only to itself. */
  final class Struct implements Node {
    private final Definition definition;
    private final TextOptions options;
    private final Sequence body;
    private final List<Capture> captures;
    private final List<Field> fields;
    private final Map<String, Field> byName = new HashMap<>();
    private final String[] fewNames;

    Struct(
        Definition definition,
        TextOptions options,
        Sequence body,
        List<Capture> captures,
        List<Field> fields) {
      this.options = options;
      this.definition = definition;
      this.body = body;
      this.captures = List.copyOf(captures);
      this.fields = List.copyOf(fields);
      this.fewNames =
          fields.stream().limit(8).map(field -> field.name.intern()).toArray(String[]::new);
      fields.forEach(field -> byName.put(field.name, field));
    }

    @Override
    public Source source() {
      return body.source;
    }

    /** Returns the record that it is on. For an entry of a map, that is the record with the map. */
    public Definition definition() {
      return definition;
    }

    /**
     * Returns its record's options, with those of the sealed interfaces that it is read through.
     */
    public TextOptions options() {
      return options;
    }

    public Sequence body() {
      return body;
    }

    /** Returns the captures by their tags. */
    public List<Capture> captures() {
      return captures;
    }

    /** Returns the fields in the order in which they first appear. */
    public List<Field> fields() {
      return fields;
    }

    @SuppressWarnings("ReferenceEquality")
    public @Nullable Field field(String name) {
      // A caller mostly passes a literal, and the names are interned too.
      for (int i = 0; i < fewNames.length; i++) {
        if (fewNames[i] == name) {
          return fields.get(i);
        }
      }
      return byName.get(name);
    }

    public Field fieldOf(Capture capture) {
      return requireNonNull(byName.get(capture.name));
    }
  }

  /**
   * The records of a sealed interface, at any depth.
   *
   * @param members a capture of a struct for each record
   */
  record Union(Definition definition, List<Capture> members) implements Node {
    @Override
    public Source source() {
      return Source.of(definition.pattern());
    }
  }
}
