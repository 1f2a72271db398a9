package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.CHECKOUT;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's lines in Maven 3.9, which the profile {@code slow} downloads. */
@Tag("slow")
final class NewerMavenIT {
  private static final String VERSION = System.getProperty("newer-maven.version");
  private static final String NAME = "apache-maven-" + VERSION;

  @TempDir Path temp;

  @Test
  void theReadmeLinesWorkAndAnEditIsRebuilt() throws Exception {
    Command.installed("tar").with("-xzf", archive()).in(temp).succeeds();
    Sample project = Readme.project(CHECKOUT, temp.resolve("shop"));
    Command compile =
        Repository.withPrecast("newer-maven")
            .maven(temp.resolve(NAME), project.root())
            .with("--show-version", "compile");

    assertThat(compile.succeeds()).contains("Apache Maven " + VERSION);
    assertThat(project.run("shop.Main")).isEqualTo(project.expected());

    project.edit(project.source("shop/Shards.java"), "max = 3", "max = 9");
    compile.succeeds();
    assertThat(project.run("shop.Main")).startsWith("last database 9\ntables 120\n");
  }

  private static Path archive() {
    return Path.of(System.getProperty("outer.repository"))
        .resolve("org/apache/maven/apache-maven")
        .resolve(VERSION)
        .resolve(NAME + "-bin.tar.gz");
  }
}
