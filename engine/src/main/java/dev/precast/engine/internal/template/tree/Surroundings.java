package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.syntax.FieldOptions;
import dev.precast.engine.internal.template.syntax.Spec;
import dev.precast.engine.internal.template.syntax.Syntax;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what the template itself has right before each field, on which some defaults depend. */
final class Surroundings {
  /**
   * How the text so far can end.
   *
   * @param lasts its last characters, as far as the template spells them out
   * @param number a whole number that it can end with
   * @param beforePoint one that it can end with, but for a final '.'
   */
  private record Tail(
      CharSet lasts, Syntax.@Nullable Field number, Syntax.@Nullable Field beforePoint) {
    static Tail of(CharSet lasts) {
      return new Tail(lasts, null, null);
    }

    Tail or(Tail other) {
      return new Tail(
          lasts.union(other.lasts),
          other.number != null ? other.number : number,
          other.beforePoint != null ? other.beforePoint : beforePoint);
    }
  }

  private final Map<String, ValueType> types;
  private final IdentityHashMap<Syntax.Field, CharSet> before = new IdentityHashMap<>();

  /** For each whole number that a point joins to an earlier one, that one. */
  private final IdentityHashMap<Syntax.Field, Syntax.Field> joinedTo = new IdentityHashMap<>();

  private final Set<Syntax.Field> beforePoints = Collections.newSetFromMap(new IdentityHashMap<>());

  Surroundings(List<Syntax> nodes, CharSet beforeAll, Map<String, ValueType> types) {
    this.types = types;
    pass(nodes, Tail.of(beforeAll));
  }

  /** Returns the characters of the template that can stand right before a field or its items. */
  CharSet before(Syntax.Field field) {
    return before.getOrDefault(field, CharSet.EMPTY);
  }

  /** Whether it is the second of just two whole numbers that a point joins, as in a decimal. */
  boolean looksLikeFraction(Syntax.Field field) {
    Syntax.Field first = joinedTo.get(field);
    return first != null && !joinedTo.containsKey(first) && !beforePoints.contains(field);
  }

  private Tail pass(List<Syntax> nodes, Tail start) {
    Tail tail = start;
    for (Syntax node : nodes) {
      if (node instanceof Syntax.Text own) {
        String text = own.text();
        CharSet last = CharSet.of(text.codePointBefore(text.length()));
        tail = new Tail(last, null, text.equals(".") ? tail.number : null);
      } else if (node instanceof Syntax.Choices list) {
        tail = passChoices(list.choices(), tail);
      } else {
        tail = passField((Syntax.Field) node, tail);
      }
    }
    return tail;
  }

  private Tail passChoices(List<List<Syntax>> choices, Tail start) {
    Tail all = Tail.of(CharSet.EMPTY);
    for (List<Syntax> choice : choices) {
      all = all.or(pass(choice, start));
    }
    return all;
  }

  private Tail passField(Syntax.Field field, Tail tail) {
    CharSet lasts = tail.lasts;
    if (field.options().has(FieldOptions.Option.SEPARATOR)) {
      List<List<Syntax>> separator = field.options().takePieces(FieldOptions.Option.SEPARATOR);
      lasts = lasts.union(passChoices(separator, Tail.of(CharSet.EMPTY)).lasts);
    }
    before.put(field, lasts);
    if (isWhole(field)) {
      if (tail.beforePoint != null) {
        joinedTo.put(field, tail.beforePoint);
        beforePoints.add(tail.beforePoint);
      }
      return new Tail(CharSet.EMPTY, field, null);
    }
    return Tail.of(
        field.spec() instanceof Spec.Pieces spec && !isOneText(spec)
            ? passChoices(spec.choices(), Tail.of(lasts)).lasts
            : CharSet.EMPTY);
  }

  private boolean isWhole(Syntax.Field field) {
    ValueType type = types.get(field.name());
    return type instanceof ValueType.Integral
        || ValueType.Plain.BIG_INTEGER.equals(type)
        || (field.spec() instanceof Spec.Pieces spec && NumberResolver.isWholeRange(spec));
  }

  /** Such a spec is a range or the name of a type, and no text of the template. */
  private static boolean isOneText(Spec.Pieces spec) {
    List<Syntax> first = spec.choices().get(0);
    return spec.choices().size() == 1 && first.size() == 1 && first.get(0) instanceof Syntax.Text;
  }
}
