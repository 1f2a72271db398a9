package dev.precast.engine.internal.glob.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a segment's braces to the variants that begin in a wanted way, without spelling them out.
 * As in Bash, a group leads if one of its choices does, and {@code ?(...)} and {@code *(...)} leave
 * the lead to what follows.
 *
 * <p>For a dot, <code>{x,.a,}{.b,y}</code> has two ways to lead: <code>.a{.b,y}</code>, and the
 * empty choice with {@code .b}.
 *
 * @param all every variant
 * @param leading those that lead, if any
 * @param passing those that leave the lead to what follows, if any. Some may lead as well.
 */
record LeadingDotVariants(
    List<GlobNode> all, @Nullable List<GlobNode> leading, @Nullable List<GlobNode> passing) {

  /** Returns {@code nodes} itself if all their variants lead. */
  static Optional<List<GlobNode>> of(List<GlobNode> nodes, Predicate<GlobNode> leads) {
    return Optional.ofNullable(ofRun(nodes, leads).leading);
  }

  private static LeadingDotVariants ofRun(List<GlobNode> nodes, Predicate<GlobNode> leads) {
    List<LeadingDotVariants> parts = new ArrayList<>();
    int next = 0;
    while (next < nodes.size() && (next == 0 || parts.get(next - 1).passing != null)) {
      parts.add(ofNode(nodes.get(next++), leads));
    }
    if (next < nodes.size()) {
      parts.add(new LeadingDotVariants(nodes.subList(next, nodes.size()), null, null));
    }
    LeadingDotVariants run =
        parts.isEmpty() ? new LeadingDotVariants(nodes, null, nodes) : joined(parts);
    return new LeadingDotVariants(nodes, run.alwaysLeads() ? nodes : run.leading, run.passing);
  }

  private static LeadingDotVariants ofNode(GlobNode node, Predicate<GlobNode> leads) {
    List<GlobNode> all = List.of(node);
    List<LeadingDotVariants> choices = new ArrayList<>();
    for (List<GlobNode> alternative : node.alternatives()) {
      choices.add(ofRun(alternative, leads));
    }
    if (node instanceof GlobNode.Group group) {
      return new LeadingDotVariants(
          all, leadingGroup(all, group, choices), group.kind().isOptional() ? all : null);
    }
    if (choices.isEmpty()) {
      return new LeadingDotVariants(all, leads.test(node) ? all : null, null);
    }
    return new LeadingDotVariants(
        all,
        choices.stream().allMatch(LeadingDotVariants::alwaysLeads)
            ? all
            : either(choices.stream().map(LeadingDotVariants::leading), node.offset()),
        either(choices.stream().map(LeadingDotVariants::passing), node.offset()));
  }

  private static @Nullable List<GlobNode> leadingGroup(
      List<GlobNode> all, GlobNode.Group group, List<LeadingDotVariants> choices) {
    List<LeadingDotVariants> able =
        choices.stream().filter(choice -> choice.leading != null).toList();
    // With two, whichever choice matches a name, another can supply the lead.
    if (able.size() != 1 || able.get(0).alwaysLeads()) {
      return able.isEmpty() ? null : all;
    }
    List<List<GlobNode>> narrowed = new ArrayList<>();
    choices.forEach(choice -> narrowed.add(choice.leading != null ? choice.leading : choice.all));
    return List.of(new GlobNode.Group(group.kind(), narrowed, group.offset()));
  }

  /** Halving keeps both size and depth small where many parts could lead. */
  private static LeadingDotVariants joined(List<LeadingDotVariants> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : joined(parts.subList(0, half)).then(joined(parts.subList(half, parts.size())));
  }

  private LeadingDotVariants then(LeadingDotVariants next) {
    List<GlobNode> both = Stream.concat(all.stream(), next.all.stream()).toList();
    boolean always = alwaysLeads() || (isAll(passing) && next.alwaysLeads());
    return new LeadingDotVariants(
        both,
        always
            ? both
            : either(
                Stream.of(concat(leading, next.all), concat(passing, next.leading)),
                all.get(0).offset()),
        isAll(passing) && next.isAll(next.passing) ? both : concat(passing, next.passing));
  }

  private boolean alwaysLeads() {
    return isAll(leading);
  }

  @SuppressWarnings("ReferenceEquality") // What is not narrowed is the same list.
  private boolean isAll(@Nullable List<GlobNode> variants) {
    return variants == all;
  }

  private static @Nullable List<GlobNode> concat(
      @Nullable List<GlobNode> first, @Nullable List<GlobNode> second) {
    return first == null || second == null
        ? null
        : Stream.concat(first.stream(), second.stream()).toList();
  }

  private static @Nullable List<GlobNode> either(
      Stream<@Nullable List<GlobNode>> choices, int offset) {
    List<List<GlobNode>> present = choices.filter(Objects::nonNull).toList();
    return switch (present.size()) {
      case 0 -> null;
      case 1 -> present.get(0);
      default -> List.of(new GlobNode.Braces(present, offset));
    };
  }
}
