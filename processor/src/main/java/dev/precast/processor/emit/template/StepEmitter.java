package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.steps.ParseStep;
import dev.precast.engine.internal.template.steps.Side;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.model.JavaType;
import dev.precast.processor.model.TemplateTypes;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.source.Literals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the straight code of one method for some parse steps. It tracks what is left of the text,
 * so a border that is known stands in the code as a constant, or as an offset from the last scan.
 */
final class StepEmitter {
  final CodeBlock.Builder code = CodeBlock.builder();

  private final TemplateDraft template;
  private final TokenEmitter tokens;
  private final StepMethods methods;

  /** Whether values are read. If not, the method only matches. */
  private final boolean reads;

  private final TemplateTypes.@Nullable Shape shape;
  private final TemplateDraft.Scope scope;

  /** An expression for each value that has been found, by the name of its capture. */
  private final Map<String, CodeBlock> values = new HashMap<>();

  /** The fields of branches, whose variables are declared first. */
  private final Set<String> declared = new HashSet<>();

  private Region left;

  /** What is left at the start of an arm. SpotBugs reports a second test of it. */
  private @Nullable Region knownNotEmpty;

  StepEmitter(StepMethods methods, boolean reads, Node.@Nullable Struct struct, Region region) {
    this.methods = methods;
    this.template = methods.template;
    this.tokens = template.tokens;
    this.reads = reads;
    this.shape = struct == null || !reads ? null : template.types.shapeOf(struct);
    this.scope = template.scopeOf(struct);
    this.left = region;
    if (struct != null && shape != null) {
      declareFieldsOfBranches(struct, shape);
    }
  }

  /** Returns the start of what is left. */
  Position position() {
    return left.from();
  }

  /** A value is built only at the end if it can be, so that a mismatch allocates little. */
  CodeBlock valueOf(String name) {
    return requireNonNull(values.get(name));
  }

  void take(ParseStep step) {
    if (step instanceof ParseStep.Fixed fixed) {
      takeFixed(fixed);
    } else if (step instanceof ParseStep.Scan scan) {
      takeScanned(scan);
    } else if (step instanceof ParseStep.Word word) {
      takeWord(word);
    } else if (step instanceof ParseStep.Branch branch) {
      takeBranch(branch);
    } else if (((ParseStep.Rest) step).node() instanceof Node.Literal literal) {
      Condition isAsLong = Condition.equal(left.to(), left.from().plus(literal.text().length()));
      require(literal.text().isEmpty() ? isAsLong : isAsLong.and(standsAt(literal, left)));
    } else {
      takeValue(((ParseStep.Rest) step).node(), left, null);
    }
  }

  void require(Condition test) {
    code.beginControlFlow("if ($L)", test.fails())
        .addStatement(reads ? "return null" : "return false")
        .endControlFlow();
  }

  private void declareFieldsOfBranches(Node.Struct struct, TemplateTypes.Shape record) {
    Set<String> direct = new HashSet<>();
    struct
        .body()
        .parts()
        .forEach(part -> direct.add(part instanceof Node.Capture own ? own.name() : ""));
    for (TemplateTypes.Component component : record.components()) {
      String name = component.field().name();
      if (!direct.contains(name)) {
        declared.add(name);
        values.put(name, CodeBlock.of("$L", scope.of(name)));
        code.addStatement(
            component.field().optional() ? "$T $L = null" : "$T $L",
            TemplateDraft.typeOf(component.value()),
            scope.of(name));
      }
    }
  }

  private void takeFixed(ParseStep.Fixed step) {
    Side side = step.side();
    if (step.inCodePoints()) {
      CodeBlock border = tokens.runs.skipCodePoints(side, step.length(), left);
      takeValue(step.node(), advance(side, declareBorder(step, border)), null);
      return;
    }
    boolean hasRoom = step.length() == 0 || (step.length() == 1 && left.equals(knownNotEmpty));
    Condition room = hasRoom ? null : left.hasRoomFor(step.length());
    Region region = advance(side, borderAfter(side, step.length()));
    if (step.node() instanceof Node.Literal literal) {
      require(both(room, standsAt(literal, region)));
    } else {
      takeValue(step.node(), region, room);
    }
  }

