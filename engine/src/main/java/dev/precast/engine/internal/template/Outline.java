package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.ListVisitor;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * What the texts of a node look like from outside, in code points. Each set may hold too much.
 *
 * @param length their one length in UTF-16 units, or {@link #VARYING}
 */
record Outline(CharSet firsts, CharSet lasts, CharSet alphabet, boolean canBeEmpty, int length) {
  static final int VARYING = -1;

  static Outline of(TemplateNode node) {
    if (node instanceof TemplateNode.OptionalPart part) {
      Outline inner = sequence(part.nodes().stream().map(Outline::of).toList());
      return new Outline(
          inner.firsts, inner.lasts, inner.alphabet, /* canBeEmpty= */ true, VARYING);
    }
    return node instanceof TemplateNode.Typed typed
        ? typed.type().accept(Reader.INSTANCE)
        : node.expr().accept(Reader.INSTANCE);
  }

  /** Returns what a text can have at the given end. */
  CharSet edge(Side side) {
    return side == Side.START ? firsts : lasts;
  }

  static Outline sequence(List<Outline> parts) {
    List<Outline> reversed = new ArrayList<>(parts);
    Collections.reverse(reversed);
    boolean fixed = parts.stream().allMatch(part -> part.length != VARYING);
    long length = parts.stream().mapToLong(Outline::length).sum();
    return new Outline(
        union(upToFirstNonEmpty(parts), Outline::firsts),
        union(upToFirstNonEmpty(reversed), Outline::lasts),
        union(parts, Outline::alphabet),
        parts.stream().allMatch(Outline::canBeEmpty),
        fixed && length <= Integer.MAX_VALUE ? (int) length : VARYING);
  }

  private static Outline choice(List<Outline> choices) {
    int length = choices.get(0).length;
    return new Outline(
        union(choices, Outline::firsts),
        union(choices, Outline::lasts),
        union(choices, Outline::alphabet),
        choices.stream().anyMatch(Outline::canBeEmpty),
        choices.stream().allMatch(choice -> choice.length == length) ? length : VARYING);
  }

  private static List<Outline> upToFirstNonEmpty(List<Outline> parts) {
    long empty = parts.stream().takeWhile(Outline::canBeEmpty).count();
    return parts.subList(0, (int) Math.min(empty + 1, parts.size()));
  }

  private static CharSet union(List<Outline> outlines, Function<Outline, CharSet> set) {
    CharSet.Builder union = new CharSet.Builder();
    outlines.forEach(outline -> union.add(set.apply(outline)));
    return union.build();
  }

  private static Outline ofNumber(String signs, String digits, String between, int length) {
    return new Outline(
        CharSet.of(signs + digits),
        CharSet.of(digits),
        CharSet.of(signs + digits + between),
        /* canBeEmpty= */ false,
        length);
  }

  private static final class Reader implements FieldType.Visitor<Outline>, ListVisitor<Outline> {
    static final Reader INSTANCE = new Reader();

    @Override
    public Outline whole(FieldType.Whole whole) {
      return numbers(whole.numbers());
    }

    @Override
    public Outline decimal(FieldType.Decimal decimal) {
      Decimals range = decimal.range();
      return ofNumber(range.signs(), Spelling.DECIMAL, range.maxScale() > 0 ? "." : "", VARYING);
    }

    @Override
    public Outline run(FieldType.Run run) {
      return new Outline(run.set(), run.set(), run.set(), /* canBeEmpty= */ false, VARYING);
    }

    @Override
    public Outline words(FieldType.Words words) {
      return words.expr().accept(this);
    }

    @Override
    public Outline text(Expr.Text node) {
      String text = node.value();
      return text.isEmpty()
          ? sequence(List.of())
          : new Outline(
              CharSet.of(text.codePointAt(0)),
              CharSet.of(text.codePointBefore(text.length())),
              CharSet.of(text),
              /* canBeEmpty= */ false,
              text.length());
    }

    @Override
    public Outline numbers(Expr.Numbers numbers) {
      Progression values = numbers.values();
      Spelling spelling = numbers.spelling();
      // On each side of zero, the length changes one way only.
      int[] lengths =
          LongStream.of(values.min(), -1, 0, values.max())
              .filter(value -> values.min() <= value && value <= values.max())
              .mapToInt(value -> spelling.spell(value).length())
              .distinct()
              .toArray();
      int length = lengths.length == 1 && !spelling.optionalZeros() ? lengths[0] : VARYING;
      return ofNumber(values.min() < 0 ? "-" : "", spelling.readDigits(), "", length);
    }

    @Override
    public Outline letters(Expr.Letters letters) {
      CharSet set = letters.set();
      return new Outline(set, set, set, /* canBeEmpty= */ false, 1);
    }

    @Override
    public Outline concat(Expr.Concat concat) {
      return sequence(all(concat.parts()));
    }

    @Override
    public Outline choice(Expr.Choice choice) {
      return Outline.choice(all(choice.alternatives()));
    }

    private List<Outline> all(List<Expr> children) {
      List<Outline> outlines = new ArrayList<>();
      for (Expr child : children) {
        outlines.add(child.accept(this));
      }
      return outlines;
    }
  }
}
