package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.ENGINE;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.PublicMembers.DEFAULT;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import jakarta.validation.Constraint;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares today's jars with the last release, less the breaks that the changelog lists. */
final class ReleaseIT {
  private static final Path VALIDATION = Jars.holding(Constraint.class);
  @TempDir static Path temp;
  private static Sample sample;
  private static String warnings;
  private static List<String> released;
  private static Set<String> current;

  @BeforeAll
  static void compileTheOldProgram() throws Exception {
    sample = Sample.copy("release", temp.resolve("release"));
    warnings =
        sample
            .compileWithoutPaths(Compiler.JAVAC)
            .with("-cp", Jars.path(ANNOTATIONS.jar(), ENGINE.jar(), VALIDATION))
            .with("-processorpath", PROCESSOR.jar(), "--release", 17, "-Xlint:all", "-Werror")
            .succeeds();
    released = Files.readAllLines(sample.root().resolve("api.txt"));
    current = currentMembers();
  }

  @Test
  void theOldProgramPrintsWhatItDid() throws Exception {
    String output =
        Command.java()
            .with("-cp", Jars.path(sample.classes(), ENGINE.jar()))
            .with("shop.Main", temp.resolve("files"))
            .succeeds();

    assertThat(warnings).doesNotContain("warning");
    assertThat(output).isEqualTo(sample.expected());
  }

  @Test
  void everyReleasedMemberIsStillThere() {
    assertThat(released).isNotEmpty();
    assertThat(current).containsAtLeastElementsIn(released);
  }

  /** An overload makes a method reference inexact, which can break type inference. */
  @Test
  void noReleasedMethodGetsItsFirstOverload() {
    Map<String, Long> now = overloads(current);
    overloads(released)
        .forEach(
            (method, count) -> {
              if (count == 1) {
                assertWithMessage("overloads of %s", method).that(now.get(method)).isEqualTo(1);
              }
            });
  }

  /** A new abstract method breaks implementations, and a new constant an exhaustive switch. */
  @Test
  void noReleasedTypeDemandsMoreOfItsUsers() {
    Set<String> added = new TreeSet<>(current);
    released.forEach(added::remove);
    for (String line : added) {
      String type = line.substring(0, line.indexOf(": "));
      if (released.contains(type + ": is Enum<" + type.replaceFirst(".*\\.", "") + ">")) {
        assertThat(line).doesNotContain("public static final");
      } else if (released.stream().anyMatch(old -> old.startsWith(type + ": "))
          && added.stream().noneMatch(other -> other.startsWith(line + DEFAULT))
          && !line.contains(DEFAULT)) {
        assertThat(line).doesNotContain("public abstract");
      }
    }
  }

  private static Map<String, Long> overloads(Collection<String> lines) {
    return lines.stream()
        .filter(line -> line.contains("(") && !line.contains(": @") && !line.contains(DEFAULT))
        .map(line -> line.replaceFirst(": .*?(\\S+)\\(.*", ".$1"))
        .collect(groupingBy(method -> method, counting()));
  }

  private static Set<String> currentMembers() throws Exception {
    List<String> files = new ArrayList<>(Trees.read(sample.generatedSources(), ".java").keySet());
    files.addAll(Jars.entries(ANNOTATIONS.jar()));
    files.addAll(Jars.entries(ENGINE.jar()));
    URL[] path = {
      url(sample.classes()), url(ANNOTATIONS.jar()), url(ENGINE.jar()), url(VALIDATION)
    };
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      List<Class<?>> types = new ArrayList<>();
      for (String file : files) {
        if (file.matches("(dev|shop)[\\w/]+\\.(class|java)") && !file.contains("/internal/")) {
          String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
          Class<?> type = Class.forName(name, false, loader);
          types.add(type);
          types.addAll(List.of(type.getDeclaredClasses()));
        }
      }
      return PublicMembers.of(types);
    }
  }

  private static URL url(Path path) throws Exception {
    return path.toUri().toURL();
  }
}
