package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.template.Template;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Templates;
import dev.precast.processor.testing.Templates.Piece;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the generated class, its regex and the engine with every way to divide a text. */
@Timeout(600)
class TemplateTest {
  private static final int TEMPLATES = 150 * Integer.getInteger("precast.effort", 1);
  private static final int EXAMPLES = 12;

  @TestFactory
  Stream<DynamicTest> readsAndWritesAsTheOracleDoes() {
    Random random = Texts.seeded();
    return Sample.tests(
        Stream.generate(() -> Templates.random(random))
            .filter(TemplateTest::isUnambiguous)
            .limit(TEMPLATES)
            .map(
                pieces ->
                    Sample.of(
                        "@TextTemplate(" + Texts.quote(Templates.textOf(pieces)) + ")",
                        lookup -> check(pieces, lookup)))
            .toList());
  }

  /** Only a list whose words do not start or end each other can be cut off by trying them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a:[ab.]}.{b:a,b.b,a.ab}   | ([ab.]+)\\.(a,b\\.b,a\\.ab)
          {a:a,b.,ba.}{b:[ab.]}      | (a,b\\.,ba\\.)([ab.]+)
          {a:ab,b,aab}{b:[ab.]}.     | (ab,b,aab)([ab.]+)\\.
          {a:[ab]}.{b:a,b.a}         | ([ab]+)\\.(a,b\\.a)
          """)
  void wordsAreCutOffAsARegexDoes(String template, String regex) {
    Pattern pattern = Pattern.compile(regex.replace(',', '|'));
    Template engine = Template.compile(template);
    Loaded lookup =
        Build.of("package p; @TextTemplate(\"" + template + "\") interface T {}")
            .succeeded()
            .load("p.TLookup");
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; texts.get(i).length() < 7; i++) {
      for (String c : List.of("a", "b", ".")) {
        texts.add(texts.get(i) + c);
      }
    }
    for (String text : texts) {
      Matcher groups = pattern.matcher(text);
      Optional<Map<String, Object>> expected =
          groups.matches()
              ? Optional.of(Map.of("a", groups.group(1), "b", groups.group(2)))
              : Optional.empty();
      assertWithMessage(text).that(lookup.matches(text)).isEqualTo(expected.isPresent());
      assertWithMessage(text)
          .that(engine.find(text).map(Template.Fields::asMap))
          .isEqualTo(expected);
      assertWithMessage(text)
          .that(
              ((Optional<?>) lookup.call("find", text))
                  .map(fields -> valuesOf(fields, engine.names())))
          .isEqualTo(expected);
    }
  }

  @Test
  void fieldsAreAValue() {
    Loaded lookup =
        Build.of("package p; @TextTemplate(\"{n:1..9}/{big:1..}{,/{id}}\") interface T {}")
            .succeeded()
            .load("p.TLookup");
    Object fields = lookup.call("parse", "1/2/x");
    assertThat(fields.toString()).isEqualTo("Fields[n=1, big=2, id=x]");
    assertThat(Loaded.read(fields, "n")).isInstanceOf(Integer.class);
    assertThat(Loaded.read(fields, "big")).isInstanceOf(Long.class);
    for (String other : List.of("2/2/x", "1/1/x", "1/2/y", "1/2")) {
      assertThat(lookup.call("parse", other)).isNotEqualTo(fields);
    }
  }

  private static boolean isUnambiguous(List<Piece> pieces) {
    try {
      Template unused = Template.compile(Templates.textOf(pieces));
      return true;
    } catch (PatternException refusal) {
      assertThat(refusal).hasMessageThat().startsWith("[PrecastAmbiguousTemplate]");
      return false;
    }
  }

  private static void check(List<Piece> pieces, Loaded lookup) {
    lookup.checkRegex();
    Template engine = Template.compile(Templates.textOf(pieces));
    Random random = Texts.seeded();
    for (String text :
        Texts.withNearMisses(Texts.times(EXAMPLES, i -> Templates.example(pieces, random)))) {
      List<Map<String, Object>> readings = List.copyOf(Templates.readings(pieces, text));
      boolean matches = !readings.isEmpty();
      assertWithMessage("regex on %s", text)
          .that(lookup.pattern().matcher(text).matches())
          .isEqualTo(matches);
      assertWithMessage("engine on %s", text)
          .that(engine.find(text).map(Template.Fields::asMap).stream().toList())
          .isEqualTo(readings);
      for (CharSequence form : Texts.forms(text)) {
        assertWithMessage("matches on %s", text).that(lookup.matches(form)).isEqualTo(matches);
        Optional<?> found = (Optional<?>) lookup.call("find", form);
        assertWithMessage("find on %s", text)
            .that(found.map(fields -> valuesOf(fields, engine.names())).stream().toList())
            .isEqualTo(readings);
      }
      if (matches) {
        Object fields = lookup.call("parse", text);
        Object written = lookup.call("format", fields);
        assertThat(written).isEqualTo(engine.format(readings.get(0)));
        assertThat(lookup.call("parse", written)).isEqualTo(fields);
        assertThat(lookup.call("parse", written).hashCode()).isEqualTo(fields.hashCode());
      } else {
        String own =
            assertThrows(IllegalArgumentException.class, () -> lookup.call("parse", text))
                .getMessage();
        String engines =
            assertThrows(IllegalArgumentException.class, () -> engine.parse(text)).getMessage();
        assertThat(own.replaceFirst(" is no valid S\\d+: ", ": "))
            .isEqualTo(engines.replaceFirst(" does not match \".*?\": ", ": "));
      }
    }
  }

  private static Map<String, Object> valuesOf(Object fields, List<String> names) {
    Map<String, Object> values = new HashMap<>();
    for (String name : names) {
      Object value = Loaded.read(fields, name);
      if (value != null) {
        values.put(name, value instanceof Integer number ? (Object) number.longValue() : value);
      }
    }
    return values;
  }
}
