package dev.precast.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.template.nfa.TaggedNfaPacker;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.steps.SearchPlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.model.Target;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.template.TokenPlan;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The class for {@code @TextTemplate}.
 *
 * @param root a struct or a union
 * @param tokens by identity: one for each leaf that is captured, or that a step takes
 * @param tokenNames what the methods for each token are named after, as in {@code Month}
 * @param steps null if the general reader reads
 * @param obstacle without steps, the part of the template that none could take
 * @param whole decides whether a text matches, if there are neither steps nor values
 * @param nfa null unless the general reader reads or searches
 * @param outlines null unless a search goes by them
 * @param hasValues whether it has fields, or is a choice among types
 * @param writing null if it has no values, or they cannot be written
 * @param readsBack whether {@code format} checks its text with the general reader
 * @param checksConversion whether a constraint has to ask for more than {@code matches}
 * @param regex null if there is none that is safe to use
 */
public record TemplatePlan(
    Target target,
    Node root,
    Samples samples,
    TemplateTypes types,
    Map<Node.Leaf, TokenPlan> tokens,
    Map<TokenPlan, String> tokenNames,
    @Nullable ParsePlan steps,
    String obstacle,
    @Nullable Passes whole,
    TaggedNfaPacker.@Nullable Packed nfa,
    @Nullable SearchPlan outlines,
    boolean hasValues,
    @Nullable FormatPlan writing,
    boolean readsBack,
    boolean searches,
    boolean checksConversion,
    @Nullable RegexPlan regex)
    implements Plan {
  /** The method that a constraint calls in place of {@code matches} if a conversion can fail. */
  public static final String CONVERTS = "converts";

  public TokenPlan planOf(Node.Leaf leaf) {
    return requireNonNull(tokens.get(leaf));
  }
}
