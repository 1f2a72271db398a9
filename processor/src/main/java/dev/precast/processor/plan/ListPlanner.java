package dev.precast.processor.plan;

import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Folding;
import dev.precast.processor.model.Model;
import dev.precast.processor.plan.list.FixedLayout;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.PartPlanner;
import dev.precast.processor.plan.list.ProductSearch;
import dev.precast.processor.plan.text.CaseTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Plans {@code @BraceExpand} and {@code @FillRange}. */
final class ListPlanner {
  /** Each part takes a few methods, and a class has room for only so many. */
  private static final int MOST_PARTS = 4_000;

  private ListPlanner() {}

  static ListPlan plan(Model.OfList list) {
    Part root = chooseRoot(list);
    return new ListPlan(
        list.target(),
        list.patterns(),
        samples(list).orExamplesOf(list.target()),
        root,
        list.ignoreCase() ? null : FixedLayout.of(root),
        list.ignoreCase() && mayHaveCaseTwins(root),
        list.ignoreCase() ? CaseTable.of(root.properties().units()) : null,
        list.constants(),
        list.joined(),
        list.numbers(),
        RegexPlanner.plan(list.regex()));
  }

  private static Part chooseRoot(Model.OfList list) {
    PartPlanner planner = new PartPlanner(list.ignoreCase());
    Values values = list.values();
    Optional<Part> array = planner.arrayIfSmall(values);
    if (array.isPresent()) {
      return array.get();
    }
    Part structure = planner.plan(values.expr());
    return planner.count() <= MOST_PARTS
        ? structure
        : new PartPlanner(list.ignoreCase()).words(values.list(Math.toIntExact(values.size())));
  }

  /** Says yes for a union and a sweep, where a text can match in several ways. */
  private static boolean mayHaveCaseTwins(Part part) {
    if (part instanceof Part.Words words) {
      return words.values().stream().map(Folding::fold).distinct().count()
          < words.values().stream().distinct().count();
    }
    if (part instanceof Part.Product product) {
      return product.division() instanceof ProductSearch.AmbiguousProduct
          || product.parts().stream().anyMatch(ListPlanner::mayHaveCaseTwins);
    }
    return part instanceof Part.Union;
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
