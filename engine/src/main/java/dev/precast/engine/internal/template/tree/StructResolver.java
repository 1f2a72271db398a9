package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Examples;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.template.syntax.FieldOptions;
import dev.precast.engine.internal.template.syntax.FieldOptions.Option;
import dev.precast.engine.internal.template.syntax.Spec;
import dev.precast.engine.internal.template.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves the syntax tree of one record, or of the entries of one map. */
final class StructResolver {
  private final Resolver resolver;
  private final Definition definition;
  private final TextOptions options;
  private final @Nullable Map<String, ValueType> types;

  /** What stands between the entries, if this is a map's. */
  private final @Nullable Expr entrySeparator;

  private final List<Node.Capture> captures = new ArrayList<>();

  /** How many there are so far. A piece without either is one token. */
  private int tagsAndPreferences;

  private Surroundings surroundings = new Surroundings(List.of(), CharSet.EMPTY, Map.of());

  StructResolver(
      Resolver resolver,
      Definition definition,
      TextOptions options,
      @Nullable Map<String, ValueType> types,
      @Nullable Expr entrySeparator) {
    this.resolver = resolver;
    this.definition = definition;
    this.options = options;
    this.types = types;
    this.entrySeparator = entrySeparator;
  }

  /**
   * Returns the struct.
   *
   * @param before the characters of an outer template that can stand right before it
   */
  Node.Struct resolve(List<Syntax> nodes, Source source, CharSet before, boolean isWholeText) {
    surroundings = new Surroundings(nodes, before, types == null ? Map.of() : types);
    Node.Sequence body = padded(sequenceOf(nodes, source));
    if (isWholeText && options.lenientSpaces()) {
      Node margin = SequenceBuilder.margin("", new Syntax.Text(" ", source));
      body = new SequenceBuilder(source).add(margin).add(body).add(margin).build();
    }
    Map<String, List<Node.Capture>> byName = new LinkedHashMap<>();
    captures.forEach(
        each -> byName.computeIfAbsent(each.name(), any -> new ArrayList<>()).add(each));
    Set<String> required = requiredIn(body);
    List<Node.Field> fields = new ArrayList<>();
    for (List<Node.Capture> places : byName.values()) {
      Node.Capture first = places.get(0);
      boolean optional = !required.contains(first.name());
      fields.add(new Node.Field(first.name(), fields.size(), places, optional, first.token()));
    }
    if (types == null) {
      fields.forEach(StructResolver::checkOneKind);
    }
    return new Node.Struct(definition, options, body, captures, fields);
  }

  Surroundings surroundings() {
    return surroundings;
  }

  private static Set<String> requiredIn(Node.Sequence sequence) {
    Set<String> names = new HashSet<>();
    for (Node part : sequence.parts()) {
      if (part instanceof Node.Capture capture) {
        names.add(capture.name());
      } else if (part instanceof Node.Alternation list) {
        Set<String> inAll = requiredIn(list.choices().get(0));
        for (int i = 1; i < list.choices().size() && !inAll.isEmpty(); i++) {
          inAll.retainAll(requiredIn(list.choices().get(i)));
        }
        names.addAll(inAll);
      }
    }
    return names;
  }

  private static void checkOneKind(Node.Field field) {
    for (Node.Capture other : field.captures()) {
      if (!kindOf(other).equals(kindOf(field.first()))) {
        throw TemplateError.BAD_FIELD.at(
            other.source(),
            field.name(),
            "has values of another type here than in an earlier choice",
            "Give the two fields names of their own.");
      }
    }
  }

  private static Object kindOf(Node.Capture capture) {
    Token token = capture.token();
    if (token == null) {
      return capture.body() instanceof Node.Repetition list
          ? List.of(kindOf(list.capturedItem()))
          : capture.body();
    }
    if (token instanceof Token.Whole || token instanceof Token.Decimal) {
      return token.getClass();
    }
    return token instanceof Token.Typed typed ? typed.form().type() : String.class;
  }

