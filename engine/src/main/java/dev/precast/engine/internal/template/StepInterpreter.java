package dev.precast.engine.internal.template;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.template.steps.ParsePlan;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the parse steps of a template. Without a reading to fill, it only matches. Thread-safe. */
final class StepInterpreter {
  private static final int FAILED = -1;

  private final ParsePlan plan;
  private final Map<Node.Struct, Op[]> records = new HashMap<>();
  private final Map<Token, Recognizer> recognizers = new HashMap<>();
  private final Op[] root;

  StepInterpreter(ParsePlan plan, Node.Struct root) {
    this.plan = plan;
    this.root = opsOf(root);
  }

  boolean read(CharSequence text, @Nullable Reading reading) {
    return run(root, text, 0, text.length(), reading) != FAILED;
  }

  /** Returns the border that the last step leaves, or {@code FAILED}. */
  private static int run(Op[] ops, CharSequence text, int from, int to, @Nullable Reading reading) {
    int start = from;
    int end = to;
    int border = from;
    for (Op op : ops) {
      char[] prefix = op.prefix;
      if (end - start < prefix.length) {
        return FAILED;
      }
      for (char c : prefix) {
        if (text.charAt(start++) != c) {
          return FAILED;
        }
      }
      // A direct call lets the compiler inline what most templates are made of.
      border =
          op instanceof Digits digits
              ? digits.take(text, start, end, reading)
              : op.take(text, start, end, reading);
      if (border == FAILED) {
        return FAILED;
      }
      start = op.forwards ? border : start;
      end = op.forwards ? end : border;
    }
    return border;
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
    String prefix = "";
    for (int i = 0; i < steps.size(); i++) {
      ParseStep step = steps.get(i);
      if (step instanceof ParseStep.Fixed fixed
          && fixed.side() == Side.START
          && fixed.node() instanceof Node.Literal literal
          && i + 1 < steps.size()) {
        prefix += literal.text();
        continue;
      }
      Op op;
      if (step instanceof ParseStep.Take take) {
        Node.Field field =
            take.node() instanceof Node.Capture capture ? struct.fieldOf(capture) : null;
        op =
            field == null
                ? opOf(take, -1, "", struct)
                : opOf(take, field.index(), field.name(), struct);
      } else {
        op = new Branch((ParseStep.Branch) step, struct);
      }
      op.prefix = prefix.toCharArray();
      prefix = "";
      ops.add(op);
    }
    return ops.toArray(Op[]::new);
  }

  private Op opOf(ParseStep.Take step, int slot, String name, Node.Struct struct) {
    Token token = step.token();
    if (token instanceof Token.Whole whole && Digits.suits(step, whole)) {
      return new Digits(step, slot, whole.numbers());
    }
    if (step.node() instanceof Node.Literal literal) {
      return new Span(
          step, (text, start, end, reading) -> isLiteral(literal.text(), text, start, end));
    }
    if (token != null) {
      return tokenOp(step, token, slot, name);
    }
    Node body = ((Node.Capture) step.node()).body();
    return new Span(
        step,
        body instanceof Node.Repetition list
            ? new Items(list, slot, name, struct)
            : recordReader((Node.Struct) body, slot));
  }

  private Op tokenOp(ParseStep.Take step, Token token, int slot, String name) {
    ParseStep.Take border = step;
    Recognizer recognizer;
    boolean mustEnd = step instanceof ParseStep.Rest;
    if (token instanceof Token.Run run && run.isPlain() && !(step instanceof ParseStep.Fixed)) {
      // A scan tests each character as it passes.
      border = new ParseStep.Scan(step.node(), step.side(), "", run.set());
      recognizer = Recognizer.ofMembers(run);
    } else {
      recognizer = recognizers.computeIfAbsent(token, Recognizer::of);
    }
    if (step instanceof ParseStep.Word word) {
      return firstOf(word, slot, name, token);
    }
    BorderFinder borders = new BorderFinder(border);
    return new Op(step) {
      @Override
      int take(CharSequence text, int start, int end, @Nullable Reading reading) {
        int found = borders.find(text, start, end);
        int from = forwards ? start : found;
        int to = forwards ? found : end;
        if (found == BorderFinder.NO_ROOM
            || (mustEnd && to != end)
            || !recognizer.matches(text, from, to)) {
          return FAILED;
        }
        if (reading != null && slot >= 0) {
          reading.setText(slot, name, token, text, from, to);
        }
        return found;
      }
    };
  }

  private Op firstOf(ParseStep.Word word, int slot, String name, Token token) {
    Op[] lengths =
        word.lengths().stream()
            .map(
                length ->
                    new ParseStep.Fixed(
                        word.node(), word.side(), length, /* inCodePoints= */ false))
            .map(fixed -> tokenOp(fixed, token, slot, name))
            .toArray(Op[]::new);
    return new Op(word) {
      @Override
      int take(CharSequence text, int start, int end, @Nullable Reading reading) {
        int border = FAILED;
        for (int i = 0; i < lengths.length && border == FAILED; i++) {
          border = lengths[i].take(text, start, end, reading);
        }
        return border;
      }
    };
  }

  private SpanReader recordReader(Node.Struct struct, int slot) {
    Op[] ops = opsOf(struct);
    return (text, start, end, reading) -> {
      Reading inner = reading == null ? null : new Reading(struct.fields().size());
      if (reading != null && inner != null) {
        reading.setPart(slot, start, end, inner);
      }
      return run(ops, text, start, end, inner) != FAILED;
    };
  }

