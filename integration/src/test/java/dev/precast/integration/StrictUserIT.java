package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.ENGINE;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.JAVAC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Users who take every warning for an error: on Java 8, and in a module. */
final class StrictUserIT {
  @TempDir Path temp;

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "NEWEST_JAVAC"})
  void release8PassesLintAndDoclint(Compiler compiler) throws Exception {
    // After 19, javac warns about release 8 itself.
    boolean warnsAboutRelease = compiler != JAVAC || Runtime.version().feature() > 19;
    String lint = warnsAboutRelease ? "-Xlint:all,-options" : "-Xlint:all";
    Sample sample = Sample.copy("tour", temp);

    String output =
        sample
            .compileWithoutPaths(compiler)
            .with("-cp", ANNOTATIONS.jar(), "-processorpath", PROCESSOR.jar(), "--release", 8)
            .with(lint, "-Werror", "-Xdoclint:all/package", "-Xdoclint/package:tour")
            .succeeds();

    assertThat(output).isEmpty();
    assertThat(sample.run("app.Main")).isEqualTo(sample.expected());
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "NEWEST_JAVAC"})
  void templatesOnRecordsPassLintAndDoclint(Compiler compiler) throws Exception {
    Sample sample = Sample.copy("records", temp);

    String lint = sample.compile(compiler).with("-Xlint:all", "-Werror").succeeds();
    // The generated sources alone, as doclint 17 finds no comment on any record's component.
    String doclint =
        compiler
            .start(List.of())
            .with("-cp", Jars.path(sample.classes(), ANNOTATIONS.jar()), "-d", sample.classes())
            .with("-Xdoclint:all/package", "-Werror")
            .with(Trees.files(sample.generatedSources(), ".java"))
            .succeeds();

    assertThat(lint).isEmpty();
    assertThat(doclint).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "JAVAC,        --processor-path",
    "JAVAC,        --processor-module-path",
    "NEWEST_JAVAC, --processor-path",
  })
  void aModuleRunsWithoutTheAnnotations(Compiler compiler, String processorOption)
      throws Exception {
    Sample sample = Sample.copy("modular", temp);

    String warnings = compileModule(sample, compiler, processorOption).succeeds();
    String output =
        Command.java()
            .with("--module-path", Jars.path(sample.classes(), ENGINE.jar()))
            .with("--module", "shop/shop.Main")
            .succeeds();

    assertThat(warnings).isEmpty();
    assertThat(output).isEqualTo(sample.expected());
  }

  @Test
  void aModuleCannotReachTheInternalsOfTheEngine() throws Exception {
    Sample sample = Sample.copy("modular", temp);
    String internal = "dev.precast.engine.internal.expr";
    sample.edit(
        sample.source("shop/Main.java"),
        "package shop;",
        "package shop; import " + internal + ".Expr;");

    assertThat(compileModule(sample, JAVAC, "--processor-path").fails())
        .contains("package " + internal + " is not visible");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "NEWEST_JAVAC"})
  void aConverterThatItsModuleDoesNotExportIsNamed(Compiler compiler) throws Exception {
    Sample user = EditSeries.TEMPLATES.copyTo(temp.resolve("user"));
    Sample library = new Sample(temp.resolve("library"));
    EditSeries.TEMPLATES.moveLibrary(user, library);
    library.edit(library.source("shop/Hex.java"), "package shop", "package inside");
    library.edit(library.source("shop/Point.java"), "Hex.class", "inside.Hex.class");
    user.edit(user.source("shop/Drawing.java"), "package shop;", "package app; import shop.Shape;");
    Files.delete(user.source("shop/Main.java"));
    Files.delete(user.source("shop/Unrelated.java"));
    String annotations = "requires static dev.precast.annotations; ";
    Files.writeString(
        user.source("module-info.java"), "module app { " + annotations + "requires shop; }");
    List<Object> paths =
        List.of(
            "--module-path",
            Jars.path(ANNOTATIONS.jar(), library.classes()),
            "-processorpath",
            PROCESSOR.jar());

    Path module =
        Files.writeString(
            library.source("module-info.java"), "module shop { " + annotations + "exports shop; }");
    library.compileWithoutPaths(compiler).with(paths).succeeds();
    assertThat(user.compileWithoutPaths(compiler).with(paths).fails())
        .containsMatch("(?s)\\[PrecastHiddenType] Drawing: .* Hex,.*Have its module export inside");

    library.edit(module, "exports shop;", "exports shop; exports inside;");
    library.compileWithoutPaths(compiler).with(paths).succeeds();
    user.compileWithoutPaths(compiler).with(paths).succeeds();
  }

  private static Command compileModule(Sample sample, Compiler compiler, String processorOption)
      throws IOException {
    return sample
        .compileWithoutPaths(compiler)
        .with("--module-path", Jars.path(ANNOTATIONS.jar(), ENGINE.jar()))
        .with(processorOption, PROCESSOR.jar(), "--release", 17, "-Xlint:all", "-Werror");
  }
}
