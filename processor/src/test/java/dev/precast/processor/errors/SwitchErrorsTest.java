package dev.precast.processor.errors;

import dev.precast.processor.testing.Slip;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Errors about a {@code @PatternSwitch} and its cases. */
class SwitchErrorsTest {
  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              "»@PatternSwitch class T {}",
              """
              [PrecastNotAnEnum] T: @PatternSwitch needs an enum that the generated class can see.
              Put it on an enum that is not private, nor inside a private type.
              """),
          new Slip(
              "class T { private class U { »@PatternSwitch enum V { @When(glob = \"a\") A } } }",
              "[PrecastNotAnEnum] T.U.V: …"),
          new Slip(
              "enum T { »@When(glob = \"a\") A }",
              """
              [PrecastStrayCase] T.A: @When has no effect here.
              Put it on a constant of an enum that has @PatternSwitch.
              """),
          new Slip(
              "class T { »@Otherwise static final T B = null; }",
              "[PrecastStrayCase] T.B: @Otherwise …"),
          new Slip(
              "»@PatternSwitch enum T { @Otherwise A }",
              """
              [PrecastNoCases] T: No constant has @When.
              Add @When(glob = ...) to the constants to be selected.
              """),
          new Slip("»@PatternSwitch enum T {}", "[PrecastNoCases] …"),
          new Slip(
              "@PatternSwitch enum T {\n »@When A }",
              """
              [PrecastEmptyCase] T.A: @When has no pattern.
              Give it braces, glob or wildcard, or use @Otherwise.
              """),
          new Slip(
              "@PatternSwitch enum T { @When(glob = \"a\") A, @Otherwise B,\n »@Otherwise C }",
              """
              [PrecastSecondOtherwise] T.C: B has @Otherwise already.
              Keep @Otherwise on one constant.
              """),
          new Slip(
              """
              @PatternSwitch
              enum Asset {
                @When(glob = "*.css") STYLE,
                @When(glob = "img/**") IMAGE,
                »@When(braces = "img/logo.{png,svg}") LOGO
              }
              """,
              """
              [PrecastUnreachableCase] Asset.LOGO: This case is never reached: IMAGE comes first, \
              and both match "img/logo.png".
              Move this constant above IMAGE, or narrow the earlier patterns.
              """),
          new Slip(
              "@PatternSwitch(ignoreCase = true) enum T { @When(glob = \"a\") A, @When(wildcard = \"b\") B, »@When(braces = \"{B,A}\") C }",
              "[PrecastUnreachableCase] T.C: …"),
          new Slip(
              "@PatternSwitch enum T { »@When(glob = \"\") A }",
              "[PrecastMatchesNothing] T.A: No text can match \"\".…"),
          new Slip(
              "@PatternSwitch enum T { @When(wildcard = \"*\") A,\n »@Otherwise B }",
              """
              [PrecastUnreachableOtherwise] T.B: @Otherwise is never reached: the cases match every \
              text, as A does "".
              Remove @Otherwise, or narrow the patterns.
              """));

  @TestFactory
  Stream<DynamicTest> eachIsOneErrorOnItsConstant() {
    return Slip.tests(SLIPS);
  }
}
