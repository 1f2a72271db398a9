package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.steps.Border;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.source.Literals;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the straight code for parse steps. It tracks what is left of the text, so a border that is
 * known stands in the code as a constant, or as an offset from the last one that was found.
 */
final class StepEmitter {
  final CodeBlock.Builder code;
  final StepMethods methods;
  final Scope scope;
  final FoundFields fields;
  Region left;

  /** What is left, if a test has shown that to be some text. SpotBugs reports a second test. */
  @Nullable Region knownNotEmpty;

  private final TemplateDraft template;

  StepEmitter(StepMethods methods, Region region) {
    this(methods, CodeBlock.builder(), new Scope(), new FoundFields(methods.template()), region);
    List.of(region.from(), region.to())
        .forEach(each -> scope.variables().put(each.base(), TypeName.INT));
  }

  private StepEmitter(
      StepMethods methods, CodeBlock.Builder code, Scope scope, FoundFields fields, Region left) {
    this.methods = methods;
    this.template = methods.template();
    this.code = code;
    this.scope = scope;
    this.fields = fields;
    this.left = left;
  }

  /** Returns an emitter that goes on from here, in a block or a method of its own. */
  StepEmitter fork(CodeBlock.Builder into) {
    StepEmitter fork = new StepEmitter(methods, into, scope.copy(), fields.copy(), left);
    fork.knownNotEmpty = knownNotEmpty;
    return fork;
  }

  /** Returns the condition that some text is left, and then passes a test. */
  Condition ifAnyIsLeft(Condition test) {
    return left.equals(knownNotEmpty) ? test : left.hasRoomFor(1).and(test);
  }

  void take(ParseStep step) {
    if (step instanceof ParseStep.Literal literal) {
      takeLiteral(literal);
    } else if (step instanceof ParseStep.Take take) {
      takeNode(take);
    } else if (step instanceof ParseStep.Branch branch) {
      new BranchEmitter(this).takeInner(branch);
    } else if (step instanceof ParseStep.Build build) {
      fields.build(build.struct(), scope, code);
    } else {
      require(left.hasRoomFor(1).negated(), () -> expected(left.from(), "the end"));
    }
  }

  /**
   * Writes the one kind of exit for a mismatch. A class without fields has no use for the fault.
   */
  void require(Condition test, Supplier<CodeBlock> fault) {
    code.add(
        TemplateDraft.unless(test, "return $L", template.plan.hasValues() ? fault.get() : "null"));
  }

  Position edgeAt(Side side) {
    return side == Side.START ? left.from() : left.to();
  }

  /** Takes the text up to a border off one side. */
  void advance(Side side, Position border) {
    left = side == Side.START ? new Region(border, left.to()) : new Region(left.from(), border);
  }

  void pass(Side side, int length) {
    advance(side, edgeAt(side).plus(side == Side.START ? length : -length));
  }

  private void takeLiteral(ParseStep.Literal step) {
    Object at =
        step.side() == Side.START
            ? left.from().plus(-step.passed())
            : notBefore(left.from(), left.to().plus(-step.text().length()));
    require(isNext(step.text(), step.side()), () -> expected(at, step.wording()));
  }

  private static CodeBlock notBefore(Position least, Position place) {
    return CodeBlock.of("$T.max($L, $L)", Math.class, least, place);
  }

  /** Passes a text, and returns the condition that it was there. */
  private Condition isNext(String text, Side side) {
    Region before = left;
    Position at = side == Side.START ? left.from() : left.to().plus(-text.length());
    Condition isSame =
        ifAnyIsLeft(
            Condition.equal(
                CodeBlock.of("text.charAt($L)", at), Literals.character(text.charAt(0))));
    pass(side, text.length());
    if (text.length() == 1) {
      return isSame;
    }
    Condition isThere =
        Condition.ofCall(
            template.draft.call(
                "Spans.startsWith", new Region(at, before.to()), Literals.string(text)));
    return side == Side.START ? isThere : before.hasRoomFor(text.length()).and(isThere);
  }

