package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.JAVAC;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lowest API level for each kind of generated class, as Animal Sniffer sees it. */
@Tag("slow")
final class AndroidIT {
  /** The signatures that the POM names, by API level. */
  private static final Map<Integer, String> VERSIONS =
      Map.of(21, "5.0.1_r2", 23, "6.0_r3", 24, "7.0_r2", 26, "8.0.0_r2");

  private static final Map<Integer, Map<String, Clazz>> apis = new HashMap<>();
  private static Sample sample;

  @BeforeAll
  static void compileForJava8(@TempDir Path temp) throws Exception {
    sample = Sample.copy("kinds", temp);
    Files.delete(sample.source("kinds/Records.java"));
    Files.delete(sample.source("kinds/Constraints.java"));
    sample
        .compileWithoutPaths(JAVAC)
        .with("--release", 8, "-cp", ANNOTATIONS.jar(), "-processorpath", PROCESSOR.jar())
        .succeeds();
  }

  @AfterAll
  static void freeMemory() {
    apis.clear();
  }

  @ParameterizedTest
  @CsvSource({
    "Ranges,    21",
    "Lists,     21",
    "Decimals,  21",
    "Wildcards, 21",
    "Fieldless, 21",
    "Switches,  24",
    "Templates, 24",
    "Searches,  24",
    "Globs,     26",
    "Days,      26",
  })
  void passesAtItsLevel(String kind, int level) throws IOException {
    assertThat(missing(kind, level)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Switches,  21, java.util.Optional",
    "Switches,  23, java.util.Optional",
    "Templates, 21, java.util.Optional",
    "Templates, 23, java.util.Optional",
    "Globs,     21, java.nio.file.",
    "Globs,     24, java.nio.file.",
    "Searches,  23, java.util.",
    "Days,      24, java.time.",
  })
  void belowItsLevelLacksOnlyTheTypeThatItsMethodsName(String kind, int level, String type)
      throws IOException {
    List<String> missing = missing(kind, level);

    assertThat(missing).isNotEmpty();
    assertThat(missing.stream().filter(line -> !line.contains(type))).isEmpty();
  }

  /** Returns the complaints about the classes that are generated from one file of the sample. */
  private static List<String> missing(String kind, int level) throws IOException {
    List<Path> classes =
        Trees.files(sample.classes(), ".class").stream()
            .filter(file -> file.getFileName().toString().matches(kind + "[A-Z].*"))
            .toList();
    assertThat(classes).isNotEmpty();
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    SignatureChecker checker =
        new SignatureChecker(
            api(level),
            Set.of("kinds.*"),
            new PrintWriterLogger(new PrintStream(log, true, UTF_8)));
    checker.setSourcePath(List.of());
    for (Path file : classes) {
      checker.process(file.toFile());
    }
    return log.toString(UTF_8).lines().toList();
  }

  private static Map<String, Clazz> api(int level) throws IOException {
    if (!apis.containsKey(level)) {
      String artifact = "android-api-level-" + level;
      String version = VERSIONS.get(level);
      Path signature =
          Path.of(System.getProperty("outer.repository"), "net/sf/androidscents/signature")
              .resolve(Path.of(artifact, version, artifact + "-" + version + ".signature"));
      try (InputStream in = Files.newInputStream(signature)) {
        apis.put(level, SignatureChecker.loadClasses(in));
      }
    }
    return apis.get(level);
  }
}
