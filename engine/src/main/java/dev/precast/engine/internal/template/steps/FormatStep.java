package dev.precast.engine.internal.template.steps;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.runtime.Quotes;
import dev.precast.engine.internal.template.tree.Node;
import java.util.List;

/** One step in writing the text of a record. */
public sealed interface FormatStep {
  /** Writes a fixed text. */
  record Text(String text) implements FormatStep {
    @Override
    public String toString() {
      return Quotes.quote(text);
    }
  }

  /**
   * Checks a value and writes it.
   *
   * @param mayJoin whether it can start with half of a surrogate pair that follows the other half
   */
  record Value(Node.Capture capture, boolean mayJoin) implements FormatStep {
    @Override
    public String toString() {
      return capture.name();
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

    /** Returns the choices for {@link FormatFaults#noChoice}. */
    public String marks() {
      return arms.stream().map(Arm::marks).collect(joining(" "));
    }

    @Override
    public String toString() {
      return "choose" + arms;
    }
  }

  /**
   * One choice.
   *
   * @param marks for each field of the list: '!' if it must be given, '-' if it must not, else '?'
   * @param mayDecline whether a later arm is tried if this one cannot hold the values
   */
  record Arm(String marks, List<FormatStep> steps, boolean mayDecline) {
    @Override
    public String toString() {
      return marks + " " + steps + (mayDecline ? " or" : "");
    }
  }
}
