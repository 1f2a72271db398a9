package dev.precast.engine.template;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.testing.FixedSeed;
import dev.precast.engine.testing.TemplateSample;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds seeded templates against trying every way to divide every short text. */
class TemplatePropertiesTest {
  private static final int SAMPLES = 500 * Integer.getInteger("precast.effort", 1);

  @Test
  void fieldsAndAmbiguityAreExact() {
    Random random = new Random(FixedSeed.SEED);
    int refused = 0;
    for (int i = 0; i < SAMPLES; i++) {
      TemplateSample sample = new TemplateSample(random);
      Template template;
      try {
        template = Template.compile(sample.template());
      } catch (PatternException refusal) {
        checkWitness(sample, refusal);
        refused++;
        continue;
      }
      checkFields(sample, template);
    }
    assertThat(refused).isGreaterThan(SAMPLES / 10);
    assertThat(refused).isLessThan(SAMPLES / 2);
  }

  private static void checkWitness(TemplateSample sample, PatternException refusal) {
    assertThat(refusal).hasMessageThat().startsWith("[PrecastAmbiguousTemplate] The text \"");
    String witness = refusal.getMessage().split("\"", -1)[1];
    assertWithMessage("%s", refusal).that(sample.readings(witness).size()).isGreaterThan(1);
    assertWithMessage("shorter than in %s", refusal)
        .that(
            TemplateSample.TEXTS.stream()
                .filter(
                    text -> text.length() < witness.length() && sample.readings(text).size() > 1)
                .toList())
        .isEmpty();
  }

  private static void checkFields(TemplateSample sample, Template template) {
    assertThat(template.names()).isEqualTo(sample.names());
    Predicate<String> regex = Pattern.compile(template.regex()).asMatchPredicate();
    for (String text : TemplateSample.TEXTS) {
      List<Map<String, String>> expected =
          sample.readings(text).stream().map(each -> cut(text, each)).toList();
      Optional<Template.Fields> found = template.find(text);
      boolean matches = !expected.isEmpty();
      if (!found.stream().map(fields -> textsOf(fields, sample.names())).toList().equals(expected)
          || template.matches(text) != matches
          || regex.test(text) != matches) {
        throw new AssertionError(template + " on " + text + ": " + found + ", and not " + expected);
      }
      if (matches) {
        assertThat(template.parse(template.format(found.get().asMap()))).isEqualTo(found.get());
      } else if (text.length() <= 3) {
        assertThat(assertThrows(IllegalArgumentException.class, () -> template.parse(text)))
            .hasMessageThat()
            .containsMatch(": (f\\d+ (must be|is missing)|expected .* at character \\d)");
      }
    }
  }

  private static Map<String, String> cut(String text, Map<String, List<Integer>> borders) {
    Map<String, String> texts = new HashMap<>();
    borders.forEach((name, ends) -> texts.put(name, text.substring(ends.get(0), ends.get(1))));
    return texts;
  }

  private static Map<String, String> textsOf(Template.Fields fields, List<String> names) {
    return names.stream().filter(fields::has).collect(Collectors.toMap(name -> name, fields::text));
  }
}
