package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.JAVAC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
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
        interface Unused { @WildcardMatch("*") String OLD = ShardsDatabaseLookup.REGEX; }
        """);

    assertThat(compileOverOldClasses().succeeds()).isEmpty();

    assertThat(project.run("shop.Main")).contains("tables 120\n");
    Map<String, String> rebuilt = project.generated();
    Trees.delete(project.classes());
    project.compile(JAVAC).succeeds();
    assertThat(rebuilt).containsExactlyEntriesIn(project.generated());
  }

  @Test
  void aConstantAndALaterPatternChangeAtOnce() throws Exception {
    project.edit(shards, "max = 3", "max = 9");
    project.edit(shards, "{01..12}", "{01..10}");

    assertThat(compileOverOldClasses().succeeds()).isEmpty();
    assertThat(project.run("shop.Main")).contains("tables 100\n");
  }

  @Test
  void aConstantAndAnEarlierPatternThatChangeAtOnceAreRefused() throws Exception {
    Path early = project.source("shop/Early.java");
    Files.writeString(
        early,
        """
        package shop;
        import dev.precast.annotations.*;
        @RangeRegex(min = 0, max = ShardsDatabaseLookup.MAX) interface InValue {}
        """);
    compileOverOldClasses().succeeds();
    project.edit(early, "min = 0", "min = 1");
    project.edit(shards, "max = 3", "max = 9");

    String output = compileOverOldClasses().fails();

    assertThat(output).contains("[PrecastStaleValue] InValue: ");
    assertThat(output).endsWith("1 error\n");
  }

  @Test
  void unchangedConstantsCostNoRound() throws Exception {
    String output = compileOverOldClasses().with("-XprintRounds").succeeds();

    // One writes all classes, one takes them in, and the last is empty.
    assertThat(output.lines().filter(line -> line.startsWith("Round "))).hasSize(3);
  }

  @Test
  void oldSourcesAmongTheInputAreNamed() throws Exception {
    String output =
        project.compile(JAVAC).with(Trees.files(project.generatedSources(), ".java")).fails();

    assertThat(output).contains("[PrecastClassExists] Shards.TABLES: The class ShardsTables");
    assertThat(output).doesNotContain("FilerException");
  }

  @Test
  void theCheckPassesOldSourcesOnlyWhileTheyAreRight() throws Exception {
    Command check =
        project
            .compile(JAVAC)
            .with("-Aprecast.check")
            .with(Trees.files(project.generatedSources(), ".java"));
    assertThat(check.succeeds()).isEmpty();

    project.edit(shards, "{eu,us}", "ap");

    assertThat(check.fails()).contains("[PrecastStaleValue] ShardsRegions: ");
  }

  private Command compileOverOldClasses() throws IOException {
    return project
        .compileWithoutPaths(JAVAC)
        .with("-cp", Jars.path(ANNOTATIONS.jar(), project.classes()))
        .with("-processorpath", PROCESSOR.jar());
  }
}
