package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.CharSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Divides a text by taking its nodes off both ends, as the cuts say. */
final class CutDivider implements Divider {
  private static final int FAILED = -1;

  /** A cut with the test of its node, or with the steps of its optional part. */
  private record Step(
      Cut cut, Side side, int field, @Nullable Recognizer recognizer, List<Step> inner) {}

  private final List<Step> steps;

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

  private static List<Step> stepsOf(List<Cut> cuts) {
    List<Step> steps = new ArrayList<>();
    for (Cut cut : cuts) {
      int field = cut.node() instanceof TemplateNode.Field each ? each.index() : -1;
      Recognizer recognizer =
          cut.node() instanceof TemplateNode.OptionalPart ? null : Recognizer.of(cut.node());
      steps.add(new Step(cut, cut.side(), field, recognizer, stepsOf(cut.cuts())));
    }
    return steps;
  }

  private static boolean takeAll(
      List<Step> steps, CharSequence text, int from, int to, @Nullable Reading reading) {
    int start = from;
    int end = to;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      int border = take(step, text, start, end, reading);
      if (border == FAILED) {
        return false;
      }
      start = step.side == Side.START ? border : start;
      end = step.side == Side.START ? end : border;
    }
    if (start != end && reading != null) {
      reading.blame(null, start, end);
    }
    return start == end;
  }

  /** Returns the border between what the step took and what is left. */
  private static int take(
      Step step, CharSequence text, int start, int end, @Nullable Reading reading) {
    if (step.recognizer == null) {
      return takePart(step, text, start, end, reading);
    }
    int border = borderOf(step.cut, text, start, end);
    int from = step.side == Side.START ? start : border;
    int to = step.side == Side.START ? border : end;
    if (!step.recognizer.matches(text, from, to)) {
      if (reading != null) {
        reading.blame(step.cut.node(), from, to);
      }
      return FAILED;
    }
    if (reading != null && step.field >= 0) {
      reading.found(step.field, from, to);
    }
    return border;
  }

  private static int takePart(
      Step step, CharSequence text, int start, int end, @Nullable Reading reading) {
    if (!(step.cut instanceof Cut.Part part)) {
      return start == end || takeAll(step.inner, text, start, end, reading) ? end : FAILED;
    }
    boolean forwards = step.side == Side.START;
    int border = forwards ? start : end;
    if (start < end && part.marks().contains(nearest(text, border, step.side))) {
      for (int i = 0; i < step.inner.size() && border != FAILED; i++) {
        border =
            take(
                step.inner.get(i),
                text,
                forwards ? border : start,
                forwards ? end : border,
                reading);
      }
    }
    return border;
  }

  private static int borderOf(Cut cut, CharSequence text, int start, int end) {
    if (cut instanceof Cut.Scan scan) {
      boolean signed =
          start < end && !scan.signs().isEmpty() && scan.signs().indexOf(text.charAt(start)) >= 0;
      return skip(
          scan.members(), Integer.MAX_VALUE, scan.side(), text, signed ? start + 1 : start, end);
    }
    if (!(cut instanceof Cut.Fixed fixed)) {
      return end;
    }
    if (fixed.node() instanceof TemplateNode.Field field && field.type() instanceof FieldType.Run) {
      return skip(CharSet.ALL, fixed.length(), fixed.side(), text, start, end);
    }
    int length = Math.min(fixed.length(), end - start);
    return fixed.side() == Side.START ? start + length : end - length;
  }

  /** Passes up to {@code most} members from one side. */
  private static int skip(
      CharSet members, int most, Side side, CharSequence text, int start, int end) {
    int at = side == Side.START ? start : end;
    int limit = side == Side.START ? end : start;
    for (int count = 0; count < most && at != limit; count++) {
      int c = nearest(text, at, side);
      if (!members.contains(c)) {
        break;
      }
      at += side == Side.START ? Character.charCount(c) : -Character.charCount(c);
    }
    return at;
  }

  private static int nearest(CharSequence text, int border, Side side) {
    return side == Side.START
        ? Character.codePointAt(text, border)
        : Character.codePointBefore(text, border);
  }
}
