package dev.precast.processor.strategy;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Lookup;
import java.util.List;

/**
 * How a list is searched. This is the one place that chooses.
 *
 * @param bySwitch whether the list is so small that nothing beats a {@code switch} on the string
 */
public record ListStrategy(Part root, boolean bySwitch) {
  private static final int MOST_FOR_SWITCH = 16;
  private static final int LONGEST_FOR_SWITCH = 64;

  /** Up to here the values stand in the source, and a perfect hash leads to one of them. */
  private static final int MOST_FOR_ARRAY = 512;

  private static final int CHARACTERS_FOR_ARRAY = 32_768;

  /** Each part takes two methods, and a class has room for only so many. */
  private static final int MOST_PARTS = 4_000;

  public static ListStrategy choose(Lookup.OfList list) {
    PartPlanner planner = new PartPlanner(list.ignoreCase());
    Values values = list.values();
    if (values.size() <= MOST_FOR_ARRAY) {
      List<String> all = values.list(MOST_FOR_ARRAY);
      if (all.stream().mapToInt(String::length).sum() <= CHARACTERS_FOR_ARRAY) {
        boolean bySwitch =
            !list.ignoreCase()
                && all.size() <= MOST_FOR_SWITCH
                && all.stream().allMatch(value -> value.length() <= LONGEST_FOR_SWITCH);
        return new ListStrategy(bySwitch ? planner.unhashed(all) : planner.words(all), bySwitch);
      }
    }
    Part structure = planner.plan(values.expr());
    if (planner.count() > MOST_PARTS) {
      structure = planner.words(values.list(Limits.VALUES));
    }
    return new ListStrategy(structure, false);
  }
}
