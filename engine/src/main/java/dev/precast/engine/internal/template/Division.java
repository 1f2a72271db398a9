package dev.precast.engine.internal.template;

import java.util.List;
import java.util.Optional;

/** How a text is divided into the nodes of a template, at run time and in generated code alike. */
public sealed interface Division {
  /** By cuts, in order. Only the empty template has none. */
  record ByCuts(List<Cut> cuts) implements Division {
    @Override
    public String toString() {
      return cuts.toString();
    }
  }

  /** By following all the ways through an automaton at once, of which one reaches the end. */
  record ByAutomaton(FieldAutomaton automaton) implements Division {
    @Override
    public String toString() {
      return automaton.toString();
    }
  }

  /** Chooses the way, and refuses a template that has two for some text. */
  static Division of(TemplateSyntax syntax) {
    Optional<List<Cut>> cuts = CutPlanner.plan(syntax.nodes());
    if (cuts.isPresent()) {
      return new ByCuts(cuts.get());
    }
    FieldAutomaton automaton = FieldAutomaton.of(syntax);
    Optional<Ambiguity> ambiguity = AmbiguitySearch.run(automaton, syntax);
    if (ambiguity.isPresent()) {
      throw ambiguity.get().refusal(automaton, syntax);
    }
    return new ByAutomaton(automaton);
  }
}
