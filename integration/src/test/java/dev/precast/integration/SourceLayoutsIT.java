package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.ANNOTATIONS;
import static dev.precast.integration.Artifact.PROCESSOR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sources in which a qualified name does not lead to one type. */
@Tag("slow")
final class SourceLayoutsIT {
  @TempDir Path temp;

  @Test
  void aCompactSourceFileGetsItsClasses() throws Exception {
    compileCompact(
            """
            @RangeRegex(min = 1, max = 3) static final int ZONE = 1;
            @BraceExpand static final String HOSTS = "h{1..3}";
            @GlobMatch("*.txt") interface Text {}
            void main() { IO.println(MainHosts.get(MainZone.MAX - 1) + " " + MainTextLookup.matches("a.txt")); }
            """)
        .succeeds();

    String output =
        Command.of(Compiler.jdkOfAtLeast(25).resolve("bin/java"))
            .with("-cp", classes(), "Main")
            .succeeds();
    assertThat(output).isEqualTo("h3 true\n");
  }

  @Test
  void slipsInACompactSourceFileAreReportedInPlace() throws Exception {
    String output =
        compileCompact(
                """
                @RangeRegex(min = 1, max = 3) static final int ZONE = 4;
                @PatternSwitch enum Kind { @When(glob = "a") A }
                @TextTemplate("{name}") record Key(String name) {}
                @RangeRegex(min = 1, max = 3) static final Object sound = null;
                @RangeRegex(min = 1, max = MainSound.MAX) static final Object late = null;
                void main() {}
                """)
            .fails();

    assertThat(output).contains("Main.java:2: error: [PrecastOutOfRange] Main.ZONE: ");
    assertThat(output).contains("Main.java:3: error: [PrecastNotAnEnum] Main.Kind: ");
    assertThat(output).contains("Main.java:4: error: [PrecastUnusableRecord] Main.Key: ");
    assertThat(output).contains("Main.java:6: error: [PrecastUnresolvedValue] Main.late: ");
    assertThat(output).doesNotContainMatch("InternalError|duplicate class");
  }

  @ParameterizedTest
  @EnumSource(Compiler.class)
  void declarationsThatTheCompilerRefusesCauseNoCrash(Compiler compiler) throws Exception {
    Path source =
        write(
            "Twice.java",
            """
            import dev.precast.annotations.*;
            class Twice extends Missing {
              int same;
              @BraceExpand("{a") static final Object same = null;
              class In {}
              @BraceExpand("{a") class In { @BraceExpand("b") Unknown field; }
              void method() { @BraceExpand("a") class Local { @BraceExpand("{a") static final Object field = null; } }
            }
            @BraceExpand("{a") class Twice { @BraceExpand("a") static final Object other = null; }
            """);

    String output =
        withPrecast(compiler.start(List.of()), "-cp").with("--release", 17, source).fails();

    assertThat(output).contains("Twice.java");
    assertThat(output).doesNotContain("Exception");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "NEWEST_JAVAC"})
  void twoModulesUseOnePackageName(Compiler compiler) throws Exception {
    for (String module : List.of("east", "west")) {
      write(
          "src/" + module + "/module-info.java",
          "module " + module + " { requires static dev.precast.annotations; }");
      write(
          "src/" + module + "/util/Net.java",
          """
          package util;
          import dev.precast.annotations.*;
          public class Net {
            @BraceExpand("%s{1,2}") static final Object hosts = null;
            @RangeRegex(min = 1, max = NetHosts.SIZE) static final Object number = null;
            public static void main(String[] args) {
              System.out.println(NetHosts.list() + " " + NetNumber.MAX);
            }
          }
          """
              .formatted(module));
    }

    assertThat(compileModules(compiler).succeeds()).isEmpty();
    assertThat(runModule("east")).isEqualTo("[east1, east2] 2\n");
    assertThat(runModule("west")).isEqualTo("[west1, west2] 2\n");

    write("src/west/util/NetNumber.java", "package util; class NetNumber { static int MAX; }");
    String output = compileModules(compiler).fails();
    assertThat(output).containsMatch("west.util.Net.java:5: error: \\[PrecastClassExists]");
    assertThat(output).endsWith("1 error\n");
  }

  private Command compileModules(Compiler compiler) throws IOException {
    return withPrecast(compiler.start(List.of()), "--module-path")
        .with("--release", 17, "--module-source-path", temp.resolve("src"))
        .with(Trees.files(temp.resolve("src"), ".java"));
  }

  private String runModule(String module) throws Exception {
    return Command.java().with("-p", classes(), "-m", module + "/util.Net").succeeds();
  }

  private Command compileCompact(String members) throws IOException {
    Path source = write("Main.java", "import dev.precast.annotations.*;\n" + members);
    return withPrecast(Command.tool(Compiler.jdkOfAtLeast(25), "javac"), "-cp").with(source);
  }

  private Command withPrecast(Command compiler, String pathOption) throws IOException {
    return compiler
        .with(pathOption, ANNOTATIONS.jar(), "-processorpath", PROCESSOR.jar())
        .with("-d", Files.createDirectories(classes()))
        .with("-s", Files.createDirectories(temp.resolve("generated")));
  }

  private Path classes() {
    return temp.resolve("classes");
  }

  private Path write(String name, String text) throws IOException {
    Path file = temp.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
