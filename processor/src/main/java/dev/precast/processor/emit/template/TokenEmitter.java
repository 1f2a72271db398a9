package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.list.PartEmitter;
import dev.precast.processor.emit.number.DecimalScanEmitter;
import dev.precast.processor.emit.number.DecimalValueEmitter;
import dev.precast.processor.emit.number.DigitLoopEmitter;
import dev.precast.processor.emit.number.Membership;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the expressions that test a region for a token, and the methods behind them. */
final class TokenEmitter {
  /**
   * A call that tests and reads in one go, such as for a number or the index of a word.
   *
   * @param found tells from its result whether the region matches
   */
  record Lookup(Class<?> type, CodeBlock call, Function<Object, Condition> found) {}

  final RunEmitter runs;
  final PartEmitter parts;
  private final TemplatePlan plan;
  private final ClassDraft draft;

  TokenEmitter(TemplatePlan plan, ClassDraft draft) {
    this.plan = plan;
    this.draft = draft;
    this.runs = new RunEmitter(draft);
    this.parts = new PartEmitter(draft, /* cases= */ null);
  }

  /** Returns what the methods for a token are named after, as in {@code Month}. */
  String subjectOf(TokenPlan token) {
    return requireNonNull(plan.subjects().get(token));
  }

  /** Returns the condition that the region is a text of the leaf. It allocates nothing. */
  Condition test(Node.Leaf leaf, Region region) {
    TokenPlan token = plan.planOf(leaf);
    if (token instanceof TokenPlan.Run run) {
      return runs.test(run, subjectOf(token), region);
    }
    if (token instanceof TokenPlan.Decimal decimal) {
      String method =
          draft.helper(
              decimal,
              "holds" + subjectOf(token),
              name -> DecimalScanEmitter.matches(draft, decimal.scan(), name));
      return Condition.ofCall(CodeBlock.of("$L($L)", method, region));
    }
    if (token instanceof TokenPlan.Tabled tabled) {
      return Condition.equal(outcome(tabled, region), 0).negated();
    }
    if (token instanceof TokenPlan.Standard standard && standard.type() != Token.Standard.DATE) {
      boolean isUuid = standard.type() == Token.Standard.UUID;
      return Condition.ofCall(
          CodeBlock.of(
              "$T.$L($L)",
              draft.paste(isUuid ? "Uuids" : "Doubles"),
              isUuid ? "isUuid" : "isFloating",
              region));
    }
    Lookup lookup = lookup(leaf, region);
    return lookup.found.apply(lookup.call);
  }

  /** Returns the lookup of a token that is neither a run nor a decimal. */
  Lookup lookup(Node.Leaf leaf, Region region) {
    TokenPlan token = plan.planOf(leaf);
    if (token instanceof TokenPlan.Listed listed) {
      return index(parts.search(listed.part(), region.from().toString(), region.to().toString()));
    }
    if (token instanceof TokenPlan.Tabled tabled) {
      return index(CodeBlock.of("$L - 1", outcome(tabled, region)));
    }
    if (token instanceof TokenPlan.Whole whole) {
      return number(whole, region);
    }
    return switch (((TokenPlan.Standard) token).type()) {
      case DATE -> index(CodeBlock.of("$T.readDate($L)", draft.paste("Dates"), region));
      case UUID ->
          new Lookup(
              UUID.class,
              CodeBlock.of("$T.readUuid($L)", draft.paste("Uuids"), region),
              result -> Condition.equal(result, "null").negated());
      case DOUBLE, FLOAT ->
          new Lookup(
              double.class,
              CodeBlock.of("$T.readDouble($L)", draft.paste("Doubles"), region),
              result ->
                  Condition.ofCall(CodeBlock.of("$T.isNaN($L)", Double.class, result)).negated());
    };
  }

  /** Returns the name of the method that tests a whole string, for {@code format}. */
  String wholeTextTest(Node.Leaf leaf) {
    return draft.helper(
        List.of("valid", plan.planOf(leaf)),
        "isValid" + subjectOf(plan.planOf(leaf)),
        name -> {
          Condition test = test(leaf, Region.WHOLE_TEXT);
          if (leaf.token() instanceof Token.Decimal decimal && decimal.canBeTooLong()) {
            test =
                test.and(
                    Condition.ofCall(
                            DecimalValueEmitter.isTooLong(draft, Region.WHOLE_TEXT.toString()))
                        .negated());
          }
          return Method.helper(name, "Tests for " + Javadoc.prose(leaf.token().describe()) + ".")
              .parameter(String.class, "text", "the text to test")
              .returns(boolean.class, "whether the whole text is that")
              .body("return $L;\n", test.holds());
        });
  }

  /** Returns the condition that digits which add up to {@code value} are a text of the token. */
  Condition testDigits(TokenPlan.Whole whole, Region region, String value) {
    String method =
        draft.helper(
            List.of("spells", whole),
            "is" + subjectOf(whole),
            name ->
                Method.helper(
                        name, "Tests whether some digits are " + whole.token().describe() + ".")
                    .span()
                    .parameter(whole.loop().type(), "value", "what they add up to")
                    .returns(boolean.class, "whether they are such a number")
                    .body(
                        "$Lreturn $L;\n",
                        DigitLoopEmitter.checkPadding(whole.loop(), "false"),
                        Membership.of(whole.loop().values()).holds(whole.loop().type())));
    return Condition.ofCall(CodeBlock.of("$L($L, $L)", method, region, value));
  }

