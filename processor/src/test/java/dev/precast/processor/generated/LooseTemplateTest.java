package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.match.PatternException;
import dev.precast.engine.template.Template;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.LooseTemplates;
import dev.precast.processor.testing.Texts;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Generated records and sealed interfaces read, refuse, search and write as the engine does. */
@Timeout(600)
class LooseTemplateTest {
  private static final int TEMPLATES = 90 * Integer.getInteger("precast.effort", 1);
  private static final String PAIR =
      "package p; @TextTemplate(\"" + LooseTemplates.PAIR + "\") record Pair(String k, long v) {}";
  private static final Pattern FIELD = Pattern.compile("\\{(f\\d+)([^{}]*)");

  private final Random random = Texts.seeded();

  private record Case(LooseTemplates sample, String pattern, Template engine, boolean lenient) {}

  @Test
  void records() {
    List<Case> cases = Stream.generate(() -> next("")).limit(TEMPLATES).toList();
    List<String> files = new ArrayList<>(List.of(PAIR));
    cases.forEach(
        each ->
            files.add(
                "package p; " + recordOf(each, "R" + files.size(), "", canSearch(each.engine))));
    Build build = Build.of(17, files).succeeded();

    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      Loaded lookup = build.load("p.R" + (i + 1) + "Lookup");
      for (int k = 0; k < 60; k++) {
        String text = each.sample.text();
        compare(
            each,
            text,
            () -> lookup.matches(new StringBuilder().insert(0, text)),
            () -> each.engine.matches(text));
        compare(
            each,
            text,
            () -> plain(lookup.call("parse", text)),
            () -> each.engine.parse(text).asMap());
        compare(
            each,
            text,
            () -> lookup.call("format", lookup.call("parse", text)),
            () -> each.engine.format(each.engine.parse(text).asMap()));
        if (canSearch(each.engine)) {
          String prose = text + " " + each.sample.text();
          Function<Object, String> mark = value -> "<" + plain(value) + ">";
          compare(
              each,
              prose,
              () -> lookup.call("replaceAll", prose, mark),
              () -> each.engine.replaceAll(prose, fields -> mark.apply(fields.asMap())));
        }
      }
    }
  }

  /** The ends tell the records apart, so that any can stand together. */
  @Test
  void sealedInterfaces() {
    List<List<Case>> unions = new ArrayList<>();
    List<String> files = new ArrayList<>(List.of(PAIR));
    for (int i = 0; i < TEMPLATES / 9; i++) {
      List<Case> members = IntStream.range(0, 5).mapToObj(k -> next("#" + k)).toList();
      StringBuilder file =
          new StringBuilder("package p; @TextTemplate sealed interface U" + i + " {");
      for (Case each : members) {
        file.append(recordOf(each, "M" + members.indexOf(each), "implements U" + i, false));
      }
      unions.add(members);
      files.add(file + "}");
    }
    Build build = Build.of(17, files).succeeded();

    assertThat(build.generatedNames()).hasSize(unions.size() + 1);
    for (int i = 0; i < unions.size(); i++) {
      Loaded lookup = build.load("p.U" + i + "Lookup");
      for (int k = 0; k < 300; k++) {
        Case each = unions.get(i).get(k % 5);
        String text = each.sample.text() + "#" + k % 5;
        compare(
            each,
            text,
            () -> ((Optional<?>) lookup.call("find", text)).map(LooseTemplateTest::plain),
            () -> each.engine.find(text).map(Template.Fields::asMap));
      }
    }
  }

  private Case next(String end) {
    while (true) {
      LooseTemplates sample = new LooseTemplates(random);
      boolean lenient = random.nextInt(3) == 0;
      try {
        Template.Builder builder =
            Template.builder(sample.template() + end)
                .define("Pair", Template.compile(LooseTemplates.PAIR));
        Template engine = (lenient ? builder.lenientSpaces().ignoreCase() : builder).build();
        if (!engine.names().isEmpty()) {
          return new Case(sample, sample.template() + end, engine, lenient);
        }
      } catch (PatternException refusal) {
        assertThat(refusal).hasMessageThat().startsWith("[Precast");
      }
    }
  }

  private static String recordOf(Case each, String name, String clause, boolean searches) {
    List<String> components = new ArrayList<>();
    for (Matcher field = FIELD.matcher(each.pattern); field.find(); ) {
      String spec = field.group(2);
      String type =
          spec.matches(":-?0?\\d\\.\\..*")
              ? "Long"
              : spec.startsWith(":double")
                  ? "Double"
                  : spec.startsWith(":Pair") ? "Pair" : "String";
      components.add(
          (spec.contains("separator") ? "java.util.List<" + type + ">" : type)
              + " "
              + field.group(1));
    }
    return "@TextTemplate(value = %s, lenientSpaces = %2$s, ignoreCase = %2$s, search = %3$s) record %4$s(%5$s) %6$s {}"
        .formatted(
            Texts.quote(each.pattern),
            each.lenient,
            searches,
            name,
            String.join(", ", components),
            clause);
  }

  private static boolean canSearch(Template engine) {
    try {
      return engine.search("").isEmpty();
    } catch (PatternException greedy) {
      return false;
    }
  }

  private static void compare(
      Case each, String text, Supplier<Object> generated, Supplier<Object> engine) {
    assertWithMessage("%s%s on '%s'", each.pattern, each.lenient ? ", lenient," : "", text)
        .that(outcome(generated))
        .isEqualTo(outcome(engine));
  }

  private static Object outcome(Supplier<Object> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException refusal) {
      return refusal
          .getMessage()
          .replaceFirst(" is no valid R\\d+: | does not match \".*?\": ", ": ");
    }
  }

  private static Object plain(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(LooseTemplateTest::plain).toList();
    }
    if (!(value instanceof Record)) {
      return value;
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      Optional.ofNullable(Loaded.read(value, component.getName()))
          .ifPresent(inner -> fields.put(component.getName(), plain(inner)));
    }
    return fields;
  }
}
