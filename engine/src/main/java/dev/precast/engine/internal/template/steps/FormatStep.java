package dev.precast.engine.internal.template.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.template.tree.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One step in writing the text of a record. */
public sealed interface FormatStep {
  /** Writes a fixed text. */
  record Text(String text) implements FormatStep {}

  /**
   * Checks a value and writes it.
   *
   * @param mayJoin whether it can start with half of a surrogate pair that follows the other half
   * @param cut the parse step that would end its text at the first of some literal
   */
  record Value(Node.Capture capture, boolean mayJoin, ParseStep.@Nullable Take cut)
      implements FormatStep {
    /** Returns the sentence that a value with that literal breaks. */
    public String cutRule() {
      return capture.label()
          + " must not hold or overlap "
          + Quotes.quote(requireNonNull(requireNonNull(cut).next()))
          + ", where it would be cut when it is read back";
    }
  }

  /**
   * Writes the first arm that has all the fields that are given, and can hold their values.
   *
   * @param fields those of all the arms
   */
  record Choose(List<Node.Field> fields, List<Arm> arms) implements FormatStep {
    /** Returns the names for {@link FormatFaults#noChoice}. */
    public String names() {
      return fields.stream().map(Node.Field::name).collect(joining(" "));
    }

    /** Returns the sentence that values break for which there is no choice. */
    public String rule() {
      Set<String> ways = new LinkedHashSet<>();
      for (Arm arm : arms) {
        StringJoiner way = new StringJoiner(" and ").setEmptyValue("none");
        for (int i = 0; i < fields.size(); i++) {
          if (arm.needs.charAt(i) != '-') {
            way.add((arm.needs.charAt(i) == '?' ? "maybe " : "") + fields.get(i).name());
          }
        }
        ways.add(way.toString());
      }
      return Wording.shorten(names().replace(" ", ", "), 100)
          + ": give "
          + Wording.shorten(String.join(", or ", ways), 200);
    }
  }

  /**
   * One choice.
   *
   * @param needs for each field of the list: '!' if it must be given, '-' if it must not, else '?'
   * @param mayDecline whether a later arm is tried if this one cannot hold the values
   */
  record Arm(String needs, List<FormatStep> steps, boolean mayDecline) {}
}
