package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds parse steps for a template, by taking nodes off both its ends. The steps prove that it has
 * one reading.
 *
 * <p>In <code>{name}.{ext:gz,zip}</code> the name can hold the dot, so nothing comes off the start.
 * But {@code ext} cannot, so it is scanned from the end; the dot follows, and the name is the rest.
 * A list or a nested record comes off in the same way, and then has steps of its own. Where nothing
 * comes off, the {@link ChoicePlanner} plans what is left once for each choice in it.
 */
public final class StepPlanner {
  /** The steps that fit one class, with their constants. */
  private static final int MOST_STEPS = 12_000;

  /** The steps of a branch that others follow, or of a separator, which cannot span methods. */
  private static final int MOST_INLINE = 48;

  private static final int MOST_PARTS = 8;

  final Languages languages = new Languages();
  final BorderPlanner borders = new BorderPlanner(languages);
  private final ParsePlan plan = new ParsePlan();
  private final ChoicePlanner choices = new ChoicePlanner(this);

  private String obstacle = "";

  private StepPlanner() {}

  public static Optional<ParsePlan> plan(Node root) {
    StepPlanner planner = new StepPlanner();
    return planner.planInside(root) ? Optional.of(planner.plan) : Optional.empty();
  }

  /** Returns the name of the field at which planning gives up, or nothing if it is no field. */
  public static String obstacleIn(Node root) {
    StepPlanner planner = new StepPlanner();
    planner.planInside(root);
    return planner.obstacle;
  }

  private static String firstFieldIn(List<? extends Node> nodes) {
    for (Node node : nodes) {
      String name =
          node instanceof Node.Capture capture ? capture.name() : firstFieldIn(node.children());
      if (!name.isEmpty()) {
        return name;
      }
    }
    return "";
  }

  /** Plans how to read a node whose borders are known, and returns whether there is a way. */
  private boolean planInside(Node node) {
    if (node instanceof Node.Leaf || plan.steps.containsKey(node)) {
      return true;
    }
    if (node instanceof Node.Capture capture) {
      return planInside(capture.body());
    }
    if (node instanceof Node.Repetition list) {
      boolean isPlanned = plan.loops.containsKey(list) || planLoop(list);
      obstacle = isPlanned || !obstacle.isEmpty() ? obstacle : list.origin().name();
      return isPlanned;
    }
    List<ParseStep> steps = choices.ofWhole(node);
    if (steps == null || !adopt(steps)) {
      return false;
    }
    plan.steps.put(node, steps);
    return true;
  }

  /** Plans what is inside the nodes that the steps take. */
  private boolean adopt(List<ParseStep> steps) {
    for (ParseStep step : ParseStep.flatten(steps)) {
      plan.all.add(step);
      if (step instanceof ParseStep.Take take
          && !take.nodes().stream().allMatch(this::planInside)) {
        return false;
      }
    }
    return plan.all.size() <= MOST_STEPS;
  }

  private boolean planLoop(Node.Repetition list) {
    if (!(list.item() instanceof Node.Capture)
        || (canBeEmpty(list.item()) && (list.min() == 0 || canBeEmpty(list.separator())))) {
      return false;
    }
    List<Node> separator = list.separator().parts();
    Follow item =
        new Follow(List.of(list.item()), Side.START, new Follow(separator, Side.START, null));
    Follow afterItem = new Follow(separator, Side.START, item);
    ParseStep.Take first = borders.forced(list.item(), afterItem);
    first = first != null ? first : borders.upToLiteral(list.item(), afterItem);
    List<ParseStep> between = takeFrom(afterItem);
    if (first == null || between == null || !adopt(List.of(first)) || !adopt(between)) {
      return false;
    }
    plan.loops.put(list, new ParsePlan.Loop(first, between));
    return true;
  }

  /** Returns steps from both sides that leave nothing, and then build the struct. */
  @Nullable List<ParseStep> takeAll(List<Node> all, Node.Struct struct) {
    List<ParseStep> steps = new ArrayList<>();
    List<Node> nodes = all;
    while (nodes.size() > 1 || (nodes.size() == 1 && nodes.get(0) instanceof Node.Literal)) {
      ParseStep step = nextOf(nodes);
      if (step == null) {
        break;
      }
      steps.add(step);
      nodes = new Follow(nodes, step.side(), null).skip(nodesIn(step)).nodes();
    }
    if (nodes.size() > 1 || (nodes.size() == 1 && nodes.get(0) instanceof Node.Alternation)) {
      List<ParseStep> rest = choices.ofRest(nodes, struct);
      if (rest == null) {
        obstacle = obstacle.isEmpty() ? firstFieldIn(nodes) : obstacle;
        return null;
      }
      steps.addAll(rest);
    } else if (nodes.isEmpty()) {
      steps.addAll(List.of(new ParseStep.End(), new ParseStep.Build(struct)));
    } else {
      steps.addAll(takeLast(nodes.get(0), struct));
    }
    return steps;
  }

