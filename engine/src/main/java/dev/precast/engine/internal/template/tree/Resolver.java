package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.CharSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Resolves a definition, and each type in it once. */
public final class Resolver {
  /** Where a type stands. */
  enum Place {
    WHOLE_TEXT,
    AFTER_SLASH,
    INSIDE
  }

  private record Use(Definition definition, TextOptions options, Place place) {}

  final Languages languages = new Languages();
  private final Map<String, String> edits;
  private final Map<Use, Node> resolved = new HashMap<>();
  private int depth;

  private Resolver(Map<String, String> edits) {
    this.edits = edits;
  }

  /** Returns a {@link Node.Struct}, or for a sealed interface a {@link Node.Union}. */
  public static Node resolve(Definition definition) {
    return resolve(definition, Map.of());
  }

  /** Returns what that would be if each pattern among the keys were replaced by its value. */
  public static Node resolve(Definition definition, Map<String, String> edits) {
    Use whole = new Use(definition, definition.options(), Place.WHOLE_TEXT);
    return new Resolver(edits).nodeOf(whole, Source.of(definition.pattern()));
  }

  /** Resolves a type in another. After a slash, a star that it starts with stays below that. */
  Node nested(Definition definition, boolean followsSlash, Source usedAt) {
    Node plain = nodeOf(new Use(definition, definition.options(), Place.INSIDE), usedAt);
    if (!followsSlash) {
      return plain;
    }
    Node confined = nodeOf(new Use(definition, definition.options(), Place.AFTER_SLASH), usedAt);
    // Most types are the same there, and can share their code with their other uses.
    return languages.exprOf(confined).equals(languages.exprOf(plain)) ? plain : confined;
  }

  private Node nodeOf(Use use, Source usedAt) {
    Node node = resolved.get(use);
    if (node == null) {
      if (++depth > Limits.TYPE_NESTING) {
        throw PatternError.NESTED_TOO_DEEP.at(usedAt, depth, Limits.TYPE_NESTING);
      }
      node = use.definition.alternatives().isEmpty() ? structOf(use) : unionOf(use);
      depth--;
      checkSize(node);
      resolved.put(use, node);
    }
    return node;
  }

  /** Refuses a node before anything writes it out. */
  void checkSize(Node node) {
    if (languages.sizeOf(node) > Limits.TEMPLATE_TOKENS) {
      throw TemplateError.TOO_MANY_PARTS.at(node.source(), Limits.TEMPLATE_TOKENS);
    }
  }

  private Node structOf(Use use) {
    Definition definition = use.definition;
    String pattern = edits.getOrDefault(definition.pattern(), definition.pattern());
    CharSet before = use.place == Place.AFTER_SLASH ? CharSet.of('/') : CharSet.EMPTY;
    return new StructResolver(this, definition, use.options, definition.components(), null)
        .resolve(
            definition.parse(pattern), Source.of(pattern), before, use.place == Place.WHOLE_TEXT);
  }

  private Node unionOf(Use use) {
    Map<Definition, TextOptions> records = new LinkedHashMap<>();
    addRecords(use.definition, use.options, records, new HashSet<>());
    List<Node.Capture> members = new ArrayList<>();
    records.forEach(
        (record, options) -> {
          Node struct = nodeOf(new Use(record, options, use.place), Source.of(record.pattern()));
          members.add(new Node.Capture("", members.size(), struct, struct.source()));
        });
    return new Node.Union(use.definition, List.copyOf(members));
  }

  /** A record that two interfaces permit is still one choice. */
  private static void addRecords(
      Definition type,
      TextOptions options,
      Map<Definition, TextOptions> records,
      Set<Definition> seen) {
    if (type.alternatives().isEmpty()) {
      records.putIfAbsent(type, options);
    } else if (seen.add(type)) {
      for (Definition each : type.alternatives()) {
        addRecords(each, each.options().within(options), records, seen);
      }
    }
  }
}
