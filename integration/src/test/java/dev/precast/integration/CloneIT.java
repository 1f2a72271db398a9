package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.integration.Artifact.CHECKOUT;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Installs from a clone, as a user does. It sees what is committed, and nothing else. */
@Order(1) // The slowest, so the others run beside it.
@Tag("slow")
final class CloneIT {
  private static final String PUBLISHED = "annotations,engine,processor";

  @TempDir static Path temp;
  private static Path clone;
  private static Repository repository;

  @BeforeAll
  static void cloneAndInstall() throws Exception {
    assumeTrue(Files.exists(CHECKOUT.resolve(".git")), "This test needs a git checkout.");
    clone = cloneOf(CHECKOUT, "precast");
    repository = Repository.withoutPrecast("clone");
    build(clone, "install").succeeds();
  }

  @Test
  void theReadmeLinesWorkWithWhatWasInstalled() throws Exception {
    Sample project = Readme.project(clone, temp.resolve("shop"));

    repository.maven(project.root()).with("compile").succeeds();

    assertThat(project.run("shop.Main")).isEqualTo(project.expected());
  }

  @ParameterizedTest
  @EnumSource
  void installsThreeJarsAndThePomThatStandsAlone(Artifact artifact) throws Exception {
    Path installed = repository.precast().resolve(artifact.id());

    assertThat(Trees.files(installed, ".jar")).hasSize(3);
    assertThat(Trees.files(installed, "-sources.jar")).hasSize(1);
    assertThat(Trees.files(installed, "-javadoc.jar")).hasSize(1);
    assertThat(Trees.read(installed, ".pom").values())
        .containsExactly(
            Files.readString(clone.resolve(artifact.folder() + "/target/published.pom")));
  }

  @Test
  void aBuildInAnotherPlaceAndTimeZoneGivesTheSameJars() throws Exception {
    Path second = cloneOf(clone, "second clone");

    // The checks add nothing to the jars, and take half of the time.
    build(second, "package")
        .with("-Derror-prone.flags=-Xplugin:ErrorProne -XepDisableAllChecks")
        .setting("TZ", "Pacific/Kiritimati")
        .succeeds();

    List<Path> jars = Trees.files(clone, ".jar");
    assertThat(jars.size()).isAtLeast(9);
    for (Path jar : jars) {
      Path name = clone.relativize(jar);
      assertWithMessage("the first byte that differs in %s", name)
          .that(Files.mismatch(jar, second.resolve(name)))
          .isEqualTo(-1);
    }
  }

  private static Path cloneOf(Path origin, String name) throws Exception {
    Path to = temp.resolve(name);
    Command.installed("git").with("clone", "--quiet", origin.toUri(), to).succeeds();
    return to;
  }

  private static Command build(Path checkout, String phase) throws IOException {
    return repository
        .maven(checkout)
        .with(phase, "--projects", PUBLISHED, "-Dmaven.test.skip", "-Dspotless.check.skip");
  }
}