  /** Choices without a field need no automaton if steps can take them. */
  private List<ParseStep> takeLast(Node node, Node.Struct struct) {
    String before = obstacle;
    List<ParseStep> parts =
        node instanceof Node.Leaf leaf
                && leaf.token() instanceof Token.Regular regular
                && !regular.parts().isEmpty()
                && regular.size() <= MOST_PARTS
            ? takeAll(regular.parts(), struct)
            : null;
    obstacle = before;
    return parts != null ? parts : List.of(BorderPlanner.rest(node), new ParseStep.Build(struct));
  }

  /** Tries the cheaper kinds of step first, each from the start and then from the end. */
  private @Nullable ParseStep nextOf(List<Node> nodes) {
    Follow forwards = new Follow(nodes, Side.START, null);
    Follow backwards = new Follow(nodes, Side.END, null);
    ParseStep step = stepOf(forwards);
    step = step != null ? step : stepOf(backwards);
    if (step != null || nodes.get(0) instanceof Node.Alternation) {
      return step;
    }
    ParseStep.Take cut = borders.preferred(forwards.get(0), forwards.skip(1));
    cut = cut != null ? cut : borders.preferred(backwards.get(0), backwards.skip(1));
    if (cut == null) {
      return borders.upToLiteral(forwards.get(0), forwards.skip(1));
    }
    plan.preferred.put(cut.node(), cut);
    return cut;
  }

  /** Returns steps that all work at one side. */
  private @Nullable List<ParseStep> takeFrom(Follow nodes) {
    List<ParseStep> steps = new ArrayList<>();
    for (Follow left = nodes; !left.nodes().isEmpty(); ) {
      ParseStep step = stepOf(left);
      if (step == null || steps.size() > MOST_INLINE) {
        return null;
      }
      steps.add(step);
      left = left.skip(nodesIn(step));
    }
    return ParseStep.flatten(steps).size() <= MOST_INLINE ? steps : null;
  }

  private @Nullable ParseStep stepOf(Follow nodes) {
    Node node = nodes.get(0);
    if (node instanceof Node.Literal literal) {
      return new ParseStep.Literal(literal.text(), nodes.side(), List.of(literal.quoted()), 0);
    }
    return node instanceof Node.Alternation list
        ? branchOf(list, nodes.skip(1))
        : borders.forced(node, nodes.skip(1));
  }

  /** Needs one character, or its absence, to tell the choices apart: the LL(1) condition. */
  private @Nullable ParseStep branchOf(Node.Alternation list, Follow follow) {
    List<Node.Sequence> choices = new ArrayList<>(list.choices());
    choices.sort(Comparator.comparing(this::canBeEmpty));
    boolean isOptional = canBeEmpty(choices.get(choices.size() - 1));
    List<ParseStep.Arm> arms = new ArrayList<>();
    CharSet seen = CharSet.EMPTY;
    for (Node.Sequence choice : choices) {
      CharSet firsts = follow.side().nearOf(languages.propertiesOf(choice));
      boolean isFallback = arms.size() == choices.size() - 1;
      boolean isForced =
          !seen.intersects(firsts)
              && arms.size() < MOST_INLINE
              && (isFallback
                  || !(canBeEmpty(choice)
                      || (isOptional && follow.meets(firsts, languages::propertiesOf))));
      List<ParseStep> steps =
          isForced ? takeFrom(new Follow(choice.parts(), follow.side(), follow)) : null;
      if (steps == null) {
        return null;
      }
      seen = seen.union(firsts);
      arms.add(new ParseStep.Arm(firsts, /* isTrial= */ false, steps));
    }
    ParseStep branch = ChoicePlanner.branchOf(follow.side(), arms, /* isLast= */ false);
    return ParseStep.flatten(List.of(branch)).size() <= MOST_INLINE ? branch : null;
  }

  private static int nodesIn(ParseStep step) {
    return step instanceof ParseStep.Take take && take.takesNext() ? 2 : 1;
  }

  private boolean canBeEmpty(Node node) {
    return languages.propertiesOf(node).canBeEmpty();
  }
}
