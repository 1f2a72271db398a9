package dev.precast.processor.emit.template;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.template.Side;
import dev.precast.processor.emit.text.Condition;
import dev.precast.processor.emit.text.Position;
import dev.precast.processor.emit.text.Region;
import dev.precast.processor.plan.template.Form;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Literals;
import dev.precast.processor.source.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the loops that pass over the characters of a set, and the tests of a {@link Form.Run}. */
final class RunEmitter {
  private static final int MOST_RANGES_INLINE = 8;

  /** From here on, one look into a table of ASCII beats a test for each range. */
  private static final int FEWEST_RANGES_IN_TABLE = 3;

  private static final int ASCII = 128;

  private static final CharSet UNITS = CharSet.range(0, Character.MAX_VALUE);

  /** A pair is a member if its code point is, so a loop over chars needs all of these or none. */
  private static final CharSet BEYOND_ONE_CHAR = UNITS.complement().union(CharSet.SURROGATES);

  private final TemplateDraft template;
  private final Map<CharSet, String> asciiTables = new HashMap<>();
  private int setConstants;

  RunEmitter(TemplateDraft template) {
    this.template = template;
  }

  static boolean hasOnlySingleChars(CharSet set) {
    return !set.intersects(BEYOND_ONE_CHAR);
  }

