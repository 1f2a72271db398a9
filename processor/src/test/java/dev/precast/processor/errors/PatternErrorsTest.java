package dev.precast.processor.errors;

import dev.precast.processor.testing.Slip;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The engine's refusals of malformed patterns, as compile errors. */
class PatternErrorsTest {
  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              """
              class Assets {
                »@GlobMatch
                static final String IMAGES = "img/*.{png,jpg";
              }
              """,
              """
              [PrecastUnclosedBrace] Assets.IMAGES: The '{' at character 7 is never closed.
                  img/*.{png,jpg
                        ^
              Add '}' after the last choice, or write \\{ for a plain brace: img/*.{png,jpg}
              """),
          new Slip(
              """
              @BraceExpand({
                "a{1..3}",
                »"b{1..a}",
                "c"
              })
              interface T {}
              """,
              """
              [PrecastBrokenSequence] T: {1..a} at character 2 is not a sequence.
                  b{1..a}
                   ^
              Give two 64-bit whole numbers or two ASCII letters, and optionally a step, as in \
              {1..9}, {a..f} or {0..100..5}. Write \\{ for a plain brace. For hexadecimal, list with \
              @FillRange(from = "1", to = "10", format = "%x"), or match with \
              @RangeRegex(min = 1, max = 10, radix = 16) or the template {n:1..a;radix=16}.
              """),
          new Slip(
              "@BraceExpand(»\"{1..3,7}\") interface T {}",
              """
              [PrecastRangeInList] T: 1..3 at character 2 is plain text inside a list, not a range.
                  {1..3,7}
                   ^
              Give the range braces of its own: {{1..3},7}
              """),
          new Slip(
              "@BraceExpand(»\"\\ud83d{\\ude00,a}\") interface T {}",
              """
              [PrecastSplitSurrogate] T: The half of a surrogate pair at character 1 could join \
              another half across a brace or backslash.
                  \\ud83d{\\ude00,a}
                  ^
              Write each character whole.
              """),
          new Slip(
              "@GlobMatch(dot = true,\n value = {\"*\",\n »\"😀/[a-z\"}) interface T {}",
              """
              [PrecastUnclosedBracket] T: The '[' at character 3 is never closed.
                  😀/[a-z
                    ^
              Add ']' before the next '/', or write \\[ for a plain bracket.
              """),
          new Slip(
              """
              @PatternSwitch
              enum T {
                @When(glob = "a") A,
                @When(braces = "b",
                    glob = {"c", »"@(a|b"}) B
              }
              """,
              """
              [PrecastUnclosedGroup] T.B: The '@(' at character 1 is never closed.
                  @(a|b
                  ^
              Add ')' after the last choice, or write \\( for a plain parenthesis.
              """),
          new Slip(
              "@PatternSwitch enum T { @When(braces = »\"{a,b\") A }",
              "[PrecastUnclosedBrace] T.A: …"),
          new Slip(
              "record T(int a,\n »@BraceExpand(\"{a,b\") String b) {}",
              "[PrecastNotACheck] T.b: …"),
          new Slip(
              "@GlobMatch(»\"+(a/b|c)\") interface T {}",
              """
              [PrecastSlashInGroup] T: The group at character 1 holds a '/', but a group matches \
              within one name.
                  +(a/b|c)
                  ^
              Use braces for choices that span directories, as in {a/b,c}.
              """),
          new Slip(
              "@GlobMatch(»\"[[:letter:]]\") interface T {}",
              """
              [PrecastUnknownClass] T: [:letter:] at character 2 is not a character class.
                  [[:letter:]]
                   ^
              Use one of: alnum, alpha, …"""),
          new Slip(
              "@GlobMatch(»\"[z-a]\") interface T {}",
              """
              [PrecastBackwardRange] T: The range z-a in the bracket at character 1 runs backwards \
              and holds no character.
                  [z-a]
                  ^
              Write a-z.
              """),
          new Slip(
              "@FillRange(from = »\"1.5\",\n to = \"9\") interface T {}",
              """
              [PrecastBadBound] T: The bound "1.5" is neither a 64-bit whole number nor a single \
              letter.
                  1.5
                  ^
              Give two whole numbers, such as 1 and 010, or two letters, such as a and f.
              """),
          new Slip(
              "@FillRange(from = \"a\",\n to = »\"zz\") interface T {}",
              "[PrecastBadBound] T: The bound \"zz\" …"),
          new Slip(
              "@FillRange(from = \"1\",\n to = »\"z\") interface T {}",
              """
              [PrecastMixedBounds] T: One bound is a number and the other a letter.
                  1..z
                     ^
              Give two whole numbers or two letters.
              """),
          new Slip(
              "@FillRange(from = \"a\", to = \"z\",\n format = »\"n%d\") interface T {}",
              """
              [PrecastNotNumbers] T: %d applies to numbers, but the bounds are letters.
                  n%d
                   ^
              Write %s instead.
              """),
          new Slip(
              "@RangeRegex(min = 1, max = 9,\n width = »-1) interface T {}",
              """
              [PrecastBadWidth] T: The width -1 is out of range.
                  {1..9}
                  ^
              Give a width from 0 to 65,536.
              """),
          new Slip(
              "@FillRange(from = \"1\", to = \"9\",\n format = »\"%d-%d\") interface T {}",
              """
              [PrecastBadFormat] T: The format has a second conversion.
                  %d-%d
                     ^
              Put text around one %d, %x, %X or %s, as in node-%03d, and write %% for a percent sign.
              """));

  @TestFactory
  Stream<DynamicTest> eachIsOneErrorOnItsValue() {
    return Slip.tests(SLIPS);
  }
}
