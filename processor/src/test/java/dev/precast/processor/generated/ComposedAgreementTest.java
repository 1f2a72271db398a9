package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.template.Template;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Made-up templates with lists, choices and options: generated code answers as the engine does. */
@Tag("slow")
class ComposedAgreementTest {
  /** A part of a template, and a text for it. */
  private record Piece(String template, String text) {}

  private record Case(String source, String text, Template engine) {}

  private static final List<Piece> SPECS =
      List.of(
          new Piece("0..255", "17"),
          new Piece("-9..99;leadingZeros;lenientSign", "+007"),
          new Piece("0..59.9;scale=1;width=2", "03.5"),
          new Piece("0..;longest", "120"),
          new Piece("[a-c]", "abc"),
          new Piece("[a-c];length=0..", "a"),
          new Piece("[a-c];except=a,ab", "abc"),
          new Piece("*;shortest", "a-1"),
          new Piece("on,off", "off"),
          new Piece("v{1..9}", "v2"),
          new Piece("double", "1.5e3"),
          new Piece("LocalDate", "2024-02-29"),
          new Piece("UUID", "123e4567-e89b-12d3-a456-426614174000"));
  private static final List<String> LITERALS = List.of("/", "-", "=", " ", "#", ": ");

  private final Random random = Texts.seeded();
  private int fields;

  @Test
  void valuesTextsAndMessagesAgree() {
    List<Case> cases = new ArrayList<>();
    for (int tries = 0; cases.size() < 16; tries++) {
      assertWithMessage("most templates are refused").that(tries).isLessThan(100);
      try {
        cases.add(nextCase());
      } catch (PatternException e) {
        assertThat(e).hasMessageThat().contains("two ways");
      }
    }
    Build build =
        Build.of(8, Texts.times(cases.size(), i -> "package p" + i + "; " + cases.get(i).source))
            .succeeded();

    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      assertWithMessage(each.source).that(each.engine.matches(each.text)).isTrue();
      for (String text : Texts.withNearMisses(List.of(each.text))) {
        compare(each, build.load("p" + i + ".TLookup"), text);
      }
    }
  }

  private static void compare(Case each, Loaded lookup, String text) {
    Template engine = each.engine;
    Function<Object, Object[]> values =
        parsed -> engine.names().stream().map(name -> Loaded.read(parsed, name)).toArray();
    Function<Object, String> shown = parsed -> show(values.apply(parsed));
    Function<Template.Fields, String> expected =
        parsed -> show(engine.names().stream().map(parsed.asMap()::get).toArray());
    String prose = "so " + text + " or " + each.text;

    assertWithMessage("%s on %s", each.source, text)
        .that(
            List.of(
                lookup.matches(text),
                outcome(() -> shown.apply(lookup.call("parse", text))),
                outcome(() -> lookup.call("format", values.apply(lookup.call("parse", text)))),
                lookup.call("replaceAll", prose, shown)))
        .isEqualTo(
            List.of(
                engine.matches(text),
                outcome(() -> expected.apply(engine.parse(text))),
                outcome(() -> engine.format(engine.parse(text).asMap())),
                engine.replaceAll(prose, expected)));
  }

  private static String show(Object[] values) {
    return Texts.times(values.length, i -> Objects.toString(values[i])).toString();
  }

  private static Object outcome(Supplier<Object> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      return "refused: "
          + e.getMessage().replaceFirst(" is no valid T: | does not match \".*?\": ", ": ");
    }
  }

  private Case nextCase() {
    Piece first = field();
    Piece second = random.nextBoolean() ? field() : choice();
    String literal = Texts.pick(random, LITERALS);
    String pattern = first.template + literal + second.template;
    boolean ignoreCase = random.nextInt(3) == 0;
    boolean lenientSpaces = random.nextInt(3) == 0;
    Template.Builder builder = Template.builder(pattern);
    builder = ignoreCase ? builder.ignoreCase() : builder;
    builder = lenientSpaces ? builder.lenientSpaces() : builder;
    return new Case(
        "@TextTemplate(value = %s, search = true, ignoreCase = %s, lenientSpaces = %s) interface T {}"
            .formatted(Texts.quote(pattern), ignoreCase, lenientSpaces),
        first.text + literal + second.text,
        builder.build());
  }

  private Piece choice() {
    Piece one = field();
    Piece other = field();
    return new Piece(
        "{@" + one.template + ",!" + other.template + (random.nextBoolean() ? ",}" : "}"),
        random.nextBoolean() ? "@" + one.text : "!" + other.text);
  }

  private Piece field() {
    Piece spec = Texts.pick(random, SPECS);
    String start = "{f" + fields++ + ":" + spec.template;
    return random.nextInt(3) > 0
        ? new Piece(start + "}", spec.text)
        : new Piece(
            start
                + ";separator=|"
                + Texts.pick(random, List.of("", ";count=2", ";count=1..3"))
                + "}",
            spec.text + "|" + spec.text);
  }
}
