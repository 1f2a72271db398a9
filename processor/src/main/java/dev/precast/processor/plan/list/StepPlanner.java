package dev.precast.processor.plan.list;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Plans the {@link Step}s of the sweeps in one list. */
final class StepPlanner {
  /** Up to here, searching a whole part at each length beats a frontier for each piece of it. */
  private static final int MOST_LENGTHS = 32;

  private final IdentityHashMap<Part, Step> planned = new IdentityHashMap<>();

  int count() {
    return planned.size();
  }

  List<Step> plan(List<Part> parts) {
    List<Step> steps = new ArrayList<>();
    for (Part part : parts) {
      Step step = planned.get(part);
      if (step == null) {
        step = planAnew(part);
        planned.put(part, step);
      }
      steps.add(step);
    }
    return steps;
  }

  /** A part with a sweep inside is never searched span by span: that would repeat its sweep. */
  private Step planAnew(Part part) {
    if (part instanceof Part.Product product) {
      List<Step> steps = plan(product.parts());
      return product.division() instanceof Division.Cuts && isSearchedWhole(part, steps)
          ? everyLength(part)
          : new Step.Sequence(product, steps);
    }
    if (part instanceof Part.Union union) {
      List<Step> steps = plan(union.parts());
      return isSearchedWhole(part, steps) ? everyLength(part) : new Step.Branch(union, steps);
    }
    return part instanceof Part.Words words
        ? new Step.Spans(
            part, words.values().stream().map(String::length).distinct().sorted().toList())
        : everyLength(part);
  }

  private static boolean isSearchedWhole(Part part, List<Step> inside) {
    return part.profile().longest() - part.profile().shortest() < MOST_LENGTHS
        && inside.stream().allMatch(Step.Spans.class::isInstance);
  }

  private static Step everyLength(Part part) {
    Profile profile = part.profile();
    return new Step.Spans(
        part, IntStream.rangeClosed(profile.shortest(), profile.longest()).boxed().toList());
  }
}
