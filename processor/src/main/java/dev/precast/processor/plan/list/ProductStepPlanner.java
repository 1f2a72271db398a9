package dev.precast.processor.plan.list;

import dev.precast.engine.internal.expr.Properties;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Plans the {@link ProductStep}s of the sweeps in one list. */
final class ProductStepPlanner {
  /** Up to here, searching a whole part at each length beats a frontier for each piece of it. */
  private static final int MOST_LENGTHS = 32;

  private final IdentityHashMap<Part, ProductStep> planned = new IdentityHashMap<>();

  int count() {
    return planned.size();
  }

  List<ProductStep> plan(List<Part> parts) {
    List<ProductStep> steps = new ArrayList<>();
    for (Part part : parts) {
      ProductStep step = planned.get(part);
      if (step == null) {
        step = planAnew(part);
        planned.put(part, step);
      }
      steps.add(step);
    }
    return steps;
  }

  /** A part with a sweep inside is never searched span by span: that would repeat its sweep. */
  private ProductStep planAnew(Part part) {
    if (part instanceof Part.Product product) {
      List<ProductStep> steps = plan(product.parts());
      return product.division() instanceof ProductSearch.Cuts && isSearchedWhole(part, steps)
          ? everyLength(part)
          : new ProductStep.Sequence(product, steps);
    }
    if (part instanceof Part.Union union) {
      List<ProductStep> steps = plan(union.parts());
      return isSearchedWhole(part, steps)
          ? everyLength(part)
          : new ProductStep.Branch(union, steps);
    }
    return part instanceof Part.Words words
        ? new ProductStep.Spans(
            part, words.values().stream().map(String::length).distinct().sorted().toList())
        : everyLength(part);
  }

  private static boolean isSearchedWhole(Part part, List<ProductStep> inside) {
    return part.properties().maxLength() - part.properties().minLength() < MOST_LENGTHS
        && inside.stream().allMatch(ProductStep.Spans.class::isInstance);
  }

  private static ProductStep everyLength(Part part) {
    Properties properties = part.properties();
    return new ProductStep.Spans(
        part,
        IntStream.rangeClosed(properties.minLength(), properties.maxLength()).boxed().toList());
  }
}
