package dev.precast.processor.plan.list;

import java.util.List;

/** How a text is divided among the parts of a product. */
public sealed interface ProductSearch {
  /** In the only way there is. The part that no cut takes gets what remains. */
  record Cuts(List<Cut> cuts) implements ProductSearch {}

  /** In all ways at once, with a step for each part. */
  record AmbiguousProduct(List<ProductStep> steps) implements ProductSearch {}
}
