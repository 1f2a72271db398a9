package dev.precast.engine.internal.template.syntax;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.CharSet;
import java.util.List;
import java.util.Map;

/** What a field has between its name and its options. */
public sealed interface Spec {
  String written();

  /** Nothing, so that the type decides. */
  record Absent() implements Spec {
    @Override
    public String written() {
      return "";
    }
  }

  /** One star, which stops at the delimiters, or two. */
  record Stars(String written) implements Spec {}

  /** A glob's bracket. */
  record Bracket(CharSet members, String written) implements Spec {}

  /**
   * A range, the name of a type, or a template, which its bare commas divide into choices.
   *
   * @param constants for each choice that is a label, by its index, the constant that it names
   */
  record Pieces(
      List<List<Syntax>> choices, String written, Source source, Map<Integer, String> constants)
      implements Spec {
    public Pieces(List<List<Syntax>> choices, String written, Source source) {
      this(choices, written, source, Map.of());
    }
  }
}
