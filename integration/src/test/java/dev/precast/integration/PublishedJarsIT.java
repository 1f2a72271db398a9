package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.CHECKOUT;
import static dev.precast.integration.Artifact.PROCESSOR;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a user downloads. */
final class PublishedJarsIT {
  @TempDir Path temp;

  @ParameterizedTest
  @EnumSource
  void thePomBringsNothingWithIt(Artifact artifact) throws Exception {
    String pom = Files.readString(artifact.pom());

    assertThat(pom).contains("<artifactId>" + artifact.id() + "</artifactId>");
    assertThat(pom).contains("<description>");
    assertThat(pom).doesNotContainMatch("<(parent|dependency|repository)>");
  }

  @ParameterizedTest
  @EnumSource
  void theLicenceAndTheAuthorsComeWithIt(Artifact artifact) throws Exception {
    String licence = Files.readString(CHECKOUT.resolve("LICENSE"));
    String pom = Files.readString(artifact.pom());

    assertThat(Jars.read(artifact.jar(), "META-INF/LICENSE")).isEqualTo(licence);
    assertThat(Jars.read(artifact.jar("sources"), "META-INF/LICENSE")).isEqualTo(licence);
    assertThat(pom).containsMatch("<license>\\s*<name>MIT</name>");
    assertThat(pom).containsMatch("<developer>\\s*<name>");
  }

  /** jdeps fails on a missing class. A compiler's own API would show as {@code jdk.compiler}. */
  @ParameterizedTest
  @CsvSource({
    "ANNOTATIONS, java.base",
    "ENGINE, java.base",
    "PROCESSOR, 'java.base,java.compiler'"
  })
  void theJarNeedsOnlyStandardModules(Artifact artifact, String modules) throws Exception {
    // The nullness annotations need not be there at run time.
    String needed =
        Command.tool(Command.JDK, "jdeps")
            .with("--multi-release", 17, "--module-path", Jars.holding(NullMarked.class))
            .with("--add-modules", "org.jspecify", "--print-module-deps", artifact.jar())
            .succeeds();

    assertThat(needed.strip().replace(",org.jspecify", "")).isEqualTo(modules);
  }

  @ParameterizedTest
  @EnumSource
  void theModuleIsNamedAfterThePackageThatHoldsAllItsClasses(Artifact artifact) {
    ModuleDescriptor module = descriptor(artifact);

    assertThat(module.name()).isEqualTo("dev.precast." + artifact.folder());
    assertThat(module.packages().stream().filter(name -> !name.startsWith(module.name())))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ANNOTATIONS, dev/precast/annotations/BraceExpand",
    "ENGINE,      dev/precast/engine/brace/Braces",
    "PROCESSOR,   dev/precast/processor/PrecastProcessor",
  })
  void sourcesAndJavadocComeWithIt(Artifact artifact, String type) throws Exception {
    String pages = String.join("\n", Jars.entries(artifact.jar("javadoc")));

    assertThat(Jars.entries(artifact.jar("sources"))).contains(type + ".java");
    assertThat(pages).contains(type + ".html");
    assertThat(pages).doesNotContain("/internal/");
  }

  /** The annotations get all of doclint when they are packaged. Here the tags are optional. */
  @Test
  void everyPublicItemOfTheEngineHasAComment() throws Exception {
    Stream<String> findings =
        Command.tool(Command.JDK, "javadoc")
            .with("-J-Duser.language=en", "-quiet", "-Xdoclint:missing", "-Xmaxwarns", 100_000)
            .with("--module-path", Jars.holding(NullMarked.class), "-encoding", UTF_8, "-d", temp)
            .with("--source-path", CHECKOUT.resolve("engine/src/main/java"))
            .with("--module", "dev.precast.engine")
            .succeeds()
            .lines()
            .filter(line -> line.contains("warning:") && !line.contains("warning: no @"));

    assertThat(findings).isEmpty();
  }

  @Test
  void theProcessorCarriesTheLicenceOfJavaPoet() throws Exception {
    String licence = "META-INF/licenses/javapoet/LICENSE";

    assertThat(Jars.read(PROCESSOR.jar(), "META-INF/NOTICE")).contains(licence);
    assertThat(Jars.read(PROCESSOR.jar(), licence)).containsMatch("Apache License\\s+Version 2.0");
  }

  @Test
  void theProcessorKnowsItsVersionAndRefusesAnother() throws Exception {
    Path other = temp.resolve("other");
    Trees.copy(CHECKOUT.resolve("annotations/src/main/java"), other);
    new Sample(other)
        .edit(Path.of("dev/precast/annotations/internal/Generated.java"), Artifact.VERSION, "0.9");
    Path classes = Files.createDirectories(temp.resolve("classes"));
    Compiler.JAVAC
        .start(List.of())
        .with("-d", classes)
        .with(Trees.files(other, ".java"))
        .succeeds();

    String output =
        Sample.copy("readme", temp.resolve("user"))
            .compileWithoutPaths(Compiler.JAVAC)
            .with("-cp", classes, "-processorpath", PROCESSOR.jar())
            .fails();

    assertThat(output.lines().filter(line -> line.contains("[Precast"))).hasSize(1);
    assertThat(output)
        .contains(
            "precast-annotations is version 0.9, but precast-processor is " + Artifact.VERSION);
  }

  private static ModuleDescriptor descriptor(Artifact artifact) {
    return ModuleFinder.of(artifact.jar()).findAll().iterator().next().descriptor();
  }
}
