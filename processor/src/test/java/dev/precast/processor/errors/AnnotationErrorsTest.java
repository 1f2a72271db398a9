package dev.precast.processor.errors;

import dev.precast.processor.testing.Slip;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Errors about an annotation whose patterns are well formed. */
class AnnotationErrorsTest {
  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              "»@BraceExpand interface T {}",
              """
              [PrecastNoPattern] T: There is no pattern.
              Give the annotation a value, or put it on a String constant that holds the pattern.
              """),
          new Slip(
              "class T { »@GlobMatch(value = {}) static final int A = 1; }",
              "[PrecastNoPattern] T.A: …"),
          new Slip(
              "class T { »@WildcardMatch static final String A = \"a*\".trim(); }",
              """
              [PrecastNotConstant] T.A: The field is not a compile-time constant, so its pattern is \
              unknown.
              Build it only from literals and constants that exist, or give the \
              annotation a value.
              """),
          new Slip(
              "class T { »@WildcardMatch static String a = \"a*\"; }", "[PrecastNotACheck] T.a: …"),
          new Slip(
              """
              @BraceExpand(value = {"a{1..3}", "b"}, accepts = {
                "a1",
                »"a4"})
              interface T {}
              """,
              """
              [PrecastNotAccepted] T: "a4" is listed in accepts, but does not match a{1..3} b.
              Change the pattern, or move the example to rejects.
              """),
          new Slip(
              "@GlobMatch(value = \"*.kt\", rejects = {\".a.kt\",\n »\"a\\n.kt\"}) interface T {}",
              """
              [PrecastNotRejected] T: "a\\n.kt" is listed in rejects, but matches *.kt.
              Change the pattern, or move the example to accepts.
              """),
          new Slip(
              "@BraceExpand(value = \"{é,b}\", ignoreCase = true, accepts = \"B\", rejects = »\"É\") interface T {}",
              "[PrecastNotRejected] …"),
          new Slip(
              "@WildcardMatch(value = \"a*\", accepts = »\"A\") interface T {}",
              "[PrecastNotAccepted] …"),
          new Slip(
              "@FillRange(from = \"1\", to = \"9\", step = 2, format = \"n%d\", accepts = »\"n2\") interface T {}",
              "[PrecastNotAccepted] T: \"n2\" is listed in accepts, but does not match 1..9..2 as n%d.…"),
          new Slip(
              "@RangeRegex(min = 1, max = 9, width = 2, accepts = »\"7\") interface T {}",
              "[PrecastNotAccepted] T: \"7\" is listed in accepts, but does not match a whole number from 1 to 9, padded with zeros to 2 digits.…"),
          new Slip(
              """
              class Net {
                @RangeRegex(min = 1,
                    max = »65535)
                static final int PORT = 70000;
              }
              """,
              """
              [PrecastOutOfRange] Net.PORT: The constant 70000 is not a whole number from 1 to 65535.
              Change the constant, or widen the range.
              """),
          new Slip(
              "class T { @RangeRegex(min = »1, max = 9) static final byte A = 0; }",
              "[PrecastOutOfRange] …"),
          new Slip(
              "class T { @RangeRegex(min = »9, max = 1) static final long A = 10; }",
              "[PrecastOutOfRange] …"),
          new Slip(
              "class T { @RangeRegex(min = 1, max = 9, step = »2) static final short A = 4; }",
              "[PrecastOutOfRange] T.A: The constant 4 is not a whole number from 1 to 9 in steps of 2.…"),
          new Slip(
              "class T { »@RangeRegex(min = 1, max = 9) static final double A = 2.5; }",
              "[PrecastOutOfRange] T.A: The constant 2.5 …"),
          new Slip(
              "@BraceExpand(value = \"a\", limit = »0) interface T {}",
              """
              [PrecastBadLimit] T: The limit 0 allows no values.
              Give a positive limit, or leave it out.
              """),
          new Slip(
              "@GlobMatch(»{\"src/*.kt\", \"!src/**\"}) interface T {}",
              """
              [PrecastMatchesNothing] T: No text can match "src/*.kt", "!src/**".
              Check the patterns that start with '!', and their order.
              """),
          new Slip(
              "@WildcardMatch(value = »{\"a*\", \"b*\"}, allPatterns = true) interface T {}",
              "[PrecastMatchesNothing] …"),
          new Slip(
              "@BraceExpand(value = \"a\", className = »\"a.B\") interface T {}",
              """
              [PrecastBadClassName] T: "a.B" cannot be the name of the generated class.
              Set className to a Java identifier without a package, such as "PortLookup".
              """),
          new Slip(
              "@RangeRegex(min = 1, max = 9, className = »\"enum\") interface T {}",
              "[PrecastBadClassName] …"),
          new Slip(
              "@GlobMatch(value = \"a\", className = »\"record\") interface T {}",
              "[PrecastBadClassName] …"),
          new Slip(
              "@GlobMatch(value = \"a\", className = »\"A\\0B\") interface T {}",
              "[PrecastBadClassName] …"),
          new Slip(
              "@BraceExpand(value = \"a\", constants = true, className = »\"Names\") interface T {}",
              "[PrecastBadClassName] …"),
          new Slip(
              "@BraceExpand(value = \"a\", className = »\"Other\") interface T {} class Other {}",
              """
              [PrecastClassExists] T: The class Other cannot be generated, because a class of that \
              name already exists.
              Set a different className, or remove the other class.
              """),
          new Slip(
              "»@BraceExpand(\"a\") interface T {} class TLookup {}", "[PrecastClassExists] …"),
          new Slip(
              "@BraceExpand(value = \"a\", className = »\"T\") interface T {}",
              "[PrecastClassExists] …"),
          new Slip(
              "@BraceExpand(value = \"{a,++}\", constants = »true) interface T {}",
              """
              [PrecastBadConstantName] T: The value "++" has no ASCII letter or digit to name its \
              constant after.
              Leave that value out, or set constants = false.
              """),
          new Slip(
              "@BraceExpand(value = \"{a-b,a.b}\", constants = »true) interface T {}",
              """
              [PrecastConstantCollision] T: The values "a-b" and "a.b" would both be the constant A_B.
              Leave one of them out, or set constants = false.
              """));

  @TestFactory
  Stream<DynamicTest> eachIsOneErrorOnItsValue() {
    return Slip.tests(SLIPS);
  }
}
