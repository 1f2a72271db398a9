package dev.precast.processor.strategy;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Model;
import java.util.List;

/** How a list is searched. This is the one place that chooses. */
public final class ListStrategy {
  /** Up to here the values stand in the source, and a perfect hash leads to one of them. */
  private static final int MOST_FOR_ARRAY = 512;

  private static final int CHARACTERS_FOR_ARRAY = 32_768;

  /** Each part takes two methods, and a class has room for only so many. */
  private static final int MOST_PARTS = 4_000;

  private ListStrategy() {}

  /** Returns the part that stands for the whole list. */
  public static Part choose(Model.OfList list) {
    PartPlanner planner = new PartPlanner(list.ignoreCase());
    Values values = list.values();
    if (values.size() <= MOST_FOR_ARRAY) {
      List<String> all = values.list(MOST_FOR_ARRAY);
      if (all.stream().mapToInt(String::length).sum() <= CHARACTERS_FOR_ARRAY) {
        return planner.words(all);
      }
    }
    Part structure = planner.plan(values.expr());
    return planner.count() <= MOST_PARTS ? structure : planner.words(values.list(Limits.VALUES));
  }
}
