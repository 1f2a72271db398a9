package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.syntax.TemplateParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A template with all that it refers to. Immutable, and equal only to itself. */
public final class Definition {
  final String name;
  final String pattern;
  final TextOptions options;

  /** The types of a record's components. Null if the template is on no record. */
  final @Nullable Map<String, ValueType> components;

  /** The templates that a spec can name at run time. */
  final Map<String, Definition> named;

  /** The permitted types of a sealed interface. */
  final List<Definition> alternatives;

  private Definition(
      String name,
      String pattern,
      TextOptions options,
      @Nullable Map<String, ValueType> components,
      Map<String, Definition> named,
      List<Definition> alternatives) {
    this.name = name;
    this.pattern = pattern;
    this.options = options;
    this.components = components;
    this.named = Map.copyOf(named);
    this.alternatives = List.copyOf(alternatives);
  }

  /** Returns a template that is on no record. */
  public static Definition of(String pattern, TextOptions options, Map<String, Definition> named) {
    return new Definition("", pattern, options, null, named, List.of());
  }

  public static Definition ofRecord(
      String name, String pattern, TextOptions options, Map<String, ValueType> components) {
    return new Definition(name, pattern, options, Map.copyOf(components), Map.of(), List.of());
  }

  /** Returns the choice among one or more types. Its name stands for its pattern. */
  public static Definition ofSealed(String name, TextOptions options, List<Definition> permitted) {
    return new Definition(name, name, options, null, Map.of(), permitted);
  }

  public String name() {
    return name;
  }

  public String pattern() {
    return pattern;
  }

  public TextOptions options() {
    return options;
  }

  /** Returns the same template with other delimiters. */
  public Definition withDelimiters(String delimiters) {
    return new Definition(
        name, pattern, options.withDelimiters(delimiters), components, named, alternatives);
  }

  /** Returns the syntax tree of its own text, or of a text in place of that. */
  public List<Syntax> parse(String text) {
    Map<String, ValueType> types = new HashMap<>(components == null ? Map.of() : components);
    Set<String> maps = new HashSet<>();
    Map.copyOf(types)
        .forEach(
            (name, type) -> {
              if (type instanceof ValueType.MapOf map) {
                maps.add(name);
                types.putAll(Map.of(name + ".key", map.key(), name + ".value", map.value()));
              }
            });
    types.values().removeIf(type -> !type.item().isListed());
    return TemplateParser.parse(text, maps, types.keySet());
  }
}
