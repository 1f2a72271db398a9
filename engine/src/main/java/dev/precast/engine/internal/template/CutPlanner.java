package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.CharSet;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds cuts for a template whose borders are plain: each node has a fixed length, or stands beside
 * something that it cannot hold. Every cut is forced, so such a template is never ambiguous.
 *
 * <p>In <code>{name}.{ext:gz,zip}</code> the name can hold the dot, so nothing comes off the start.
 * But {@code ext} cannot, so it is scanned from the end; the dot follows, and the name is the rest.
 */
final class CutPlanner {
  private final IdentityHashMap<TemplateNode, Outline> outlines = new IdentityHashMap<>();

  /** The nodes beyond a cut, nearest first, and those beyond the optional part that they are in. */
  private record Beyond(List<TemplateNode> nodes, Side side, @Nullable Beyond outer) {
    TemplateNode get(int distance) {
      return nodes.get(side == Side.START ? distance : nodes.size() - 1 - distance);
    }

    Beyond afterNearest() {
      int size = nodes.size();
      return new Beyond(
          side == Side.START ? nodes.subList(1, size) : nodes.subList(0, size - 1), side, outer);
    }
  }

  private CutPlanner() {}

  static Optional<List<Cut>> plan(List<TemplateNode> nodes) {
    return Optional.ofNullable(new CutPlanner().fromBothSides(nodes));
  }

  private @Nullable List<Cut> fromBothSides(List<TemplateNode> nodes) {
    List<Cut> cuts = new ArrayList<>();
    int start = 0;
    int end = nodes.size();
    while (end - start > 1) {
      Cut cut =
          cutOf(nodes.get(start), new Beyond(nodes.subList(start + 1, end), Side.START, null));
      if (cut != null) {
        start++;
      } else {
        end--;
        cut = cutOf(nodes.get(end), new Beyond(nodes.subList(start, end), Side.END, null));
      }
      if (cut == null) {
        return null;
      }
      cuts.add(cut);
    }
    if (start < end && nodes.get(start) instanceof TemplateNode.OptionalPart part) {
      List<Cut> inner = fromBothSides(part.nodes());
      if (inner == null) {
        return null;
      }
      cuts.add(new Cut.LastPart(part, inner));
    } else if (start < end) {
      cuts.add(new Cut.Rest(nodes.get(start)));
    }
    return cuts;
  }

  private @Nullable Cut cutOf(TemplateNode node, Beyond beyond) {
    Side side = beyond.side;
    Outline outline = outlineOf(node);
    if (node instanceof TemplateNode.OptionalPart part) {
      return meets(outline.edge(side), beyond) ? null : partOf(part, beyond);
    }
    if (!(node instanceof TemplateNode.Typed typed) || outline.length() != Outline.VARYING) {
      return new Cut.Fixed(node, side, outline.length());
    }
    if (typed.type() instanceof FieldType.Run run && run.min() == run.max()) {
      return new Cut.Fixed(node, side, run.min());
    }
    String signs = side == Side.START ? signsOf(typed.type()) : "";
    CharSet members = outline.alphabet().minus(CharSet.of(signs));
    return meets(members, beyond) ? null : new Cut.Scan(typed, side, signs, members);
  }

  private @Nullable Cut partOf(TemplateNode.OptionalPart part, Beyond beyond) {
    List<Cut> cuts = new ArrayList<>();
    for (Beyond left = new Beyond(part.nodes(), beyond.side, beyond); !left.nodes.isEmpty(); ) {
      TemplateNode nearest = left.get(0);
      left = left.afterNearest();
      Cut cut = cutOf(nearest, left);
      if (cut == null) {
        return null;
      }
      cuts.add(cut);
    }
    return new Cut.Part(part, beyond.side, outlineOf(part).edge(beyond.side), cuts);
  }

  /** Whether the nearest character beyond a cut can be one of {@code set}. */
  private boolean meets(CharSet set, Beyond beyond) {
    for (Beyond level = beyond; level != null; level = level.outer) {
      for (int distance = 0; distance < level.nodes.size(); distance++) {
        Outline next = outlineOf(level.get(distance));
        if (set.intersects(next.edge(level.side))) {
          return true;
        }
        if (!next.canBeEmpty()) {
          return false;
        }
      }
    }
    return false;
  }

  private Outline outlineOf(TemplateNode node) {
    return outlines.computeIfAbsent(node, Outline::of);
  }

  private static String signsOf(FieldType type) {
    if (type instanceof FieldType.Decimal decimal) {
      return decimal.range().signs();
    }
    return type instanceof FieldType.Whole whole && whole.numbers().values().min() < 0 ? "-" : "";
  }
}
