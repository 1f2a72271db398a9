package dev.precast.processor.naming;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Texts;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives the user's types and packages every name that occurs in the code generated for them. */
@Timeout(300)
@Tag("slow")
class CollisionTest {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\"(?:[^\"\\\\]++|\\\\.)*+\"|(?m:^import [^;]*;)");
  private static final Pattern WORD = Pattern.compile("\\b[A-Za-z]\\w*");

  /** With a table, a simulation, their chain, an exception and a suppressed warning. */
  private static final String CASES =
      "{ @When(glob = \"a?\") A, @Deprecated @When(wildcard = \"*b??????????????\") B }";

  private static final List<String> NAMES_IN_A_SWITCH =
      namesIn("@PatternSwitch enum Kind " + CASES).stream()
          .filter(name -> !name.startsWith("Kind"))
          .toList();

  @Test
  void theNamesAreOfEveryKind() {
    assertThat(NAMES_IN_A_SWITCH)
        .containsAtLeast(
            "AUTOMATON",
            "constants",
            "constant",
            "of",
            "RunnerChain",
            "NfaRunner",
            "Override",
            "SuppressWarnings");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package p%2$d; @PatternSwitch enum %1$s %3$s",
        "package p%2$d; class %1$s { @PatternSwitch enum Kind %3$s }",
        "package p%2$d; class Outer { @PatternSwitch enum %1$s %3$s }",
        "package p%2$d; @PatternSwitch(className = \"%1$s\") enum Kind %3$s",
        "package %1$s; @PatternSwitch enum %1$s %3$s",
        "@PatternSwitch(className = \"Of%2$d\") enum %1$s %3$s",
      })
  void aSwitch(String file) {
    // Classes whose names differ only in case collide with each other, so they are built apart.
    NAMES_IN_A_SWITCH.stream()
        .collect(Collectors.partitioningBy(name -> Character.isUpperCase(name.charAt(0))))
        .values()
        .forEach(names -> checkSwitches(files(file, names, CASES)));
  }

  private static void checkSwitches(List<String> files) {
    Build build = Build.of(8, files).succeeded();

    assertThat(build.generatedNames()).hasSize(files.size());
    for (String name : build.generatedNames()) {
      assertWithMessage(name).that(build.load(name).call("of", "a1").toString()).isEqualTo("A");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@RangeRegex(min = -99, max = 99, step = 2%s)",
        "@BraceExpand(value = \"{1..30}{,1}{,1}{,𐐀}{,x,y,z,zz}\", ignoreCase = true%s)",
        "@BraceExpand(value = \"{1..9}{1..9}\"%s)",
        "@FillRange(from = \"0\", to = \"999\", format = \"%%X\"%s)",
        "@GlobMatch(value = \"**/?1*\"%s)",
        "@GlobMatch(value = {\"**/{1..20}\", \"**/*.a\", \"**/b*\", \"c/*\", \"!**/d\"}%s)",
        "@GlobMatch(value = {\"1?\", \"*a??????????????\"}%s)",
      })
  void anyOtherClass(String annotation) {
    List<String> names =
        namesIn(annotation.formatted("") + " interface Kind {}").stream()
            // The others are variables and methods, which a class cannot hide.
            .filter(name -> Character.isUpperCase(name.charAt(0)))
            .toList();
    List<String> files =
        Texts.times(
            names.size(),
            i ->
                "package p"
                    + i
                    + "; "
                    + annotation.formatted(", className = \"" + names.get(i) + "\"")
                    + " interface Kind {}");

    Build build = Build.of(8, files).succeeded();

    assertThat(build.generatedNames()).hasSize(files.size());
    for (String name : build.generatedNames()) {
      assertWithMessage(name).that(build.load(name).matches("11")).isTrue();
    }
  }

  @Test
  void anEnumCalledJava() {
    Build build = Build.of("package p; @PatternSwitch enum java " + CASES).succeeded();

    assertThat(build.load("p.javaLookup").call("of", "a1").toString()).isEqualTo("A");
  }

  private static List<String> files(String file, List<String> names, String body) {
    return Texts.times(names.size(), i -> String.format(Locale.ROOT, file, names.get(i), i, body));
  }

  private static List<String> namesIn(String declaration) {
    String source = Build.of(declaration).succeeded().load("KindLookup").source();
    return WORD.matcher(COMMENT_OR_STRING.matcher(source).replaceAll(" "))
        .results()
        .map(MatchResult::group)
        .filter(SourceVersion::isName)
        .distinct()
        .toList();
  }
}
