package dev.precast.examples;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectSourcesTest {
  @Test
  void leavesOutWhatGitIgnores(@TempDir Path root) throws IOException {
    for (String file :
        List.of(
            "src/App.java", "src/Old.kt", "src/notes.md", "target/Gen.java", ".ci/Check.java")) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.createFile(root.resolve(file));
    }
    Files.writeString(root.resolve(".gitignore"), "target/\n");
    Files.writeString(root.resolve("src/.gitignore"), "Old.*\n");

    assertThat(ProjectSources.in(root)).containsExactly(".ci/Check.java", "src/App.java").inOrder();
  }
}
