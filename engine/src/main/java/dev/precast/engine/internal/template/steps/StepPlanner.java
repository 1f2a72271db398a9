package dev.precast.engine.internal.template.steps;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.internal.values.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds parse steps for a template in which each node has a fixed length, is one of a few words, or
 * stands beside something that it cannot hold. Every step is forced, so such a template is never
 * ambiguous.
 *
 * <p>In <code>{name}.{ext:gz,zip}</code> the name can hold the dot, so nothing comes off the start.
 * But {@code ext} cannot, so it is scanned from the end; the dot follows, and the name is the rest.
 * A list or a nested record comes off in the same way, and then has steps of its own.
 */
public final class StepPlanner {
  private static final int MOST_WORDS = 64;

  /** Each length of a word costs one lookup. */
  private static final int MOST_LENGTHS = 6;

  private final Languages languages = new Languages();
  private final ParsePlan plan = new ParsePlan();

  /** The nodes beyond a step, and those beyond the choice that they are in. */
  private record Beyond(List<Node> nodes, Side side, @Nullable Beyond outer) {
    Node get(int distance) {
      return nodes.get(side == Side.START ? distance : nodes.size() - 1 - distance);
    }

    Beyond afterNearest() {
      int size = nodes.size();
      return new Beyond(
          side == Side.START ? nodes.subList(1, size) : nodes.subList(0, size - 1), side, outer);
    }
  }

  private StepPlanner() {}

  public static Optional<ParsePlan> plan(Node root) {
    StepPlanner planner = new StepPlanner();
    return planner.planInside(root) ? Optional.of(planner.plan) : Optional.empty();
  }

  /** Plans how to read a node whose borders are known, and returns whether there is a way. */
  private boolean planInside(Node node) {
    if (node instanceof Node.Capture capture) {
      return planInside(capture.body());
    }
    if (node instanceof Node.Struct struct) {
      List<ParseStep> steps =
          plan.steps.containsKey(struct) ? plan.stepsOf(struct) : takeAll(struct.body());
      if (steps != null) {
        plan.steps.put(struct, steps);
      }
      return steps != null;
    }
    if (node instanceof Node.Union union) {
      return plan.dispatches.containsKey(union) || planDispatch(union);
    }
    return !(node instanceof Node.Repetition list) || planLoop(list);
  }

  private boolean planDispatch(Node.Union union) {
    if (!union.members().stream().allMatch(this::planInside)) {
      return false;
    }
    Optional<Program> dispatch = Dispatch.of(union, languages);
    dispatch.ifPresent(program -> plan.dispatches.put(union, program));
    return dispatch.isPresent();
  }

  private boolean planLoop(Node.Repetition list) {
    if (!(list.item() instanceof Node.Capture)
        || (canBeEmpty(list.item()) && (list.min() == 0 || canBeEmpty(list.separator())))) {
      return false;
    }
    List<Node> separator = list.separator().parts();
    Beyond item =
        new Beyond(List.of(list.item()), Side.START, new Beyond(separator, Side.START, null));
    ParseStep first = stepOf(list.item(), new Beyond(separator, Side.START, item));
    List<ParseStep> between = takeFrom(new Beyond(separator, Side.START, item));
    if (first == null || between == null) {
      return false;
    }
    plan.loops.put(list, new ParsePlan.Loop((ParseStep.Take) first, between));
    return true;
  }

  /** Returns steps from both sides that leave nothing. */
  private @Nullable List<ParseStep> takeAll(Node.Sequence sequence) {
    List<Node> nodes = sequence.parts();
    List<ParseStep> steps = new ArrayList<>();
    int start = 0;
    int end = nodes.size();
    while (end - start > 1) {
      ParseStep step =
          stepOf(nodes.get(start), new Beyond(nodes.subList(start + 1, end), Side.START, null));
      if (step != null) {
        start++;
      } else {
        end--;
        step = stepOf(nodes.get(end), new Beyond(nodes.subList(start, end), Side.END, null));
      }
      if (step == null) {
        return null;
      }
      steps.add(step);
    }
    Node last = start < end ? nodes.get(start) : new Node.Literal("", sequence.source());
    ParseStep rest =
        last instanceof Node.Alternation list
            ? lastBranchOf(list)
            : planInside(last) ? new ParseStep.Rest(last) : null;
    if (rest == null) {
      return null;
    }
    steps.add(rest);
    return steps;
  }

  /** Returns steps that all work at one side. */
  private @Nullable List<ParseStep> takeFrom(Beyond nodes) {
    List<ParseStep> steps = new ArrayList<>();
    for (Beyond left = nodes; !left.nodes.isEmpty(); ) {
      Node nearest = left.get(0);
      left = left.afterNearest();
      ParseStep step = stepOf(nearest, left);
      if (step == null) {
        return null;
      }
      steps.add(step);
    }
    return steps;
  }

