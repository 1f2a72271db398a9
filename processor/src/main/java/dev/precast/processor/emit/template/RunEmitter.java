package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.text.CharTestEmitter;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.plan.text.CharTest;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes the loops that pass over the characters of a set, and the tests of a {@link
 * TokenPlan.Run}.
 */
final class RunEmitter {
  private static final CharSet UNITS = CharSet.range(0, Character.MAX_VALUE);

  /** A pair is a member if its code point is, so a loop over chars needs all of these or none. */
  private static final CharSet BEYOND_ONE_CHAR = UNITS.complement().union(CharSet.SURROGATES);

  private final ClassDraft draft;

  RunEmitter(ClassDraft draft) {
    this.draft = draft;
  }

  private static boolean hasOnlySingleChars(CharSet set) {
    return !set.intersects(BEYOND_ONE_CHAR);
  }

  /** Returns an expression for the border after one of the signs, if any, and all the members. */
  CodeBlock skip(String owner, Side side, String signs, CharSet members, Region region) {
    String subject = signs.isEmpty() && members.equals(CharSet.range('0', '9')) ? "Digits" : owner;
    String method =
        draft.helper(
            List.of(side, signs, members),
            "skip" + subject + (side == Side.START ? "" : "Backwards"),
            name ->
                Method.helper(
                        name,
                        "Passes "
                            + (signs.isEmpty() ? "" : "a sign, and ")
                            + "the characters of "
                            + Javadoc.code(members.toString())
                            + (side == Side.START ? " at the start" : " at the end")
                            + " of part of a text.")
                    .span()
                    .returns(int.class, "the index at which they stop")
                    .body(skipBody(side, signs, members)));
    return CodeBlock.of("$L($L)", method, region);
  }

  /**
   * Returns an expression for the border after {@code count} code points, or after all there are.
   */
  CodeBlock skipCodePoints(Side side, int count, Region region) {
    boolean forwards = side == Side.START;
    String method =
        draft.helper(
            forwards ? "skipCodePoints" : "skipCodePointsBackwards",
            name ->
                Method.helper(
                        name,
                        "Passes code points at the "
                            + (forwards ? "start" : "end")
                            + " of part of a text.")
                    .span()
                    .parameter(int.class, "count", "how many to pass, if it has that many")
                    .returns(int.class, "the index at which they stop")
                    .body(
                        """
                    int i = $L;
                    for (int passed = 0; passed < count && $L; passed++) {
                      i = $T.offsetByCodePoints(text, i, $L);
                    }
                    return i;
                    """,
                        forwards ? "start" : "end",
                        forwards ? "i < end" : "i > start",
                        Character.class,
                        forwards ? 1 : -1));
    return CodeBlock.of("$L($L, $L)", method, region, count);
  }

  /** Returns the condition that the region is a text of the run. */
  Condition test(TokenPlan.Run run, String owner, Region region) {
    Optional<Condition> length = testLength(run, region);
    if (run.set().equals(CharSet.ALL)) {
      return length.orElse(Condition.atMost(region.from(), region.to()));
    }
    Condition hasOnlyMembers =
        Condition.equal(skip(owner, Side.START, "", run.set(), region), region.to());
    boolean isCutToLength =
        region.from().base().equals(region.to().base()) && run.rule() == Token.PathRule.NONE;
    return isCutToLength || length.isEmpty() ? hasOnlyMembers : length.get().and(hasOnlyMembers);
  }

  /** Returns what is left to test in a region that is known to hold only members, if anything. */
  Optional<Condition> testLength(TokenPlan.Run run, Region region) {
    CodeBlock count =
        hasOnlySingleChars(run.set())
            ? CodeBlock.of("$L", region.length())
            : CodeBlock.of("$T.codePointCount($L)", Character.class, region);
    List<Condition> tests = new ArrayList<>();
    if (run.min() == run.max()) {
      tests.add(Condition.equal(count, run.min()));
    } else {
      if (run.min() > 0) {
        tests.add(
            run.min() == 1
                ? Condition.equal(region.to(), region.from()).negated()
                : Condition.atLeast(count, run.min()));
      }
      if (run.isBounded()) {
        tests.add(Condition.atMost(count, run.max()));
      }
    }
    if (run.rule() != Token.PathRule.NONE) {
      String method = run.rule() == Token.PathRule.NO_DOTS ? "isDots" : "leavesBase";
      tests.add(
          Condition.ofCall(CodeBlock.of("$T.$L($L)", draft.paste("PathNames"), method, region))
              .negated());
    }
    return tests.stream().reduce(Condition::and);
  }

  /** Returns the condition that the nearest character at one side of a region is a member. */
  CodeBlock hasAt(Side side, CharSet set, Region region) {
    if (set.size() == 1 && hasOnlySingleChars(set)) {
      return CodeBlock.of(
          "text.charAt($L) == $L",
          side == Side.START ? region.from() : region.to().plus(-1),
          Literals.character(set.low(0)));
    }
    return CharTestEmitter.onValue(
            draft,
            CharTest.of(set),
            nearest(side, side == Side.START ? region.from() : region.to()))
        .holds();
  }

  private CodeBlock skipBody(Side side, String signs, CharSet members) {
    boolean forwards = side == Side.START;
    boolean byChars = hasOnlySingleChars(members) || hasOnlySingleChars(members.complement());
    CodeBlock.Builder code = CodeBlock.builder();
    if (signs.isEmpty()) {
      code.addStatement("int i = $L", forwards ? "start" : "end");
    } else {
      CodeBlock isSign =
          signs.length() == 1
              ? CodeBlock.of("text.charAt(start) == '$L'", signs)
              : CodeBlock.of("$S.indexOf(text.charAt(start)) >= 0", signs);
      code.addStatement("int i = start < end && $L ? start + 1 : start", isSign);
    }
    code.beginControlFlow("while ($L)", forwards ? "i < end" : "i > start");
    if (byChars) {
      code.addStatement("char c = text.charAt($L)", forwards ? "i" : "i - 1");
    } else {
      code.addStatement("int c = $L", nearest(side, Position.of("i")));
    }
    code.beginControlFlow("if ($L)", isMember(members).fails())
        .addStatement("break")
        .endControlFlow();
    if (byChars) {
      code.addStatement(forwards ? "i++" : "i--");
    } else {
      code.addStatement("i $L $T.charCount(c)", forwards ? "+=" : "-=", Character.class);
    }
    return code.endControlFlow().addStatement("return i").build();
  }

  private static CodeBlock nearest(Side side, Position border) {
    return CodeBlock.of(
        "$T.$L(text, $L)",
        Character.class,
        side == Side.START ? "codePointAt" : "codePointBefore",
        border);
  }

  private Condition isMember(CharSet set) {
    return CharTestEmitter.onVariable(draft, CharTest.of(set), "c");
  }
}