  /** Returns the name of the method that tests a char for an ASCII digit. */
  String isDigit() {
    return draft.helper(
        "isDigit",
        name ->
            Method.helper(name, "Tests for an ASCII digit.")
                .parameter(char.class, "c", "the character")
                .returns(boolean.class, "whether it is one")
                .body("return c >= '0' && c <= '9';\n"));
  }

  private static Lookup index(CodeBlock call) {
    return new Lookup(int.class, call, result -> Condition.atLeast(result, 0));
  }

  private CodeBlock outcome(TokenPlan.Tabled token, Region region) {
    PassEmitter passes = new PassEmitter(draft);
    CodeBlock automaton =
        passes.lazily(
            token.passes(), "Lazy" + subjectOf(token) + "Automaton", "the automaton for a token");
    return passes.run(automaton, "text", region.from(), region.to());
  }

  /** Where every long is a member, a second fallback tells the sentinel from that number. */
  private Lookup number(TokenPlan.Whole whole, Region region) {
    String reader =
        draft.helper(
            List.of("read", whole), "read" + subjectOf(whole), name -> reader(whole, name));
    String sentinel = Literals.number(whole.sentinel());
    if (whole.sentinelIsMember()) {
      Condition isThatNumber =
          Condition.equal(CodeBlock.of("$L($L, 0)", reader, region), 0).negated();
      return new Lookup(
          long.class,
          CodeBlock.of("$L($L, $L)", reader, region, sentinel),
          result -> Condition.equal(result, sentinel).negated().or(isThatNumber));
    }
    return new Lookup(
        whole.type(),
        CodeBlock.of("$L($L)", reader, region),
        result ->
            whole.loop().values().min() >= 0
                ? Condition.atLeast(result, 0)
                : Condition.equal(result, sentinel).negated());
  }

  private MethodSpec reader(TokenPlan.Whole whole, String name) {
    Method method = Method.helper(name, "Reads " + whole.token().describe() + ".").span();
    String failure = Literals.number(whole.sentinel());
    String meaning = "the number, or " + whole.sentinel() + " if that part is no such number";
    if (whole.sentinelIsMember()) {
      method.parameter(long.class, "fallback", "what to return if that part is no such number");
      failure = "fallback";
      meaning = "the number, or the fallback";
    }
    boolean isStrict = whole.token().isStrict();
    Class<?> read = isStrict ? whole.loop().type() : long.class;
    Optional<Condition> isValid =
        Stream.concat(
                Membership.of(whole.loop().values()).test("value", read).stream(),
                spellingTests(whole).stream())
            .reduce(Condition::and);
    String cast = whole.type() == int.class && read == long.class ? "(int) " : "";
    return method
        .returns(whole.type(), meaning)
        .body(
            "$Lreturn $L;\n",
            isStrict
                ? DigitLoopEmitter.read(whole.loop(), failure)
                : CodeBlock.of(
                    "long value = $T.readLong(text, start, end, $L, $L);\n",
                    draft.paste("Numerals"),
                    whole.loop().spelling().radix(),
                    failure),
            isValid.isEmpty()
                ? "value"
                : CodeBlock.of("$L ? $Lvalue : $L", isValid.get().holds(), cast, failure));
  }

  /** Returns the tests of what a lenient number is still strict about. */
  private List<Condition> spellingTests(TokenPlan.Whole whole) {
    List<Condition> tests = new ArrayList<>();
    Token.Whole token = whole.token();
    DigitLoop loop = whole.loop();
    if (token.isStrict()) {
      return tests;
    }
    ClassName numerals = draft.paste("Numerals");
    if (token.needless() == Token.NeedlessSigns.NONE) {
      tests.add(Condition.ofCall(CodeBlock.of("$T.hasPlainSign(text, start, value)", numerals)));
    } else if (token.needless() == Token.NeedlessSigns.PLUS) {
      tests.add(
          Condition.equal("value", 0)
              .negated()
              .or(Condition.equal("text.charAt(start)", "'-'").negated()));
    }
    Object width =
        loop.widthDependsOnSign()
            ? "value < 0 ? " + loop.negativeWidth() + " : " + loop.width()
            : loop.width();
    Object least = loop.spelling().optionalZeros() ? 1 : width;
    if (!token.leadingZeros() || !least.equals(1)) {
      Object most = token.leadingZeros() ? CodeBlock.of("$T.MAX_VALUE", Integer.class) : width;
      tests.add(
          Condition.ofCall(
              CodeBlock.of("$T.isPadded(text, start, end, $L, $L)", numerals, least, most)));
    }
    if (whole.sentinelIsMember() && !tests.isEmpty()) {
      tests.add(0, Condition.equal("start", "end").negated());
    }
    return tests;
  }
}
