package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.internal.runtime.template.Search;
import dev.precast.engine.internal.template.compile.CompiledTemplate;
import dev.precast.engine.internal.template.run.Reading;
import dev.precast.engine.internal.template.run.TemplateMatcher;
import dev.precast.engine.internal.template.run.TemplateWriter;
import dev.precast.engine.internal.template.tree.Definition;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Resolver;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.match.PatternException;
import dev.precast.processor.testing.LooseTemplates;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Steps and outlines give what the general reader does, which is itself tested by brute force. */
class ReadersTest {
  private static final int TEMPLATES = 800 * Integer.getInteger("precast.effort", 1);

  private int matches;
  private int outlined;

  @Test
  void stepsReadSearchAndWriteAsTheGeneralReaderDoes() {
    Random random = Texts.seeded();
    for (int i = 0; i < TEMPLATES; i++) {
      LooseTemplates sample = new LooseTemplates(random);
      Definition pair = Definition.of(LooseTemplates.PAIR, optionsOf(random), Map.of());
      Definition definition =
          Definition.of(sample.template(), optionsOf(random), Map.of("Pair", pair));
      CompiledTemplate compiled;
      try {
        compiled = CompiledTemplate.of(definition, Resolver.resolve(definition));
      } catch (PatternException refusal) {
        continue;
      }
      if (compiled.steps().isPresent()) {
        compare(
            compiled,
            sample,
            sample.template() + " with " + definition.options() + ", Pair " + pair.options());
      }
    }
    assertThat(matches).isGreaterThan(3 * TEMPLATES);
    assertThat(outlined).isGreaterThan(TEMPLATES / 30);
  }

  private static TextOptions optionsOf(Random random) {
    return new TextOptions(
        random.nextInt(4) == 0 ? "-=" : "/",
        random.nextInt(6) == 0,
        random.nextInt(3) == 0,
        random.nextInt(8) == 0);
  }

  private void compare(CompiledTemplate compiled, LooseTemplates sample, String name) {
    Node.Struct root = (Node.Struct) compiled.root();
    TemplateMatcher steps = new TemplateMatcher(compiled);
    TemplateMatcher general = new TemplateMatcher(compiled.withGeneralReader());
    TemplateWriter writer = new TemplateWriter(compiled, steps);
    boolean searches = compiled.outlines().isPresent() && !name.matches(".*\\{f\\d+;separator.*");
    outlined += searches ? 1 : 0;
    for (int i = 0; i < 40; i++) {
      String text = sample.text();
      Object values = valuesOf(steps, root, text);
      assertWithMessage("%s on '%s'", name, text)
          .that(values)
          .isEqualTo(valuesOf(general, root, text));
      if (values instanceof Map<?, ?> fields) {
        matches++;
        assertWithMessage("the texts of %s on '%s'", name, text)
            .that(textsOf(steps.parse(text), root, text))
            .isEqualTo(textsOf(general.parse(text), root, text));
        checkWriting(writer, steps, root, fields, name);
      } else {
        assertThat(assertThrows(IllegalArgumentException.class, () -> steps.parse(text)))
            .hasMessageThat()
            .doesNotContainMatch(": \\.$");
      }
      if (searches) {
        String prose = text + List.of(" ", ".", "", "-", "_").get(i % 5) + sample.text();
        assertWithMessage("a search for %s in '%s'", name, prose)
            .that(matchesIn(steps, root, prose))
            .isEqualTo(matchesIn(general, root, prose));
      }
    }
  }

  private static void checkWriting(
      TemplateWriter writer,
      TemplateMatcher reader,
      Node.Struct root,
      Map<?, ?> values,
      String name) {
    String written;
    try {
      written = writer.write(values);
    } catch (IllegalArgumentException refusal) {
      assertWithMessage("%s of %s", name, values)
          .that(refusal)
          .hasMessageThat()
          .contains("read back");
      return;
    }
    assertWithMessage("%s writes '%s'", name, written)
        .that(valuesOf(reader, root, written))
        .isEqualTo(values);
  }

  private static List<Object> matchesIn(TemplateMatcher matcher, Node.Struct root, String text) {
    List<Object> all = new ArrayList<>();
    Search search = matcher.search(text);
    for (Reading match = matcher.nextMatch(search);
        match != null;
        match = matcher.nextMatch(search)) {
      all.add(List.of(search.start, search.end, plain(match, root, text)));
    }
    return all;
  }

  private static Object valuesOf(TemplateMatcher matcher, Node.Struct root, String text) {
    Reading reading = matcher.read(text, 0, text.length(), null);
    return reading == null ? matcher.matches(text, null) : plain(reading, root, text);
  }

  private static List<String> textsOf(Reading reading, Node.Struct struct, String text) {
    return struct.fields().stream()
        .map(
            field ->
                reading.has(field.index())
                    ? text.substring(reading.start(field.index()), reading.end(field.index()))
                    : "absent")
        .toList();
  }

  private static Object plain(Object value, Node node, String text) {
    if (node instanceof Node.Repetition list && value instanceof List<?> items) {
      return items.stream().map(item -> plain(item, list.capturedItem().body(), text)).toList();
    }
    if (node instanceof Node.Struct struct && value instanceof Reading reading) {
      Map<String, Object> fields = new HashMap<>();
      for (Node.Field field : struct.fields()) {
        if (reading.has(field.index())) {
          fields.put(
              field.name(),
              plain(
                  reading.valueOf(field.index(), field.first(), text), field.first().body(), text));
        }
      }
      return fields;
    }
    return value;
  }
}