  private static boolean isLiteral(String literal, CharSequence text, int start, int end) {
    int same = 0;
    while (same < Math.min(literal.length(), end - start)
        && text.charAt(start + same) == literal.charAt(same)) {
      same++;
    }
    return same == literal.length() && same == end - start;
  }

  /** A step, ready to run. */
  private abstract static class Op {
    final boolean forwards;

    /** The literal text that comes off the start first. */
    char[] prefix = {};

    Op(ParseStep step) {
      this.forwards = step.side() == Side.START;
    }

    /** Returns the border between what the step took and what is left, or {@code FAILED}. */
    abstract int take(CharSequence text, int start, int end, @Nullable Reading reading);
  }

  private interface SpanReader {
    boolean read(CharSequence text, int start, int end, @Nullable Reading reading);
  }

  /** Finds a border, and then reads up to it. */
  private static final class Span extends Op {
    private final BorderFinder borders;
    private final SpanReader reader;

    Span(ParseStep.Take step, SpanReader reader) {
      super(step);
      this.borders = new BorderFinder(step);
      this.reader = reader;
    }

    @Override
    int take(CharSequence text, int start, int end, @Nullable Reading reading) {
      int border = borders.find(text, start, end);
      return border != BorderFinder.NO_ROOM
              && reader.read(text, forwards ? start : border, forwards ? border : end, reading)
          ? border
          : FAILED;
    }
  }

  /** Adds up the digits of a plain number while it passes them. */
  private static final class Digits extends Op {
    /** With so many, a number beyond a long shows as a negative one. */
    private static final int MOST = 19;

    private final int slot;
    private final int least;
    private final int most;
    private final int width;
    private final boolean mustEnd;
    private final long min;
    private final long max;

    Digits(ParseStep.Take step, int slot, Expr.Numbers numbers) {
      super(step);
      this.slot = slot;
      this.width = Math.max(1, numbers.spelling().width());
      this.min = numbers.values().min();
      this.max = numbers.values().max();
      this.least = Properties.of(numbers).minLength();
      this.most = Properties.of(numbers).maxLength();
      this.mustEnd = step instanceof ParseStep.Rest;
    }

    static boolean suits(ParseStep.Take step, Token.Whole whole) {
      Expr.Numbers numbers = whole.numbers();
      return step.side() == Side.START
          && whole.isStrict()
          && numbers.values().min() >= 0
          && numbers.values().step() == 1
          && numbers.spelling().radix() == 10
          && numbers.spelling().width() <= MOST;
    }

    /** A digit too many is left for the next step, which cannot start with one unless it may. */
    @Override
    int take(CharSequence text, int start, int end, @Nullable Reading reading) {
      int stop = end - start > most ? start + most : end;
      int at = start;
      long value = 0;
      for (int digit; at < stop && (digit = text.charAt(at) - '0') >= 0 && digit <= 9; at++) {
        value = value * 10 + digit;
      }
      if (at - start < least
          || value < min
          || value > max
          || (mustEnd && at != end)
          || (at - start > width && text.charAt(start) == '0')) {
        return FAILED;
      }
      if (reading != null && slot >= 0) {
        reading.set(slot, start, at, value);
      }
      return at;
    }
  }

  private final class Items implements SpanReader {
    private final Node.Repetition list;
    private final int slot;
    private final Op item;
    private final Op[] separator;

    Items(Node.Repetition list, int slot, String name, Node.Struct struct) {
      this.list = list;
      this.slot = slot;
      this.item = opOf(plan.loopOf(list).item(), 0, name, struct);
      this.separator = opsOf(plan.loopOf(list).separator(), struct);
    }

    @Override
    public boolean read(CharSequence text, int start, int end, @Nullable Reading reading) {
      List<Object> items = reading == null ? List.of() : new ArrayList<>();
      Reading each = reading == null ? null : new Reading(1);
      int count = 0;
      for (int at = start; at < end || count < Math.min(1, list.min()); count++) {
        at = count == 0 ? at : run(separator, text, at, end, null);
        at = at == FAILED ? at : item.take(text, at, end, each);
        if (at == FAILED) {
          return false;
        }
        if (each != null) {
          items.add(each.valueOf(0, list.capturedItem(), (String) text));
        }
      }
      if (reading != null) {
        reading.setPart(slot, start, end, items);
      }
      return list.min() <= count && count <= list.max();
    }
  }

  private final class Branch extends Op {
    private final CharSet[] marks;

    /** The steps for each of the marks, and then those for none. */
    private final Op[][] arms;

    Branch(ParseStep.Branch branch, Node.Struct struct) {
      super(branch);
      this.marks = branch.arms().stream().map(ParseStep.Arm::marks).toArray(CharSet[]::new);
      this.arms = new Op[marks.length + 1][];
      for (int i = 0; i < marks.length; i++) {
        arms[i] = opsOf(branch.arms().get(i).steps(), struct);
      }
      arms[marks.length] = opsOf(branch.otherwise(), struct);
    }

    @Override
    int take(CharSequence text, int start, int end, @Nullable Reading reading) {
      int arm = start == end ? marks.length : 0;
      while (arm < marks.length
          && !marks[arm].contains(
              forwards
                  ? Character.codePointAt(text, start)
                  : Character.codePointBefore(text, end))) {
        arm++;
      }
      return arms[arm].length == 0 && !forwards ? end : run(arms[arm], text, start, end, reading);
    }
  }
}