  private void takeScanned(ParseStep.Scan step) {
    Node body = bodyOf(step.node());
    TokenPlan token = body instanceof Node.Leaf leaf ? template.plan.planOf(leaf) : null;
    if (step.side() == Side.START && token instanceof TokenPlan.Whole whole && whole.isPlain()) {
      takeDigits(step, whole);
      return;
    }
    String subject = token != null ? tokens.subjectOf(token) : template.subjectOf(body);
    CodeBlock border = tokens.runs.skip(subject, step.side(), step.signs(), step.members(), left);
    Region region = advance(step.side(), declareBorder(step, border));
    if (token instanceof TokenPlan.Run run) {
      tokens.runs.testLength(run, region).ifPresent(this::require);
      if (reads && step.node() instanceof Node.Capture capture) {
        keep(capture, template.conversionOf(capture).read(region, ""));
      }
    } else {
      takeValue(step.node(), region, null);
    }
  }

  /** The shortest length is left for the test that follows in any case. */
  private void takeWord(ParseStep.Word step) {
    Side side = step.side();
    int shortest = step.lengths().get(step.lengths().size() - 1);
    CodeBlock.Builder choice = CodeBlock.builder();
    for (int length : step.lengths().subList(0, step.lengths().size() - 1)) {
      Position border = borderAfter(side, length);
      Region word =
          side == Side.START ? new Region(left.from(), border) : new Region(border, left.to());
      Condition isThere =
          left.hasRoomFor(length).and(tokens.test((Node.Leaf) bodyOf(step.node()), word));
      choice.add("$L ? $L$W: ", isThere.holds(), border);
    }
    Condition room = left.hasRoomFor(shortest);
    Position border = declareBorder(step, choice.add("$L", borderAfter(side, shortest)).build());
    takeValue(step.node(), advance(side, border), room);
  }

  /** Adds the digits up while it passes them. One too many is enough to refuse them. */
  private void takeDigits(ParseStep.Scan step, TokenPlan.Whole whole) {
    String value =
        step.node() instanceof Node.Capture capture
            ? resultOf(capture, "Value")
            : scope.fresh("number");
    Class<?> type = whole.loop().type();
    code.addStatement("$T $L = 0", type, value);
    Position border = declareBorder(step, CodeBlock.of("$L", left.from()));
    // HotSpot unrolls a loop with a constant bound whole, which saves a fifth of the time.
    code.beginControlFlow(
            "for (int i = 0; i < $1L && $2L < $3L && $4L(text.charAt($2L)); i++)",
            whole.loop().mostDigits() + 1,
            border,
            left.to(),
            tokens.isDigit())
        .addStatement("$1L = $1L * 10 + (text.charAt($2L++) - '0')", value, border)
        .endControlFlow();
    Region region = advance(Side.START, border);
    require(tokens.testDigits(whole, region, value));
    if (reads && step.node() instanceof Node.Capture capture) {
      Conversion conversion = template.conversionOf(capture);
      keep(
          capture,
          conversion instanceof WholeConversion number
              ? number.from(type, value)
              : conversion.read(region, ""));
    }
  }

  private void takeBranch(ParseStep.Branch branch) {
    Side side = branch.side();
    Position border =
        branch.isLast() ? null : declareBorder(branch, CodeBlock.of("$L", edgeAt(side)));
    Region before = left;
    for (int i = 0; i < branch.arms().size(); i++) {
      ParseStep.Arm arm = branch.arms().get(i);
      CodeBlock test = CodeBlock.of("$L < $L", left.from(), left.to());
      if (!arm.marks().equals(CharSet.ALL)) {
        test = CodeBlock.of("$L && $L", test, tokens.runs.hasAt(side, arm.marks(), left));
      }
      if (i == 0) {
        code.beginControlFlow("if ($L)", test);
      } else {
        code.nextControlFlow("else if ($L)", test);
      }
      knownNotEmpty = left;
      List<ParseStep> steps = arm.steps();
      if (isMark(steps.get(0), arm, side)) {
        advance(side, borderAfter(side, 1));
        steps = steps.subList(1, steps.size());
      }
      takeArm(steps, side, border, before);
    }
    if (!branch.otherwise().isEmpty()) {
      code.nextControlFlow("else");
      takeArm(branch.otherwise(), side, border, before);
    }
    code.endControlFlow();
    if (border != null) {
      advance(side, border);
    }
  }

