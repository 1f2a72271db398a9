package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated classes on a real Java 8, which {@code JAVA8_HOME} names. */
@Tag("slow")
final class Java8IT {
  private static final String HOME = System.getenv().getOrDefault("JAVA8_HOME", "");

  @TempDir Path temp;

  @BeforeAll
  static void findJava8() throws Exception {
    assumeTrue(!HOME.isEmpty(), "This test needs Java 8: set JAVA8_HOME to its directory.");
    assertThat(java8().with("-version").succeeds()).contains("\"1.8.");
  }

  @Test
  void everyAnnotationWorks() throws Exception {
    Sample sample = Sample.copy("tour", temp);
    compile(sample);

    assertThat(java8().with("-cp", sample.classes(), "app.Main").succeeds())
        .isEqualTo(sample.expected());
  }

  @Test
  void everyKindOfClassAnswersAsOnTodaysJava() throws Exception {
    Sample sample = Sample.copy("kinds", temp);
    Files.delete(sample.source("kinds/Records.java"));
    Files.delete(sample.source("kinds/Constraints.java"));
    Sample.copy("caller", temp);
    compile(sample);
    List<String> classes =
        sample.generated().keySet().stream()
            .map(file -> file.replace(".java", "").replace('/', '.'))
            .toList();

    String today = Command.java().with("-cp", sample.classes(), "Caller").with(classes).succeeds();
    String old = java8().with("-cp", sample.classes(), "Caller").with(classes).succeeds();

    assertThat(today).contains("kinds.TemplatesFixedCuts.matches(db1.orders_07) true\n");
    assertThat(old).isEqualTo(today);
  }

  private static void compile(Sample sample) throws Exception {
    sample
        .compileWithoutPaths(Compiler.JAVAC)
        .with("--release", 8, "-cp", ANNOTATIONS.jar(), "-processorpath", PROCESSOR.jar())
        .succeeds();
  }

  private static Command java8() {
    return Command.of(Path.of(HOME, "bin/java")).with(Command.QUICK_JVM);
  }
}
