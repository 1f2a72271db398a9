package dev.precast.processor.limits;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Types that nest deeply, repeat often, or have many alternatives. */
@Timeout(600)
@Tag("slow")
class ComposedLimitsTest {
  @Test
  void aTypeThatContainsItselfIsRefusedWithItsCycle() {
    Build build =
        compile(
            """
            package p; @TextTemplate sealed interface Tree {
              @TextTemplate("x") record Leaf() implements Tree {}
              @TextTemplate("({parts;separator=,})") record Fork(java.util.List<Tree> parts) implements Tree {}
            }
            """);

    assertThat(errorOf(build, "Tree")).contains("Tree -> Tree.Fork -> Tree");
  }

  @Test
  void levelsThatEachUseTheNextTwiceAreRefusedWithTheLimit() {
    String levels =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    "@TextTemplate(\"({a},{b})\") record L%d(L%d a, L%2$d b) {}\n"
                        .formatted(i, i + 1))
            .collect(joining());

    Build build =
        compile(
            "package p; interface T {"
                + levels
                + "@TextTemplate(\"{n:0..9}\") record L30(int n) {} }");

    assertThat(errorOf(build, "T.L0")).contains("the limit of 100,000 parts");
    assertThat(build.errors().stream().filter(each -> !each.text().startsWith("[Precast")))
        .isEmpty();
  }

  @Test
  void aThousandLargeItemsWork() {
    Build build =
        compile(
            """
            package p; interface T {
              @TextTemplate("{id}/{day}/{x}/{n}") record Item(java.util.UUID id, java.time.LocalDate day, double x, long n) {}
              @TextTemplate("{items;separator=,;count=1000}") record All(java.util.List<Item> items) {}
            }
            """);

    Loaded lookup = build.succeeded().load("p.TAllLookup");
    String item = "123e4567-e89b-12d3-a456-426614174000/2024-02-29/1.5/7";
    String text = String.join(",", Collections.nCopies(1000, item));

    assertThat(lookup.call("format", lookup.call("parse", text))).isEqualTo(text);
    assertThat(lookup.matches(text + "," + item)).isFalse();
  }

  @Test
  void aThousandSmallItemsWork() {
    Loaded lookup =
        compile(
                "package p; @TextTemplate(\"{ns:0..9;separator=,;count=1000}\") record T(java.util.List<Integer> ns) {}")
            .succeeded()
            .load("p.TLookup");
    String text = String.join(",", Collections.nCopies(1000, "7"));

    assertThat(lookup.call("format", lookup.call("parse", text))).isEqualTo(text);
    assertThat(lookup.matches(text + ",7")).isFalse();
    assertThat(lookup.matches(text.substring(2))).isFalse();
  }

  @Test
  void threeHundredAlternativesWork() {
    String routes =
        IntStream.range(0, 300)
            .mapToObj(
                i ->
                    (i % 50 == 49
                            ? "@TextTemplate(\"/r%d/{n:1..9}\") record R%1$d(int n) implements T {}\n"
                            : "@TextTemplate(\"/r%d/7\") record R%1$d() implements T {}\n")
                        .formatted(i))
            .collect(joining());
    Loaded lookup =
        compile("package p; @TextTemplate(search = true) sealed interface T {" + routes + "}")
            .succeeded()
            .load("p.TLookup");

    for (int i = 0; i < 300; i++) {
      String text = "/r" + i + "/7";
      Object route = lookup.call("parse", text);
      assertThat(route.toString()).isEqualTo("R" + i + (i % 50 == 49 ? "[n=7]" : "[]"));
      assertThat(lookup.call("format", route)).isEqualTo(text);
      assertThat(lookup.call("searchAll", "see " + text + ".")).isEqualTo(List.of(route));
    }
    assertThat(assertThrows(IllegalArgumentException.class, () -> lookup.call("parse", "/r299/0")))
        .hasMessageThat()
        .contains("n must be");
  }

  @Test
  void anErrorInANestedTypeShowsThatTypesTemplate() {
    Build build =
        compile(
            """
            package p; interface T {
              @TextTemplate("{x:0..9;colour=red}") record Inner(int x) {}
              @TextTemplate("<{inner}>") record Outer(Inner inner) {}
            }
            """);

    assertThat(errorOf(build, "T.Outer")).contains("    {x:0..9;colour=red}\n            ^");
  }

  private static String errorOf(Build build, String type) {
    List<String> errors =
        build.errors().stream()
            .map(Build.Complaint::text)
            .filter(each -> each.contains("] " + type + ":"))
            .toList();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  private static Build compile(String file) {
    return Build.of(17, List.of(file));
  }
}
