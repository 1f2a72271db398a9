package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.CHECKOUT;
import static dev.precast.integration.Artifact.PROCESSOR;
import static dev.precast.integration.Compiler.ECJ;
import static dev.precast.integration.Compiler.JAVAC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Generated constraints, used in the build that generates them, under Hibernate Validator. */
@Tag("slow")
final class ValidationIT {
  /** Each holds a Hibernate Validator and all that it needs. Maven copies them there. */
  private static final Path JAKARTA = CHECKOUT.resolve("integration/target/validation/jakarta");

  private static final Path JAVAX = JAKARTA.resolveSibling("javax");

  @TempDir Path temp;

  @ParameterizedTest
  @EnumSource
  void constraintsWorkInEveryPlace(Compiler compiler) throws Exception {
    Sample sample = Sample.copy("constraints", temp);

    compile(sample, compiler, JAKARTA).succeeds();

    assertThat(run(sample, JAKARTA, "app.Main")).isEqualTo(sample.expected());
  }

  @Test
  void javaxIsUsedWhereItIsAlone() throws Exception {
    Sample sample = Sample.copy("constraints", temp);
    sample.edit(sample.source("app/Main.java"), "jakarta.", "javax.");
    sample.edit(sample.source("rules/Rules.java"), "jakarta.", "javax.");

    compile(sample, JAVAC, JAVAX).succeeds();

    assertThat(run(sample, JAVAX, "app.Main")).isEqualTo(sample.expected());
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "NEWEST_JAVAC"})
  void release8PassesLintAndDoclintWithJakartaBeforeJavax(Compiler compiler) throws Exception {
    Sample sample = Sample.copy("constraints", temp);
    Trees.delete(sample.source("app"));

    String output =
        compile(sample, compiler, JAVAX, JAKARTA)
            .with("-Xlint:all,-options", "-Xdoclint:all/package", "-Werror")
            .succeeds();

    assertThat(output).isEmpty();
    assertThat(Files.readString(sample.generatedSources().resolve("rules/ValidPort.java")))
        .contains("import jakarta.validation.Constraint;");
  }

  @Test
  void aConstraintOfTheUsersOwnIsLeftToOtherProcessors() throws Exception {
    Sample sample = Sample.copy("constraints", temp);

    assertThat(compile(sample, JAVAC, JAKARTA).with("-Xlint:processing").succeeds())
        .containsMatch("No processor claimed .*jakarta.validation.Constraint");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "NEWEST_JAVAC"})
  void aRecordInAModuleIsValidated(Compiler compiler) throws Exception {
    Sample sample = Sample.copy("constraints-modular", temp);

    compileModule(sample, compiler).with("-Xlint:all,-processing", "-Werror").succeeds();
    String output =
        Command.java()
            .with("--module-path", Jars.path(sample.classes(), JAKARTA))
            .with("--add-modules", "ALL-MODULE-PATH", "--module", "shop/shop.Server")
            .succeeds();

    assertThat(output).isEqualTo(sample.expected());
  }

  @Test
  void aRecordIsValidatedAfterEcj() throws Exception {
    Sample sample = Sample.copy("constraints-modular", temp);
    Files.delete(sample.source("module-info.java"));

    onClassPath(sample, ECJ, JAKARTA).with("--release", 17).succeeds();

    assertThat(run(sample, JAKARTA, "shop.Server")).isEqualTo(sample.expected());
  }

  @Test
  void aModuleHasToRequireTheApi() throws Exception {
    Sample sample = Sample.copy("constraints-modular", temp);
    sample.edit(sample.source("module-info.java"), "requires jakarta.validation;", "");

    assertThat(compileModule(sample, JAVAC).with("--add-modules", "jakarta.validation").fails())
        .contains("[PrecastNoValidationApi] Server.Port");
  }

  @Test
  void aNameThatIsTakenIsAnError() throws Exception {
    String output = compile(Sample.copy("constraint-slips", temp), JAVAC, JAKARTA).fails();

    assertThat(output).containsMatch(error(4, "ClassCollision", "constraint"));
    assertThat(output).containsMatch(error(10, "ClassCollision", "constraint"));
    assertThat(output).containsMatch(error(13, "ClassCollision", "className"));
    assertThat(output).containsMatch(error(16, "ClassExists", "constraint"));
    assertThat(output).contains("4 errors");
  }

  /** The default package is the hard case: a hidden name cannot be qualified there. */
  @Test
  void aConstraintOrItsLookupClassMayHaveAnyNameThatTheCodeUses() throws Exception {
    List<String> names =
        List.of(
            ("List Validator Constraint ConstraintValidator ConstraintValidatorContext Payload"
                    + " Target Retention RetentionPolicy Repeatable Documented ElementType Generated"
                    + " Override Class String CharSequence text context")
                .split(" ", -1));
    for (String attributes :
        List.of(
            "constraint = \"%s\", className = \"C%d\"",
            "className = \"%s\", constraint = \"C%d\"")) {
      Sample sample = new Sample(Files.createTempDirectory(temp, "names"));
      StringBuilder source = new StringBuilder("class Names {");
      for (int i = 0; i < names.size(); i++) {
        source.append("@dev.precast.annotations.RangeRegex(");
        source.append(attributes.formatted(names.get(i), i)).append(") interface F" + i + " {}");
      }
      Files.createDirectories(sample.source(""));
      Files.writeString(sample.source("Names.java"), source + "}");

      compile(sample, JAVAC, JAKARTA).succeeds();

      assertThat(sample.generated()).hasSize(2 * names.size());
    }
  }

  @Test
  void aPatternThatIsLongerThanAConstantGetsAShortMessage() throws Exception {
    Sample sample = Sample.copy("constraints", temp);
    String many = "\"" + "x".repeat(40_000) + "\", ";
    sample.edit(sample.source("rules/Rules.java"), "\"local\"", many + many + "\"local\"");

    compile(sample, JAVAC, JAKARTA).succeeds();

    assertThat(run(sample, JAKARTA, "app.Main"))
        .containsMatch(
            "region must match \\S+ or x{1,500}\\.\\.\\.x{1,500} or local, in any case\n");
  }

  private static String error(int line, String tag, String attributeInFix) {
    return "Slips.java:%d: error: \\[Precast%s].*\n.*\n.*\n *Set .*%s "
        .formatted(line, tag, attributeInFix);
  }

  private static Command compile(Sample sample, Compiler compiler, Path... libraries)
      throws IOException {
    return onClassPath(sample, compiler, libraries).with("--release", 8);
  }

  private static Command onClassPath(Sample sample, Compiler compiler, Path... libraries)
      throws IOException {
    return sample
        .compileWithoutPaths(compiler)
        .with("-cp", classPath(ANNOTATIONS.jar(), libraries), "-processorpath", PROCESSOR.jar());
  }

  private static Command compileModule(Sample sample, Compiler compiler) throws IOException {
    return sample
        .compileWithoutPaths(compiler)
        .with("--module-path", Jars.path(ANNOTATIONS.jar(), JAKARTA))
        .with("--processor-path", PROCESSOR.jar(), "--release", 17);
  }

  private static String run(Sample sample, Path library, String mainClass) throws Exception {
    return Command.java().with("-cp", classPath(sample.classes(), library), mainClass).succeeds();
  }

  private static String classPath(Path first, Path... libraries) throws IOException {
    List<Path> entries = new ArrayList<>(List.of(first));
    for (Path library : libraries) {
      entries.addAll(Trees.files(library, ".jar"));
    }
    return Jars.path(entries.toArray(Path[]::new));
  }
}
