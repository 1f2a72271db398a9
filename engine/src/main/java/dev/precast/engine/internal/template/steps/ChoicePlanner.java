package dev.precast.engine.internal.template.steps;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.SequenceBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Plans a choice among whole texts, by left factoring: the steps that several start with are taken
 * once, which makes a tree of prefixes. Arms that no first character tells apart are tried in turn,
 * once they are proved to share no text.
 */
final class ChoicePlanner {
  private static final int MOST_STATES = 60_000;

  /** Keeps the stack small. */
  private static final int MOST_LEVELS = 200;

  /**
   * What is left of one way to read the text.
   *
   * @param passed how many characters of its first node, a literal, have been taken
   */
  private record Way(List<Node> nodes, int passed, Node.Struct struct) {
    String literal() {
      return !nodes.isEmpty() && nodes.get(0) instanceof Node.Literal first
          ? first.text().substring(passed)
          : "";
    }

    Way skip(int characters) {
      return characters < literal().length()
          ? new Way(nodes, passed + characters, struct)
          : new Way(nodes.subList(1, nodes.size()), 0, struct);
    }

    Node.Sequence rest() {
      List<Node> rest = new ArrayList<>(nodes);
      if (passed > 0) {
        rest.set(0, new Node.Literal(literal(), struct.source()));
      }
      return new Node.Sequence(rest, struct.source());
    }
  }

  private final StepPlanner steps;

  /** How many more nodes may be copied into choices, so that the code grows with the template. */
  private int copies;

  private boolean isOfUnion;
  private int level;

  ChoicePlanner(StepPlanner steps) {
    this.steps = steps;
  }

  /** Plans a struct or a union. */
  @Nullable List<ParseStep> ofWhole(Node node) {
    List<Way> ways = new ArrayList<>();
    copies = 64;
    isOfUnion = node instanceof Node.Union;
    for (Node each : node instanceof Node.Union ? node.children() : List.of(node)) {
      Node.Struct struct =
          (Node.Struct) (each instanceof Node.Capture member ? member.body() : each);
      ways.add(new Way(struct.body().parts(), 0, struct));
      copies += 2 * (struct.body().parts().size() + struct.captures().size());
    }
    return plan(ways);
  }

