package dev.precast.engine.internal.template.compile;

import dev.precast.engine.internal.error.TemplateError;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.regex.AmbiguousLoops;
import dev.precast.engine.internal.regex.RegexWriter;
import dev.precast.engine.internal.template.nfa.Ambiguity;
import dev.precast.engine.internal.template.nfa.AmbiguitySearch;
import dev.precast.engine.internal.template.nfa.TaggedNfa;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.steps.SearchPlan;
import dev.precast.engine.internal.template.steps.SearchPlanner;
import dev.precast.engine.internal.template.steps.StepPlanner;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A template that is known to have one reading, and the choice of its reader. Thread-safe. */
public final class CompiledTemplate {
  private final Definition definition;
  private final Node root;
  private final @Nullable ParsePlan steps;
  private @Nullable TaggedNfa nfa;

  private CompiledTemplate(
      Definition definition, Node root, @Nullable ParsePlan steps, @Nullable TaggedNfa nfa) {
    this.definition = definition;
    this.root = root;
    this.steps = steps;
    this.nfa = nfa;
  }

  /** Proves that the resolved tree of a definition is unambiguous, or refuses it. */
  public static CompiledTemplate of(Definition definition, Node root) {
    ParsePlan steps = StepPlanner.plan(root).orElse(null);
    TaggedNfa nfa = steps == null ? TaggedNfa.of(root) : null;
    Ambiguity ambiguity = nfa == null ? null : AmbiguitySearch.run(nfa).orElse(null);
    if (ambiguity != null) {
      Object[] words = {ambiguity.text(), ambiguity.one(), ambiguity.other()};
      String fix = new AmbiguityAdvisor(definition).adviceOn(ambiguity);
      throw fix == null
          ? TemplateError.AMBIGUOUS_TEMPLATE.at(ambiguity.source(), words)
          : TemplateError.AMBIGUOUS_TEMPLATE.advising(fix, ambiguity.source(), words);
    }
    return new CompiledTemplate(definition, root, steps, nfa);
  }

  public Definition definition() {
    return definition;
  }

  /** Returns a struct, or for a sealed interface a union. */
  public Node root() {
    return root;
  }

  /** Returns the steps that read a text. Without them, the general reader does. */
  public Optional<ParsePlan> steps() {
    return Optional.ofNullable(steps);
  }

  /** Returns the part of the template that no step can take, or nothing if there are steps. */
  public String obstacle() {
    return steps == null ? StepPlanner.obstacleIn(root) : "";
  }

  /** Returns what a search looks for. Without that, the general reader searches. */
  public Optional<SearchPlan> outlines() {
    return steps == null ? Optional.empty() : SearchPlanner.plan(root);
  }

  /** Returns the same template without steps, to compare the two readers. */
  public CompiledTemplate withGeneralReader() {
    return new CompiledTemplate(definition, root, null, nfa());
  }

  /** Returns the general reader's automaton, which a template with steps builds only if asked. */
  public synchronized TaggedNfa nfa() {
    if (nfa == null) {
      nfa = TaggedNfa.of(root);
    }
    return nfa;
  }

  /** Refuses to be searched for, if a match would swallow the text around it. */
  public CompiledTemplate checkSearchable() {
    GreedySearch.check(root);
    return this;
  }

  /** Whether {@code format} must read its text back, as a preference could give other values. */
  public boolean mustReadBack() {
    return steps == null && nfa().hasPreferences();
  }

  /** Returns the texts that match. */
  public Expr expr() {
    return new Languages().exprOf(root);
  }

  /** Returns the rule for an automaton that only matches. */
  public Rule rule() {
    return new Rule(expr(), Rule.Effect.ACCEPT, root.source());
  }

  /** Returns a regex that is safe to backtrack on, or refuses the template. */
  public String regex() {
    return RegexWriter.write(
        AmbiguousLoops.remove(expr(), definition.pattern()), definition.pattern());
  }
}
