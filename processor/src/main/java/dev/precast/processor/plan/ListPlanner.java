package dev.precast.processor.plan;

import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Model;
import dev.precast.processor.plan.list.CaseTable;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.PartPlanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Plans {@code @BraceExpand} and {@code @FillRange}. */
final class ListPlanner {
  /** Up to here the values stand in the source, and a perfect hash leads to one of them. */
  private static final int MOST_FOR_ARRAY = 512;

  private static final int CHARACTERS_FOR_ARRAY = 32_768;

  /** Each part takes a few methods, and a class has room for only so many. */
  private static final int MOST_PARTS = 4_000;

  private ListPlanner() {}

  static ListPlan plan(Model.OfList list) {
    Part root = chooseRoot(list);
    return new ListPlan(
        list.target(),
        list.patterns(),
        samples(list),
        root,
        list.ignoreCase() ? CaseTable.of(root.profile().alphabet()) : null,
        list.constants(),
        list.numbers(),
        RegexPlanner.plan(list.regex()));
  }

  private static Part chooseRoot(Model.OfList list) {
    PartPlanner planner = new PartPlanner(list.ignoreCase());
    Values values = list.values();
    if (values.size() <= MOST_FOR_ARRAY) {
      List<String> all = values.list(MOST_FOR_ARRAY);
      if (all.stream().mapToInt(String::length).sum() <= CHARACTERS_FOR_ARRAY) {
        return planner.words(all);
      }
    }
    Part structure = planner.plan(values.expr());
    return planner.count() <= MOST_PARTS
        ? structure
        : new PartPlanner(list.ignoreCase()).words(values.list(Math.toIntExact(values.size())));
  }

  private static Samples samples(Model.OfList list) {
    Values values = list.values();
    String last = values.get(values.size() - 1);
    List<String> candidates =
        new ArrayList<>(List.of(values.get(0), values.get(values.size() / 2), last));
    if (!list.ignoreCase()) {
      candidates.addAll(List.of(last + "0", last.toUpperCase(Locale.ROOT)));
    }
    return Samples.of(candidates, text -> values.indexOf(text) >= 0);
  }
}
