package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.engine.internal.number.Decimals;
import dev.precast.engine.internal.number.Magnitudes;
import dev.precast.engine.internal.number.Magnitudes.Edge;
import dev.precast.processor.plan.number.DecimalScan;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Writes the method that tests part of a text for a decimal. It reads each character once. */
public final class DecimalScanEmitter {
  private static final String NOT_DIGIT = "c < '0' || c > '9'";

  private final Decimals decimals;
  private final List<Magnitudes> sides;
  private final CodeBlock.Builder code = CodeBlock.builder();

  private DecimalScanEmitter(DecimalScan scan) {
    this.decimals = scan.decimals();
    this.sides = scan.sides().toList();
  }

  /**
   * Returns the private method {@code boolean name(text, start, end)}, which trusts its indexes.
   */
  public static MethodSpec matches(ClassDraft draft, DecimalScan scan, String name) {
    DecimalScanEmitter emitter = new DecimalScanEmitter(scan);
    emitter.readSignAndFirstDigit();
    if (scan instanceof DecimalScan.InLong inLong) {
      emitter.gather(inLong);
    } else {
      emitter.compareByDigit(draft.helper(compareDigit()));
    }
    return Method.helper(
            name, "Tests whether part of a text is " + scan.decimals().describe() + ".")
        .span()
        .returns(boolean.class)
        .body(emitter.code.build());
  }

  private void readSignAndFirstDigit() {
    rejectIf("start == end");
    code.addStatement("int i = start").addStatement("char c = text.charAt(i++)");
    List<String> signs = new ArrayList<>();
    if (decimals.negative().isPresent()) {
      code.addStatement("boolean negative = c == '-'");
      signs.add("negative");
    }
    if (decimals.signs().contains("+")) {
      signs.add("c == '+'");
    }
    if (!signs.isEmpty()) {
      code.beginControlFlow("if ($L && i < end)", group(String.join(" || ", signs)))
          .addStatement("c = text.charAt(i++)")
          .endControlFlow();
    }
    rejectIf((decimals.positive().isEmpty() ? "!negative || " : "") + NOT_DIGIT);
  }

  private void gather(DecimalScan.InLong scan) {
    code.addStatement("long value = c - '0'");
    beginWholeDigits();
    if (scan.isOpen()) {
      rejectIf(NOT_DIGIT + " || value == 0");
      code.add("// Past the bounds, all numbers compare alike.\n");
      code.addStatement(
          "value = $T.min(value * 10 + (c - '0'), $L)",
          Math.class,
          Literals.digits(scan.largestWhole() + 1));
    } else {
      rejectIf(
          NOT_DIGIT + " || value == 0 || value > " + Literals.digits(scan.largestWhole() / 10));
      code.addStatement("value = value * 10 + (c - '0')");
    }
    code.endControlFlow();
    checkScale();
    if (scan.places() > 0) {
      code.add("// Counts in units of $L.\n", BigDecimal.valueOf(1, scan.places()).toPlainString());
      code.beginControlFlow("for (int place = 0; place < $L; place++)", scan.places());
      code.addStatement("c = i < end ? text.charAt(i++) : '0'");
      rejectIf(NOT_DIGIT);
      code.addStatement("value = value * 10 + (c - '0')").endControlFlow();
    }
    if (scan.hasRest()) {
      boolean isCompared = scan.sides().anyMatch(side -> isWithin(scan, side).contains("rest"));
      if (isCompared) {
        code.add("// Stays 0 if all further places are zeros.\n").addStatement("int rest = 0");
      }
      code.beginControlFlow("for (; i < end; i++)").addStatement("c = text.charAt(i)");
      rejectIf(NOT_DIGIT);
      if (isCompared) {
        code.addStatement("rest |= c - '0'");
      }
      code.endControlFlow();
    }
    answer(side -> isWithin(scan, side));
  }

  private static String isWithin(DecimalScan.InLong scan, Magnitudes side) {
    List<String> tests = new ArrayList<>();
    String low = Literals.digits(scan.unitsOf(side.low()));
    if (side.low().equals(Edge.ABOVE_ZERO) && scan.hasRest()) {
      tests.add("value + rest != 0");
    } else if (side.low().exclusive()) {
      tests.add(
          "value > " + low + (scan.hasRest() ? " || (value == " + low + " && rest != 0)" : ""));
    } else if (!side.low().equals(Edge.ZERO)) {
      tests.add("value >= " + low);
    }
    if (side.high() != null) {
      String high = Literals.digits(scan.unitsOf(side.high()));
      if (side.high().exclusive()) {
        tests.add("value < " + high);
      } else if (scan.hasRest()) {
        tests.add("value < " + high + " || (value == " + high + " && rest == 0)");
      } else {
        tests.add("value <= " + high);
      }
    }
    return switch (tests.size()) {
      case 0 -> "true";
      case 1 -> tests.get(0);
      default -> group(tests.get(0)) + " && " + group(tests.get(1));
    };
  }