  /** Returns an expression for the border after one of the signs, if any, and all the members. */
  CodeBlock skip(Form form, Side side, String signs, CharSet members, Region region) {
    String subject =
        signs.isEmpty() && members.equals(CharSet.range('0', '9'))
            ? "Digits"
            : template.nameOf(form);
    String method =
        template.helper(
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
        template.helper(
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
  Condition test(Form.Run run, Region region) {
    if (run.set().equals(CharSet.ALL)) {
      return testLength(run, region);
    }
    Condition hasOnlyMembers =
        Condition.equal(skip(run, Side.START, "", run.set(), region), region.to());
    boolean isCutToLength = region.from().base().equals(region.to().base());
    return isCutToLength ? hasOnlyMembers : testLength(run, region).and(hasOnlyMembers);
  }

  /** Returns the same condition for a region that is known to hold only members. */
  Condition testLength(Form.Run run, Region region) {
    CodeBlock count =
        hasOnlySingleChars(run.set())
            ? CodeBlock.of("$L", region.length())
            : CodeBlock.of("$T.codePointCount($L)", Character.class, region);
    Condition test;
    if (run.min() == run.max()) {
      test = Condition.equal(count, run.min());
    } else {
      test =
          run.min() == 1
              ? Condition.equal(region.to(), region.from()).negated()
              : Condition.atLeast(count, run.min());
      test = run.isBounded() ? test.and(Condition.atMost(count, run.max())) : test;
    }
    return run.skipsDots()
        ? test.and(Condition.ofCall(CodeBlock.of("$L($L)", isDots(), region)).negated())
        : test;
  }

  /** Returns the condition that the nearest character at one side of a region is a member. */
  CodeBlock hasAt(Side side, CharSet set, Region region) {
    if (set.size() == 1 && hasOnlySingleChars(set)) {
      return CodeBlock.of(
          "text.charAt($L) == $L",
          side == Side.START ? region.from() : region.to().plus(-1),
          Literals.character(set.low(0)));
    }
    return CodeBlock.of(
        "$L($L)",
        memberTest(set, "marksPart"),
        nearest(side, side == Side.START ? region.from() : region.to()));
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

  private String memberTest(CharSet set, String wanted) {
    return template.helper(
        set,
        wanted,
        name ->
            Method.helper(name, "Tests for " + Javadoc.code(set.toString()) + ".")
                .parameter(int.class, "c", "a code point")
                .returns(boolean.class, "whether it is one of those")
                .body("return $L;\n", isMember(set).holds()));
  }

  /** Returns the condition on {@code c}, which is the whole of an expression. */
  private Condition isMember(CharSet set) {
    if (set.equals(CharSet.ALL)) {
      return Condition.atLeast("c", 0);
    }
    if (set.contains(Character.MAX_CODE_POINT)) {
      return isMember(set.complement()).negated();
    }
    if (set.rangeCount() >= FEWEST_RANGES_IN_TABLE && set.high(set.rangeCount() - 1) < ASCII) {
      String table = asciiTables.computeIfAbsent(set, this::addAsciiTable);
      return new Condition(
          CodeBlock.of("c < $L && $L.charAt(c) == '1'", ASCII, table),
          CodeBlock.of("c >= $L || $L.charAt(c) == '0'", ASCII, table));
    }
    if (set.rangeCount() > MOST_RANGES_INLINE) {
      StringBuilder edges = new StringBuilder();
      for (int i = 0; i < set.rangeCount(); i++) {
        IntStream.of(set.low(i), set.high(i) + 1)
            .forEach(edge -> edges.append((char) (edge >>> 16)).append((char) edge));
      }
      String constant = template.draft.privateName("RANGES_" + ++setConstants);
      template.draft.constant(
          Modifier.PRIVATE,
          String.class,
          constant,
          "The ranges of " + Javadoc.code(set.toString()) + ".",
          Literals.onNewLine(Literals.string(edges.toString())));
      return Condition.ofCall(CodeBlock.of("$L($L, c)", isInRanges(), constant));
    }
    List<CodeBlock> inside = new ArrayList<>();
    List<CodeBlock> outside = new ArrayList<>();
    for (int i = 0; i < set.rangeCount(); i++) {
      String low = literal(set.low(i));
      Condition range =
          set.low(i) == set.high(i)
              ? Condition.equal("c", low)
              : Condition.atLeast("c", low).and(Condition.atMost("c", literal(set.high(i))));
      String format = set.low(i) == set.high(i) || set.rangeCount() == 1 ? "$L" : "($L)";
      inside.add(CodeBlock.of(format, range.holds()));
      outside.add(CodeBlock.of(format, range.fails()));
    }
    return new Condition(CodeBlock.join(inside, "$W|| "), CodeBlock.join(outside, "$W&& "));
  }

  private String addAsciiTable(CharSet set) {
    StringBuilder flags = new StringBuilder();
    for (int c = 0; c < ASCII; c++) {
      flags.append(set.contains(c) ? '1' : '0');
    }
    String constant = template.draft.privateName("MEMBERS_" + ++setConstants);
    template.draft.constant(
        Modifier.PRIVATE,
        String.class,
        constant,
        "For each ASCII character, 1 if it is in " + Javadoc.code(set.toString()) + ".",
        Literals.onNewLine(Literals.string(flags.toString())));
    return constant;
  }

  private static String literal(int c) {
    return c < 0x80 ? Literals.character(c) : "0x" + Integer.toHexString(c);
  }

  private String isInRanges() {
    return template.helper(
        "isInRanges",
        name ->
            Method.helper(name, "Searches a set by bisection.")
                .parameter(
                    String.class, "edges", "where each range starts and stops, in two chars each")
                .parameter(int.class, "c", "a code point")
                .returns(boolean.class, "whether it is in a range")
                .body(
                    """
                int low = 0;
                int high = edges.length() / 2;
                while (low < high) {
                  int middle = (low + high) >>> 1;
                  if (c < (edges.charAt(2 * middle) << 16 | edges.charAt(2 * middle + 1))) {
                    high = middle;
                  } else {
                    low = middle + 1;
                  }
                }
                return low % 2 == 1;
                """));
  }

  private String isDots() {
    return template.helper(
        "isDots",
        name ->
            Method.helper(name, "Tests for the names that stand for a directory and its parent.")
                .span()
                .returns(boolean.class, "whether that part, which is not empty, is one dot or two")
                .body(
                    "return end - start <= 2 && text.charAt(start) == '.' && text.charAt(end - 1) == '.';\n"));
  }
}
