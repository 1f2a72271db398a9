package dev.precast.engine.internal.template.run;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.runtime.template.Captures;
import dev.precast.engine.internal.runtime.template.FormatFaults;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.template.compile.CompiledTemplate;
import dev.precast.engine.internal.template.steps.Border;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.steps.FormatStep;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the format steps of a template. Thread-safe. */
public final class TemplateWriter {
  private final Node.Struct root;
  private final FormatPlan plan;
  private final TokenWriter tokens = new TokenWriter();

  /** Reads each text back, if that could give other values. */
  private final @Nullable TemplateMatcher checker;

  public TemplateWriter(CompiledTemplate template, TemplateMatcher matcher) {
    this.root = (Node.Struct) template.root();
    this.plan = new FormatPlan(root, template.steps().orElse(null));
    this.checker = template.mustReadBack() ? matcher : null;
  }

  /** Returns a field by its name, or throws an exception that lists them. */
  public static Node.Field fieldOf(Node.Struct struct, String name) {
    Node.Field field = struct.field(requireNonNull(name));
    if (field == null) {
      String names = struct.fields().stream().map(Node.Field::name).toList().toString();
      throw new IllegalArgumentException(
          "There is no field "
              + Quotes.quote(name)
              + ". The fields are "
              + Wording.shorten(names, 200)
              + ".");
    }
    return field;
  }

  public String write(Map<?, ?> values) {
    Output output = new Output();
    output.writeRecord(root, values);
    String text = output.out.toString();
    return checker == null ? text : checker.general().checkReadsBack(text, output.log);
  }

  /** One text in the making. */
  private final class Output {
    final StringBuilder out = new StringBuilder();
    final Captures log = new Captures();

    void writeRecord(Node.Struct struct, Map<?, ?> values) {
      @Nullable Object[] ordered = new Object[struct.fields().size()];
      values.forEach(
          (name, value) -> {
            if (struct != root && struct.field(name.toString()) == null) {
              throw new IllegalArgumentException(
                  " has no field " + Quotes.quote(name.toString()) + ".");
            }
            ordered[fieldOf(struct, name.toString()).index()] = value;
          });
      write(plan.stepsOf(struct), struct, ordered);
    }

    private void write(List<FormatStep> steps, Node.Struct struct, @Nullable Object[] values) {
      for (FormatStep step : steps) {
        if (step instanceof FormatStep.Text text) {
          out.append(text.text());
        } else if (step instanceof FormatStep.Value value) {
          writeValue(value, values[struct.fieldOf(value.capture()).index()]);
        } else {
          choose((FormatStep.Choose) step, struct, values);
        }
      }
    }

    private void choose(FormatStep.Choose list, Node.Struct struct, @Nullable Object[] values) {
      @Nullable Object[] given = new Object[list.fields().size()];
      Arrays.setAll(given, i -> values[list.fields().get(i).index()]);
      int length = out.length();
      int events = log.mark();
      IllegalArgumentException refusal = null;
      for (FormatStep.Arm arm : list.arms()) {
        if (IntStream.range(0, given.length)
            .noneMatch(i -> arm.needs().charAt(i) == (given[i] == null ? '!' : '-'))) {
          try {
            write(arm.steps(), struct, values);
            return;
          } catch (IllegalArgumentException e) {
            if (!arm.mayDecline()) {
              throw e;
            }
            refusal = e;
            out.setLength(length);
            log.reset(events);
          }
        }
      }
      throw refusal != null
          ? refusal
          : new IllegalArgumentException(FormatFaults.noChoice(list.rule(), list.names(), given));
    }

    private void writeValue(FormatStep.Value step, @Nullable Object value) {
      Node.Capture capture = step.capture();
      int start = out.length();
      if (value == null) {
        throw TokenWriter.badValue(capture.rule(), null);
      } else if (capture.token() != null) {
        String text = tokens.textOf(capture, value);
        checkCut(step, text);
        out.append(text);
        note(capture.tag(), start);
      } else {
        note(capture.tag(), start);
        try {
          writePart(capture, value);
        } catch (IllegalArgumentException e) {
          throw capture.label().isEmpty() ? e : FormatFaults.prefixed(capture.name(), e);
        }
        note(-1, out.length());
      }
      if (step.mayJoin()) {
        FormatFaults.checkApart(out, start, capture.label());
      }
    }

    private void checkCut(FormatStep.Value step, String text) {
      ParseStep.Take cut = step.cut();
      if (cut != null && cut.border() instanceof Border.Until until) {
        boolean forwards = cut.side() == Side.START;
        String both = forwards ? text + until.literal() : until.literal() + text;
        int border =
            BorderFinder.of(until, cut.side(), (any, from, to) -> false)
                .find(both, 0, both.length());
        if (border != (forwards ? text : until.literal()).length()) {
          throw TokenWriter.badValue(step.cutRule(), text);
        }
      }
    }

    private void writePart(Node.Capture capture, Object value) {
      if (capture.body() instanceof Node.Repetition list && value instanceof List<?> items) {
        if (items.size() < list.min() || items.size() > list.max()) {
          throw new IllegalArgumentException(list.countRule() + ", but has " + items.size() + ".");
        }
        FormatPlan.Loop loop = plan.loopOf(list);
        int index = 0;
        try {
          for (Object item : items) {
            out.append(index == 0 ? "" : loop.separator());
            writeValue(loop.item(), item);
            index++;
          }
        } catch (IllegalArgumentException e) {
          throw FormatFaults.prefixed("[" + index + "]", e);
        }
      } else if (capture.body() instanceof Node.Struct struct
          && value instanceof Map<?, ?> fields) {
        writeRecord(struct, fields);
      } else {
        throw TokenWriter.wrongType(
            " must be a " + (capture.body() instanceof Node.Struct ? "Map" : "List"), value);
      }
    }

    private void note(int tag, int start) {
      if (checker != null) {
        log.add(tag, start, out.length());
      }
    }
  }
}