  private Node.Sequence sequenceOf(List<Syntax> nodes, Source source) {
    SequenceBuilder parts = new SequenceBuilder(source);
    for (Syntax node : nodes) {
      if (node instanceof Syntax.Text text) {
        addText(text, parts);
      } else if (node instanceof Syntax.Choices list) {
        parts.add(choicesOf(list));
      } else {
        parts.add(fieldOf((Syntax.Field) node));
      }
    }
    Node.Sequence sequence = parts.build();
    LostSigns.check(sequence);
    return sequence;
  }

  private void addText(Syntax.Text text, SequenceBuilder parts) {
    for (TextOptions.Chunk chunk : options.chunksOf(text.text())) {
      Expr expr = options.exprOf(chunk.text());
      if (chunk.isBlank()) {
        tagsAndPreferences++;
        parts.add(SequenceBuilder.blanks(chunk.isOptional() ? 0 : 1, chunk.text(), text));
      } else if (expr instanceof Expr.Text) {
        parts.add(new Node.Literal(chunk.text(), text.source()));
      } else {
        Token token = new Token.Words(new Expr.Text(chunk.text()), options, Map.of(), chunk.text());
        parts.add(new Node.Leaf(token, Node.Preference.NONE, chunk.text(), text));
      }
    }
  }

  private Node choicesOf(Syntax.Choices list) {
    Expr values = Syntax.valuesOf(list.choices());
    boolean hasLenientBlanks =
        options.lenientSpaces() && CharSet.of(list.written()).intersects(TextOptions.BLANKS);
    if (values != null && !hasLenientBlanks) {
      Token words = new Token.Words(values, options, Map.of(), list.written());
      return new Node.Leaf(words, Node.Preference.NONE, Examples.of(values), list);
    }
    int before = tagsAndPreferences;
    Node node = alternationOf(list.choices(), list.source());
    return tagsAndPreferences > before ? node : asOneToken(node, list.written(), list);
  }

  private Node alternationOf(List<List<Syntax>> choices, Source source) {
    List<Node.Sequence> all = new ArrayList<>();
    for (List<Syntax> choice : choices) {
      all.add(sequenceOf(choice, source));
    }
    return all.size() == 1 ? all.get(0) : new Node.Alternation(all, source);
  }

  private Node.Leaf asOneToken(Node node, String written, Syntax origin) {
    resolver.checkSize(node);
    Expr expr = resolver.languages.exprOf(node);
    Properties properties = resolver.languages.propertiesOf(node);
    String words = "a text of the form " + Wording.visible(Wording.shorten(written, 100));
    Token token =
        isIdentifier(node.children())
            ? new Token.Run(
                properties.alphabet(),
                properties.firsts(),
                /* isTrimmed= */ false,
                properties.minCodePoints(),
                properties.maxCodePoints(),
                Token.PathRule.NONE,
                /* isPlain= */ true,
                expr,
                words)
            : new Token.Regular(
                expr,
                properties,
                words,
                resolver.languages.sizeOf(node),
                hasList(node)
                    ? List.of()
                    : new SequenceBuilder(node.source()).add(node).build().parts());
    return new Node.Leaf(token, Node.Preference.NONE, Placeholders.of(node), origin);
  }

  private static boolean hasList(Node node) {
    return node instanceof Node.Repetition
        || node.children().stream().anyMatch(StructResolver::hasList);
  }

  /** Whether the parts are a run that can start with only some of its characters. */
  private static boolean isIdentifier(List<? extends Node> parts) {
    List<Token.Run> runs = new ArrayList<>();
    for (Node part : parts) {
      if (part instanceof Node.Leaf leaf
          && leaf.token() instanceof Token.Run run
          && run.isPlain()
          && run.pathRule() == Token.PathRule.NONE
          && run.firsts().equals(run.set())) {
        runs.add(run);
      }
    }
    return parts.size() == 2
        && runs.size() == 2
        && runs.get(0).min() == 1
        && runs.get(0).max() == 1
        && !runs.get(0).set().equals(runs.get(1).set())
        && runs.get(0).set().minus(runs.get(1).set()).isEmpty();
  }

  /** Returns a spec or the value of an option as one token, whatever is preferred inside it. */
  Node.Leaf tokenOf(List<List<Syntax>> choices, String written, Syntax.Field field) {
    int before = tagsAndPreferences;
    Node node = alternationOf(choices, field.source());
    tagsAndPreferences = before;
    return asOneToken(node, written, field);
  }

