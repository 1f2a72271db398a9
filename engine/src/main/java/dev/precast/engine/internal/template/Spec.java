package dev.precast.engine.internal.template;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.expr.CharSet;
import java.util.List;

/** What a field has between its colon and its options, which then decide on its type. */
sealed interface Spec {
  /** A star, two stars or a bracket. */
  record Characters(CharSet set, String written) implements Spec {
    static final Characters NAME = new Characters(CharSet.of('/').complement(), FieldType.Run.NAME);
    static final Characters ANYTHING = new Characters(CharSet.ALL, FieldType.Run.ANYTHING);
  }

  /** A range of numbers, or braces. */
  record Values(List<List<TemplateNode>> choices, String written, Source source) implements Spec {}
}
