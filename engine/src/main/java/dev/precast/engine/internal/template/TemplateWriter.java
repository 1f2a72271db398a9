package dev.precast.engine.internal.template;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.runtime.Captures;
import dev.precast.engine.internal.runtime.FormatFaults;
import dev.precast.engine.internal.runtime.Quotes;
import dev.precast.engine.internal.template.steps.FormatPlan;
import dev.precast.engine.internal.template.steps.FormatStep;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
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
    this.plan = new FormatPlan(root);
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
      values.forEach((name, value) -> ordered[fieldOf(struct, name.toString()).index()] = value);
      write(plan.stepsOf(struct), struct, ordered);
    }

    private void write(List<FormatStep> steps, Node.Struct struct, @Nullable Object[] values) {
      for (FormatStep step : steps) {
        if (step instanceof FormatStep.Text text) {
          out.append(text.text());
        } else if (step instanceof FormatStep.Value value) {
          writeValue(
              value, value.capture().name(), values[struct.fieldOf(value.capture()).index()]);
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
            .noneMatch(i -> arm.marks().charAt(i) == (given[i] == null ? '!' : '-'))) {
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
      throw refusal != null ? refusal : FormatFaults.noChoice(list.names(), list.marks(), given);
    }

    private void writeValue(FormatStep.Value step, String name, @Nullable Object value) {
      Node.Capture capture = step.capture();
      Token token = capture.token();
      int start = out.length();
      if (value == null) {
        throw FormatFaults.badValue(name, null, capture.describe());
      } else if (token != null) {
        out.append(tokens.textOf(token, name, value));
        note(capture.tag(), start);
      } else {
        note(capture.tag(), start);
        writePart(capture, name, value);
        note(-1, out.length());
      }
      if (step.mayJoin()) {
        FormatFaults.checkApart(out, start, name);
      }
    }

    private void writePart(Node.Capture capture, String name, Object value) {
      if (capture.body() instanceof Node.Repetition list && value instanceof List<?> items) {
        FormatFaults.checkCount(name, items.size(), list.min(), list.max());
        FormatPlan.Loop loop = plan.loopOf(list);
        String separator = "";
        for (Object item : items) {
          out.append(separator);
          writeValue(loop.item(), "an item of " + name, item);
          separator = loop.separator();
        }
      } else if (capture.body() instanceof Node.Struct struct
          && value instanceof Map<?, ?> fields) {
        writeRecord(struct, fields);
      } else {
        throw TokenWriter.wrongType(
            name, capture.body() instanceof Node.Struct ? "a Map" : "a List", value);
      }
    }

    private void note(int tag, int start) {
      if (checker != null) {
        log.add(tag, start, out.length());
      }
    }
  }
}
