package dev.precast.engine.internal.template.run;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.runtime.template.ParseFaults;
import dev.precast.engine.internal.runtime.text.Spans;
import dev.precast.engine.internal.template.steps.Border;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the parse steps of a template. Without a reading to fill, it only matches. Thread-safe. */
final class StepInterpreter {
  private static final int FAILED = -1;

  /** Returns the border between what it took and what is left, or {@code FAILED}. */
  private interface Action {
    int take(
        CharSequence text,
        int start,
        int end,
        @Nullable Reading reading,
        Object @Nullable [] fault);
  }

  private record Op(boolean forwards, Action action) {}

  private final ParsePlan plan;
  private final Map<Node.Struct, Op[]> records = new HashMap<>();
  private final Map<Token, Recognizer> recognizers = new HashMap<>();
  private final Op[] root;

  StepInterpreter(ParsePlan plan, Node.Struct root) {
    this.plan = plan;
    this.root = opsOf(root);
  }

  boolean read(
      CharSequence text, int start, int end, @Nullable Reading reading, Object @Nullable [] fault) {
    return run(root, text, start, end, reading, fault) != FAILED;
  }

  /** Returns the border that the last step leaves, or {@code FAILED}. */
  private static int run(
      Op[] ops,
      CharSequence text,
      int from,
      int to,
      @Nullable Reading reading,
      Object @Nullable [] fault) {
    int start = from;
    int end = to;
    int border = from;
    for (int i = 0; i < ops.length && border != FAILED; i++) {
      Op op = ops[i];
      // A direct call lets the compiler inline what most templates are made of.
      border =
          op.action instanceof TokenAction token
              ? token.take(text, start, end, reading, fault)
              : op.action instanceof LiteralAction literal
                  ? literal.take(text, start, end, reading, fault)
                  : op.action.take(text, start, end, reading, fault);
      start = op.forwards ? border : start;
      end = op.forwards ? end : border;
    }
    return border;
  }

  private static int fail(Object @Nullable [] fault, CharSequence text, int at, String expected) {
    ParseFaults.expected(fault, text, at, expected);
    return FAILED;
  }

  private Op[] opsOf(Node.Struct struct) {
    Op[] ops = records.get(struct);
    if (ops == null) {
      ops = opsOf(plan.stepsOf(struct), struct);
      records.put(struct, ops);
    }
    return ops;
  }

  private Op[] opsOf(List<ParseStep> steps, Node.Struct struct) {
    List<Op> ops = new ArrayList<>();
    for (ParseStep step : steps) {
      boolean forwards = step.side() == Side.START;
      if (step instanceof ParseStep.Literal literal) {
        ops.add(new Op(forwards, new LiteralAction(literal.text(), forwards, literal)));
      } else if (step instanceof ParseStep.Take take) {
        int slot =
            take.node() instanceof Node.Capture capture ? struct.fieldOf(capture).index() : -1;
        ops.add(new Op(forwards, actionOf(take, slot, struct)));
      } else if (step instanceof ParseStep.Branch branch) {
        ops.add(new Op(forwards, actionOf(branch, struct)));
      } else if (step instanceof ParseStep.End) {
        Action atEnd =
            (text, start, end, reading, fault) ->
                start == end ? end : fail(fault, text, start, "the end");
        ops.add(new Op(forwards, atEnd));
      }
    }
    return ops.toArray(Op[]::new);
  }

