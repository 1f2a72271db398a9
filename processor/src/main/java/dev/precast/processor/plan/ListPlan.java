package dev.precast.processor.plan;

import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.list.FixedLayout;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.text.CaseTable;
import java.util.List;
import java.util.Map;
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

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.list(this);
  }

  @Override
  public String toString() {
    return (layout == null ? root : layout) + (cases == null ? "" : " " + cases);
  }
}
