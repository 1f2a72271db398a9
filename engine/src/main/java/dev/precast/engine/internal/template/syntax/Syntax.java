package dev.precast.engine.internal.template.syntax;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.parse.Sequences;
import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node in the syntax tree of a template. A template, and each choice, is a list of them. */
public sealed interface Syntax {
  /** Returns where the node starts. */
  Source source();

  /** Plain text, never empty. */
  record Text(String text, Source source) implements Syntax {}

  /** A group with a bare comma, such as <code>{a,b}</code>. */
  record Choices(List<List<Syntax>> choices, String written, Source source) implements Syntax {}

  /**
   * Any other group.
   *
   * @param name empty if it is matched and not returned
   * @param optionsAt the index in the pattern at which an option can be put in
   */
  record Field(
      String name, Spec spec, FieldOptions options, String written, Source source, int optionsAt)
      implements Syntax {
    /** Returns the values if this is a sequence of plain braces, such as <code>{1..9}</code>. */
    public @Nullable Expr sequence() {
      Expr values = name.isEmpty() && options.isEmpty() ? Sequences.parse(spec.written()) : null;
      return values instanceof Expr.Numbers numbers ? numbers.at(source) : values;
    }

    /** Returns what a message calls it. */
    public String label() {
      return name.isEmpty() ? written : name;
    }

    public PatternException refusal(Source at, String cause, String fix) {
      return TemplateError.BAD_FIELD.at(at, label(), cause, fix);
    }
  }

  /** Returns the fields with a name, from the left, without looking into their specs. */
  static List<Field> namedFields(List<Syntax> nodes) {
    List<Field> fields = new ArrayList<>();
    for (Syntax node : nodes) {
      if (node instanceof Field field && !field.name.isEmpty()) {
        fields.add(field);
      } else if (node instanceof Choices list) {
        for (List<Syntax> choice : list.choices) {
          fields.addAll(namedFields(choice));
        }
      }
    }
    return fields;
  }

  /** Returns the values of the choices in order, or null unless they are plain braces. */
  static @Nullable Expr valuesOf(List<List<Syntax>> choices) {
    List<Expr> alternatives = new ArrayList<>();
    for (List<Syntax> choice : choices) {
      ConcatBuilder parts = new ConcatBuilder();
      for (Syntax node : choice) {
        Expr part =
            node instanceof Text text
                ? new Expr.Text(text.text)
                : node instanceof Choices list ? valuesOf(list.choices) : ((Field) node).sequence();
        if (part == null) {
          return null;
        }
        parts.add(part);
      }
      alternatives.add(parts.build());
    }
    return Expr.choice(alternatives);
  }
}
