package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.JAVAC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plain javac, run again over the output of its last run. */
final class JavacRebuildIT {
  @TempDir Path temp;
  private Sample project;
  private Path shards;

  @BeforeEach
  void buildOnce() throws Exception {
    project = Sample.copy("readme", temp);
    shards = project.source("shop/Shards.java");
    project.compile(JAVAC).succeeds();
  }

  @Test
  void anEditReachesItsClassAndThoseBuiltOnIt() throws Exception {
    project.edit(shards, "max = 3", "max = 9");

    assertThat(project.compile(JAVAC).succeeds()).isEmpty();
    assertThat(project.run("shop.Main")).startsWith("last database 9\ntables 120\n");
  }

  @Test
  void oldClassesOnTheClassPathAreReplaced() throws Exception {
    project.edit(shards, "{01..12}", "{01..10}");

    assertThat(compileOverOldClasses().succeeds()).isEmpty();
    assertThat(project.run("shop.Main")).contains("tables 40\n");
  }

  @Test
  void aPatternIsNeverBuiltOnAnOldConstant() throws Exception {
    project.edit(shards, "max = 3", "max = 9");
    Files.writeString(
        project.source("shop/Others.java"),
        """
        package shop;
        import dev.precast.annotations.*;
        @RangeRegex(min = 0, max = ShardsDatabaseLookup.MAX) interface InValue {}
        @PatternSwitch enum InCase { @When(braces = "db" + ShardsDatabaseLookup.MAX) LAST }
        interface Unused { @BraceExpand("{a,b}") String OLD = ShardsDatabaseLookup.REGEX; }
        """);

    String output = compileOverOldClasses().fails();

    assertThat(output).contains("[PrecastStaleValue] Shards.TABLES: ");
    assertThat(output).contains("[PrecastStaleValue] InValue: ");
    assertThat(output).contains("[PrecastStaleValue] InCase: ");
    assertThat(output).endsWith("3 errors\n");

    Trees.delete(project.classes());
    compileOverOldClasses().succeeds();
    assertThat(project.run("shop.Main")).contains("tables 120\n");
  }

  @Test
  void oldSourcesAmongTheInputAreNamed() throws Exception {
    String output =
        project.compile(JAVAC).with(Trees.files(project.generatedSources(), ".java")).fails();

    assertThat(output).contains("[PrecastClassExists] Shards.TABLES: The class ShardsTables");
    assertThat(output).doesNotContain("FilerException");
  }

  private Command compileOverOldClasses() throws IOException {
    return project
        .compileWithoutPaths(JAVAC)
        .with("-cp", Jars.path(ANNOTATIONS.jar(), project.classes()))
        .with("-processorpath", PROCESSOR.jar());
  }
}
