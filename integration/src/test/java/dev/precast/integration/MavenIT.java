package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.CHECKOUT;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A separate Maven project with the README's lines, built again and again without {@code clean}.
 */
@Tag("slow")
final class MavenIT {
  private static final Path SHARDS = Path.of("src/main/java/shop/Shards.java");
  private static final Path MAIN = Path.of("src/main/java/shop/Main.java");

  @TempDir Path temp;
  private Sample project;
  private Repository repository;

  @BeforeEach
  void installPrecast() throws Exception {
    repository = Repository.withPrecast("maven");
  }

  @ParameterizedTest
  @EnumSource
  void eachEditGivesWhatACleanBuildGives(EditSeries series, @TempDir Path clean) throws Exception {
    buildOnce(Readme.project(series, temp));

    series.check(
        clean,
        edit -> {
          EditSeries.apply(edit, project);
          compile().succeeds();
          return EditSeries.Outcome.of(project.generatedSources(), project.classes());
        });
  }

  @Test
  void anEditReachesItsClassAndThoseBuiltOnIt() throws Exception {
    buildOnce(Readme.project(CHECKOUT, temp));
    assertThat(project.run("shop.Main")).isEqualTo(project.expected());

    project.edit(SHARDS, "max = 3", "max = 9");
    project.edit(SHARDS, "{eu,us}", "ap");
    compile().succeeds();

    assertThat(project.run("shop.Main"))
        .isEqualTo("last database 9\ntables 120\nregions [ap-1, ap-2]\n");
  }

  @Test
  void aRenamedConstantLeavesNoClassBehind() throws Exception {
    buildOnce(Readme.project(CHECKOUT, temp));
    project.edit(SHARDS, "TABLES", "ORDERS");
    assertThat(compile().fails()).containsMatch("symbol: +variable ShardsTables");

    project.edit(MAIN, "ShardsTables", "ShardsOrders");
    compile().succeeds();

    assertThat(project.run("shop.Main")).isEqualTo(project.expected());
    assertThat(Trees.files(temp, "ShardsTables.java")).isEmpty();
    assertThat(Trees.files(temp, "ShardsTables.class")).isEmpty();
  }

  private void buildOnce(Sample sample) throws Exception {
    project = sample;
    compile().succeeds();
  }

  private Command compile() throws IOException {
    return repository.maven(temp).with("compile");
  }
}
