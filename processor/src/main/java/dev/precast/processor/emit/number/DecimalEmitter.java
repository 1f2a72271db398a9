package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.NumberFault;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.plan.DecimalPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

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
    DecimalScanEmitter.addMatches(emitter.draft, plan.scan(), "scan");
    emitter.addMatching();
    emitter.addParsing();
    emitter.addFormat();
    emitter.addReason();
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
            .body("return $L;\n", DecimalValueEmitter.contains(draft, decimals, "lazy")));
  }

  private void addParsing() {
    CodeBlock value = DecimalValueEmitter.valueOf(draft, WHOLE_TEXT);
    CodeBlock isTooLong = DecimalValueEmitter.isTooLong(draft, WHOLE_TEXT);
    draft.add(
        Method.api("parse", "Reads a number of the range.")
            .parameter(CharSequence.class, "text", "the text to read")
            .returns(BigDecimal.class, "the number, with the scale as written")
            .mayThrow(
                NumberFormatException.class,
                "if the text does not match, or has over 10,000 digits")
            .body(
                """
                if (matches(text) && !$6L) {
                  return $1L;
                }
                $2T quote = text.length() > $3L ? text.subSequence(0, $3L) + "..." : text;
                if (matches(text)) {
                  throw new $4T("\\"" + quote + "\\" has more than 10,000 digits");
                }
                throw new $4T(
                    "\\"" + quote + $5L + reason(text));
                """,
                value,
                CharSequence.class,
                NumberFault.LONGEST_QUOTE,
                NumberFormatException.class,
                Literals.string("\" is not " + decimals.describe() + ": "),
                isTooLong));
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
        DecimalValueEmitter.format(
                Method.api("format", "Writes a number of the range, never rounded."))
            .body(body));
  }

  private void addReason() {
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        """
        int end = text.length();
        int first = end > 0 && (text.charAt(0) == '-' || text.charAt(0) == '+') ? 1 : 0;
        int point = end;
        for (int i = first; i < end; i++) {
          char c = text.charAt(i);
          if (c == '.' && i > first && point == end) {
            point = i;
          } else if (c < '0' || c > '9') {
            return "character " + (i + 1) + $S;
          }
        }
        if (first == end || point == end - 1) {
          return "a digit is missing at the end";
        }
        if (point > first + 1 && text.charAt(first) == '0') {
          return $S;
        }
        """,
        NumberFault.NOT_A_DIGIT.words(),
        NumberFault.LEADING_ZERO.words());
    if (!decimals.lenientSign()) {
      code.add(
          """
          if (text.charAt(0) == '+') {
            return $S;
          }
          int zeros = first;
          while (zeros < end && (zeros == point || text.charAt(zeros) == '0')) {
            zeros++;
          }
          if (first > 0 && zeros == end) {
            return $S;
          }
          """,
          NumberFault.PLUS_SIGN.words(),
          NumberFault.NEGATIVE_ZERO.words());
    }
    List<String> wrongScale = new ArrayList<>();
    if (decimals.minScale() > 0) {
      wrongScale.add("scale < " + decimals.minScale());
    }
    if (decimals.maxScale() != Decimals.ANY_SCALE) {
      wrongScale.add("scale > " + decimals.maxScale());
    }
    if (!wrongScale.isEmpty()) {
      code.add(
          """
          int scale = point == end ? 0 : end - point - 1;
          if ($L) {
            return "it has " + scale + $L;
          }
          """,
          String.join(" || ", wrongScale),
          decimals.minScale() > 1 || decimals.maxScale() == 0
              ? CodeBlock.of("(scale == 1 ? $S : $S)", " place", " places")
              : CodeBlock.of("$S", " places"));
    }
    draft.add(
        Method.helper("reason", "Says why a text does not match.")
            .text()
            .returns(String.class, "the first fault")
            .body(code.addStatement("return $S", "it is out of range").build()));
  }
}