  /** Whether a step takes just the character that chose its arm. */
  private static boolean isMark(ParseStep step, ParseStep.Arm arm, Side side) {
    return step instanceof ParseStep.Fixed fixed
        && fixed.side() == side
        && fixed.node() instanceof Node.Literal
        && fixed.length() == 1
        && arm.marks().size() == 1;
  }

  private void takeArm(List<ParseStep> steps, Side side, @Nullable Position border, Region before) {
    steps.forEach(this::take);
    if (border != null) {
      code.addStatement("$L = $L", border, edgeAt(side));
    }
    knownNotEmpty = null;
    left = before;
  }

  /** Tests a leaf or a capture, if there is {@code room} for its region, and keeps a value. */
  private void takeValue(Node node, Region region, @Nullable Condition room) {
    Node body = bodyOf(node);
    if (!reads || !(node instanceof Node.Capture capture)) {
      require(
          both(
              room,
              body instanceof Node.Leaf leaf
                  ? tokens.test(leaf, region)
                  : methods.test((Node.Capture) node, region)));
      return;
    }
    if (!(body instanceof Node.Leaf leaf)) {
      TypeName type = template.typeOf(capture);
      String result =
          declareResult(resultOf(capture, "Value"), type, methods.read(capture, region), room);
      require(Condition.equal(result, "null").negated());
      keep(capture, CodeBlock.of("$L", result));
      return;
    }
    Conversion conversion = template.conversionOf(capture);
    String result = "";
    if (conversion.needsLookup()) {
      TokenEmitter.Lookup lookup = tokens.lookup(leaf, region);
      boolean isIndex =
          !(leaf.token() instanceof Token.Whole || leaf.token() instanceof Token.Standard);
      result =
          isIndex ? scope.fresh(scope.of(capture.name()) + "Index") : resultOf(capture, "Value");
      declareResult(result, TypeName.get(lookup.type()), lookup.call(), room);
      require(lookup.found().apply(result));
    } else {
      require(both(room, tokens.test(leaf, region)));
    }
    keep(capture, conversion.read(region, result));
  }

  private String declareResult(
      String name, TypeName type, CodeBlock call, @Nullable Condition room) {
    if (room != null) {
      require(room);
    }
    code.addStatement("$T $L = $L", type, name, call);
    return name;
  }

  private void keep(Node.Capture capture, CodeBlock value) {
    if (shape == null) {
      values.put(capture.name(), value);
    } else if (declared.contains(capture.name())) {
      code.addStatement("$L = $L", scope.of(capture.name()), value);
    } else {
      JavaType component = shape.componentOf(capture.name()).value();
      values.put(
          capture.name(), ValueBuilder.as(component, template.types.bindingOf(capture), value));
    }
  }

  private String resultOf(Node.Capture capture, String suffix) {
    String variable = scope.of(capture.name());
    return declared.contains(capture.name()) ? scope.fresh(variable + suffix) : variable;
  }

  private Condition standsAt(Node.Literal literal, Region region) {
    String text = literal.text();
    return text.length() == 1
        ? Condition.equal(
            CodeBlock.of("text.charAt($L)", region.from()), Literals.character(text.charAt(0)))
        : Condition.ofCall(
            new TextReader(template.draft)
                .standsAt(region.from().toString(), Literals.string(text)));
  }

  private Position declareBorder(ParseStep step, CodeBlock value) {
    String subject = "part";
    if (step instanceof ParseStep.Take take) {
      subject = take.node() instanceof Node.Capture capture ? scope.of(capture.name()) : "group";
    }
    String name = scope.fresh(subject + (step.side() == Side.START ? "End" : "Start"));
    code.addStatement("int $L = $L", name, value);
    return Position.of(name);
  }

  private Position edgeAt(Side side) {
    return side == Side.START ? left.from() : left.to();
  }

  private Position borderAfter(Side side, int length) {
    return edgeAt(side).plus(side == Side.START ? length : -length);
  }

  /** Takes the text up to a border off one side, and returns it. */
  private Region advance(Side side, Position border) {
    Region before = new Region(left.from(), border);
    Region after = new Region(border, left.to());
    left = side == Side.START ? after : before;
    return side == Side.START ? before : after;
  }

  private static Node bodyOf(Node node) {
    return node instanceof Node.Capture capture ? capture.body() : node;
  }

  private static Condition both(@Nullable Condition first, Condition second) {
    return first == null ? second : first.and(second);
  }
}
