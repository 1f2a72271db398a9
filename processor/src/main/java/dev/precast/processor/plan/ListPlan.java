package dev.precast.processor.plan;

import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Folding;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.list.FixedLayout;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.PartPlanner;
import dev.precast.processor.plan.list.ProductSearch;
import dev.precast.processor.plan.text.CaseTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The class for {@code @BraceExpand} or {@code @FillRange}.
 *
 * @param patterns what the user wrote, for the Javadoc
 * @param root the part that stands for the whole list
 * @param layout null unless the root is searched column by column
 * @param mayHaveCaseTwins whether case is ignored, and two values may differ in nothing else
 * @param cases null if case counts
 * @param constants each constant's value by its name; empty unless they were asked for
 * @param joined the values as one text, if that was asked for
 * @param numbers the numbers behind the values, if it is a fill of numbers
 */
public record ListPlan(
    Target target,
    List<String> patterns,
    Samples samples,
    Part root,
    @Nullable FixedLayout layout,
    boolean mayHaveCaseTwins,
    @Nullable CaseTable cases,
    Map<String, String> constants,
    @Nullable String joined,
    @Nullable Progression numbers,
    RegexPlan regex)
    implements Plan {

  /** Each part takes a few methods, and a class has room for only so many. */
  private static final int MOST_PARTS = 4_000;

  static ListPlan of(Model.OfList list) {
    Part root = chooseRoot(list);
    return new ListPlan(
        list.target(),
        list.patterns(),
        samplesOf(list).orExamplesOf(list.target()),
        root,
        list.ignoreCase() ? null : FixedLayout.of(root),
        list.ignoreCase() && canHoldTwins(root),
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
  private static boolean canHoldTwins(Part part) {
    if (part instanceof Part.Words words) {
      return words.values().stream().map(Folding::fold).distinct().count()
          < words.values().stream().distinct().count();
    }
    if (part instanceof Part.Product product) {
      return product.division() instanceof ProductSearch.AmbiguousProduct
          || product.parts().stream().anyMatch(ListPlan::canHoldTwins);
    }
    return part instanceof Part.Union;
  }

  private static Samples samplesOf(Model.OfList list) {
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
