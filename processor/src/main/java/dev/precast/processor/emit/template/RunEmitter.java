package dev.precast.processor.emit.template;

import static java.util.stream.Collectors.joining;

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
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes the loops that pass over the characters of a set, and the tests of a {@link
 * TokenPlan.Run}.
 */
record RunEmitter(ClassDraft draft) {
  private static final CharSet UNITS = CharSet.range(0, Character.MAX_VALUE);

  /** A pair is a member if its code point is, so a loop over chars needs all of these or none. */
  private static final CharSet BEYOND_ONE_CHAR = UNITS.complement().union(CharSet.SURROGATES);

  private static boolean hasOnlySingleChars(CharSet set) {
    return !set.intersects(BEYOND_ONE_CHAR);
  }

  /** Returns an expression for the border after one of the signs, if any, and all the members. */
  CodeBlock skip(String owner, Side side, String signs, CharSet members, Region region) {
    String subject =
        members.equals(CharSet.range('0', '9'))
            ? (signs.isEmpty() ? "" : "Signed") + "Digits"
            : owner;
    String method =
        draft.helper(
            List.of(side, signs, members),
            "skip" + subject + (side == Side.START ? "" : "Backwards"),
            name ->
                Method.helper(name, "")
                    .span()
                    .returns(int.class)
                    .body(skipBody(side, signs, members)));
    return CodeBlock.of("$L($L)", method, region);
  }

  /** Returns the condition that the region is a text of the run. */
  Condition test(TokenPlan.Run plan, String owner, Region region) {
    return region.isCutToLength()
        ? test(plan.token(), owner, region, /* fewOthers= */ "")
        : Condition.ofCall(CodeBlock.of("$L($L)", methodFor(plan, owner), region));
  }

  /** Returns the name of the method that tests any region for the run. */
  String methodFor(TokenPlan.Run plan, String owner) {
    return draft.helper(
        plan,
        "is" + owner,
        name -> {
          Condition test = test(plan.token(), owner, Region.PARAMETERS, plan.fewOthers());
          CodeBlock body = CodeBlock.builder().addStatement("return $L", test.holds()).build();
          return Method.helper(name, "").span().returns(boolean.class).body(body);
        });
  }

  private Condition test(Token.Run run, String owner, Region region, String fewOthers) {
    Optional<Condition> rest = testMembers(run, region);
    if (run.set().equals(CharSet.ALL)) {
      return rest.orElse(Condition.atMost(region.from(), region.to()));
    }
    CodeBlock scan = skip(owner, Side.START, "", run.set(), region);
    Condition hasOnlyMembers = Condition.equal(scan, region.to());
    if (!fewOthers.isEmpty()) {
      CodeBlock search = draft.call("Spans.isClearOf", region, Literals.string(fewOthers));
      hasOnlyMembers =
          Condition.ofCall(CodeBlock.of("($L$W|| $L)", search, hasOnlyMembers.holds()));
    }
    return rest.map(hasOnlyMembers::and).orElse(hasOnlyMembers);
  }

  /** Returns what is left to test in a region that is known to hold only members, if anything. */
  Optional<Condition> testMembers(Token.Run run, Region region) {
    CodeBlock count =
        hasOnlySingleChars(run.set())
            ? CodeBlock.of("$L", region.length())
            : CodeBlock.of("$T.codePointCount($L)", Character.class, region);
    List<Condition> tests = new ArrayList<>();
    if (run.min() != run.max()) {
      if (run.min() > 0) {
        tests.add(run.min() == 1 ? region.hasRoomFor(1) : Condition.atLeast(count, run.min()));
      }
      if (run.max() != Integer.MAX_VALUE) {
        tests.add(Condition.atMost(count, run.max()));
      }
    } else if (!region.isCutToLength()) {
      tests.add(Condition.equal(count, run.min()));
    }
    if (!run.firsts().equals(run.set())) {
      tests.add(isAt(Side.START, run.firsts(), region));
    }
    if (run.isTrimmed()) {
      tests.add(Condition.ofCall(draft.call("Spans.isTrimmed", region)));
    }
    if (run.pathRule() != Token.PathRule.NONE) {
      String function = run.pathRule() == Token.PathRule.NO_DOTS ? "isDots" : "leavesBase";
      tests.add(Condition.ofCall(draft.call("PathNames." + function, region)).negated());
    }
    return tests.stream().reduce(Condition::and);
  }

  /** Returns the condition that the nearest character at one side of a region is a member. */
  Condition isAt(Side side, CharSet set, Region region) {
    CodeBlock nearest =
        hasOnlySingleChars(set)
            ? CodeBlock.of(
                "text.charAt($L)", side == Side.START ? region.from() : region.to().plus(-1))
            : nearest(side, side == Side.START ? region.from() : region.to());
    return CharTestEmitter.onValue(draft, CharTest.of(set), nearest);
  }

  private CodeBlock skipBody(Side side, String signs, CharSet members) {
    boolean forwards = side == Side.START;
    boolean byChars = hasOnlySingleChars(members) || hasOnlySingleChars(members.complement());
    CodeBlock.Builder code = CodeBlock.builder();
    Object first = forwards ? "start" : "end";
    if (!signs.isEmpty()) {
      code.addStatement("char sign = start < end ? text.charAt(start) : ' '");
      first =
          signs
              .chars()
              .mapToObj(sign -> "sign == " + Literals.character(sign))
              .collect(joining(" || ", "", " ? start + 1 : start"));
    }
    String step = byChars ? (forwards ? "i++" : "i--") : "";
    code.beginControlFlow(
        "for (int i = $L; $L; $L)", first, forwards ? "i < end" : "i > start", step);
    Object c =
        byChars
            ? CodeBlock.of("text.charAt($L)", forwards ? "i" : "i - 1")
            : nearest(side, Position.of("i"));
    boolean isInline = byChars && members.rangeCount() == 1;
    if (!isInline) {
      code.addStatement("$T c = $L", byChars ? char.class : int.class, c);
    }
    Condition isMember =
        CharTestEmitter.onVariable(draft, CharTest.of(members), isInline ? c.toString() : "c");
    code.add(TemplateDraft.unless(isMember, "return i"));
    if (!byChars) {
      code.addStatement("i $L $T.charCount(c)", forwards ? "+=" : "-=", Character.class);
    }
    return code.endControlFlow().addStatement("return $L", forwards ? "end" : "start").build();
  }

  private static CodeBlock nearest(Side side, Position border) {
    String method = side == Side.START ? "codePointAt" : "codePointBefore";
    return CodeBlock.of("$T.$L(text, $L)", Character.class, method, border);
  }
}
