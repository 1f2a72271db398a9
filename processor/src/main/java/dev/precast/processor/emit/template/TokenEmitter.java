package dev.precast.processor.emit.template;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.precast.engine.internal.template.form.StandardForm;
import dev.precast.engine.internal.template.form.TimeForm;
import dev.precast.engine.internal.template.form.TypedForm;
import dev.precast.engine.internal.template.form.UnsignedForm;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.list.PartEmitter;
import dev.precast.processor.emit.number.DecimalScanEmitter;
import dev.precast.processor.emit.number.Membership;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.emit.text.TextReader;
import dev.precast.processor.plan.TemplatePlan;
import dev.precast.processor.plan.number.DigitLoop;
import dev.precast.processor.plan.template.TokenPlan;
import dev.precast.processor.plan.text.CaseTable;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** Writes the expressions that test a region for a token, and the methods behind them. */
final class TokenEmitter {
  /**
   * A call that tests and reads in one go, such as for a number or the index of a word.
   *
   * @param missing a result that stands for no match
   * @param found tells from the result whether the region matches
   */
  record Lookup(TypeName type, CodeBlock call, Object missing, Function<Object, Condition> found) {}

  private static final CaseTable ASCII_CASES = new CaseTable("", "");

  final RunEmitter runs;
  final PartEmitter parts;
  private final PartEmitter caselessParts;
  private final TemplatePlan plan;
  private final ClassDraft draft;

  TokenEmitter(TemplatePlan plan, ClassDraft draft) {
    this.plan = plan;
    this.draft = draft;
    this.runs = new RunEmitter(draft);
    this.parts = new PartEmitter(draft, /* cases= */ null);
    this.caselessParts = new PartEmitter(draft, ASCII_CASES);
  }

  /** Returns what the methods for a token are named after, as in {@code Month}. */
  String nameOf(TokenPlan token) {
    return requireNonNull(plan.tokenNames().get(token));
  }

  /** Returns the condition that the region is a text of the leaf. It allocates nothing. */
  Condition test(Node.Leaf leaf, Region region) {
    TokenPlan token = plan.planOf(leaf);
    if (token instanceof TokenPlan.Run run) {
      return runs.test(run, nameOf(token), region);
    }
    if (token instanceof TokenPlan.Decimal decimal) {
      String method =
          draft.helper(
              decimal,
              "is" + nameOf(token),
              name -> DecimalScanEmitter.matches(draft, decimal.scan(), name));
      return Condition.ofCall(CodeBlock.of("$L($L)", method, region));
    }
    if (token instanceof TokenPlan.Tabled tabled) {
      return Condition.equal(outcome(tabled, region), 0).negated();
    }
    if (token instanceof TokenPlan.Typed typed
        && typed.form() instanceof StandardForm form
        && form != StandardForm.UUID) {
      return Condition.ofCall(draft.call("Doubles.isFloating", region));
    }
    if (token instanceof TokenPlan.Listed listed
        && listed.ignoresCase()
        && listed.part().size() == 1) {
      String word = listed.part().get(0);
      Condition isThere =
          Condition.ofCall(
              new TextReader(draft, ASCII_CASES)
                  .standsAt(region.from().toString(), Literals.string(word)));
      return region.isCutToLength()
          ? isThere
          : Condition.equal(region.length(), word.length()).and(isThere);
    }
    Lookup lookup = lookup(leaf, region, /* isExact= */ "false");
    return lookup.found.apply(lookup.call);
  }

  /**
   * Returns the lookup of a token that is neither a run nor a decimal.
   *
   * @param isExact the condition on which a value that takes memory is made
   */
  Lookup lookup(Node.Leaf leaf, Region region, String isExact) {
    TokenPlan token = plan.planOf(leaf);
    if (token instanceof TokenPlan.Listed listed) {
      return index(
          (listed.ignoresCase() ? caselessParts : parts)
              .search(listed.part(), region.from().toString(), region.to().toString()));
    }
    if (token instanceof TokenPlan.Tabled tabled) {
      return index(CodeBlock.of("$L - 1", outcome(tabled, region)));
    }
    if (token instanceof TokenPlan.Whole whole) {
      return new Lookup(
          TypeName.LONG,
          read(whole, region, whole.sentinel()),
          Literals.number(whole.sentinel()),
          value -> isMember(whole, region, value.toString()));
    }
    TypedForm form = ((TokenPlan.Typed) token).form();
    if (form instanceof UnsignedForm range) {
      return new UnsignedConversion(draft, range).lookup(region);
    }
    if (form instanceof TimeForm time) {
      return nullable(Object.class, TimeEmitter.read(draft, time, nameOf(token), region, isExact));
    }
    return form == StandardForm.UUID
        ? nullable(UUID.class, draft.call("Numerals.readUuid", region, isExact))
        : new Lookup(
            TypeName.DOUBLE,
            draft.call("Doubles.readDouble", region, isExact),
            CodeBlock.of("$T.NaN", Double.class),
            result ->
                Condition.ofCall(CodeBlock.of("$T.isNaN($L)", Double.class, result)).negated());
  }

