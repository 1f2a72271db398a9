package dev.precast.processor.plan.template;

import dev.precast.engine.internal.template.Cut;
import dev.precast.engine.internal.template.TemplateNode;
import dev.precast.processor.plan.automaton.Passes;
import java.util.List;

/** How generated code finds where the nodes of a template start and end. */
public sealed interface Borders {
  /** By straight code, with a few statements for each cut. */
  record Straight(List<Cut> cuts) implements Borders {
    @Override
    public String toString() {
      return "cuts" + cuts;
    }
  }

  /**
   * By following all ways through a chain of DFAs.
   *
   * @param whole decides whether a text matches, which needs no borders
   * @param leaves the nodes other than optional parts, from the left
   * @param packed the DFAs, as {@link ChainPacker} describes them
   */
  record General(Passes whole, List<TemplateNode> leaves, String packed) implements Borders {
    @Override
    public String toString() {
      return whole + ", ways through " + leaves.size() + " leaves";
    }
  }
}
