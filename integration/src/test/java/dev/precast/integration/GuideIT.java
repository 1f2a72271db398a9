package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example of the guide that needs a newer Java than the build does. */
class GuideIT {
  private static final Path GUIDE = Artifact.CHECKOUT.resolve("docs/guide.md");
  private static final String HEADING = "## Route requests";

  @Test
  void aSwitchTakesRoutesApart(@TempDir Path out) throws Exception {
    Path jdk = Compiler.jdkOfAtLeast(21);
    Command.tool(jdk, "javac")
        .with("-cp", Artifact.ANNOTATIONS.jar(), "-d", out)
        .with("-processorpath", Jars.path(Artifact.ANNOTATIONS.jar(), Artifact.PROCESSOR.jar()))
        .with(Files.writeString(out.resolve("Route.java"), Readme.block(GUIDE, HEADING, "java")))
        .with(Files.writeString(out.resolve("Pages.java"), Readme.block(GUIDE, HEADING, "java 21")))
        .succeeds();
    assertThat(Command.of(jdk.resolve("bin/java")).with("-cp", out, "Pages").succeeds().strip())
        .isEqualTo("the log for SUNDAY");
  }
}
