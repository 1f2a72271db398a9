package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.CHECKOUT;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.ECJ;
import static dev.precast.integration.Compiler.JAVAC;

import jakarta.validation.Constraint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every kind of generated class, before the tools that can fail a user's build. */
final class QualityGatesIT {
  /** The profile {@code slow} puts Error Prone, NullAway and SpotBugs here. */
  private static final String TOOLS = System.getProperty("java.class.path");

  private static final String LIBRARIES =
      Jars.path(ANNOTATIONS.jar(), Jars.holding(Nullable.class), Jars.holding(Constraint.class));

  private static Sample compiled;

  @TempDir Path temp;

  @BeforeAll
  static void compileOnce(@TempDir Path root) throws Exception {
    compiled = Sample.copy("kinds", root);
    compile(compiled, JAVAC).with("-g").succeeds();
  }

  @Test
  void jacocoCountsOnlyTheUsersLines() throws IOException {
    CoverageBuilder coverage = new CoverageBuilder();
    new Analyzer(new ExecutionDataStore(), coverage).analyzeAll(compiled.classes().toFile());

    Stream<String> counted =
        coverage.getSourceFiles().stream()
            .filter(file -> file.getInstructionCounter().getTotalCount() > 0)
            .map(ISourceFileCoverage::getName);
    assertThat(counted).containsExactly("Records.java", "Switches.java", "Templates.java");
  }

  @Test
  void aUserOfTheClassesGetsNoWarningWithoutPrecast() throws Exception {
    Path user =
        Files.writeString(
            temp.resolve("User.java"),
            "class User { int month = kinds.TemplatesFixedCuts.parse(\"\").month(); }");

    String output =
        JAVAC
            .start(List.of())
            .with("-Xlint:all", "-Werror", "-cp", compiled.classes(), "-d", temp, user)
            .succeeds();

    assertThat(output).isEmpty();
  }

  @Test
  void theyAddNoWarningToAModuleThatExportsThem() throws Exception {
    Sample sample = Sample.copy("kinds", temp);
    Files.delete(sample.source("kinds/Records.java"));
    Files.delete(sample.source("kinds/Constraints.java"));
    Files.writeString(
        sample.source("module-info.java"),
        "module kinds { requires static dev.precast.annotations; exports kinds; }");

    String output =
        sample
            .compileWithoutPaths(JAVAC)
            .with("--module-path", ANNOTATIONS.jar(), "-processorpath", PROCESSOR.jar())
            .with("-Xlint:all", "-Xmaxwarns", 1000)
            .succeeds();

    // The sample's own annotations are documented, and so part of the API that it exports.
    assertThat(
            output
                .lines()
                .filter(line -> line.contains("warning:"))
                .filter(line -> !line.startsWith(sample.source("kinds").toString())))
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void eclipseKnowsEverySuppression() throws Exception {
    assertThat(compile(Sample.copy("kinds", temp), ECJ).succeeds()).isEmpty();
  }

  @Test
  @Tag("slow")
  void errorProneAndNullAwayFindNothing() throws Exception {
    assertThat(errorProne(Sample.copy("kinds", temp), "").succeeds()).isEmpty();
  }

  @Test
  @Tag("slow")
  void nullAwayCanBeToldThatGeneratedMethodsTakeNull() throws Exception {
    Sample sample = Sample.copy("kinds", temp);
    Files.writeString(
        sample.source("kinds/Caller.java"),
        "package kinds; class Caller { String text = TemplatesNested.format(1, null, null); }");

    assertThat(errorProne(sample, "").fails()).containsMatch("Caller.java:1: error: .NullAway");
    Trees.delete(sample.root().resolve("target"));
    assertThat(errorProne(sample, "-XepOpt:NullAway:TreatGeneratedAsUnannotated=true").succeeds())
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void spotBugsFindsOnlyTheUsersFaults() throws Exception {
    Path faulty =
        Files.writeString(
            temp.resolve("Faulty.java"), "class Faulty { public int spin() { return spin(); } }");
    JAVAC.start(List.of()).with("-d", temp, faulty).succeeds();

    assertThat(spotBugs("-medium", compiled.classes(), temp))
        .containsExactly("IL_INFINITE_RECURSIVE_LOOP Faulty.java");
  }

  @Test
  @Tag("slow")
  void theManualsFilterKeepsSpotBugsOffGeneratedClasses() throws Exception {
    Path filter = Files.writeString(temp.resolve("filter.xml"), fromManual("FindBugsFilter"));

    assertThat(spotBugs("-low", compiled.classes())).isNotEmpty();
    assertThat(spotBugs("-low", "-exclude", filter, compiled.classes())).isEmpty();
  }

  @Test
  @Tag("slow")
  void theManualsSettingKeepsCheckstyleOffGeneratedSources() throws Exception {
    String setting = fromManual("excludeGeneratedSources");
    Repository repository = Repository.withPrecast("checkstyle");
    Sample project = Readme.project(CHECKOUT, temp);
    project.edit(
        Path.of("pom.xml"),
        "</plugins>",
        """
        <plugin>
          <artifactId>maven-checkstyle-plugin</artifactId>
          <version>3.6.0</version>
          <configuration>
            %s
            <checkstyleRules>
              <module name="Checker">
                <module name="TreeWalker"><module name="AvoidInlineConditionals"/></module>
              </module>
            </checkstyleRules>
          </configuration>
        </plugin></plugins>
        """
            .formatted(setting));

    repository.maven(temp).with("compile", "checkstyle:check").succeeds();
    project.edit(Path.of("pom.xml"), setting, "");
    assertThat(repository.maven(temp).with("compile", "checkstyle:check").fails())
        .containsMatch("ShardsTables.java.*AvoidInlineConditionals");
  }

  private static Command compile(Sample sample, Compiler compiler) throws IOException {
    return sample
        .compileWithoutPaths(compiler)
        .with("--release", 17, "-cp", LIBRARIES, "-processorpath", PROCESSOR.jar());
  }

  /** NullAway is an error, since a warning in generated code would not be shown. */
  private static Command errorProne(Sample sample, String option) throws IOException {
    List<String> accessToJavac = Files.readAllLines(CHECKOUT.resolve(".mvn/jvm.config"));
    return sample
        .compileWithoutPaths(JAVAC, accessToJavac.toArray(String[]::new))
        .with("-cp", LIBRARIES, "-processorpath", PROCESSOR.jar() + File.pathSeparator + TOOLS)
        .with("-processor", "dev.precast.processor.PrecastProcessor")
        .with("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW")
        .with(
            "-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -Xep:NullAway:ERROR"
                + " -XepOpt:NullAway:AnnotatedPackages=kinds "
                + option);
  }

  /** Returns the pattern and the file of each finding. */
  private static List<String> spotBugs(Object... arguments) throws Exception {
    return Command.java()
        .with("-cp", TOOLS, "edu.umd.cs.findbugs.FindBugs2", "-effort:max", "-longBugCodes")
        .with("-auxclasspath", LIBRARIES)
        .with(arguments)
        .succeeds()
        .lines()
        .filter(line -> line.matches("[HML] \\w .*"))
        .map(line -> line.replaceFirst(". . (\\w+) .* (\\w+\\.java).*", "$1 $2"))
        .toList();
  }

  /** Returns the XML element of that name from the page on build set-up. */
  private static String fromManual(String element) throws IOException {
    String page = Files.readString(CHECKOUT.resolve("docs/build-setup.md"));
    String end = "</" + element + ">";
    return page.substring(page.indexOf("<" + element + ">"), page.indexOf(end) + end.length());
  }
}
