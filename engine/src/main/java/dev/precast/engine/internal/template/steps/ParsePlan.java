package dev.precast.engine.internal.template.steps;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.template.tree.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps for each record, sealed interface and list of a template. */
public final class ParsePlan {
  /** Takes items off the start of a list's text, with the separator after each but the last. */
  public record Loop(ParseStep.Take item, List<ParseStep> separator) {}

  final Map<Node, List<ParseStep>> steps = new LinkedHashMap<>();
  final IdentityHashMap<Node.Repetition, Loop> loops = new IdentityHashMap<>();
  final IdentityHashMap<Node, ParseStep.Take> preferred = new IdentityHashMap<>();
  final List<ParseStep> all = new ArrayList<>();

  ParsePlan() {}

  /** Returns the steps that take all the text of a struct or a union. */
  public List<ParseStep> stepsOf(Node node) {
    return requireNonNull(steps.get(node));
  }

  public Loop loopOf(Node.Repetition list) {
    return requireNonNull(loops.get(list));
  }

  /** Returns every step, in an order that is the same in each run. */
  public List<ParseStep> all() {
    return all;
  }

  /** Returns the step that ends a field early by a preference, which a value must not set off. */
  public ParseStep.@Nullable Take cutOf(Node.Capture capture) {
    return preferred.get(capture);
  }
}