  /** Plans the nodes once for each choice of the first list among them. */
  @Nullable List<ParseStep> ofRest(List<Node> nodes, Node.Struct struct) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Node.Alternation list) {
        copies -= (list.choices().size() - 1) * (nodes.size() - 1);
        List<Way> ways = new ArrayList<>();
        for (Node.Sequence choice : copies < 0 ? List.<Node.Sequence>of() : list.choices()) {
          SequenceBuilder all = new SequenceBuilder(list.source());
          nodes.subList(0, i).forEach(all::add);
          all.add(choice);
          nodes.subList(i + 1, nodes.size()).forEach(all::add);
          ways.add(new Way(all.build().parts(), 0, struct));
        }
        return ways.isEmpty() ? null : plan(ways);
      }
    }
    return null;
  }

  /** Makes the last arm the one that needs no test. If it lacks a literal, it names the others'. */
  static ParseStep branchOf(Side side, List<ParseStep.Arm> arms, boolean isLast) {
    List<ParseStep> otherwise = new ArrayList<>(arms.get(arms.size() - 1).steps());
    if (!otherwise.isEmpty()
        && otherwise.get(0) instanceof ParseStep.Literal own
        && own.side() == side) {
      List<String> all = new ArrayList<>();
      for (ParseStep.Arm arm : arms) {
        if (arm.steps().get(0) instanceof ParseStep.Literal literal
            && literal.passed() == own.passed()) {
          all.addAll(literal.expected());
        }
      }
      otherwise.set(0, new ParseStep.Literal(own.text(), side, all, own.passed()));
    }
    return new ParseStep.Branch(side, arms.subList(0, arms.size() - 1), otherwise, isLast);
  }

  private @Nullable List<ParseStep> plan(List<Way> all) {
    List<ParseStep> run = new ArrayList<>();
    List<Way> ways = all;
    while (ways.size() > 1 && groupsOf(ways).size() == 1 && !ways.get(0).nodes.isEmpty()) {
      ParseStep step = sharedStep(ways);
      int length = step instanceof ParseStep.Literal literal ? literal.text().length() : 0;
      run.add(step);
      ways = ways.stream().map(way -> way.skip(length)).toList();
    }
    Way only = ways.get(0);
    if (ways.size() == 1 && only.passed > 0) {
      run.add(sharedStep(ways));
      only = only.skip(only.literal().length());
    }
    level++;
    List<ParseStep> rest =
        level > MOST_LEVELS
            ? null
            : ways.size() == 1 ? steps.takeAll(only.nodes, only.struct) : fork(groupsOf(ways));
    level--;
    if (rest == null) {
      return null;
    }
    run.addAll(rest);
    return run;
  }

  /** Groups by the first step: empty texts first, and then literals. */
  private List<List<Way>> groupsOf(List<Way> ways) {
    Map<Object, List<Way>> groups = new LinkedHashMap<>();
    for (Way way : ways) {
      groups.computeIfAbsent(keyOf(way), any -> new ArrayList<>()).add(way);
    }
    return groups.values().stream()
        .sorted(
            Comparator.comparing(
                group ->
                    group.get(0).nodes.isEmpty() ? 0 : group.get(0).literal().isEmpty() ? 2 : 1))
        .toList();
  }

  private Object keyOf(Way way) {
    if (!way.literal().isEmpty()) {
      return way.literal().codePointAt(0);
    }
    ParseStep.Take take = takeOf(way);
    if (take == null || take.token() == null) {
      return new Object();
    }
    // Only the records of a sealed interface have fields of their own for one text.
    Object field =
        take.node() instanceof Node.Capture capture ? (isOfUnion ? -1 : capture.tag()) : "";
    return List.of(take.token(), take.border(), take.trims(), field);
  }

  private ParseStep.@Nullable Take takeOf(Way way) {
    return way.nodes.isEmpty() || way.nodes.get(0) instanceof Node.Alternation
        ? null
        : steps.borders.forced(way.nodes.get(0), new Follow(way.nodes, Side.START, null).skip(1));
  }

  private ParseStep sharedStep(List<Way> ways) {
    String prefix = ways.get(0).literal();
    if (prefix.isEmpty()) {
      ParseStep.Take first = requireNonNull(takeOf(ways.get(0)));
      List<Node> nodes = ways.stream().map(way -> way.nodes.get(0)).toList();
      return new ParseStep.Take(
          nodes, Side.START, first.border(), first.trims(), null, /* takesNext= */ false);
    }
    int length = prefix.length();
    for (Way way : ways) {
      String other = way.literal();
      int same = 0;
      while (same < Math.min(length, other.length())
          && prefix.codePointAt(same) == other.codePointAt(same)) {
        same = prefix.offsetByCodePoints(same, 1);
      }
      length = same;
    }
    int passed = ways.get(0).passed;
    List<String> expected =
        ways.stream()
            .filter(way -> way.passed == passed)
            .map(way -> ((Node.Literal) way.nodes.get(0)).quoted())
            .toList();
    return new ParseStep.Literal(prefix.substring(0, length), Side.START, expected, passed);
  }

  private @Nullable List<ParseStep> fork(List<List<Way>> groups) {
    List<ParseStep.Arm> arms = new ArrayList<>();
    List<Node> languages = new ArrayList<>();
    CharSet later = CharSet.EMPTY;
    boolean laterIsEmpty = false;
    boolean needsProof = false;
    for (int i = groups.size() - 1; i >= 0; i--) {
      List<Way> group = groups.get(i);
      Node all =
          new Node.Alternation(
              group.stream().map(Way::rest).toList(), group.get(0).struct.source());
      Properties properties = steps.languages.propertiesOf(all);
      boolean isEnd = group.get(0).nodes.isEmpty();
      boolean collides =
          later.intersects(properties.firsts()) || (laterIsEmpty && properties.canBeEmpty());
      List<ParseStep> run =
          isEnd && !arms.isEmpty()
              ? List.of(new ParseStep.Build(group.get(0).struct))
              : plan(group);
      if (run == null) {
        return null;
      }
      boolean isUnguarded = properties.canBeEmpty() && !isEnd;
      arms.add(
          0,
          new ParseStep.Arm(
              isUnguarded ? null : properties.firsts(), !isEnd && (collides || isUnguarded), run));
      languages.add(all);
      needsProof |= collides;
      later = later.union(properties.firsts());
      laterIsEmpty |= properties.canBeEmpty();
    }
    return needsProof
            && !Overlap.areDisjoint(
                languages.stream().map(steps.languages::exprOf).toList(), MOST_STATES)
        ? null
        : List.of(branchOf(Side.START, arms, /* isLast= */ true));
  }
}
