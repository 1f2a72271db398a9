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
  private final Fold<Expr> exprs =
      new Fold<>(Expr.Text::new, Token::expr, Expr::concat, Expr::choice, Expr::repeat);
  private final Fold<Properties> properties = propertyFold();
  private final Fold<Long> sizes =
      new Fold<>(
          text -> 1L,
          Token::size,
          Languages::sum,
          Languages::sum,
          (body, min, max) -> body * Math.max(1, max == Expr.Repeat.UNBOUNDED ? min : max));

  public Expr exprOf(Node node) {
    return exprs.of(node);
  }

  public Properties propertiesOf(Node node) {
    return properties.of(node);
  }

  /** Returns properties as they would be if some nodes had others: those not mapped to null. */
  public static Function<Node, Properties> assuming(Function<Node, @Nullable Properties> others) {
    Fold<Properties> fold = propertyFold();
    fold.others = others;
    return fold::of;
  }

  private static Fold<Properties> propertyFold() {
    return new Fold<>(
        Properties::ofText,
        Token::properties,
        Properties::sequence,
        Properties::choice,
        Properties::repeat);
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

  /** Reads a tree in some algebra of regular languages. */
  private static final class Fold<T> implements Node.Visitor<T> {
    private final IdentityHashMap<Node, T> known = new IdentityHashMap<>();
    private final Function<String, T> text;
    private final Function<Token, T> token;
    private final Function<List<T>, T> concat;
    private final Function<List<T>, T> choice;
    private final Repeater<T> repeater;
    private Function<Node, @Nullable T> others = node -> null;

    Fold(
        Function<String, T> text,
        Function<Token, T> token,
        Function<List<T>, T> concat,
        Function<List<T>, T> choice,
        Repeater<T> repeater) {
      this.text = text;
      this.token = token;
      this.concat = concat;
      this.choice = choice;
      this.repeater = repeater;
    }

    T of(Node node) {
      T result = known.get(node);
      if (result == null) {
        T other = others.apply(node);
        result = other != null ? other : node.accept(this);
        known.put(node, result);
      }
      return result;
    }

    @Override
    public T literal(Node.Literal literal) {
      return text.apply(literal.text());
    }

    @Override
    public T leaf(Node.Leaf leaf) {
      return token.apply(leaf.token());
    }

    @Override
    public T sequence(Node.Sequence sequence) {
      return concat.apply(all(sequence.parts()));
    }

    @Override
    public T alternation(Node.Alternation alternation) {
      List<Node.Sequence> choices = alternation.choices();
      return choices.size() == 2 && choices.get(0).parts().isEmpty()
          ? repeater.repeat(of(choices.get(1)), 0, 1)
          : choice.apply(all(choices));
    }

    @Override
    public T repetition(Node.Repetition list) {
      if (list.max() == 0) {
        return text.apply("");
      }
      T item = of(list.item());
      T further =
          repeater.repeat(
              concat.apply(List.of(of(list.separator()), item)),
              Math.max(0, list.min() - 1),
              list.max() == Expr.Repeat.UNBOUNDED ? list.max() : list.max() - 1);
      T some = concat.apply(List.of(item, further));
      return list.min() == 0 ? repeater.repeat(some, 0, 1) : some;
    }

    @Override
    public T capture(Node.Capture capture) {
      return of(capture.body());
    }

    @Override
    public T struct(Node.Struct struct) {
      return of(struct.body());
    }

    @Override
    public T union(Node.Union union) {
      return choice.apply(all(union.members()));
    }

    private List<T> all(List<? extends Node> nodes) {
      List<T> results = new ArrayList<>(nodes.size());
      for (Node node : nodes) {
        results.add(of(node));
      }
      return results;
    }
  }
}
