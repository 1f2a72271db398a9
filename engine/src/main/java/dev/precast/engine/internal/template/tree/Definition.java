package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.template.syntax.Syntax;
import dev.precast.engine.internal.template.syntax.TemplateParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A template with all that it refers to. Immutable, and equal only to itself.
 *
 * @param components the types of a record's components; null if the template is on no record
 * @param named the templates that a spec can name at run time
 * @param alternatives the permitted types of a sealed interface
 */
public record Definition(
    String name,
    String pattern,
    TextOptions options,
    @Nullable Map<String, ValueType> components,
    Map<String, Definition> named,
    List<Definition> alternatives) {
  /** Returns a template that is on no record. */
  public static Definition of(String pattern, TextOptions options, Map<String, Definition> named) {
    return new Definition("", pattern, options, null, Map.copyOf(named), List.of());
  }

  public static Definition ofRecord(
      String name, String pattern, TextOptions options, Map<String, ValueType> components) {
    return new Definition(name, pattern, options, Map.copyOf(components), Map.of(), List.of());
  }

  /** Returns the choice among one or more types. Its name stands for its pattern. */
  public static Definition ofSealed(String name, TextOptions options, List<Definition> permitted) {
    return new Definition(name, name, options, null, Map.of(), List.copyOf(permitted));
  }

  /** Returns the same template with other delimiters. */
  public Definition withDelimiters(String delimiters) {
    return new Definition(
        name, pattern, options.withDelimiters(delimiters), components, named, alternatives);
  }

  /** Returns the syntax tree of its own text, or of a text in place of that. */
  public List<Syntax> parse(String text) {
    Map<String, ValueType> own = components == null ? Map.of() : components;
    Map<String, ValueType> types = new HashMap<>(own);
    Set<String> maps = new HashSet<>();
    own.forEach(
        (field, type) -> {
          if (type instanceof ValueType.MapOf map) {
            maps.add(field);
            types.putAll(Map.of(field + ".key", map.key(), field + ".value", map.value()));
          }
        });
    types.values().removeIf(type -> !type.item().isListed());
    return TemplateParser.parse(text, maps, types.keySet());
  }

  /** Comparing the parts would walk a shared type once for each path to it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
