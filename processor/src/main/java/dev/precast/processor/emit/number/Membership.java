package dev.precast.processor.emit.number;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.number.Progression;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.source.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Tests whether a number is a member of a progression.
 *
 * @param min how the code spells the least member
 * @param max how the code spells the greatest member
 */
public record Membership(Progression values, Object min, Object max) {
  public static Membership of(Progression values) {
    return new Membership(values, Literals.number(values.min()), Literals.number(values.max()));
  }

  /** Returns an expression that tests the variable {@code value}, which has the given type. */
  public CodeBlock holds(Class<?> type) {
    return test("value", type).map(Condition::holds).orElse(CodeBlock.of("true"));
  }

  /**
   * Returns the test for an {@code int} or a {@code long}, or nothing if all of them are members.
   * It leaves out a bound that the type keeps anyway, which SpotBugs would report.
   */
  public Optional<Condition> test(String number, Class<?> type) {
    List<Condition> tests = new ArrayList<>();
    if (values.min() != (type == int.class ? Integer.MIN_VALUE : Long.MIN_VALUE)) {
      tests.add(Condition.atLeast(number, min));
    }
    if (values.max() != (type == int.class ? Integer.MAX_VALUE : Long.MAX_VALUE)) {
      tests.add(Condition.atMost(number, max));
    }
    if (values.step() != 1) {
      tests.add(isOnStep(number));
    }
    return tests.stream().reduce(Condition::and);
  }

  /** Negative members leave another remainder. {@code Math.floorMod} needs Android's level 24. */
  private Condition isOnStep(String number) {
    CodeBlock remainder = CodeBlock.of("$L % $L", number, Literals.number(values.step()));
    long ofMin = values.min() % values.step();
    long ofMax = values.max() % values.step();
    Condition likeMin = Condition.equal(remainder, Literals.number(ofMin));
    return ofMin == ofMax
        ? likeMin
        : likeMin.or(Condition.equal(remainder, Literals.number(ofMax)));
  }
}
