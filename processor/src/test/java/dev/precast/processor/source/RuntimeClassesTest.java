package dev.precast.processor.source;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.precast.engine.files.FileEntry;
import dev.precast.engine.files.FileWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Every runtime class keeps the promises of generated code, with all of its members. */
class RuntimeClassesTest {
  private static final Path PACKAGE =
      Path.of("../engine/src/main/java/dev/precast/engine/internal/runtime");

  @Test
  void compileAsGeneratedCodeDoes() throws IOException {
    List<JavaFileObject> files = new ArrayList<>();
    for (FileEntry entry : FileWalk.in(PACKAGE).include("*/[A-Z]*.java").entries()) {
      String name = entry.path().getFileName().toString().replace(".java", "");
      String source = Files.readString(entry.path());
      assertWithMessage("%s is ASCII", name).that(source.chars().allMatch(c -> c <= '~')).isTrue();
      assertWithMessage("the imports of %s", name)
          .that(source)
          .doesNotContainMatch(
              "import (?!java\\.|dev\\.precast\\.engine\\.internal\\.runtime\\.|org\\.jspecify\\.annotations\\.Nullable;)");
      assertWithMessage("the resource for %s", name).that(RuntimeClass.find(name)).isPresent();
      assertWithMessage("the functions of %s", name)
          .that(RuntimeClass.find(name).orElseThrow().functions())
          .hasSize(
              source.contains("private " + name + "() {}")
                  ? source.split("\n  (public |private )?static ", -1).length - 1
                  : 0);
      files.add(
          JavaFileObjects.forSourceString(
              name, source.replaceAll("import org\\.jspecify.*|@Nullable", "")));
    }

    assertThat(files).isNotEmpty();
    assertThat(
            Compiler.javac()
                .withClasspath(List.of())
                .withOptions("--release", 8, "-Xlint:all,-options", "-Werror")
                .compile(files))
        .succeededWithoutWarnings();
  }
}
