package dev.precast.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.template.nfa.TaggedNfaPacker;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.model.Target;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.plan.template.ReadPlan;
import dev.precast.processor.plan.template.TokenPlan;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The class for {@code @TextTemplate}.
 *
 * @param root a struct or a union
 * @param tokens by identity: one for each leaf that is captured, or that a step takes
 * @param subjects what the methods for each token are named after, as in {@code Month}
 * @param nfa for the general reader and for naming faults; null if the class only matches
 * @param writing null if the template has no values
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
    Map<TokenPlan, String> subjects,
    ReadPlan reading,
    TaggedNfaPacker.@Nullable Packed nfa,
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

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.template(this);
  }

  @Override
  public String toString() {
    return reading + " of " + subjects.keySet();
  }
}