  private Node fieldOf(Syntax.Field field) {
    boolean isNamed = !field.name().isEmpty();
    ValueType type =
        isNamed && types != null
            ? types.getOrDefault(field.name(), ValueType.Plain.UNDECLARED)
            : ValueType.Plain.UNDECLARED;
    Node body =
        field.options().has(Option.SEPARATOR)
            ? listOf(field, type)
            : valueOf(field, type.item(), entrySeparator);
    field.options().refuseOthers();
    if (!isNamed) {
      return body;
    }
    tagsAndPreferences++;
    Node.Capture capture = new Node.Capture(field.name(), captures.size(), body, field.source());
    captures.add(capture);
    return padded(capture);
  }

  private Node listOf(Syntax.Field field, ValueType type) {
    int before = tagsAndPreferences;
    FieldOptions given = field.options();
    Node.Sequence separator = sequenceOf(given.takePieces(Option.SEPARATOR).get(0), field.source());
    resolver.checkSize(separator);
    FieldOptions.Counts count = given.takeLength(Option.COUNT);
    Node item = valueOf(field, type.item(), resolver.languages.exprOf(separator));
    if (!field.name().isEmpty()) {
      Node captured = new Node.Capture(Node.Capture.ITEM, 0, item, field.source());
      // The blanks before the first item and after the last are those around the field.
      return new Node.Repetition(captured, padded(separator), count.min(), count.max(), field);
    }
    Node list = new Node.Repetition(item, separator, count.min(), count.max(), field);
    boolean canSpin =
        resolver.languages.propertiesOf(item).canBeEmpty()
            && resolver.languages.propertiesOf(separator).canBeEmpty();
    return tagsAndPreferences > before && !canSpin
        ? list
        : asOneToken(list, field.written(), field);
  }

  private Node valueOf(Syntax.Field field, ValueType type, @Nullable Expr separator) {
    if (type instanceof ValueType.MapOf map) {
      return entryOf(field, map, separator);
    }
    Definition nested = field.name().isEmpty() ? null : nestedIn(field.spec(), type);
    if (nested != null) {
      return resolver.nested(nested, surroundings.before(field).contains('/'), field.source());
    }
    Node.Leaf leaf = new LeafResolver(this, field, type, options).resolve(separator);
    tagsAndPreferences += leaf.preference() == Node.Preference.NONE ? 0 : 1;
    return leaf;
  }

  private @Nullable Definition nestedIn(Spec spec, ValueType type) {
    if (type instanceof ValueType.Nested nested) {
      boolean namesIt =
          spec instanceof Spec.Absent || spec.written().equals(nested.definition().name());
      return namesIt ? nested.definition() : null;
    }
    return definition.named().get(spec.written());
  }

  private Node entryOf(Syntax.Field field, ValueType.MapOf map, @Nullable Expr separator) {
    Map<String, ValueType> both = Map.of("key", map.key(), "value", map.value());
    if (separator != null && field.spec() instanceof Spec.Pieces spec) {
      StructResolver inside = new StructResolver(resolver, definition, options, both, separator);
      CharSet before = surroundings.before(field);
      Node.Struct entry =
          inside.resolve(spec.choices().get(0), spec.source(), before, /* isWholeText= */ false);
      if (entry.fields().size() == 2
          && entry.field("key") != null
          && entry.field("value") != null) {
        return entry;
      }
    }
    throw TemplateError.BAD_FIELD.at(
        field.source(),
        field.name(),
        "is a map, which needs a separator and a spec with just the fields key and value",
        "Write it as in {" + field.name() + ":{key:[a-z]}={value};separator=,}.");
  }

  /** Allows blanks on both sides of a node, if spaces are lenient. */
  private Node.Sequence padded(Node node) {
    SequenceBuilder parts = new SequenceBuilder(node.source());
    if (options.lenientSpaces()) {
      Node blanks = SequenceBuilder.blanks(0, "", new Syntax.Text(" ", node.source()));
      return parts.add(blanks).add(node).add(blanks).build();
    }
    return parts.add(node).build();
  }
}
