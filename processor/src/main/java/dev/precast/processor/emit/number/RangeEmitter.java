package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.plan.RangePlan;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;

/** Writes the class for {@code @RangeRegex}. */
public final class RangeEmitter {
  private final RangePlan range;
  private final Progression values;

  private final Class<?> type;
  private final Class<?> readType;
  private final ClassDraft draft;

  private RangeEmitter(RangePlan range) {
    this.range = range;
    this.values = range.loop().values();
    this.type = range.type();
    this.readType = range.loop().type();
    String zeros = range.loop().spelling().width() > 1 ? "" : " or leading zero";
    this.draft =
        new ClassDraft(
            range.target(),
            "Matches " + range.description() + ", in ASCII digits, with no plus sign" + zeros + ".",
            Javadoc.samples(range.samples().accepted(), range.samples().rejected()),
            RegexMembers.absenceNote(range.regex()));
  }

  public static ClassDraft emit(RangePlan range) {
    RangeEmitter emitter = new RangeEmitter(range);
    emitter.addBounds();
    emitter.addMatching();
    emitter.addParsing();
    emitter.addFormatting();
    RegexMembers.addPortable(emitter.draft, range.regex());
    return emitter.draft;
  }

  private void addBounds() {
    draft.constant(type, "MIN", "The smallest number of the range.", Literals.number(values.min()));
    draft.constant(type, "MAX", "The largest number of the range.", Literals.number(values.max()));
  }

  private void addMatching() {
    draft.add(
        Method.api("matches", "Tests whether a text is a number of the range.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body("return $L;\n", matches("0, text.length()")));
    draft.add(
        Method.api("matches", "Tests whether part of a text is a number of the range.")
            .span()
            .returns(boolean.class, "whether that part matches")
            .mayThrow(IndexOutOfBoundsException.class, "if the part is not within the text")
            .body(
                """
                if (end > text.length() || start < 0 || start > end) {
                  throw new $T(start + " to " + end + " of " + text.length());
                }
                return $L;
                """,
                IndexOutOfBoundsException.class,
                matches("start, end")));
    draft.add(
        Method.api("contains", "Tests whether a number is in the range.")
            .parameter(long.class, "value", "the number to test")
            .returns(boolean.class, "whether it is in the range")
            .body("return $L;\n", new Membership(values, "MIN", "MAX").holds(long.class)));
  }

  private void addParsing() {
    draft.add(
        Method.api("parse", "Reads a number of the range.")
            .parameter(CharSequence.class, "text", "the text to read")
            .returns(type, "the number")
            .mayThrow(NumberFormatException.class, "if the text does not match, with the cause")
            .body(
                """
                $T value = parseOr(text, MIN);
                if (value == MIN && !matches(text)) {
                  throw new $T($L + $L
                      + $L);
                }
                return value;
                """,
                type,
                NumberFormatException.class,
                draft.call("Quotes.quote", "text"),
                Literals.string(" is not " + range.description() + ": "),
                cause()));
    draft.add(
        Method.api("parseOr", "Reads a number of the range, without throwing for other text.")
            .parameter(CharSequence.class, "text", "the text to read, or null")
            .parameter(type, "fallback", "what to return if the text is null or does not match")
            .returns(type, "the number, or the fallback")
            .body(
                """
                if (text == null) {
                  return fallback;
                }
                $T value = read(text, 0, text.length(), fallback);
                return contains(value) ? $Lvalue : fallback;
                """,
                readType,
                readType == type ? "" : "(int) "));
    draft.add(
        Method.helper("read", "Reads part of a text as a number, which may be outside the range.")
            .span()
            .parameter(readType, "fallback")
            .returns(readType)
            .body("$Lreturn value;\n", DigitLoopEmitter.read(range.loop(), "fallback")));
  }

  private CodeBlock cause() {
    DigitLoop loop = range.loop();
    String width = loop.widthFor("text.toString().startsWith(\"-\")");
    return draft.call(
        "NumberFaults.whyNoWhole",
        "text.toString()",
        Literals.string(loop.spelling().readDigits()),
        loop.spelling().radix(),
        loop.spelling().optionalZeros() ? 1 : width,
        width,
        "MIN, MAX");
  }

  private void addFormatting() {
    draft.add(
        Method.api("format", "Writes a number of the range.")
            .parameter(long.class, "value", "the number to write")
            .returns(String.class, "a text that matches")
            .mayThrow(IllegalArgumentException.class, "if the number is not in the range")
            .body(
                """
                if (!contains(value)) {
                  throw new $T(value + $S);
                }
                return $L;
                """,
                IllegalArgumentException.class,
                " is not " + range.valuesDescription(),
                SequenceEmitter.spell(draft, range.loop(), "value")));
  }

  /**
   * Without a sentinel it takes two fallbacks to show a failure, as a number equals at most one.
   */
  private String matches(String span) {
    return range.sentinel().isPresent()
        ? "contains(" + read(span, range.sentinel().getAsLong()) + ")"
        : read(span, -1) + " != -1 || " + read(span, 0) + " != 0";
  }

  private static String read(String span, long fallback) {
    return "read(text, " + span + ", " + Literals.digits(fallback) + ")";
  }
}
