package dev.precast.processor.plan.list;

import java.util.List;

/**
 * How a sweep gets through one part. A sweep searches a product whose parts can divide a text in
 * several ways. It carries a frontier: the lowest index with which each position is reached. It
 * passes each part once, from all positions together, so nesting does not multiply the work.
 *
 * <p>Take {@code 123} in {@code {1..99}{1..99}}. The first part, whose index counts 99 times,
 * reaches position 1 with 0 and position 2 with 11 * 99. From those the second reaches the end with
 * 0 + 22 and with 1089 + 2, so the index is 22.
 */
public sealed interface ProductStep {
  Part part();

  /** Searches the part for each span that starts on the frontier and has one of these lengths. */
  record Spans(Part part, List<Integer> lengths) implements ProductStep {}

  /** Hands the frontier from each part of a product to the next. */
  record Sequence(Part.Product part, List<ProductStep> steps) implements ProductStep {}

  /** Hands the same frontier to each part of a union. */
  record Branch(Part.Union part, List<ProductStep> steps) implements ProductStep {}
}
