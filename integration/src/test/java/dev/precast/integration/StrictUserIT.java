package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.ENGINE;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.JAVAC;

import java.io.IOException;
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
            .with(lint, "-Werror", "-Xdoclint:all", "-Xdoclint/package:tour")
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
            .with("-Xdoclint:all", "-Werror")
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

  private static Command compileModule(Sample sample, Compiler compiler, String processorOption)
      throws IOException {
    return sample
        .compileWithoutPaths(compiler)
        .with("--module-path", Jars.path(ANNOTATIONS.jar(), ENGINE.jar()))
        .with(processorOption, PROCESSOR.jar(), "--release", 17, "-Xlint:all", "-Werror");
  }
}
