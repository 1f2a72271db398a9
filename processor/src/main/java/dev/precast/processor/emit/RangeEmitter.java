package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.processor.model.Model;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;

/** Writes the class for {@code @RangeRegex}. */
final class RangeEmitter {
  private final Expr.Numbers numbers;
  private final Progression values;
  private final String description;
  private final Class<?> type;
  private final Class<?> readType;
  private final ClassDraft draft;

  private RangeEmitter(Model.OfRange range) {
    this.numbers = range.numbers();
    this.values = numbers.values();
    this.description = range.description();
    this.type =
        values.min() >= Integer.MIN_VALUE && values.max() <= Integer.MAX_VALUE
            ? int.class
            : long.class;
    this.readType = DigitLoop.readsLong(numbers) ? long.class : int.class;
    String zeros = numbers.spelling().width() > 1 ? "" : " or leading zero";
    this.draft =
        new ClassDraft(
            range.target(),
            "Matches " + description + ", in ASCII digits, with no plus sign" + zeros + ".",
            Javadoc.samples(samples(), numbers::matches));
  }

  static ClassDraft emit(Model.OfRange range) {
    RangeEmitter emitter = new RangeEmitter(range);
    emitter.addBounds();
    emitter.addMatching();
    emitter.addParsing();
    RegexMembers.addConstant(
        emitter.draft, CommentedRegex.of(range.numbers()), true, RegexMembers.PORTABLE);
    return emitter.draft;
  }

  private List<String> samples() {
    Spelling spelling = numbers.spelling();
    String middle = spelling.spell(values.get(values.lastIndex() >>> 1));
    return List.of(
        spelling.spell(values.min()),
        middle,
        spelling.spell(values.max()),
        spelling.spell(values.min() == Long.MIN_VALUE ? values.min() : values.min() - 1),
        "0" + middle,
        spelling.spell(values.max() == Long.MAX_VALUE ? values.max() : values.max() + 1));
  }

  private void addBounds() {
    draft.constant(
        PUBLIC,
        type,
        "MIN",
        "The smallest number of the range.",
        CodeBlock.of("$L", Literals.number(values.min())));
    draft.constant(
        PUBLIC,
        type,
        "MAX",
        "The largest number of the range.",
        CodeBlock.of("$L", Literals.number(values.max())));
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
                  throw new $T(
                      "start " + start + ", end " + end + ", length " + text.length());
                }
                return $L;
                """,
                IndexOutOfBoundsException.class,
                matches("start, end")));
    draft.add(
        Method.api("contains", "Tests whether a number is in the range.")
            .parameter(long.class, "value", "the number to test")
            .returns(boolean.class, "whether it is in the range")
            .body("return $L;\n", DigitLoop.contains(values, "MIN", "MAX")));
  }

  private void addParsing() {
    draft.add(
        Method.api("parse", "Reads a number of the range.")
            .parameter(CharSequence.class, "text", "the text to read")
            .returns(type, "the number")
            .mayThrow(NumberFormatException.class, "if the text does not match")
            .body(
                """
                $T value = parseOr(text, MIN);
                if (value == MIN && !matches(text)) {
                  throw new $T(
                      "\\"" + text + $S);
                }
                return value;
                """,
                type,
                NumberFormatException.class,
                "\" is not " + description));
    draft.add(
        Method.api("parseOr", "Reads a number of the range, without throwing for other text.")
            .parameter(CharSequence.class, "text", "the text to read")
            .parameter(type, "fallback", "what to return if the text does not match")
            .returns(type, "the number, or the fallback")
            .body(
                "$T value = read(text, 0, text.length(), fallback);\nreturn contains(value) ? $Lvalue : fallback;\n",
                readType,
                readType == type ? "" : "(int) "));
    draft.add(
        Method.helper("read", "Reads part of a text as a number, which may be outside the range.")
            .span()
            .parameter(
                readType, "fallback", "what to return if that part has a wrong length or character")
            .returns(readType, "the number, or the fallback")
            .body("$Lreturn value;\n", DigitLoop.read(numbers, "fallback")));
  }

  /** A fallback that is no member shows a failure. If all are members, two fallbacks do. */
  private String matches(String span) {
    long[] candidates = {
      -1, 0, readType == int.class ? Integer.MIN_VALUE : Long.MIN_VALUE, Long.MAX_VALUE
    };
    for (long candidate : candidates) {
      if (!values.contains(candidate)) {
        return "contains(" + read(span, candidate) + ")";
      }
    }
    return read(span, -1) + " != -1 || " + read(span, 0) + " != 0";
  }

  private static String read(String span, long fallback) {
    return "read(text, " + span + ", " + Literals.number(fallback) + ")";
  }
}