  private Action actionOf(ParseStep.Branch branch, Node.Struct struct) {
    boolean forwards = branch.side() == Side.START;
    ParseStep.Arm[] arms = branch.arms().toArray(ParseStep.Arm[]::new);
    Op[][] steps =
        branch.arms().stream().map(arm -> opsOf(arm.steps(), struct)).toArray(Op[][]::new);
    Op[] otherwise = opsOf(branch.otherwise(), struct);
    return (text, start, end, reading, fault) -> {
      int c =
          start == end
              ? -1
              : forwards
                  ? Character.codePointAt(text, start)
                  : Character.codePointBefore(text, end);
      for (int i = 0; i < arms.length; i++) {
        CharSet firsts = arms[i].firsts();
        boolean applies = firsts == null || (c < 0 ? firsts.isEmpty() : firsts.contains(c));
        // A trial that fails must leave no field behind.
        if (applies
            && (!arms[i].isTrial() || run(steps[i], text, start, end, null, fault) != FAILED)) {
          return arms[i].isTrial() && reading == null
              ? end
              : run(steps[i], text, start, end, reading, fault);
        }
      }
      return otherwise.length == 0 && !forwards
          ? end
          : run(otherwise, text, start, end, reading, fault);
    };
  }

  private Action actionOf(ParseStep.Take step, int slot, Node.Struct struct) {
    Token token = step.token();
    if (token != null) {
      Recognizer recognizer =
          step.border() instanceof Border.Scan && token instanceof Token.Run run && run.isPlain()
              ? Recognizer.ofMembers(run)
              : recognizers.computeIfAbsent(token, Recognizer::of);
      return new TokenAction(step, slot, recognizer);
    }
    Node.Capture capture = (Node.Capture) step.node();
    boolean forwards = step.side() == Side.START;
    BorderFinder borders = bordersOf(step, (text, start, end) -> false);
    Action inner =
        capture.body() instanceof Node.Repetition list
            ? actionOf(list, slot, struct)
            : actionOf((Node.Struct) capture.body(), slot);
    return (text, start, end, reading, fault) -> {
      int border = Math.max(start, Math.min(end, borders.find(text, start, end)));
      Object[] inside = capture.label().isEmpty() ? fault : ParseFaults.another(fault);
      if (inner.take(text, forwards ? start : border, forwards ? border : end, reading, inside)
          != FAILED) {
        return border;
      }
      ParseFaults.within(capture.label().isEmpty() ? null : fault, inside, capture.name(), -1);
      return FAILED;
    };
  }

  private Action actionOf(Node.Struct struct, int slot) {
    Op[] ops = opsOf(struct);
    return (text, start, end, reading, fault) -> {
      Reading inner = reading == null ? null : new Reading(struct.fields().size());
      if (reading != null && inner != null) {
        reading.setPart(slot, start, end, inner);
      }
      return run(ops, text, start, end, inner, fault);
    };
  }

  private Action actionOf(Node.Repetition list, int slot, Node.Struct struct) {
    Action item = actionOf(plan.loopOf(list).item(), 0, struct);
    Op[] separator = opsOf(plan.loopOf(list).separator(), struct);
    String countRule = list.countRule() + ".";
    return (text, start, end, reading, fault) -> {
      List<Object> items = reading == null ? List.of() : new ArrayList<>();
      Reading each = reading == null ? null : new Reading(1);
      int count = 0;
      int at = start;
      for (; count <= list.max() && (at < end || count < Math.min(1, list.min())); count++) {
        at = count == 0 ? at : run(separator, text, at, end, null, fault);
        if (at == FAILED) {
          return FAILED;
        }
        at = item.take(text, at, end, each, fault);
        if (at == FAILED) {
          ParseFaults.within(fault, fault, "", count);
          return FAILED;
        }
        if (each != null) {
          items.add(each.valueOf(0, list.capturedItem(), (String) text));
        }
      }
      if (count < list.min() || count > list.max()) {
        ParseFaults.note(fault, at, countRule);
        return FAILED;
      }
      if (reading != null) {
        reading.setPart(slot, start, end, items);
      }
      return end;
    };
  }

  private static BorderFinder bordersOf(ParseStep.Take step, Recognizer words) {
    BorderFinder borders = BorderFinder.of(step.border(), step.side(), words);
    if (!step.trims()) {
      return borders;
    }
    BorderFinder margins =
        new BorderFinder.Scanner("", TextOptions.MARGINS, step.side() == Side.END);
    return step.side() == Side.START
        ? (text, start, end) -> margins.find(text, start, borders.find(text, start, end))
        : (text, start, end) -> margins.find(text, borders.find(text, start, end), end);
  }

