package dev.precast.processor.errors;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Texts;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The first templates that a newcomer writes: what is offered for each compiles. */
@Tag("slow")
class ComponentFixesTest {
  /** In the source, {@code «a→b»} is a before the fix and b after it. */
  private record Row(String offer, String source) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(
              "Declare it as List<String>.",
              "@TextTemplate(\"{a;separator=,}\") record T(«Set→List»<String> a) {}"),
          new Row(
              "Declare it as List<Integer>.",
              "@TextTemplate(\"{a;separator=,}\") record T(«int[]→List<Integer>» a) {}"),
          new Row(
              "Declare it as List<UUID>, with a separator.",
              "@TextTemplate(\"{a«→;separator=,»}\") record T(«Set→List»<UUID> a) {}"),
          new Row(
              "Declare it as List<UUID>.",
              "@TextTemplate(\"{a;separator=,}\") record T(List<«? super →»UUID> a) {}"),
          new Row(
              "Give T.P a @TextTemplate, and only one.",
              "@TextTemplate(\"<{a}>\") record T(P a) { «→@TextTemplate(\"{x}\") »record P(int x) {} }"),
          new Row(
              "Set delimiters = \"/@\"",
              "@TextTemplate(value = \"{user}@{domain}\"«→, delimiters = \"/@\"») record T(String user, String domain) {}"),
          new Row(
              "the generated class cannot call it",
              """
              @TextTemplate("{a}") record T(@TextConverter(T.C.class) char a) {
                interface C {
                  static char parse(String text) «throws Throwable →»{ return 0; }
                  static String format(char value) { return ""; }
                }
              }
              """));

  @Test
  void eachOfferCompiles() {
    List<Build.Complaint> errors = compile("$1").errors();

    assertThat(errors).hasSize(ROWS.size());
    for (Build.Complaint error : errors) {
      assertThat(error.text())
          .contains(ROWS.get(Integer.parseInt(error.file().replaceAll("\\D", ""))).offer);
    }
    compile("$2").succeeded();
  }

  private static Build compile(String side) {
    return Build.of(
        17,
        Texts.times(
            ROWS.size(),
            i ->
                "package p"
                    + i
                    + "; import java.util.*; "
                    + ROWS.get(i).source.replaceAll("«(.*?)→(.*?)»", side)));
  }
}
