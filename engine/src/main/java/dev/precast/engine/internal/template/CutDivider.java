package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Divides a text by taking its nodes off both ends, as the cuts say. */
final class CutDivider implements Divider {
  private static final int FAILED = -1;

  private final Step[] steps;

  CutDivider(List<Cut> cuts) {
    this.steps = stepsOf(cuts);
  }

  @Override
  public boolean matches(CharSequence text) {
    return takeAll(steps, text, 0, text.length(), null);
  }

  @Override
  public boolean divide(CharSequence text, Reading reading) {
    return takeAll(steps, text, 0, text.length(), reading);
  }

  private static Step[] stepsOf(List<Cut> cuts) {
    Step[] steps = new Step[cuts.size()];
    for (int i = 0; i < steps.length; i++) {
      Cut cut = cuts.get(i);
      if (cut.node() instanceof TemplateNode.OptionalPart) {
        steps[i] = new PartStep(cut);
      } else if (cut.node() instanceof TemplateNode.Text literal && cut instanceof Cut.Fixed) {

        steps[i] = new LiteralStep(cut, literal.text());
      } else if (cut.node() instanceof TemplateNode.Typed typed
          && typed.type() instanceof FieldType.Whole whole) {
        steps[i] = new NumberStep(cut, whole.numbers());
      } else {
        steps[i] = new TextStep(cut);
      }
    }
    return steps;
  }

  private static boolean takeAll(
      Step[] steps, CharSequence text, int from, int to, @Nullable Reading reading) {
    int start = from;
    int end = to;
    for (Step step : steps) {
      int border = step.take(text, start, end, reading);
      if (border == FAILED) {
        return false;
      }
      start = step.forwards ? border : start;
      end = step.forwards ? end : border;
    }
    if (start != end && reading != null) {
      reading.blame(null, start, end);
    }
    return start == end;
  }

  /** A cut, ready to run. */
  private abstract static class Step {
    final TemplateNode node;
    final boolean forwards;
    final BorderFinder borders;
    private final int field;

    Step(Cut cut) {
      this.node = cut.node();
      this.forwards = cut.side() == Side.START;
      this.borders = new BorderFinder(cut);
      this.field = node instanceof TemplateNode.Field each ? each.index() : -1;
    }

    /** Returns the border between what the step took and what is left, or {@code FAILED}. */
    abstract int take(CharSequence text, int start, int end, @Nullable Reading reading);

    final int took(int from, int to, long number, @Nullable Reading reading) {
      if (reading != null && field >= 0) {
        reading.found(field, from, to, number);
      }
      return forwards ? to : from;
    }

    final int failed(int from, int to, @Nullable Reading reading) {
      if (reading != null) {
        reading.blame(node, from, to);
      }
      return FAILED;
    }
  }

  private static final class LiteralStep extends Step {
    private final char[] literal;

    LiteralStep(Cut cut, String literal) {
      super(cut);
      this.literal = literal.toCharArray();
    }

    @Override
    int take(CharSequence text, int start, int end, @Nullable Reading reading) {
      if (end - start < literal.length) {
        return failed(start, end, reading);
      }
      int from = forwards ? start : end - literal.length;
      for (int i = 0; i < literal.length; i++) {
        if (text.charAt(from + i) != literal[i]) {
          return failed(from, from + literal.length, reading);
        }
      }
      return forwards ? from + literal.length : from;
    }
  }

  private static final class NumberStep extends Step {
    private final Spelling spelling;
    private final Progression values;

    /** What stands for a text that is no number. Only a range of every long holds it too. */
    private final long none;

    NumberStep(Cut cut, Expr.Numbers numbers) {
      super(cut);
      this.spelling = numbers.spelling();
      this.values = numbers.values();
      this.none = values.min() - 1;
    }

    @Override
    int take(CharSequence text, int start, int end, @Nullable Reading reading) {
      int border = borders.find(text, start, end);
      int from = forwards ? start : border;
      int to = forwards ? border : end;
      long number = spelling.readOr(text, from, to, none);
      return values.contains(number)
              && (number != none || spelling.spellsOneOf(values, text, from, to))
          ? took(from, to, number, reading)
          : failed(from, to, reading);
    }
  }

  private static final class TextStep extends Step {
    private final Recognizer recognizer;

    TextStep(Cut cut) {
      super(cut);
      // A scan has already tested each character of a run.
      this.recognizer =
          cut instanceof Cut.Scan scan && scan.node().type() instanceof FieldType.Run run
              ? Recognizer.ofMembers(run)
              : Recognizer.of(node);
    }

    @Override
    int take(CharSequence text, int start, int end, @Nullable Reading reading) {
      int border = borders.find(text, start, end);
      int from = forwards ? start : border;
      int to = forwards ? border : end;
      return recognizer.matches(text, from, to)
          ? took(from, to, 0, reading)
          : failed(from, to, reading);
    }
  }

  private static final class PartStep extends Step {
    private final Step[] inner;

    /** What the part begins with, or null if it takes all that is left. */
    private final @Nullable CharSet marks;

    PartStep(Cut cut) {
      super(cut);
      this.inner = stepsOf(cut.cuts());
      this.marks = cut instanceof Cut.Part part ? part.marks() : null;
    }

    @Override
    int take(CharSequence text, int start, int end, @Nullable Reading reading) {
      if (marks == null) {
        return start == end || takeAll(inner, text, start, end, reading) ? end : FAILED;
      }
      int border = forwards ? start : end;
      if (start < end && marks.contains(borders.nearest(text, border))) {
        for (int i = 0; i < inner.length && border != FAILED; i++) {
          border = inner[i].take(text, forwards ? border : start, forwards ? end : border, reading);
        }
      }
      return border;
    }
  }
}