  private record LiteralAction(String word, boolean forwards, ParseStep.Literal step)
      implements Action {
    @Override
    public int take(
        CharSequence text,
        int start,
        int end,
        @Nullable Reading reading,
        Object @Nullable [] fault) {
      int at = forwards ? start : Math.max(start, end - word.length());
      if (!Spans.startsWith(text, at, end, word)) {
        return fault == null ? FAILED : fail(fault, text, at - step.passed(), step.wording());
      }
      return forwards ? at + word.length() : at;
    }
  }

  /** Takes a leaf, and maybe the literal after it. */
  private static final class TokenAction implements Action {
    private final ParseStep.Take step;
    private final int slot;
    private final Recognizer recognizer;
    private final BorderFinder borders;
    private final boolean forwards;
    private final String next;

    /** What a border of a fixed length adds to the start, or else -1. */
    private final int length;

    TokenAction(ParseStep.Take step, int slot, Recognizer recognizer) {
      this.step = step;
      this.slot = slot;
      this.recognizer = recognizer;
      this.borders = bordersOf(step, recognizer);
      this.forwards = step.side() == Side.START;
      this.length =
          forwards && step.border() instanceof Border.Fixed fixed && !fixed.inCodePoints()
              ? fixed.length()
              : -1;
      this.next = step.takesNext() ? requireNonNull(step.next()) : "";
    }

    @Override
    public int take(
        CharSequence text,
        int start,
        int end,
        @Nullable Reading reading,
        Object @Nullable [] fault) {
      int border =
          length >= 0
              ? start + length
              : step.border() instanceof Border.Rest
                  ? end
                  : borders instanceof BorderFinder.Scanner scanner
                      ? scanner.find(text, start, end)
                      : borders.find(text, start, end);
      int from = forwards ? start : border;
      int to = forwards ? border : end;
      int after = forwards ? border + next.length() : border - next.length();
      if (after >= start
          && after <= end
          && Spans.startsWith(text, Math.min(border, after), end, next)) {
        if (recognizer instanceof WholeReader number) {
          long value = number.read(text, from, to);
          if (number.isSpelled(value, text, from, to)) {
            if (reading != null && slot >= 0) {
              reading.set(slot, from, to, value);
            }
            return after;
          }
        } else if (recognizer.matches(text, from, to)) {
          boolean hasValue =
              reading == null
                  || slot < 0
                  || reading.setText(slot, (Node.Capture) step.node(), text, from, to, fault);
          return hasValue ? after : FAILED;
        }
      }
      if (fault != null) {
        blame(fault, text, start, Math.max(start, Math.min(end, border)), end);
      }
      return FAILED;
    }

    private void blame(Object[] fault, CharSequence text, int start, int border, int end) {
      int from = forwards ? start : border;
      if (!(step.node() instanceof Node.Capture capture)) {
        ParseFaults.expected(fault, text, from, step.expected());
        return;
      }
      if (!forwards && step.takesNext()) {
        ParseFaults.badLastField(fault, text, capture.rule(), start, border, end, next);
        return;
      }
      String meant = forwards ? step.next() : "";
      int at = !forwards ? end : meant != null && step.border().mayOvershoot() ? start : border;
      int limit = meant == null && border > start ? border : end;
      String until = meant == null ? "" : meant;
      if (step.isAnyNumber()) {
        ParseFaults.badNumber(fault, text, capture.rule(), from, at, limit, until);
      } else if (step.isStrictNumber()) {
        ParseFaults.badSpelling(fault, text, capture.rule(), from, at, limit, until);
      } else {
        ParseFaults.badField(fault, text, capture.rule(), from, at, limit, until);
      }
    }
  }
}
