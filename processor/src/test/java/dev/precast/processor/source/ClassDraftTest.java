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
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ClassDraftTest {
  private static final Map<String, String> LIBRARY =
      Map.of(
          "Stack",
          """
          package runtime;

          import java.util.ArrayList;
          import java.util.List;
          import org.jspecify.annotations.Nullable;

          /** Words. See {@link #unusedMethod}. */
          public final class Stack implements Sized {
            private static final int UNUSED_CONSTANT = 1;
            private static final char[] ENDS = {'}', '"'};
            private final List<Frame> frames = new ArrayList<>();
            private int @Nullable [] unusedField;

            public Stack(@Nullable String word) {
              frames.add(new Stack.Frame(word + "$L;}" + ENDS[0])); // List, unusedMethod(), }
            }

            /**
             * Looks.
             *
             * @return the top
             * @throws IllegalStateException never
             */
            public String top() {
              return Marks.mark(frames.get(0).word);
            }

            @Override
            public int size() {
              return frames.size();
            }

            public void unusedMethod() {
              Unused.call(UNUSED_CONSTANT);
            }

            public static int twice(int number) {
              return 2 * number;
            }

            public static String twice(String word) {
              return word + word;
            }

            public static final class Frame {
              final String word;

              Frame(String word) {
                this.word = word;
              }
            }

            enum UnusedKind {
              ONE
            }
          }
          """,
          "Sized",
          "/** Counts. */\npublic interface Sized {\n  int size();\n}\n",
          "Marks",
          """
          /** Marks. */
          public final class Marks {
            public static String mark(String word) {
              return word + "!";
            }
          }
          """,
          "Unused",
          "public final class Unused {}");

  @Test
  void pastesWhatIsReachedAndNoMore() {
    ClassDraft draft = draft("Lookup");

    String source = answer(draft, "new $T(\"a\").top()", draft.paste("Stack"));

    assertThat(run(source, "Lookup")).isEqualTo("a$L;}}!");
    assertThat(source).contains("@Generated\n    static final class Frame {");
    assertThat(source).contains("  private static final class Stack {\n");
    assertThat(source).contains("    private Marks() {}\n");
    assertThat(source).contains("@SuppressWarnings({\"NullAway\", \"all\"})");
    assertThat(source.replaceAll("//.*|\\{@code unusedMethod}", ""))
        .doesNotContainMatch("(?i)unused|twice|Sized|Override|Nullable|public (?!static S|final)");
  }

  @Test
  void aClassWithoutInstancesKeepsOnlyStaticMembers() {
    ClassDraft draft = draft("Lookup");

    String source = answer(draft, "$T.twice(\"top\").trim()", draft.paste("Stack"));

    assertThat(run(source, "Lookup")).isEqualTo("toptop");
    assertThat(source).contains("static int twice(int number)");
    assertThat(source).contains("private Stack() {}");
    assertThat(source).doesNotContainMatch("[Ff]rame|Marks|import java.util");
  }

  @Test
  void anInterfaceStaysIfItIsNamed() {
    ClassDraft draft = draft("Lookup");

    String source =
        answer(
            draft,
            "\"\" + new $T[] {new $T(null)}[0].size()",
            draft.paste("Sized"),
            draft.paste("Stack"));

    assertThat(run(source, "Lookup")).isEqualTo("1");
  }

  @Test
  void namesOfTheUserBreakNothing() {
    for (String name : List.of("Stack", "Frame", "Marks", "List", "IllegalStateException")) {
      ClassDraft draft = draft(name);
      draft.avoidNameOf(ClassName.get("p", "Marks_"));

      String source =
          answer(
              draft,
              "new $T(new $T(\"a\").word).top() + $T.A",
              draft.paste("Stack"),
              draft.paste("Stack.Frame"),
              ClassName.get("p", "Marks_"));

      assertThat(run(source, name, "enum Marks_ { A }", "class String {}", "class ArrayList {}"))
          .isEqualTo("a$L;}}!A");
    }
  }

  @Test
  void anUnknownClassIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> draft("Lookup").paste("Missing"));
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
    return new ClassDraft(
        new Target("p", name, /* isPublic= */ true, "Origin"),
        /* isAnnotation= */ false,
        simpleName -> Optional.ofNullable(LIBRARY.get(simpleName)).map(RuntimeClass::parse));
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
