package dev.precast.processor.source;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Target;
import dev.precast.processor.testing.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class ClassDraftTest {
  @Test
  void aFunctionComesWithWhatItCallsAndNoMore() {
    ClassDraft draft = draft("Lookup");
    String source =
        answer(draft, "$L", draft.call("FormatFaults.breach", "\"x must be y\"", "\"\\n\""));

    assertThat(run(source, "Lookup")).isEqualTo("x must be y, but is \"\\n\".");
    assertThat(source).contains("  private static String quote(CharSequence text) {\n");
    assertThat(source).contains("@SuppressWarnings({\"NullAway\", \"all\"})");
    assertThat(source).doesNotContainMatch("noChoice|FormatFaults|Nullable|Shell");
  }

  @Test
  void aClassComesWhole() {
    ClassDraft draft = draft("Lookup");
    String source =
        answer(draft, "\"\" + new $T(2, \"a\").rankOf(\"a\", 0, 1)", draft.paste("WordTable"));

    assertThat(run(source, "Lookup")).isEqualTo("1");
    assertThat(source).contains("  @Generated\n  private static final class WordTable {\n");
  }

  @Test
  void namesOfTheUserBreakNothing() {
    for (String name : List.of("Captures", "Arrays", "StringBuilder", "Shell", "quote")) {
      ClassDraft draft = draft(name);
      draft.avoidNameOf(ClassName.get("p", "Captures_"));
      String source =
          answer(
              draft,
              "$L + new $T().next() + $T.A",
              draft.call("Quotes.quote", "\"a\""),
              draft.paste("Captures"),
              ClassName.get("p", "Captures_"));

      assertThat(run(source, name, "enum Captures_ { A }", "class String {}", "class Character {}"))
          .isEqualTo("\"a\"falseA");
    }
  }

  @Test
  void anUnknownNameIsRefused() {
    assertThrows(NoSuchElementException.class, () -> draft("Lookup").paste("Missing"));
    assertThrows(NullPointerException.class, () -> draft("Lookup").call("Quotes.missing"));
  }

  @Test
  void aHelperIsWrittenOnceUnderANameOfItsOwn() {
    ClassDraft draft = draft("Lookup");
    draft.avoidNameOf(ClassName.get("", "TABLE"));

    assertThat(
            List.of(
                draft.helper(1, "read", ClassDraftTest::empty),
                draft.helper(2, "read", ClassDraftTest::empty),
                draft.helper(1, "other", name -> empty("again")),
                draft.helper("toString", ClassDraftTest::empty),
                draft.helperConstant(1, "TABLE", TypeName.INT, "One.", () -> CodeBlock.of("1"))))
        .containsExactly("read", "read2", "read", "toString_", "TABLE_")
        .inOrder();
    assertThat(draft.toSource().text()).doesNotContain("again");
  }

  @Test
  void helpersMayAskForEachOtherToAnyDepth() {
    ClassDraft draft = draft("Lookup");

    countDown(draft, 20_000);

    assertThat(draft.toSource().text()).contains("void step20001() {\n    step20001();");
  }

  private static String countDown(ClassDraft draft, int left) {
    return draft.helper(
        left,
        "step",
        name ->
            Method.helper(name, "Steps.").body("$L();\n", countDown(draft, Math.max(0, left - 1))));
  }

  private static MethodSpec empty(String name) {
    return Method.helper(name, "Does nothing.").body("");
  }

  private static ClassDraft draft(String name) {
    return new ClassDraft(new Target("p", name, /* isPublic= */ true, "Origin"));
  }

  private static String answer(ClassDraft draft, String expression, Object... arguments) {
    draft.add(
        Method.api("answer", "Answers.")
            .returns(String.class, "the answer")
            .body("return " + expression + ";\n", arguments));
    return draft.toSource().text();
  }

  private static Object run(String source, String name, String... neighbours) {
    List<String> files = new ArrayList<>(List.of(source.substring(source.indexOf("package"))));
    for (String neighbour : neighbours) {
      files.add("package p; " + neighbour);
    }
    return Build.of(8, files).succeeded().load("p." + name).call("answer");
  }
}
