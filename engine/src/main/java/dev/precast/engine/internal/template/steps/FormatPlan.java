package dev.precast.engine.internal.template.steps;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.template.tree.Languages;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Placeholders;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps that write each record and list of a template. Immutable. */
public final class FormatPlan {
  /** Writes each item, with the separator between each two. */
  public record Loop(FormatStep.Value item, String separator) {}

  private static final CharSet HIGHS =
      CharSet.range(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
  private static final CharSet LOWS = CharSet.SURROGATES.minus(HIGHS);

  private final Languages languages = new Languages();
  private final Map<Node.Struct, List<FormatStep>> steps = new HashMap<>();
  private final IdentityHashMap<Node.Repetition, Loop> loops = new IdentityHashMap<>();

  private final @Nullable ParsePlan reading;

  /** Takes the steps that read the text, if there are any. */
  public FormatPlan(Node root, @Nullable ParsePlan reading) {
    this.reading = reading;
    planInside(root);
  }

  public List<FormatStep> stepsOf(Node.Struct struct) {
    return requireNonNull(steps.get(struct));
  }

  public Loop loopOf(Node.Repetition list) {
    return requireNonNull(loops.get(list));
  }

  private void planInside(Node node) {
    if (node instanceof Node.Struct struct && !steps.containsKey(struct)) {
      steps.put(struct, new Planner(struct).plan(struct.body()));
    } else if (node instanceof Node.Union union) {
      union.members().forEach(member -> planInside(member.body()));
    } else if (node instanceof Node.Repetition list) {
      Node.Capture item = list.capturedItem();
      String separator = Placeholders.of(list.separator());
      Properties properties = languages.propertiesOf(item);
      boolean mayJoin =
          separator.isEmpty()
              && properties.lasts().intersects(HIGHS)
              && properties.firsts().intersects(LOWS);
      loops.put(list, new Loop(new FormatStep.Value(item, mayJoin, null), separator));
      planInside(item.body());
    }
  }

  /** Plans one record from the left. */
  private final class Planner {
    private final Node.Struct struct;

    /** Whether the text so far can end in the first half of a surrogate pair. */
    private boolean isAfterHalf;

    Planner(Node.Struct struct) {
      this.struct = struct;
    }

    List<FormatStep> plan(Node.Sequence sequence) {
      List<FormatStep> run = new ArrayList<>();
      StringBuilder text = new StringBuilder();
      for (Node part : sequence.parts()) {
        List<Node.Field> fields = fieldsIn(part);
        if (fields.isEmpty()) {
          text.append(Placeholders.of(part));
          continue;
        }
        flush(text, run);
        run.add(
            part instanceof Node.Capture capture
                ? valueOf(capture)
                : choose((Node.Alternation) part, fields));
      }
      flush(text, run);
      return run;
    }

    private void flush(StringBuilder text, List<FormatStep> run) {
      if (!text.isEmpty()) {
        run.add(new FormatStep.Text(text.toString()));
        text.setLength(0);
        isAfterHalf = false;
      }
    }

    private FormatStep valueOf(Node.Capture capture) {
      planInside(capture.body());
      Properties properties = languages.propertiesOf(capture);
      boolean mayJoin = isAfterHalf && properties.firsts().intersects(LOWS);
      isAfterHalf =
          properties.lasts().intersects(HIGHS) || (isAfterHalf && properties.canBeEmpty());
      return new FormatStep.Value(
          capture, mayJoin, reading == null ? null : reading.cutOf(capture));
    }

    private FormatStep choose(Node.Alternation list, List<Node.Field> fields) {
      List<String> needs = list.choices().stream().map(choice -> needsOf(choice, fields)).toList();
      boolean before = isAfterHalf;
      boolean after = false;
      List<FormatStep.Arm> arms = new ArrayList<>();
      for (int i = 0; i < needs.size(); i++) {
        String own = needs.get(i);
        boolean hasFields = !own.replace("-", "").isEmpty();
        if (hasFields || needs.indexOf(own) == i) {
          isAfterHalf = before;
          boolean mayDecline =
              hasFields
                  && needs.subList(i + 1, needs.size()).stream()
                      .anyMatch(later -> overlap(own, later));
          arms.add(new FormatStep.Arm(own, plan(list.choices().get(i)), mayDecline));
          after |= isAfterHalf;
        }
      }
      isAfterHalf = after;
      return new FormatStep.Choose(fields, arms);
    }

    private String needsOf(Node.Sequence choice, List<Node.Field> fields) {
      Map<String, String> needs = new HashMap<>();
      for (Node part : choice.parts()) {
        String need = part instanceof Node.Capture ? "!" : "?";
        fieldsIn(part).forEach(field -> needs.put(field.name(), need));
      }
      return fields.stream().map(field -> needs.getOrDefault(field.name(), "-")).collect(joining());
    }

    private List<Node.Field> fieldsIn(Node node) {
      Map<Integer, Node.Field> fields = new TreeMap<>();
      ArrayDeque<Node> open = new ArrayDeque<>(List.of(node));
      while (!open.isEmpty()) {
        Node next = open.pop();
        if (next instanceof Node.Capture capture) {
          fields.put(struct.fieldOf(capture).index(), struct.fieldOf(capture));
        } else if (next instanceof Node.Alternation list) {
          list.choices().forEach(choice -> open.addAll(choice.parts()));
        }
      }
      return List.copyOf(fields.values());
    }
  }

  /** Whether two arms can be asked for the same fields. */
  private static boolean overlap(String one, String other) {
    return IntStream.range(0, one.length())
        .noneMatch(
            i ->
                one.charAt(i) != other.charAt(i) && one.charAt(i) != '?' && other.charAt(i) != '?');
  }
}
