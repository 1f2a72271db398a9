package dev.precast.processor.naming;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' types and packages that are named like something in the generated class. */
@Tag("slow")
class TemplateNamesTest {
  private static final List<String> NAMES =
      List.of(
          "REGEX index text value found start e items Search Walk Captures Diagnosis Quotes ConversionFailure LazyPattern List Function"
              .split(" "));

  @ParameterizedTest
  @CsvSource({
    "enum, p",
    "enum, ''",
    "converter, p",
    "converter, ''",
    "parser, p",
    "parser, ''",
    "package, p"
  })
  void theGeneratedClassStillMeansTheUsersType(String kind, String home) {
    String header = home.isEmpty() ? "" : "package " + home + "; ";
    List<String> files = new ArrayList<>();
    List<String> components = new ArrayList<>();
    for (String name : NAMES) {
      String component = " f" + components.size();
      switch (kind) {
        case "enum" -> {
          files.add(header + "enum " + name + " { A, B }");
          components.add(name + component);
        }
        case "converter" -> {
          files.add(
              header
                  + "final class "
                  + name
                  + " { static char parse(String s) { return s.charAt(0); } static String format(char c) { return \"\" + c; } }");
          components.add("@TextConverter(" + name + ".class) char" + component);
        }
        case "parser" -> {
          files.add(
              header
                  + "record %1$s(String s) { static %1$s of(String s) { return new %1$s(s); } @Override public String toString() { return s; } }"
                      .formatted(name));
          components.add(name + component);
        }
        default -> {
          files.add("package " + name + "; public enum Kind { A, B }");
          components.add(name + ".Kind" + component);
        }
      }
    }
    String fields =
        components.stream().map(each -> each.replaceFirst(".* (\\w+)", "/{$1}")).collect(joining());
    for (String head : List.of("[a-z]", "[a-z=];shortest")) {
      files.add(
          header
              + "@TextTemplate(value = \"{a:%s}={b:[a-z=]}%s/{c;separator=,}\", search = true) record %s(String a, String b, %s, java.util.List<Double> c) {}"
                  .formatted(
                      head,
                      fields,
                      head.contains(";") ? "General" : "Steps",
                      String.join(", ", components)));
    }
    Build build = Build.of(17, files).succeeded();

    String text = "a=b" + "/B".repeat(NAMES.size()) + "/1.5";
    for (String type : List.of("StepsLookup", "GeneralLookup")) {
      Loaded lookup = build.load(home.isEmpty() ? type : home + "." + type);
      assertThat(lookup.call("format", lookup.call("parse", text))).isEqualTo(text);
    }
  }
}
