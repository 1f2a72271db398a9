package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;

import jakarta.validation.Constraint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that compile only some sources, and find the others as classes of an earlier build. */
@Tag("slow")
final class NameClashIT {
  private static final String NET =
      "class Net { @RangeRegex(min = 1, max = 9) static final Object PORT = null; }";
  private static final String NET_PORT = "class NetPort { static void own() {} }";

  @TempDir Path temp;

  @Test
  void aCompiledClassOfTheUsersOwnIsNotReplaced() throws Exception {
    compile(source("NetPort", NET_PORT)).succeeds();
    Map<String, String> before = Trees.read(classes(), ".class");

    String output = compile(source("Net", NET)).fails();

    assertThat(output).contains("[PrecastClassExists] Net.PORT: ");
    assertThat(Trees.read(classes(), ".class")).isEqualTo(before);
    Trees.delete(classes());
    assertThat(compile(source("Net", NET), source("NetPort", NET_PORT)).fails()).isEqualTo(output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@BraceExpand(value = \"a\", className = \"Ids\") interface A {}",
        "class A { class In { @BraceExpand(className = \"Ids\") static final String X = \"a\"; } }",
        "@PatternSwitch(className = \"Ids\") enum A { @When(glob = \"a\") X }"
      })
  void aSecondFileCannotTakeAName(String first) throws Exception {
    compile(source("A", first)).succeeds();

    String unsure = compile(ids("B", "b")).fails();
    String output = withSourcePath(ids("B", "b")).fails();

    assertThat(output).contains("[PrecastClassCollision] B: ");
    assertThat(unsure).startsWith(output.lines().findFirst().orElseThrow());
    assertThat(unsure).contains("delete its class file, or pass -sourcepath");
    Trees.delete(classes());
    assertThat(compile(source("A", first), ids("B", "b")).fails()).isEqualTo(output);
  }

  @Test
  void aNameThatWasGivenUpIsFree() throws Exception {
    compile(ids("A", "a")).succeeds();
    Path plain = source("A", "interface A {}");

    assertThat(compile(ids("B", "b"), plain).succeeds()).isEmpty();

    compile(source("B", "@BraceExpand(\"b\") interface B {}")).succeeds();
    assertThat(compile(ids("C", "c")).succeeds()).isEmpty();
  }

  @Test
  void aRenamedTypeKeepsItsClassNameThoughItsOldClassFileStays() throws Exception {
    compile(ids("A", "a")).succeeds();

    assertThat(compile(ids("Renamed", "a")).succeeds()).isEmpty();
    assertThat(compile(ids("Renamed", "b")).succeeds()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@PatternSwitch(className = \"Ids\") enum %s { @When(glob = \"a\") X }",
        "@TextTemplate(value = \"{n:1..}\", className = \"Ids\") record %s(int n) {}",
        "class %s { @BraceExpand(className = \"Ids\") static final String X = \"a\"; }",
        "@RangeRegex(min = 1, max = 8, constraint = \"ValidId\") interface %s {}"
      })
  void everyKindOfClassFollowsARename(String type) throws Exception {
    compile(source("A", type.formatted("A"))).succeeds();

    assertThat(compile(source("Renamed", type.formatted("Renamed"))).succeeds()).isEmpty();
  }

  @Test
  void aSourcePathTellsARenamedAndEditedTypeFromACopy() throws Exception {
    Path old = ids("A", "a");
    compile(old).succeeds();

    assertThat(withSourcePath(ids("Copy", "a")).fails()).contains("[PrecastClassCollision] Copy: ");

    Files.delete(old);
    assertThat(withSourcePath(ids("Renamed", "b")).succeeds()).isEmpty();
  }

  /** As when tests are compiled against the main classes. */
  @Test
  void aClassFromAnotherOutputDirectoryMayBeHidden() throws Exception {
    compile(source("NetPort", NET_PORT), ids("A", "a")).succeeds();

    Command tests = compileInto(temp.resolve("test-classes"), source("Net", NET), ids("B", "b"));

    assertThat(tests.succeeds()).isEmpty();
  }

  private Path ids(String type, String pattern) throws IOException {
    return source(
        type,
        "@BraceExpand(value = \"%s\", className = \"Ids\") interface %s {}"
            .formatted(pattern, type));
  }

  private Path source(String type, String body) throws IOException {
    return Files.writeString(
        Files.createDirectories(temp.resolve("sources/shop")).resolve(type + ".java"),
        "package shop; import dev.precast.annotations.*;\n" + body);
  }

  private Path classes() {
    return new Sample(temp).classes();
  }

  private Command compile(Path... sources) throws IOException {
    return compileInto(classes(), sources);
  }

  private Command withSourcePath(Path source) throws IOException {
    return compile(source).with("-sourcepath", temp.resolve("sources"));
  }

  private Command compileInto(Path output, Path... sources) throws IOException {
    return Compiler.JAVAC
        .start(List.of())
        .with(
            "-cp",
            Jars.path(ANNOTATIONS.jar(), Jars.holding(Constraint.class), classes()),
            "-processorpath",
            PROCESSOR.jar())
        .with("-d", Files.createDirectories(output))
        .with("-s", Files.createDirectories(temp.resolve("generated")))
        .with(List.of(sources));
  }
}
