package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.error.Wording;
import dev.precast.processor.model.ClassFileLimits;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.List;
import java.util.regex.Pattern;

/** Writes {@code REGEX} and {@code pattern()}. */
final class RegexMembers {
  static final String PORTABLE =
      "A regex for exactly what matches. It has no anchors and no capturing groups, so it fits"
          + " inside a larger expression.";

  private RegexMembers() {}

  /** Returns a Javadoc paragraph on why there is no {@code REGEX}, or empty if there is one. */
  static String absenceNote(String regex) {
    return ClassFileLimits.fitsConstant(regex)
        ? ""
        : Wording.format(
            "There is no {@code REGEX}: at %s bytes it does not fit a constant. Use {@link #pattern()}.",
            List.of(ClassFileLimits.bytesOf(regex)));
  }

  static void add(ClassDraft draft, String regex, String summary) {
    if (ClassFileLimits.fitsConstant(regex)) {
      addConstant(draft, Literals.string(regex), regex.length() > 50, summary);
    } else {
      addPattern(draft, Literals.string(regex));
    }
  }

  static void addConstant(ClassDraft draft, CodeBlock regex, boolean onItsOwnLine, String summary) {
    CodeBlock value = onItsOwnLine ? Literals.onNewLine(regex) : regex;
    draft.constant(PUBLIC, String.class, "REGEX", summary, value);
    addPattern(draft, CodeBlock.of("REGEX"));
  }

  private static void addPattern(ClassDraft draft, CodeBlock regex) {
    CodeBlock compile = CodeBlock.of("$T.compile($>$>$L$<$<)", Pattern.class, regex);
    draft.add(
        Method.api(
                "pattern",
                "Returns the regex, compiled on first use. To test a text, {@code matches} is faster.")
            .returns(Pattern.class, "a pattern whose full match agrees with {@code matches}")
            .body(
                "return $L;\n",
                draft.lazily("LazyPattern", "the pattern", TypeName.get(Pattern.class), compile)));
  }
}