  private void takeNode(ParseStep.Take step) {
    Region before = left;
    BorderEmitter borders = new BorderEmitter(template, step, before);
    String name =
        step.node() instanceof Node.Capture capture
            ? TemplateDraft.variableFor(capture)
            : step.leaf() != null && requireNonNull(step.leaf()).isBlanks() ? "blanks" : "part";
    Condition room = null;
    Position border = before.to();
    if (step.border() instanceof Border.Fixed fixed
        && !fixed.inCodePoints()
        && step.leaf() != null) {
      border = borders.after(fixed.length());
      room =
          fixed.length() <= (before.equals(knownNotEmpty) ? 1 : 0)
              ? null
              : before.hasRoomFor(fixed.length());
    } else if (!(step.border() instanceof Border.Rest)) {
      String wanted = name + (step.side() == Side.START ? "End" : "Start");
      border = Position.of(scope.declare(code, TypeName.INT, wanted, borders.find()));
      if (step.trims()) {
        code.addStatement("$L = $L", border, borders.trimmed(border));
      } else if (step.border() instanceof Border.Word word) {
        room = before.hasRoomFor(word.lengths().get(word.lengths().size() - 1));
      }
    }
    Region region = borders.upTo(border);
    advance(step.side(), border);
    Node.Leaf leaf = step.leaf();
    if (leaf == null) {
      takeNested(step, region, name);
      return;
    }
    Condition test = testLeaf(step, leaf, region, room, name);
    if (step.takesNext()) {
      Condition isThere = isNext(requireNonNull(step.next()), step.side());
      test = test == null ? isThere : test.and(isThere);
    }
    if (test == null) {
      return;
    }
    Condition wanted = test;
    if (step.node() instanceof Node.Capture capture && capture.label().isEmpty()) {
      new Site(region, "", template.exitOfItem("count"), scope, code)
          .require(wanted, blame(step, region, before, wanted));
    } else {
      require(wanted, () -> blame(step, region, before, wanted));
    }
  }

  private void takeNested(ParseStep.Take step, Region region, String name) {
    Node.Capture capture = (Node.Capture) step.node();
    boolean isItem = capture.label().isEmpty();
    String fault = isItem ? "fault" : ValueBuilder.declareFault(template, name, scope, code);
    String value =
        scope.declare(code, TypeName.get(Object.class), name, methods.call(capture, region, fault));
    require(
        Condition.equal(value, "null").negated(),
        () ->
            isItem
                ? template.exitOfItem("count")
                : ValueBuilder.exitOfField(template, capture, fault));
    fields.add(step, region, value);
  }

  /** Returns what is left to test, after a lookup if one is of use. */
  private @Nullable Condition testLeaf(
      ParseStep.Take step, Node.Leaf leaf, Region region, @Nullable Condition room, String name) {
    TokenPlan token = template.plan.planOf(leaf);
    if (token instanceof TokenPlan.Whole || fields.needsLookup(step)) {
      TokenEmitter.Lookup lookup = template.tokens.lookup(leaf, region, "builds");
      Object call =
          room == null
              ? lookup.call()
              : CodeBlock.of("$L ? $L : $L", room.holds(), lookup.call(), lookup.missing());
      String wanted = lookup.type().equals(TypeName.INT) ? name + "Index" : name;
      String result = scope.declare(code, lookup.type(), wanted, call);
      fields.add(step, region, result);
      Condition isFound = lookup.found().apply(result);
      boolean readsAgain =
          token instanceof TokenPlan.Whole whole
              ? whole.sentinelIsMember()
              : lookup.type().equals(TypeName.LONG);
      return room != null && readsAgain ? room.and(isFound) : isFound;
    }
    fields.add(step, region, "");
    if (step.border() instanceof Border.Scan && token instanceof TokenPlan.Run run) {
      return template.tokens.runs.testMembers(run.token(), region).orElse(null);
    }
    Condition test = template.tokens.test(leaf, region);
    return room == null ? test : room.and(test);
  }

  private CodeBlock blame(ParseStep.Take step, Region region, Region before, Condition failed) {
    boolean forwards = step.side() == Side.START;
    Object from =
        !forwards && step.border().mayOvershoot()
            ? notBefore(before.from(), region.from())
            : region.from();
    if (!(step.node() instanceof Node.Capture capture)) {
      return expected(from, step.expected());
    }
    CodeBlock rule = template.ruleOf(capture);
    String next = forwards || step.takesNext() ? step.next() : "";
    CodeBlock until = Literals.string(next == null ? "" : next);
    if (!forwards && step.takesNext()) {
      return template.draft.call(
          "ParseFaults.badLastField", "fault, text", rule, before.from(), from, before.to(), until);
    }
    Object at = region.to();
    Object limit = before.to();
    if (forwards && step.border().mayOvershoot()) {
      at = next == null ? CodeBlock.of("$T.min($L, $L)", Math.class, at, limit) : from;
      limit = next == null ? at : limit;
    } else if (next == null && !failed.isSameAs(region.hasRoomFor(1))) {
      limit = CodeBlock.of("$1L > $2L ? $1L : $3L", at, from, limit);
    }
    String function =
        step.isAnyNumber() ? "badNumber" : step.isStrictNumber() ? "badSpelling" : "badField";
    return template.draft.call(
        "ParseFaults." + function, "fault, text", rule, from, at, limit, until);
  }

  private CodeBlock expected(Object at, String what) {
    return template.draft.call("ParseFaults.expected", "fault, text", at, Literals.string(what));
  }
}