  /** Returns the condition that a string is a text of the leaf, for {@code format}. */
  Condition testString(Node.Leaf leaf, String string) {
    TokenPlan token = plan.planOf(leaf);
    return Condition.ofCall(
        token instanceof TokenPlan.Run run
            ? CodeBlock.of("$1L($2L, 0, $2L.length())", runs.methodFor(run, nameOf(token)), string)
            : CodeBlock.of("$L($L)", wholeTextTest(leaf), string));
  }

  private String wholeTextTest(Node.Leaf leaf) {
    TokenPlan token = plan.planOf(leaf);
    return draft.helper(
        List.of("valid", token),
        "isValid" + nameOf(token),
        name -> {
          CodeBlock.Builder code = CodeBlock.builder();
          Condition test;
          if (token instanceof TokenPlan.Whole whole) {
            code.addStatement("long value = $L", read(whole, Region.WHOLE_TEXT, whole.sentinel()));
            test = isMember(whole, Region.WHOLE_TEXT, "value");
          } else {
            test = test(leaf, Region.WHOLE_TEXT);
          }
          if (leaf.token() instanceof Token.Decimal decimal && decimal.canBeTooLong()) {
            test =
                test.and(
                    Condition.ofCall(draft.call("Numerals.hasTooManyDigits", Region.WHOLE_TEXT))
                        .negated());
          }
          return Method.helper(name, "")
              .parameter(String.class, "text")
              .returns(boolean.class)
              .body(code.addStatement("return $L", test.holds()).build());
        });
  }

  private static Lookup nullable(Class<?> type, CodeBlock call) {
    return new Lookup(
        TypeName.get(type), call, "null", result -> Condition.equal(result, "null").negated());
  }

  private static Lookup index(CodeBlock call) {
    return new Lookup(TypeName.INT, call, -1, result -> Condition.atLeast(result, 0));
  }

  private CodeBlock outcome(TokenPlan.Tabled token, Region region) {
    PassEmitter passes = new PassEmitter(draft);
    CodeBlock automaton =
        passes.lazily(
            token.passes(), "Lazy" + nameOf(token) + "Automaton", "the automaton for a token");
    return passes.run(automaton, "text", region.from(), region.to());
  }

  private CodeBlock read(TokenPlan.Whole whole, Region region, long fallback) {
    int radix = whole.loop().spelling().radix();
    if (radix != 10) {
      return draft.call("Numerals.readInRadix", region, radix, Literals.number(fallback));
    }
    return whole.token().signs().isEmpty()
        ? draft.call("Numerals.readDigits", region)
        : draft.call("Numerals.readSigned", region, Literals.number(fallback));
  }

  /** Tests the range of a number that was read, and what its spelling is strict about. */
  private Condition isMember(TokenPlan.Whole whole, Region region, String value) {
    Token.Whole token = whole.token();
    DigitLoop loop = whole.loop();
    List<Condition> tests = new ArrayList<>();
    if (whole.sentinelIsMember()) {
      // A second fallback tells the sentinel from that number.
      Condition isThatNumber = Condition.equal(read(whole, region, 0), 0).negated();
      tests.add(
          Condition.equal(value, Literals.number(whole.sentinel())).negated().or(isThatNumber));
    }
    Membership.of(loop.values()).test(value, long.class).ifPresent(tests::add);
    CodeBlock sign = CodeBlock.of("text.charAt($L)", region.from());
    boolean readsSigns = !token.signs().isEmpty() || loop.spelling().radix() != 10;
    if (readsSigns && token.needless() == Token.NeedlessSigns.NONE) {
      tests.add(Condition.atLeast(value, 0).negated().or(Condition.atLeast(sign, "'0'")));
    } else if (token.needless() == Token.NeedlessSigns.PLUS) {
      tests.add(Condition.equal(value, 0).negated().or(Condition.equal(sign, "'-'").negated()));
    }
    String width = loop.widthFor(value + " < 0");
    String least = loop.spelling().optionalZeros() ? "1" : width;
    boolean isAtWidth =
        token.signs().isEmpty() && region.isCutToLength() && loop.mostDigits() == loop.width();
    if (!token.leadingZeros() && token.signs().isEmpty() && loop.width() == 1 && !isAtWidth) {
      tests.add(Condition.equal(sign, "'0'").negated().or(Condition.equal(region.length(), 1)));
    } else if (!isAtWidth && !(token.leadingZeros() && least.equals("1"))) {
      Object most = token.leadingZeros() ? CodeBlock.of("$T.MAX_VALUE", Integer.class) : width;
      tests.add(Condition.ofCall(draft.call("Numerals.isPadded", region, least, most)));
    }
    return tests.stream().reduce(Condition::and).orElseThrow();
  }
}