  private void compareByDigit(String compare) {
    declareEdge("low", Magnitudes::low);
    declareEdge("high", side -> Objects.requireNonNullElse(side.high(), Edge.ZERO));
    code.addStatement("boolean startsWithZero = c == '0'");
    code.addStatement("int overLow = c - lowWhole.charAt(0)");
    code.addStatement("int overHigh = c - highWhole.charAt(0)");
    code.addStatement("int length = 1");
    beginWholeDigits();
    rejectIf(NOT_DIGIT + " || startsWithZero");
    code.addStatement("overLow = $L(overLow, c, lowWhole, length)", compare);
    code.addStatement("overHigh = $L(overHigh, c, highWhole, length)", compare);
    code.addStatement("length++").endControlFlow();
    code.addStatement(
        "overLow = length == lowWhole.length() ? overLow : length - lowWhole.length()");
    code.addStatement(
        "overHigh = length == highWhole.length() ? overHigh : length - highWhole.length()");
    if (decimals.maxScale() > 0) {
      checkScale();
      code.beginControlFlow("for (int place = 0; place < end - i; place++)");
      code.addStatement("c = text.charAt(i + place)");
      rejectIf(NOT_DIGIT);
      code.addStatement("overLow = $L(overLow, c, lowPlaces, place)", compare);
      code.addStatement("overHigh = $L(overHigh, c, highPlaces, place)", compare).endControlFlow();
      code.add("// The last place of a bound is not a zero, so a text that stops early is less.\n");
      code.addStatement("overLow = overLow == 0 && end - i < lowPlaces.length() ? -1 : overLow");
      code.addStatement(
          "overHigh = overHigh == 0 && end - i < highPlaces.length() ? -1 : overHigh");
    }
    answer(DecimalScanEmitter::isInOrder);
  }

  private void declareEdge(String name, Function<Magnitudes, Edge> edge) {
    declareDigits(name + "Whole", edge.andThen(Edge::whole));
    if (decimals.maxScale() > 0) {
      declareDigits(name + "Places", edge.andThen(Edge::places));
    }
  }

  private void declareDigits(String name, Function<Magnitudes, String> digits) {
    code.addStatement(
        "$T $L = $L", String.class, name, bySign(digits.andThen(Literals::string), " "));
  }

  private static String isInOrder(Magnitudes side) {
    String low = side.low().exclusive() ? "overLow > 0" : "overLow >= 0";
    Edge high = side.high();
    return high == null ? low : low + (high.exclusive() ? " && overHigh < 0" : " && overHigh <= 0");
  }

  private static MethodSpec compareDigit() {
    return Method.helper("compareDigit", "Takes a comparison with a bound one digit further.")
        .parameter(int.class, "order")
        .parameter(char.class, "digit")
        .parameter(String.class, "bound")
        .parameter(int.class, "index")
        .returns(int.class)
        .body(
            "return order != 0 ? order : digit - (index < bound.length() ? bound.charAt(index) : '0');\n");
  }

  /** Opens the loop over the digits after the first. It ends with {@code i} after the point. */
  private void beginWholeDigits() {
    if (decimals.maxScale() == 0) {
      code.beginControlFlow("while (i < end)").addStatement("c = text.charAt(i++)");
    } else {
      code.beginControlFlow("while (i < end && (c = text.charAt(i++)) != '.')");
    }
  }

  private void checkScale() {
    int min = decimals.minScale();
    int max = decimals.maxScale();
    if (max == 0) {
      return;
    }
    String tooFew = min == 0 ? "c == '.' && i == end" : "end - i < " + min;
    if (max == Decimals.ANY_SCALE) {
      rejectIf(tooFew);
    } else if (min == max) {
      rejectIf("end - i != " + min);
    } else {
      rejectIf((min == 0 ? "(" + tooFew + ")" : tooFew) + " || end - i > " + max);
    }
  }

  private void answer(Function<Magnitudes, String> test) {
    code.addStatement("return $L", bySign(side -> CodeBlock.of("$L", test.apply(side)), "\n"));
  }

  /** Returns the code for the side that the sign selects, with {@code gap} before each branch. */
  private CodeBlock bySign(Function<Magnitudes, CodeBlock> codeFor, String gap) {
    List<CodeBlock> each = sides.stream().map(codeFor).distinct().toList();
    return each.size() == 1
        ? each.get(0)
        : CodeBlock.of("negative" + gap + "? $L" + gap + ": $L", each.get(0), each.get(1));
  }

  private void rejectIf(String condition) {
    code.beginControlFlow("if ($L)", condition).addStatement("return false").endControlFlow();
  }

  private static String group(String condition) {
    return condition.contains("||") ? "(" + condition + ")" : condition;
  }
}
