package dev.precast.processor.rounds;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Annotations that need constants which the same build generates. */
class RoundsTest {
  private static final String DIGIT = "@RangeRegex(min = 1, max = 3) interface Digit {}";

  private static final Build BUILD =
      Build.of(
          """
          class Chain {
            @BraceExpand static final String FOURTH = "x{1.." + ChainThird.SIZE + "}";
            @FillRange(from = "0", to = "" + ChainSecond.MAX) static final Object third = null;
            @RangeRegex(min = DigitLookup.MIN, max = DigitLookup.MAX + 1) static final Object second = null;
          }
          """,
          DIGIT,
          """
          class Mixed {
            static final String OWN = "n" + DigitLookup.MAX;
            @BraceExpand(value = {"a", DigitLookup.REGEX}, constants = true, limit = DigitLookup.MAX) static final Object array = null;
            @WildcardMatch(value = "*", accepts = MixedArray.Names.A) static final Object example = null;
            @GlobMatch static final String INDIRECT = OWN + "/*";
            @RangeRegex(min = 1, max = 9) static final int NUMBER = DigitLookup.MAX * 2;
            @RangeRegex(min = 1, max = 9) static final int OWN_MAX = MixedOwnMax.MAX;
            @BraceExpand({"<error>", "<any>"}) static final Object literal = null;
            @BraceExpand static final String ERROR = "<error>";
          }
          """,
          """
          class Shards {
            @BraceExpand("{eu,us}-{1..2}")
            public static final java.util.List<String> REGIONS = ShardsRegions.list();
            ShardsRegions inASignature(ShardsRegions regions) { return regions; }
          }
          """,
          """
          @PatternSwitch
          enum Size {
            @When(braces = "{1.." + DigitLookup.MAX + "}") SMALL,
            @Otherwise LARGE;
            public static final Size USUAL = SizeLookup.of("2");
          }
          """);

  @Test
  void compilesWithoutWarnings() {
    BUILD.succeeded();
  }

  @Test
  void eachLinkOfAChainWaitsForTheOneBefore() {
    assertThat(BUILD.load("ChainFourth").call("list"))
        .isEqualTo(List.of("x1", "x2", "x3", "x4", "x5"));
  }

  @Test
  void oneElementOfAnArrayWaits() {
    assertThat(BUILD.load("MixedArray").call("list")).isEqualTo(List.of("a", "[1-3]"));
  }

  @Test
  void anAnnotatedConstantWaitsThroughAnother() {
    assertThat(BUILD.load("MixedIndirect").matches("n3/a")).isTrue();
  }

  @Test
  void theTextThatStandsForAnUnknownValueCanBeMeant() {
    assertThat(BUILD.load("MixedLiteral").call("list")).isEqualTo(List.of("<error>", "<any>"));
    assertThat(BUILD.load("MixedError").call("list")).isEqualTo(List.of("<error>"));
  }

  @Test
  void aClassCanNameItsOwnLookup() {
    assertThat(BUILD.load("Shards").constant("REGIONS"))
        .isEqualTo(List.of("eu-1", "eu-2", "us-1", "us-2"));
  }

  @Test
  void anEnumCanCallItsOwnLookupWhileBothAreInitialised() {
    Loaded lookup = BUILD.load("SizeLookup");

    assertThat(lookup.call("of", "4").toString()).isEqualTo("LARGE");
    assertThat(BUILD.load("Size").constant("USUAL")).isEqualTo(lookup.call("of", "3"));
  }

  @Test
  void aNumberConstantIsCheckedOnceItIsKnown() {
    Build build =
        Build.of(
            DIGIT,
            """
            class Late {
              @RangeRegex(min = 1,
                  max = 5) static final int NUMBER = DigitLookup.MAX * 2;
            }
            """);

    assertThat(headlines(build))
        .containsExactly(
            "3 [PrecastOutOfRange] Late.NUMBER: The constant 6 is not a whole number from 1 to 5.");
  }

  @Test
  void whatNeverResolvesIsReportedInTheEnd() {
    Build build =
        Build.of(
            DIGIT,
            """
            class Left {
              @BraceExpand({"a",
                  Missing.REGEX}) static final Object a = null;
              @RangeRegex(min = 1, max = LeftC.MAX) static final Object b = null;
              @RangeRegex(min = 1, max = LeftB.MAX) static final Object c = null;
              @GlobMatch static final String D = Missing.REGEX;
              @PatternSwitch enum E { @When(glob = "a") A,
                  @When(glob = Missing.REGEX) B }
            }
            """);

    String unresolved = " names a constant that does not exist and was never generated.";
    assertThat(headlines(build).stream().filter(line -> line.contains("[Precast")))
        .containsExactly(
            "3 [PrecastUnresolvedValue] Left.a: The attribute value" + unresolved,
            "4 [PrecastUnresolvedValue] Left.b: The attribute max" + unresolved,
            "5 [PrecastUnresolvedValue] Left.c: The attribute max" + unresolved,
            "6 [PrecastNotConstant] Left.D: The field is not a compile-time constant, so its pattern is unknown.",
            "8 [PrecastUnresolvedValue] Left.E.B: The attribute glob" + unresolved);
    assertThat(build.generatedNames()).containsExactly("DigitLookup");
  }

  /** The two ways that docs/errors.md warns of, and the way that it recommends. */
  @Test
  void javacGivesUpOnAGeneratedConstantThatAnAnnotationReachesIndirectly() {
    String check =
        "@java.lang.annotation.Repeatable(Checks.class) @interface Check { String value(); }";
    String checks = "@interface Checks { Check[] value(); }";

    Build direct =
        Build.of(
            DIGIT,
            check,
            checks,
            "class T { @Check(\"^\" + DigitLookup.REGEX) int a; @Checks({@Check(DigitLookup.REGEX), @Check(\"b\")}) int b; }");
    Build indirect =
        Build.of(
            DIGIT,
            check,
            checks,
            "class T { static final String P = DigitLookup.REGEX; @Check(P) int a; }");
    Build repeated =
        Build.of(
            DIGIT, check, checks, "class T { @Check(DigitLookup.REGEX) @Check(\"b\") int a; }");

    assertThat(direct.errors()).isEmpty();
    assertThat(headlines(indirect)).contains("1 element value must be a constant expression");
    assertThat(indirect.generatedNames()).isEmpty();
    assertThat(headlines(repeated)).contains("1 cannot find symbol");
    assertThat(repeated.generatedNames()).isEmpty();
  }

  private static List<String> headlines(Build build) {
    return build.errors().stream()
        .map(error -> error.line() + " " + error.text().lines().findFirst().orElseThrow())
        .toList();
  }
}
