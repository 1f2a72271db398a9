package dev.precast.processor.naming;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Generated code among users' types that could confuse it, or make it cause a warning. */
class NeighboursTest {
  /** Between them, these use every type that generated code names. All match "a1". */
  private static final List<String> ANNOTATIONS =
      List.of(
          "@BraceExpand(value = \"{a,b}{1..30}{,1}{,1}{,𐐀}{,x}\", ignoreCase = true)",
          "@BraceExpand(value = \"{a,b}1\", constants = true)",
          "@BraceExpand({\"a1\", \"{001..600}\", \"x{a,b}{a,b}{a,b}{a,b}{a,b}{a,b}{a,b}{a,b}{a,b}\"})",
          "@FillRange(from = \"0\", to = \"999\", format = \"a%X\")",
          "@GlobMatch(value = {\"a?\", \"*a????????????????????????\"})");

  private static final List<String> TAKEN =
      List.of(
          "String",
          "List",
          "Pattern",
          "Path",
          "Optional",
          "CharSequence",
          "Character",
          "Math",
          "Arrays",
          "Override",
          "Object",
          "System",
          "Integer",
          "Long",
          "Locale",
          "Collections",
          "StringBuilder",
          "SuppressWarnings",
          "IllegalArgumentException",
          "IndexOutOfBoundsException",
          "NumberFormatException",
          "DfaRunner",
          "Names",
          "RunnerChain",
          "Runner",
          "NfaRunner",
          "Quotes",
          "NumberFaults",
          "PathText",
          "FileSystems",
          "Generated",
          "AbstractList",
          "LazyList",
          "ListView",
          "LazyPattern");

  @Test
  void typesWithTheNamesOfThoseThatGeneratedCodeUses() {
    List<String> files =
        new ArrayList<>(TAKEN.stream().map(name -> "package p; class " + name + " {}").toList());
    files.addAll(
        Texts.times(
            ANNOTATIONS.size(),
            i -> "package p; " + ANNOTATIONS.get(i) + " interface T" + i + " {}"));
    files.add("package p; @RangeRegex(min = -9, max = 9, step = 3, width = 22) interface Range {}");
    files.add("package p; @PatternSwitch enum Kind { @When(glob = \"a?\") A }");

    Build build = Build.of(8, files).succeeded();

    for (int i = 0; i < ANNOTATIONS.size(); i++) {
      assertWithMessage(ANNOTATIONS.get(i))
          .that(build.load("p.T" + i + "Lookup").matches("a1"))
          .isTrue();
    }
  }

  @Test
  void generatedClassesWithThoseNames() {
    List<String> files = new ArrayList<>();
    for (int i : new int[] {0, 4}) {
      for (String name :
          List.of(
              "String",
              "Pattern",
              "CharSequence",
              "Arrays",
              "Override",
              "DfaRunner",
              "Runner",
              "Generated",
              "AbstractList",
              "LazyList",
              "ListView",
              "LazyPattern")) {
        files.add(
            "package p"
                + i
                + "; "
                + ANNOTATIONS.get(i).replaceFirst("\\)$", ", className = \"" + name + "\")")
                + " interface Of"
                + name
                + " {}");
      }
    }

    Build build = Build.of(8, files).succeeded();

    assertThat(build.generatedNames()).hasSize(files.size());
    build
        .generatedNames()
        .forEach(name -> assertWithMessage(name).that(build.load(name).matches("a1")).isTrue());
  }

  @Test
  void enumsWithThoseNames() {
    List<String> names =
        List.of(
            "String",
            "Optional",
            "CharSequence",
            "Arrays",
            "DfaRunner",
            "RunnerChain",
            "Generated",
            "CONSTANTS",
            "Quotes",
            "AtomicReference",
            "text",
            "Outer$In");
    List<String> files = new ArrayList<>();
    for (String name : names) {
      String declaration =
          "@PatternSwitch enum " + name + " { @When(glob = \"a?\") A, @When(glob = \"b\") $B }";
      files.add("package top; " + declaration);
      files.add("package nested; class In" + files.size() + " { " + declaration + " }");
    }
    files.add(
        "package outer; class DfaRunner { @PatternSwitch enum Kind { @When(glob = \"a?\") A } }");

    Build build = Build.of(8, files).succeeded();

    assertThat(build.generatedNames()).hasSize(files.size());
    build
        .generatedNames()
        .forEach(
            name ->
                assertWithMessage(name)
                    .that(build.load(name).call("of", "a1").toString())
                    .isEqualTo("A"));
  }

  @Test
  void deprecatedEnumsCauseNoWarning() {
    String when = "@When(glob = \"a\")";
    Build build =
        Build.of(
            17,
            List.of(
                "@Deprecated @PatternSwitch public enum Old { " + when + " A }",
                "@PatternSwitch public enum OldConstant { @Deprecated(forRemoval = true) "
                    + when
                    + " A }",
                "@Deprecated public class OldOuter { @PatternSwitch enum Kind { "
                    + when
                    + " A } }"));

    assertThat(build.succeeded().generatedNames()).hasSize(3);
  }

  /** javac ignores {@code @SuppressWarnings} for this warning in a method's signature. */
  @Test
  void anEnumInAnotherTypesFileWorksWithJavacsWarning() {
    Build build =
        Build.of("public class Main {} @PatternSwitch enum Aside { @When(glob = \"a\") A }");

    assertThat(build.load("AsideLookup").call("of", "a").toString()).isEqualTo("A");
    assertThat(build.warnings().stream().filter(text -> !text.contains("auxiliary class")))
        .isEmpty();
  }
}
