package dev.precast.processor.emit.text;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.precast.processor.plan.RegexPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes {@code REGEX}, {@code ANCHORED_REGEX} and {@code pattern()}. */
public final class RegexMembers {
  private static final String PORTABLE =
      "A regex for exactly what matches, without anchors or capturing groups.";

  private static final String ANCHORED =
      "{@link #REGEX} between anchors, for tools that search a text, such as JSON Schema.";
  private static final String TOO_LONG_FOR_ANCHORS =
      " There is no {@code ANCHORED_REGEX}, which would not fit a constant.";

  private static final int LONGEST_BESIDE_ITS_NAME = 50;

  private RegexMembers() {}

  /** Returns a Javadoc paragraph on why there is no {@code REGEX}, or empty if there is one. */
  public static String absenceNote(RegexPlan plan) {
    return plan.fitsConstant()
        ? ""
        : "There is no {@code REGEX}: at "
            + Javadoc.number(plan.bytes())
            + " bytes it does not fit a constant. Use {@link #pattern()}.";
  }

  /** Adds a regex that has no anchors of its own, and beside it the one with anchors. */
  public static void addPortable(ClassDraft draft, RegexPlan plan) {
    if (!plan.fitsAnchored()) {
      add(draft, plan, PORTABLE + TOO_LONG_FOR_ANCHORS);
      return;
    }
    add(draft, plan, PORTABLE);
    CodeBlock anchored =
        CodeBlock.of("$S + REGEX + $S", RegexPlan.ANCHORED_START, RegexPlan.ANCHORED_END);
    draft.constant(String.class, "ANCHORED_REGEX", ANCHORED, anchored);
  }

  public static void add(ClassDraft draft, RegexPlan plan, String summary) {
    if (!plan.fitsConstant()) {
      addPattern(draft, Literals.string(plan.regex()));
      return;
    }
    CodeBlock value =
        plan.alternatives().isEmpty() ? plain(plan.regex()) : commented(plan.alternatives());
    draft.constant(String.class, "REGEX", summary, value);
    addPattern(draft, CodeBlock.of("REGEX"));
  }

  private static CodeBlock plain(String regex) {
    CodeBlock literal = Literals.string(regex);
    return regex.length() > LONGEST_BESIDE_ITS_NAME ? Literals.onNewLine(literal) : literal;
  }

  private static CodeBlock commented(List<RegexPlan.Alternative> alternatives) {
    List<String> lines = new ArrayList<>();
    for (RegexPlan.Alternative alternative : alternatives) {
      lines.add(
          lines.isEmpty()
              ? "  " + Literals.string("(?:" + alternative.regex())
              : "+ " + Literals.string("|" + alternative.regex()));
    }
    int widest = lines.stream().mapToInt(String::length).max().orElseThrow();
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      code.append(lines.get(i)).append(" ".repeat(widest - lines.get(i).length()));
      code.append(" // ").append(alternatives.get(i).meaning()).append('\n');
    }
    return Literals.onNewLine(CodeBlock.of("$L+ \")\"", code));
  }

  private static void addPattern(ClassDraft draft, CodeBlock regex) {
    // Null until first use. A race only repeats the work.
    draft.add(FieldSpec.builder(Pattern.class, "pattern", PRIVATE, STATIC, VOLATILE).build());
    draft.allowNulls();
    draft.add(
        Method.api(
                "pattern",
                "Returns the regex, compiled on first use. To test a text, {@code matches} is faster.")
            .returns(Pattern.class, "a pattern whose full match agrees with {@code matches}")
            .body(
                """
                if (pattern == null) {
                  pattern = $T.compile($>$>$L$<$<);
                }
                return pattern;
                """,
                Pattern.class,
                regex));
  }
}