  private @Nullable ParseStep stepOf(Node node, Beyond beyond) {
    if (node instanceof Node.Alternation list) {
      return branchOf(list, beyond.side, beyond);
    }
    Side side = beyond.side;
    Properties properties = languages.propertiesOf(node);
    Token token = new ParseStep.Rest(node).token();
    ParseStep step;
    // Counted in units, a token with halves of surrogate pairs could take half of a whole one.
    if (properties.hasFixedLength() && !properties.alphabet().intersects(CharSet.SURROGATES)) {
      step = new ParseStep.Fixed(node, side, properties.minLength(), /* inCodePoints= */ false);
    } else if (properties.hasFixedCodePoints()) {
      step = new ParseStep.Fixed(node, side, properties.minCodePoints(), /* inCodePoints= */ true);
    } else {
      String signs = side == Side.START && token != null ? token.signs() : "";
      CharSet members = properties.alphabet().minus(CharSet.of(signs));
      step =
          meets(members, beyond)
              ? wordOf(node, token, side)
              : new ParseStep.Scan(node, side, signs, members);
    }
    return step != null && planInside(node) ? step : null;
  }

  private @Nullable ParseStep wordOf(Node node, @Nullable Token token, Side side) {
    if (!(token instanceof Token.Words list && list.isExact())
        || languages.propertiesOf(node).alphabet().intersects(CharSet.SURROGATES)) {
      return null;
    }
    List<String> words = Values.listIfSmall(list.values(), MOST_WORDS).orElse(List.of());
    for (String word : words) {
      Predicate<String> hasAtSide = side == Side.START ? word::startsWith : word::endsWith;
      if (words.stream().anyMatch(hasAtSide.and(other -> !other.equals(word)))) {
        return null;
      }
    }
    List<Integer> lengths =
        words.stream().map(String::length).distinct().sorted(Comparator.reverseOrder()).toList();
    return lengths.isEmpty() || lengths.size() > MOST_LENGTHS
        ? null
        : new ParseStep.Word(node, side, lengths);
  }

  private @Nullable ParseStep lastBranchOf(Node.Alternation list) {
    Side side = canTellApart(list, Side.START) ? Side.START : Side.END;
    return branchOf(list, side, null);
  }

  /** Without anything beyond it, the branch is the last step. */
  private @Nullable ParseStep branchOf(Node.Alternation list, Side side, @Nullable Beyond beyond) {
    if (!canTellApart(list, side)) {
      return null;
    }
    List<Node.Sequence> marked = new ArrayList<>(list.choices());
    int unmarked = marked.size() - 1;
    for (int i = 0; i < marked.size(); i++) {
      unmarked = canBeEmpty(marked.get(i)) ? i : unmarked;
    }
    Node.Sequence fallback = marked.remove(unmarked);
    // An optional part at the end is there if any text is left.
    boolean isOptionalEnd = beyond == null && marked.size() == 1 && fallback.parts().isEmpty();
    List<ParseStep.Arm> arms = new ArrayList<>();
    for (Node.Sequence choice : marked) {
      CharSet marks = edgeOf(choice, side);
      boolean isForced = beyond == null || !canBeEmpty(fallback) || !meets(marks, beyond);
      List<ParseStep> steps = isForced ? armOf(choice, beyond) : null;
      if (steps == null) {
        return null;
      }
      arms.add(new ParseStep.Arm(isOptionalEnd ? CharSet.ALL : marks, steps));
    }
    List<ParseStep> otherwise = isOptionalEnd ? List.of() : armOf(fallback, beyond);
    return otherwise == null ? null : new ParseStep.Branch(side, arms, otherwise, beyond == null);
  }

  private @Nullable List<ParseStep> armOf(Node.Sequence choice, @Nullable Beyond beyond) {
    return beyond == null
        ? takeAll(choice)
        : takeFrom(new Beyond(choice.parts(), beyond.side, beyond));
  }

  /** Whether one character, or its absence, tells the choices apart: the LL(1) condition. */
  private boolean canTellApart(Node.Alternation list, Side side) {
    CharSet seen = CharSet.EMPTY;
    for (Node choice : list.choices()) {
      if (seen.intersects(edgeOf(choice, side))) {
        return false;
      }
      seen = seen.union(edgeOf(choice, side));
    }
    return list.choices().stream().filter(this::canBeEmpty).count() <= 1;
  }

  /** Whether the nearest character beyond a step can be one of {@code set}. */
  private boolean meets(CharSet set, Beyond beyond) {
    for (Beyond level = beyond; level != null; level = level.outer) {
      for (int distance = 0; distance < level.nodes.size(); distance++) {
        if (set.intersects(edgeOf(level.get(distance), level.side))) {
          return true;
        }
        if (!canBeEmpty(level.get(distance))) {
          return false;
        }
      }
    }
    return false;
  }

  private CharSet edgeOf(Node node, Side side) {
    Properties properties = languages.propertiesOf(node);
    return side == Side.START ? properties.firsts() : properties.lasts();
  }

  private boolean canBeEmpty(Node node) {
    return languages.propertiesOf(node).canBeEmpty();
  }
}
