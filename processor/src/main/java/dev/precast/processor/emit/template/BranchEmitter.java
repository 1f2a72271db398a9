package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Writes the arms of branches, and moves steps to further methods where one would grow long. */
record BranchEmitter(StepEmitter steps) {
  /** Keeps a method well under the size at which HotSpot stops compiling. */
  private static final int STEPS_PER_METHOD = 32;

  private static final int STEPS_PER_ARM = 8;

  /** Writes steps that end with a record, or with a branch whose arms do. */
  void takeAll(List<ParseStep> all) {
    takeAll(all, 0);
  }

  private void takeAll(List<ParseStep> all, int writtenBefore) {
    int written = writtenBefore;
    for (int i = 0; i < all.size(); i++) {
      ParseStep step = all.get(i);
      if (written > STEPS_PER_METHOD && !(step instanceof ParseStep.Build)) {
        steps.code.addStatement("return $L", inMethod(all.subList(i, all.size())).apply("builds"));
        return;
      }
      if (step instanceof ParseStep.Branch branch && branch.isLast()) {
        takeLast(branch, written);
      } else {
        steps.take(step);
        written += ParseStep.flatten(List.of(step)).size();
      }
    }
  }

  /** Each arm returns, so the later ones need no else. */
  private void takeLast(ParseStep.Branch branch, int writtenBefore) {
    int written = writtenBefore;
    List<ParseStep.Arm> arms = branch.arms();
    for (int i = 0; i < arms.size(); i++) {
      if (written > 2 * STEPS_PER_METHOD) {
        List<ParseStep.Arm> later = arms.subList(i, arms.size());
        ParseStep rest =
            new ParseStep.Branch(branch.side(), later, branch.otherwise(), /* isLast= */ true);
        steps.code.addStatement("return $L", inMethod(List.of(rest)).apply("builds"));
        return;
      }
      ParseStep.Arm arm = arms.get(i);
      CharSet firsts = arm.firsts();
      if (firsts != null) {
        steps.code.beginControlFlow("if ($L)", applies(firsts, branch.side()));
      }
      StepEmitter inside = steps.fork(steps.code);
      BranchEmitter own = new BranchEmitter(inside);
      List<ParseStep> run = own.afterTest(arm, branch.side());
      int size = ParseStep.flatten(run).size();
      if (arm.isTrial()) {
        own.attempt(run, firsts == null ? steps.scope : inside.scope);
      } else if (size > STEPS_PER_ARM) {
        steps.code.addStatement("return $L", own.inMethod(run).apply("builds"));
      } else {
        own.takeAll(run);
      }
      written += arm.isTrial() || size > STEPS_PER_ARM ? 1 : size;
      if (firsts != null) {
        steps.code.endControlFlow();
        steps.knownNotEmpty = firsts.isEmpty() ? steps.left : steps.knownNotEmpty;
      }
    }
    takeAll(branch.otherwise(), written / 2);
  }

  /** What a wrong arm built on its way could fail or throw, so such an arm first only matches. */
  private void attempt(List<ParseStep> run, Scope scope) {
    Function<String, CodeBlock> call = inMethod(run);
    boolean buildsEarly =
        ParseStep.flatten(run).stream()
            .anyMatch(
                step ->
                    (step instanceof ParseStep.Branch inner && !inner.isLast())
                        || (step instanceof ParseStep.Take take && take.leaf() == null));
    CodeBlock first = call.apply(buildsEarly ? "false" : "builds");
    String result = scope.declare(steps.code, TypeName.get(Object.class), "choice", first);
    steps.code.beginControlFlow("if ($L != null)", result);
    steps.code.addStatement(
        "return $L",
        buildsEarly && steps.methods.template().plan.hasValues()
            ? CodeBlock.of("builds ? $L : $L", call.apply("true"), result)
            : result);
    steps.code.endControlFlow();
  }

  /** Writes a branch that other steps follow. */
  void takeInner(ParseStep.Branch branch) {
    Side side = branch.side();
    steps.fields.declareFor(branch, steps.scope, steps.code);
    String wanted = side == Side.START ? "partEnd" : "partStart";
    String border = steps.scope.declare(steps.code, TypeName.INT, wanted, steps.edgeAt(side));
    for (int i = 0; i < branch.arms().size(); i++) {
      ParseStep.Arm arm = branch.arms().get(i);
      CodeBlock applies = applies(requireNonNull(arm.firsts()), side);
      if (i == 0) {
        steps.code.beginControlFlow("if ($L)", applies);
      } else {
        steps.code.nextControlFlow("else if ($L)", applies);
      }
      StepEmitter inside = steps.fork(steps.code);
      takeArm(inside, new BranchEmitter(inside).afterTest(arm, side), side, border);
    }
    if (!branch.otherwise().isEmpty()) {
      steps.code.nextControlFlow("else");
      takeArm(steps.fork(steps.code), branch.otherwise(), side, border);
    }
    steps.code.endControlFlow();
    steps.advance(side, Position.of(border));
  }

  private void takeArm(StepEmitter inside, List<ParseStep> run, Side side, String border) {
    run.forEach(inside::take);
    inside.fields.assignSince(steps.fields, inside.scope, steps.code);
    steps.code.addStatement("$L = $L", border, inside.edgeAt(side));
  }

  private CodeBlock applies(CharSet firsts, Side side) {
    return firsts.isEmpty()
        ? steps.left.hasRoomFor(1).fails()
        : steps
            .ifAnyIsLeft(steps.methods.template().tokens.runs.isAt(side, firsts, steps.left))
            .holds();
  }

  /** Returns the steps of an arm, less what its test has shown of a literal. */
  private List<ParseStep> afterTest(ParseStep.Arm arm, Side side) {
    List<ParseStep> run = new ArrayList<>(arm.steps());
    steps.knownNotEmpty = arm.firsts() == null ? steps.knownNotEmpty : steps.left;
    if (arm.firsts() != null
        && run.get(0) instanceof ParseStep.Literal literal
        && literal.side() == side
        && literal.text().length() == 1) {
      steps.pass(side, 1);
      run.remove(0);
    }
    return run;
  }

  /** Writes a method that goes on from here, and returns its call for an argument for builds. */
  private Function<String, CodeBlock> inMethod(List<ParseStep> run) {
    TemplateDraft template = steps.methods.template();
    StepEmitter inside = steps.fork(CodeBlock.builder());
    Set<String> needed = steps.fields.sources();
    needed.addAll(List.of(steps.left.from().base(), steps.left.to().base()));
    needed.remove("");
    inside.scope.variables().keySet().retainAll(needed);
    Map<String, TypeName> parameters = new LinkedHashMap<>(inside.scope.variables());
    List<Node.Struct> built =
        ParseStep.flatten(run).stream()
            .filter(ParseStep.Build.class::isInstance)
            .map(step -> ((ParseStep.Build) step).struct())
            .distinct()
            .toList();
    String method =
        template.draft.helper(
            new Object(),
            (built.size() > 1 ? "readLike" : "readRestOf") + template.nameOf(built.get(0)),
            name -> {
              new BranchEmitter(inside).takeAll(run);
              return steps.methods.head(name, "", parameters).body(inside.code.build());
            });
    return builds ->
        steps.methods.call(
            method, "text, " + String.join(", ", parameters.keySet()), builds, "fault");
  }
}
