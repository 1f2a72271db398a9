package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.CHECKOUT;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.precast.integration.EditSeries.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The README's lines in a current Gradle, built again and again without {@code clean}. */
@Tag("slow")
final class GradleIT {
  private static final String CLASSES = "build/classes/java/main";
  private static final String GENERATED = "build/generated/sources/annotationProcessor/java/main";

  @TempDir static Path home;
  private static Repository repository;

  @TempDir Path temp;

  @BeforeAll
  static void findGradle() throws Exception {
    String version = gradle().with("--version").succeeds();
    assumeTrue(
        Pattern.compile("(?m)^Gradle ([89]|\\d\\d)\\.").matcher(version).find(),
        "This test needs Gradle 8 or newer on the PATH.");
    repository = Repository.withPrecast("gradle");
  }

  @Test
  void theReadmeLinesWork() throws Exception {
    Sample project = Readme.project(CHECKOUT, temp);

    assertThat(build(project).printed()).isEqualTo(project.expected());
  }

  @ParameterizedTest
  @EnumSource
  void eachEditGivesWhatACleanBuildGives(EditSeries series) throws Exception {
    Sample project = Readme.project(series, temp.resolve("shop"));
    build(project);
    Path unrelated = project.root().resolve(CLASSES).resolve("shop/Unrelated.class");
    FileTime compiled = Files.getLastModifiedTime(unrelated);

    series.check(
        temp.resolve("clean"),
        edit -> {
          EditSeries.apply(edit, project);
          return build(project);
        });

    // The builds were incremental ones.
    assertThat(Files.getLastModifiedTime(unrelated)).isEqualTo(compiled);
  }

  /** Gradle compiles a project again only if it sees a change in the API of the other. */
  @ParameterizedTest
  @EnumSource
  void soDoesEachEditOfAnotherProject(EditSeries series) throws Exception {
    Sample project = Readme.project(series, temp.resolve("shop"));
    Sample library = new Sample(project.root().resolve("library"));
    series.moveLibrary(project, library);
    Path script = project.root().resolve("build.gradle");
    Files.copy(script, library.root().resolve("build.gradle"));
    Files.writeString(script, "dependencies { implementation project(':library') }", APPEND);
    Files.writeString(project.root().resolve("settings.gradle"), "include 'library'", APPEND);
    build(project, library);

    series.check(
        temp.resolve("clean"),
        edit -> {
          EditSeries.apply(edit, series.isInLibrary(edit) ? library : project);
          return build(project, library);
        });
  }

  @Test
  void theKotlinDslLinesWork() throws Exception {
    Sample project = Readme.project(CHECKOUT, temp);
    Files.delete(project.root().resolve("build.gradle"));
    Files.writeString(
        project.root().resolve("build.gradle.kts"),
        "plugins { java }\n"
            + Readme.block(CHECKOUT.resolve("docs/build-setup.md"), "## Gradle", "kotlin"));

    assertThat(build(project).printed()).isEqualTo(project.expected());
  }

  @Test
  void theLinesForKaptWorkAndFindAnItemThatItDrops() throws Exception {
    Sample project = Sample.copy("kotlin", temp);
    Files.writeString(
        project.root().resolve("settings.gradle"),
        "pluginManagement { repositories { mavenCentral() } }");
    Files.writeString(
        project.root().resolve("build.gradle.kts"),
        Readme.block(CHECKOUT.resolve("docs/kotlin.md"), "## Set up Gradle", "kotlin"));
    // The compiler's daemon would outlive the test.
    Files.writeString(
        project.root().resolve("gradle.properties"),
        "kotlin.compiler.execution.strategy=in-process");
    classes(project).succeeds();

    project.edit(
        Path.of("src/main/kotlin/shop/Patterns.kt"),
        "\"local\", HOME",
        "\"local\", RegionLookup.Names.EU");

    assertThat(classes(project).fails()).contains("[PrecastStaleValue] NearbyLookup: ");
  }

  /** Gradle hands the classes that it does not compile again to the processor as class files. */
  @Test
  void withoutDebugInformationConstructorsNeedTheirNamesKept() throws Exception {
    Sample project = Readme.project(EditSeries.CONSTRUCTORS, temp.resolve("shop"));
    Path script = project.root().resolve("build.gradle");
    Files.writeString(script, "compileJava.options.debug = false\n", APPEND);
    build(project);
    project.edit(project.source("shop/Links.java"), "toString()", "toString().trim()");

    assertThat(classes(project).fails()).contains("[PrecastLostNames]");

    Files.writeString(script, "compileJava.options.compilerArgs.add('-parameters')\n", APPEND);
    build(project);
    EditSeries.CONSTRUCTORS.check(
        temp.resolve("clean"),
        edit -> {
          EditSeries.apply(edit, project);
          return build(project);
        });
  }

  @Test
  void aModuleIsRebuiltFromItsClassFiles() throws Exception {
    Sample project = Readme.project(EditSeries.CONSTANTS, temp);
    Files.writeString(
        project.source("module-info.java"),
        "module shop { requires static dev.precast.annotations; }");
    build(project);

    project.edit(project.source("shop/Port.java"), "max = 8", "max = 2");

    assertThat(build(project).printed()).startsWith("2 2 q1,q2\n[q1, q2] UNKNOWN\n");
  }

  /** Builds the first project, and returns the outcome of all. */
  private static Outcome build(Sample... projects) throws Exception {
    classes(projects[0]).succeeds();
    return Outcome.of(in(projects, GENERATED), in(projects, CLASSES));
  }

  private static Command classes(Sample project) {
    return gradle().with("-Dmaven.repo.local=" + repository.root(), "classes").in(project.root());
  }

  private static List<Path> in(Sample[] projects, String directory) {
    return Stream.of(projects).map(project -> project.root().resolve(directory)).toList();
  }

  private static Command gradle() {
    String quick = String.join(" ", Command.QUICK_JVM);
    return Command.installed("gradle")
        .setting("GRADLE_OPTS", quick)
        .with("-Dorg.gradle.jvmargs=" + quick)
        .with("--no-daemon", "--gradle-user-home", home);
  }
}
