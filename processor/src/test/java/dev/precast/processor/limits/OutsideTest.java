package dev.precast.processor.limits;

import static dev.precast.processor.limits.InsideTest.nested;

import dev.precast.processor.testing.Slip;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Just past each limit: one error that gives the number and the limit. */
class OutsideTest {
  @TestFactory
  Stream<DynamicTest> isRefused() {
    String tooLong = "\"" + "a".repeat(65_537) + "\"";
    return Slip.tests(
        List.of(
            new Slip(
                "@BraceExpand(»{\"{1..1000}{1..1000}\", \"x\"}) interface T {}",
                """
                [PrecastTooManyValues] T: The pattern has 1,000,001 values; the limit is 1,000,000.
                    {1..1000}{1..1000} x
                    ^
                Narrow the pattern, or raise the limit. To match without a list, use @TextTemplate.
                """),
            new Slip(
                "@FillRange(from = \"0\", to = »\"9\", limit = 9) interface T {}",
                "[PrecastTooManyValues] T: The pattern has 10 values; the limit is 9.…"),
            new Slip(
                "@FillRange(from = \"-9223372036854775808\", to = »\"9223372036854775807\") interface T {}",
                "[PrecastTooManyValues] T: The pattern has 18,446,744,073,709,551,616 values;…"),
            slip(
                "BraceExpand",
                "{x,y}".repeat(200),
                "[PrecastTooManyValues] T: The pattern has 1,606,938,044,258,990,275,541,962,092,341,162,602,522,202,993,782,792,835,301,376 values;…"),
            new Slip(
                "@BraceExpand(value = »{\""
                    + "a".repeat(58)
                    + "{000000..999999}\", \"x\"}, limit = 1000001) interface T {}",
                "[PrecastTooManyCharacters] T: The values have 64,000,001 characters in all; the limit is 64,000,000.…"),
            new Slip(
                "class T { »@BraceExpand static final String A = " + tooLong + "; }",
                "[PrecastPatternTooLong] T.A: The pattern has 65,537 characters; the limit is 65,536.…"),
            new Slip(
                "class T { »@GlobMatch static final String A = " + tooLong + "; }",
                "[PrecastPatternTooLong] …"),
            new Slip(
                "class T { »@WildcardMatch static final String A = " + tooLong + "; }",
                "[PrecastPatternTooLong] …"),
            slip(
                "BraceExpand",
                nested("{a,b", "}", 257),
                "[PrecastNestedTooDeep] T: The group at character 1,025 is nested 257 levels deep; the limit is 256.…"),
            slip("BraceExpand", nested("{a,b", "}", 13_000), "[PrecastNestedTooDeep] …"),
            slip("GlobMatch", nested("@(a|b", ")", 257), "[PrecastNestedTooDeep] …"),
            slip("BraceExpand", "{a,".repeat(20_000), "[PrecastUnclosedBrace] …"),
            new Slip(
                "@RangeRegex(min = 1, max = 9, width = »65537) interface T {}",
                "[PrecastBadWidth] T: The width 65,537 is out of range.…"),
            new Slip(
                "@RangeRegex(min = 0, max = 100_000_000, step = »977) interface T {}",
                """
                [PrecastRegexNotConstant] T: The regex takes 574,366 bytes; the limit for a constant is 65,534.
                Narrow the range, choose a step that divides a power of ten, such as 2, 5 or 25, or \
                use NumberRange at run time.
                """),
            new Slip(
                "@RangeRegex(min = 0, max = Long.MAX_VALUE, step = »977) interface T {}",
                "[PrecastRegexTooLong] T: The regex would have 52,978,008,426,405,991 characters; the limit is 4,000,000.…"),
            new Slip(
                "@RangeRegex(min = 0, max = 1_000_003_000_000_000L, step = »1_000_003) interface T {}",
                "[PrecastAwkwardStep] T: Spelling out these 1,000,000,001 numbers digit by digit takes more than the limit of 4,000,000 characters.…"),
            new Slip(
                "@PatternSwitch enum T { @When(braces = »\""
                    + "{0..999999999999..977}-".repeat(200)
                    + "\") A }",
                "[PrecastTooManySteps] T.A: The sequences with a step need more than the limit of 500,000 automaton states in all.…"),
            slip(
                "GlobMatch",
                "!(*a" + "?".repeat(24) + ")",
                "[PrecastComplementTooLarge] T: The !(...) at character 1 needs more than the limit of 70,000 automaton states.…"),
            slip(
                "GlobMatch",
                "!(" + "+(a)b".repeat(300) + ")!(b)c",
                "[PrecastRegexTooDeep] T: The regex for a !(...) would be nested more than 256 levels deep.…"),
            slip(
                "GlobMatch",
                "{a/,b}".repeat(30),
                "[PrecastTooManyVariants] T: Braces that hold a '/', …"),
            slip(
                "GlobMatch",
                "+({0..9223372036854775807})",
                "[PrecastUncountable] T: The pattern has 9,223,372,036,854,775,808 values; no more than 9,223,372,036,854,775,807 can be counted.…"),
            new Slip(
                "@BraceExpand(value = \"a{0..20000}\", constants = »true) interface T {}",
                """
                [PrecastTooManyConstants] T: There would be 20,001 constants; the limit for one class is 20,000.
                Narrow the pattern, or set constants = false.
                """),
            new Slip(
                "@BraceExpand(value = \"abc"
                    + "字".repeat(21_844)
                    + "\", constants = »true) interface T {}",
                "[PrecastConstantTooLong] T: The constant for \"abc"
                    + "字".repeat(97)
                    + "..."
                    + "字".repeat(100)
                    + "\" takes 65,535 bytes; the limit is 65,534.\nShorten the value, or set constants = false.")));
  }

  private static Slip slip(String annotation, String pattern, String error) {
    return new Slip("@" + annotation + "(»\"" + pattern + "\") interface T {}", error);
  }
}
