package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.plan.DecimalPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.math.BigDecimal;

/** Writes the class for {@code @DecimalRegex}. */
public final class DecimalEmitter {
  private static final String WHOLE_TEXT = "text, 0, text.length()";

  private final Decimals decimals;
  private final ClassDraft draft;

  private DecimalEmitter(DecimalPlan plan) {
    this.decimals = plan.scan().decimals();
    this.draft =
        new ClassDraft(
            plan.target(),
            "Matches "
                + decimals.describe()
                + ", in ASCII digits, with no exponent"
                + (decimals.lenientSign() ? "" : ", plus sign, negative zero")
                + " or leading zero.",
            Javadoc.samples(plan.samples().accepted(), plan.samples().rejected()),
            RegexMembers.absenceNote(plan.regex()));
  }

  public static ClassDraft emit(DecimalPlan plan) {
    DecimalEmitter emitter = new DecimalEmitter(plan);
    emitter.draft.add(DecimalScanEmitter.matches(emitter.draft, plan.scan(), "scan"));
    emitter.addMatching();
    emitter.addParsing();
    emitter.addFormat();

    RegexMembers.addPortable(emitter.draft, plan.regex());
    return emitter.draft;
  }

  private void addMatching() {
    draft.add(
        Method.api("matches", "Tests whether a text is a number of the range.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body("return scan($L);\n", WHOLE_TEXT));
    draft.add(
        Method.api("contains", "Tests whether a number is in the range.")
            .parameter(BigDecimal.class, "value", "the number to test")
            .returns(
                boolean.class,
                "whether it is within the bounds and needs no more places than allowed")
            .body("$[return $L;\n$]", DecimalValueEmitter.contains(draft, decimals, "lazy")));
  }

  private void addParsing() {
    CodeBlock value = DecimalValueEmitter.valueOf(draft, WHOLE_TEXT);
    CodeBlock isTooLong = draft.call("Numerals.hasTooManyDigits", WHOLE_TEXT);
    draft.add(
        Method.api("parse", "Reads a number of the range.")
            .parameter(CharSequence.class, "text", "the text to read")
            .returns(BigDecimal.class, "the number, with the scale as written")
            .mayThrow(
                NumberFormatException.class,
                "if the text does not match, or has over 10,000 digits")
            .body(
                """
                if (!matches(text)) {
                  throw new $T(\n$>$>$L + $L\n+ $L$<$<);
                }
                if ($L) {
                  throw new $T($L + " has more than 10,000 digits");
                }
                return $L;
                """,
                NumberFormatException.class,
                draft.call("Quotes.quote", "text"),
                Literals.string(" is not " + decimals.describe() + ": "),
                draft.call(
                    "NumberFaults.whyNoDecimal",
                    "text.toString()",
                    decimals.minScale(),
                    decimals.maxScale(),
                    decimals.lenientSign()),
                isTooLong,
                NumberFormatException.class,
                draft.call("Quotes.quote", "text"),
                value));
    draft.add(
        Method.api("parseOr", "Reads a number of the range, without throwing for other text.")
            .parameter(CharSequence.class, "text", "the text to read, or null")
            .parameter(BigDecimal.class, "fallback", "what to return where {@code parse} throws")
            .returns(BigDecimal.class, "the number, or the fallback")
            .body(
                """
                return text != null && matches(text) && !$L
                    ? $L
                    : fallback;
                """,
                isTooLong,
                value));
  }

  private void addFormat() {
    CodeBlock body =
        DecimalValueEmitter.formatBody(draft, decimals, CodeBlock.of("contains(value)"), "");
    draft.add(
        Method.api("format", "Writes a number of the range, never rounded.")
            .parameter(BigDecimal.class, "value", "the number to write")
            .returns(String.class, "plain digits, with zeros added or dropped as the scales demand")
            .mayThrow(
                IllegalArgumentException.class,
                "if it is outside the range, or has over 10,000 digits")
            .body(body));
  }
}
