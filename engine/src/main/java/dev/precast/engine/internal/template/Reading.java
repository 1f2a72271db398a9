package dev.precast.engine.internal.template;

import dev.precast.engine.internal.error.Wording;
import org.jspecify.annotations.Nullable;

/** What dividing one text found: where each field is, or what is at fault. Not thread-safe. */
public final class Reading {
  /** For each field: its start and end as the halves of a long, and its value if it is whole. */
  private final long[] found;

  private @Nullable TemplateNode fault;
  private int faultStart;
  private int faultEnd;

  public Reading(int fields) {
    this.found = new long[2 * fields];
  }

  public boolean has(int field) {
    return found[2 * field] != 0;
  }

  public int start(int field) {
    return (int) (found[2 * field] >>> Integer.SIZE);
  }

  public int end(int field) {
    return (int) found[2 * field];
  }

  /** Returns the value of a field that is a whole number. */
  public long number(int field) {
    return found[2 * field + 1];
  }

  /** Returns why {@code text} does not match, naming the field at fault or else the position. */
  public String explain(CharSequence text) {
    String position = "at character " + (Character.codePointCount(text, 0, faultStart) + 1);
    if (fault instanceof TemplateNode.Field field) {
      return faultStart == faultEnd
          ? field.name() + " is missing " + position + ", and must be " + field.type().describe()
          : TemplateWriter.mustBe(field, quote(text.subSequence(faultStart, faultEnd)));
    }
    if (fault instanceof TemplateNode.Choice choice) {
      return "expected " + choice.type().describe() + " " + position;
    }
    return "expected "
        + (fault instanceof TemplateNode.Text literal ? quote(literal.text()) : "the end")
        + " "
        + position;
  }

  /** Returns a text in quotes, short and on one line. */
  public static String quote(CharSequence text) {
    return '"' + Wording.visible(Wording.shorten(text.toString(), 100)) + '"';
  }

  void found(int field, int start, int end, long number) {
    found[2 * field] = (long) start << Integer.SIZE | end;
    found[2 * field + 1] = number;
  }

  /**
   * Blames a node for some of the text. Without a node, the text should have ended at {@code
   * start}.
   */
  void blame(@Nullable TemplateNode node, int start, int end) {
    fault = node;
    faultStart = start;
    faultEnd = end;
  }
}
