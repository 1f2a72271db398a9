package dev.precast.engine.internal.template.tree;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out what nodes match, once for each node however often it is shared. Not thread-safe. */
public final class Languages {
  private static final Algebra<Expr> EXPRS =
      new Algebra<>(Expr.Text::new, Token::expr, Expr::concat, Expr::choice, Expr::repeat);
  private static final Algebra<Properties> PROPERTIES =
      new Algebra<>(
          Properties::ofText,
          Token::properties,
          Properties::sequence,
          Properties::choice,
          Properties::repeat);
  private static final Algebra<Long> SIZES =
      new Algebra<>(
          text -> 1L,
          Token::size,
          Languages::sum,
          Languages::sum,
          (body, min, max) -> body * Math.max(1, max == Expr.Repeat.UNBOUNDED ? min : max));

  private final Fold<Expr> exprs = new Fold<>(EXPRS, node -> null);
  private final Fold<Properties> properties = new Fold<>(PROPERTIES, node -> null);
  private final Fold<Long> sizes = new Fold<>(SIZES, node -> null);

  public Expr exprOf(Node node) {
    return exprs.of(node);
  }

  public Properties propertiesOf(Node node) {
    return properties.of(node);
  }

  /** Returns properties as they would be if some nodes had others: those not mapped to null. */
  public static Function<Node, Properties> assuming(Function<Node, @Nullable Properties> others) {
    return new Fold<>(PROPERTIES, others)::of;
  }

  /** Returns the number of tokens with every nested type and every counted item written out. */
  public long sizeOf(Node node) {
    return sizes.of(node);
  }

  private static long sum(List<Long> sizes) {
    return Math.min(Integer.MAX_VALUE, sizes.stream().mapToLong(size -> size).sum());
  }

  private interface Repeater<T> {
    T repeat(T body, int min, int max);
  }

  /** What stands for each operation on regular languages. */
  private record Algebra<T>(
      Function<String, T> text,
      Function<Token, T> token,
      Function<List<T>, T> concat,
      Function<List<T>, T> choice,
      Repeater<T> repeater) {}

  /** Reads a tree in some algebra. */
  private static final class Fold<T> {
    private final IdentityHashMap<Node, T> known = new IdentityHashMap<>();
    private final Algebra<T> algebra;
    private final Function<Node, @Nullable T> others;

    Fold(Algebra<T> algebra, Function<Node, @Nullable T> others) {
      this.algebra = algebra;
      this.others = others;
    }

    T of(Node node) {
      T result = known.get(node);
      if (result == null) {
        T other = others.apply(node);
        result = other != null ? other : read(node);
        known.put(node, result);
      }
      return result;
    }

    private T read(Node node) {
      if (node instanceof Node.Literal literal) {
        return algebra.text.apply(literal.text());
      }
      if (node instanceof Node.Leaf leaf) {
        return algebra.token.apply(leaf.token());
      }
      if (node instanceof Node.Repetition list) {
        return repetition(list);
      }
      if (node instanceof Node.Alternation list
          && list.choices().size() == 2
          && list.choices().get(0).parts().isEmpty()) {
        return algebra.repeater.repeat(of(list.choices().get(1)), 0, 1);
      }
      List<T> children = new ArrayList<>();
      for (Node child : node.children()) {
        children.add(of(child));
      }
      if (node instanceof Node.Alternation || node instanceof Node.Union) {
        return algebra.choice.apply(children);
      }
      return node instanceof Node.Sequence ? algebra.concat.apply(children) : children.get(0);
    }

    private T repetition(Node.Repetition list) {
      if (list.max() == 0) {
        return algebra.text.apply("");
      }
      T item = of(list.item());
      T further =
          algebra.repeater.repeat(
              algebra.concat.apply(List.of(of(list.separator()), item)),
              Math.max(0, list.min() - 1),
              list.max() == Expr.Repeat.UNBOUNDED ? list.max() : list.max() - 1);
      T some = algebra.concat.apply(List.of(item, further));
      return list.min() == 0 ? algebra.repeater.repeat(some, 0, 1) : some;
    }
  }
}
