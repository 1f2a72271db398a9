package dev.precast.engine.internal.glob.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variants of a segment's braces that start with a dot, found without expanding the braces.
 * Bash tries only those on a hidden name. The test of the first node is a parameter, so this also
 * finds the variants that are not empty.
 *
 * <p>Of <code>{x,.a,}{.b,y}</code> it keeps <code>.a{.b,y}</code>, and the empty choice followed by
 * {@code .b}. As in Bash, a group starts with a dot if one of its choices does, and the dot may
 * also come after a {@code ?(...)} or {@code *(...)}.
 *
 * @param all every variant
 * @param dotted those that start with a dot, or null if none does
 * @param skippable those that can match nothing, so that the dot may come after them; or null
 */
record LeadingDotVariants(
    List<GlobNode> all, @Nullable List<GlobNode> dotted, @Nullable List<GlobNode> skippable) {

  /** Returns {@code nodes} itself if all their variants start with a dot. */
  static Optional<List<GlobNode>> of(List<GlobNode> nodes, Predicate<GlobNode> isDot) {
    return Optional.ofNullable(ofRun(nodes, isDot).dotted);
  }

  private static LeadingDotVariants ofRun(List<GlobNode> nodes, Predicate<GlobNode> isDot) {
    List<LeadingDotVariants> parts = new ArrayList<>();
    int next = 0;
    while (next < nodes.size() && (next == 0 || parts.get(next - 1).skippable != null)) {
      parts.add(ofNode(nodes.get(next++), isDot));
    }
    if (next < nodes.size()) {
      parts.add(new LeadingDotVariants(nodes.subList(next, nodes.size()), null, null));
    }
    LeadingDotVariants run =
        parts.isEmpty() ? new LeadingDotVariants(nodes, null, nodes) : joined(parts);
    return new LeadingDotVariants(nodes, run.isAlwaysDotted() ? nodes : run.dotted, run.skippable);
  }

  private static LeadingDotVariants ofNode(GlobNode node, Predicate<GlobNode> isDot) {
    List<GlobNode> all = List.of(node);
    List<LeadingDotVariants> choices = new ArrayList<>();
    for (List<GlobNode> alternative : node.alternatives()) {
      choices.add(ofRun(alternative, isDot));
    }
    if (node instanceof GlobNode.Group group) {
      return new LeadingDotVariants(
          all, dottedGroup(all, group, choices), group.isOptional() ? all : null);
    }
    if (choices.isEmpty()) {
      return new LeadingDotVariants(all, isDot.test(node) ? all : null, null);
    }
    return new LeadingDotVariants(
        all,
        choices.stream().allMatch(LeadingDotVariants::isAlwaysDotted)
            ? all
            : either(choices.stream().map(LeadingDotVariants::dotted), node.offset()),
        either(choices.stream().map(LeadingDotVariants::skippable), node.offset()));
  }

  private static @Nullable List<GlobNode> dottedGroup(
      List<GlobNode> all, GlobNode.Group group, List<LeadingDotVariants> choices) {
    List<LeadingDotVariants> able =
        choices.stream().filter(choice -> choice.dotted != null).toList();
    // With two, whichever choice matches a name, another can supply the dot.
    if (able.size() != 1 || able.get(0).isAlwaysDotted()) {
      return able.isEmpty() ? null : all;
    }
    List<List<GlobNode>> narrowed = new ArrayList<>();
    choices.forEach(choice -> narrowed.add(choice.dotted != null ? choice.dotted : choice.all));
    return List.of(new GlobNode.Group(group.mark(), narrowed, group.offset()));
  }

  /** Halving keeps both size and depth small where many parts could supply the dot. */
  private static LeadingDotVariants joined(List<LeadingDotVariants> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : joined(parts.subList(0, half)).then(joined(parts.subList(half, parts.size())));
  }

  private LeadingDotVariants then(LeadingDotVariants next) {
    List<GlobNode> both = Stream.concat(all.stream(), next.all.stream()).toList();
    boolean always = isAlwaysDotted() || (isAll(skippable) && next.isAlwaysDotted());
    return new LeadingDotVariants(
        both,
        always
            ? both
            : either(
                Stream.of(concat(dotted, next.all), concat(skippable, next.dotted)),
                all.get(0).offset()),
        isAll(skippable) && next.isAll(next.skippable) ? both : concat(skippable, next.skippable));
  }

  private boolean isAlwaysDotted() {
    return isAll(dotted);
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
