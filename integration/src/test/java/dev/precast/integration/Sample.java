package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.CHECKOUT;
import static dev.precast.integration.Artifact.PROCESSOR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A user's project, copied from {@code src/test/resources/samples} and laid out as Maven does. Its
 * {@code expected.txt} holds what its program prints.
 */
record Sample(Path root) {
  static Sample copy(String name, Path to) throws IOException {
    return copy(CHECKOUT, name, to);
  }

  static Sample copy(Path checkout, String name, Path to) throws IOException {
    Trees.copy(checkout.resolve("integration/src/test/resources/samples").resolve(name), to);
    return new Sample(to);
  }

  Path source(String name) {
    return root.resolve("src/main/java").resolve(name);
  }

  Path classes() {
    return root.resolve("target/classes");
  }

  Path generatedSources() {
    return root.resolve("target/generated-sources/annotations");
  }

  /** Returns the generated sources, of which there must be some. */
  Map<String, String> generated() throws IOException {
    Map<String, String> sources = Trees.read(generatedSources(), ".java");
    assertThat(sources).isNotEmpty();
    return sources;
  }

  void edit(Path file, String from, String to) throws IOException {
    String text = Files.readString(root.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(root.resolve(file), text.replace(from, to));
  }

  /** Returns a compilation of all sources with Precast alone. */
  Command compile(Compiler compiler, String... jvmOptions) throws IOException {
    return compileWithoutPaths(compiler, jvmOptions)
        .with("--release", 17, "-cp", ANNOTATIONS.jar(), "-processorpath", PROCESSOR.jar());
  }

  /** Returns a compilation of all sources, for the caller to add the jars to. */
  Command compileWithoutPaths(Compiler compiler, String... jvmOptions) throws IOException {
    return compiler
        .start(List.of(jvmOptions))
        .with("-d", Files.createDirectories(classes()))
        .with("-s", Files.createDirectories(generatedSources()))
        .with(Trees.files(source(""), ".java"));
  }

  /** Runs the program with nothing of Precast's on its class path. */
  String run(String mainClass, String... jvmOptions) throws IOException, InterruptedException {
    return Command.java().with(List.of(jvmOptions)).with("-cp", classes(), mainClass).succeeds();
  }

  String expected() throws IOException {
    return Files.readString(root.resolve("expected.txt"));
  }
}
