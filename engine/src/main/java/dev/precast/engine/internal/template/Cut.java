package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.CharSet;
import java.util.List;

/** How to take one node off what is left of a text, without trying alternatives. */
public sealed interface Cut {
  TemplateNode node();

  /** Returns the end that the node comes off. */
  default Side side() {
    return Side.START;
  }

  /** Returns the cuts inside an optional part. */
  default List<Cut> cuts() {
    return List.of();
  }

  /** Takes {@code length} UTF-16 units, or as many code points for a {@link FieldType.Run}. */
  record Fixed(TemplateNode node, Side side, int length) implements Cut {
    @Override
    public String toString() {
      return labelOf(node) + " " + length + " from " + side;
    }
  }

  /**
   * Takes one of the {@code signs} if it is there, and then all the {@code members} that it finds.
   * From the end there are no signs: they count among the members.
   */
  record Scan(TemplateNode.Typed node, Side side, String signs, CharSet members) implements Cut {
    @Override
    public String toString() {
      return labelOf(node) + " scanned from " + side;
    }
  }

  /** Takes all that is left. It is the last cut, and not of an optional part. */
  record Rest(TemplateNode node) implements Cut {
    @Override
    public String toString() {
      return labelOf(node) + " the rest";
    }
  }

  /**
   * An optional part, which is there if the text has one of the {@code marks} at that side. Its
   * cuts all come from that side.
   */
  record Part(TemplateNode.OptionalPart node, Side side, CharSet marks, List<Cut> cuts)
      implements Cut {
    @Override
    public String toString() {
      return "if " + marks + " at " + side + " " + cuts;
    }
  }

  /** An optional part, which is there if any text is left. Its cuts take all of that. */
  record LastPart(TemplateNode.OptionalPart node, List<Cut> cuts) implements Cut {
    @Override
    public String toString() {
      return "if any is left " + cuts;
    }
  }

  private static String labelOf(TemplateNode node) {
    if (node instanceof TemplateNode.Field field) {
      return field.name();
    }
    return node instanceof TemplateNode.Text ? node.toString() : "choice";
  }
}
