package dev.precast.integration;

import static dev.precast.integration.Artifact.CHECKOUT;
import static dev.precast.integration.Artifact.VERSION;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** A local Maven repository under {@code target}, so that the user's own is never written to. */
record Repository(Path root) {
  private static final String READ_THROUGH =
      """
      <settings>
        <profiles>
          <profile>
            <id>outer</id>
            <repositories><repository>%1$s</repository></repositories>
            <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
          </profile>
        </profiles>
        <activeProfiles><activeProfile>outer</activeProfile></activeProfiles>
      </settings>
      """;

  /** Keeps the third-party artifacts of earlier runs. Tests that run at once need two names. */
  static Repository withoutPrecast(String name) throws IOException {
    Path root = CHECKOUT.resolve("integration/target/repositories").resolve(name);
    Repository repository = new Repository(Files.createDirectories(root));
    Trees.delete(repository.precast());
    return repository;
  }

  /** Holds the jars and POMs of the running build. */
  static Repository withPrecast(String name) throws IOException {
    Repository repository = withoutPrecast(name);
    for (Artifact artifact : Artifact.values()) {
      Path folder = repository.precast().resolve(artifact.id()).resolve(VERSION);
      String file = artifact.id() + "-" + VERSION;
      Files.createDirectories(folder);
      Files.copy(artifact.jar(), folder.resolve(file + ".jar"));
      Files.copy(artifact.pom(), folder.resolve(file + ".pom"));
    }
    return repository;
  }

  Path precast() {
    return root.resolve("dev/precast");
  }

  /** Returns a run of the Maven that runs this build. */
  Command maven(Path project) throws IOException {
    return maven(Path.of(System.getProperty("maven.home")), project);
  }

  /** Returns a run of the Maven that is installed in {@code home}. */
  Command maven(Path home, Path project) throws IOException {
    Command maven =
        Command.of(home.resolve("bin/mvn"))
            .setting("MAVEN_OPTS", String.join(" ", Command.QUICK_JVM))
            .with("--batch-mode", "--no-transfer-progress", "-Dmaven.repo.local=" + root)
            .in(project);
    // The user's settings may name the only mirror or proxy that works, so they come first.
    boolean hasSettings =
        Files.exists(Path.of(System.getProperty("user.home"), ".m2/settings.xml"));
    return hasSettings ? maven : maven.with("--settings", readThroughSettings());
  }

  /** Copies what the running build has already downloaded, rather than download it again. */
  private Path readThroughSettings() throws IOException {
    URI url = Path.of(System.getProperty("outer.repository")).toUri();
    String outer = "<id>outer</id><url><![CDATA[" + url + "]]></url>";
    return Files.writeString(root.resolve("settings.xml"), READ_THROUGH.formatted(outer));
  }
}
