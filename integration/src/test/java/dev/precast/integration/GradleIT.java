package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.CHECKOUT;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's lines in whichever Gradle is installed. */
@Tag("slow")
final class GradleIT {
  @TempDir Path temp;

  @Test
  void theReadmeLinesWorkAndAnEditIsRebuilt() throws Exception {
    Sample project = Readme.project(CHECKOUT, temp.resolve("shop"));
    Command gradle =
        Command.installed("gradle")
            .setting("GRADLE_OPTS", String.join(" ", Command.QUICK_JVM))
            .with("--offline", "--no-daemon", "--gradle-user-home", temp.resolve("home"))
            .with("-Dmaven.repo.local=" + Repository.withPrecast("gradle").root(), "classes")
            .in(project.root());
    Command program =
        Command.java().with("-cp", project.root().resolve("build/classes/java/main"), "shop.Main");

    gradle.succeeds();
    assertThat(program.succeeds()).isEqualTo(project.expected());

    project.edit(project.source("shop/Shards.java"), "max = 3", "max = 9");
    gradle.succeeds();
    assertThat(program.succeeds()).startsWith("last database 9\ntables 120\n");
  }
}
