package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.processor.testing.Texts.mix;
import static dev.precast.processor.testing.Texts.quote;
import static dev.precast.processor.testing.Texts.times;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Globs;
import dev.precast.engine.glob.Wildcard;
import dev.precast.processor.testing.Lists;
import dev.precast.processor.testing.Matchers;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Switches;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Any text goes through any annotation into source and Javadoc, and comes back the same. */
class AnyTextTest {
  private static final List<String> AWKWARD =
      List.of(
          "**/*.kt",
          "C:\\users",
          "\\u000a",
          "\\",
          "Outer$In",
          "$L",
          "$",
          "$>",
          "$W",
          "\"",
          "'",
          "\n",
          "\r\n",
          "= \n",
          "\0",
          "\0" + "1",
          "\u001a",
          "\u007f",
          "\u0085",
          "\u2028",
          "😀",
          "é",
          "\ud83d.",
          ".\ude00",
          "\ud83d\134u0041",
          "é\\u0041",
          "@tag",
          " @param x",
          "{@link",
          "}",
          "{",
          "<b>",
          "</code>",
          "&amp;",
          "&",
          "*/",
          "/*",
          "//",
          "%s",
          "%",
          "   ",
          "\t",
          "<error>",
          "\uffff");

  @TestFactory
  Stream<DynamicTest> comesBackIntact() {
    Random random = Texts.seeded();
    List<String> texts = new ArrayList<>();
    // Four at a time, so that each of them also shows in Javadoc, which shortens long texts.
    for (int i = 0; i < AWKWARD.size(); i += 4) {
      texts.add(String.join("", AWKWARD.subList(i, Math.min(AWKWARD.size(), i + 4))));
    }
    texts.addAll(List.of("\\", "'", "\ud83d", "*", "<error>"));
    texts.addAll(times(6, i -> mix(random, AWKWARD, 1, 30)));
    texts.addAll(
        times(
            3, i -> String.join("", times(40, j -> Character.toString(random.nextInt(0x10000))))));
    return Sample.tests(texts.stream().flatMap(AnyTextTest::throughEveryAnnotation).toList());
  }

  private static Stream<Sample> throughEveryAnnotation(String text) {
    String braces = Braces.escape(text);
    String glob = Globs.escape("x" + text + "x");
    Set<String> probes =
        Texts.withNearMisses(List.of(text, text + "1", "x" + text + "x", "d/x" + text + "x"));
    return Stream.of(
        Sample.of(
            "@BraceExpand(constants = true, value = "
                + quote("x" + braces + "x")
                + ", accepts = "
                + quote("x" + text + "x")
                + ")",
            lookup -> {
              Lists.check(lookup, List.of("x" + text + "x"), false);
              var names = lookup.nested("Names");
              assertThat(names.constant(names.type().getFields()[0].getName()))
                  .isEqualTo("x" + text + "x");
            }),
        Lists.anyCase("{1..300}" + braces + "{x,y" + braces + "}")
            .and(lookup -> assertThat(lookup.call("get", 0)).isEqualTo("1" + text + "x")),
        Lists.fill("1", "2", 1, text.replace("%", "%%") + "%d"),
        Matchers.glob(List.of("**/" + glob, "!b"), probes)
            .and(lookup -> assertThat(lookup.matches("d/x" + text + "x")).isTrue()),
        Matchers.wildcard(List.of(Wildcard.escape(text) + "*", "b"), probes)
            .and(lookup -> assertThat(lookup.matches(text)).isTrue()),
        new Switches(false, false, false)
            .of(
                List.of(
                    Switches.Case.ofBraces(braces),
                    Switches.Case.ofGlob(glob),
                    Switches.Case.ofWildcard(Wildcard.escape(text) + "?")),
                probes)
            .and(lookup -> assertThat(lookup.call("of", text).toString()).isEqualTo("C0")));
  }
}
