package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.engine.glob.Glob.Option.IGNORE_CASE;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.precast.engine.glob.Globs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FileSystemsTest {
  @TempDir Path temp;

  @Test
  void windows() throws IOException {
    try (FileSystem system = Jimfs.newFileSystem(Configuration.windows())) {
      Path root = system.getPath("C:\\Work (old)");
      Trees.create(root, "src/App.java", "src/out/O.java", "README.md", "../lib/L.java");
      Trees.write(root, ".gitignore", "src/out/\r\n");
      FileWalk walk = FileWalk.in(root).gitignore();

      assertThat(walk.include("**/*.java").list()).containsExactly("src/App.java");
      assertThat(walk.include("src/*").absolute().list())
          .containsExactly("C:/Work (old)/src/App.java");
      assertThat(walk.include("C:/lib/*", Globs.fromWindowsPath(root + "\\README.md")).list())
          .containsExactly("C:/lib/L.java", "README.md");
      assertThat(walk.include("{README,readme}.md", "SRC/*").list()).containsExactly("README.md");
      assertThat(walk.include("readme.md").options(IGNORE_CASE).list())
          .containsExactly("README.md");
      assertThat(walk.include("a:b", "a<b/*", "src\\\\App.java", "D:/x/*").list()).isEmpty();
    }
  }

  @Test
  void zipFile() throws IOException {
    Path zip = temp.resolve("sources.zip");
    try (FileSystem system = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
      Trees.create(system.getPath("/"), "a/A.java", "a/b/B.java", "a/b/B.class", "c/C.java");
      Trees.write(system.getPath("/"), ".gitignore", "/c");
    }
    try (FileSystem system = FileSystems.newFileSystem(zip)) {
      FileWalk walk = FileWalk.in(system.getPath("/")).gitignore().followLinks();

      assertThat(walk.include("**/*.java").list()).containsExactly("a/A.java", "a/b/B.java");
      assertThat(walk.include("a/b/B.class").absolute().list()).containsExactly("/a/b/B.class");
      assertThat(walk.directories().markDirectories().list()).containsExactly("a/", "a/b/");
      assertThat(FileWalk.in(system.getPath("a")).include("../c/*").list())
          .containsExactly("../c/C.java");
    }
  }

  @Test
  void theEmptyPathIsTheWorkingDirectory() throws IOException {
    Path empty = Trees.inMemory("a/x").getFileSystem().getPath("");

    assertThat(FileWalk.in(empty).gitignore().list()).containsExactly("project/a/x");
    assertThat(FileWalk.in(empty).include("project/a/x").absolute().list())
        .containsExactly("/work/project/a/x");
  }

  @Test
  void findsOddNames() throws IOException {
    String[] names = {"a b/ c ", "line\nbreak/x", "日本語/😀", "back\\slash", "[x]/{y,z}"};
    Path root = Trees.inMemory(names);

    assertThat(FileWalk.in(root).include("**").list()).containsExactlyElementsIn(names);
    for (String name : names) {
      assertThat(FileWalk.in(root).include(Globs.escape(name)).list()).containsExactly(name);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void entersADirectoryWhoseNameCannotBeDecoded() throws IOException {
    Path directory = Files.createDirectory(IgnoreSample.resolve(temp, "caf\351"));
    Files.writeString(directory.resolve("a.txt"), "found");

    List<FileEntry> entries = FileWalk.in(temp).include("**/*.txt").entries();

    assertThat(entries).hasSize(1);
    assertThat(Files.readString(entries.get(0).path())).isEqualTo("found");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPipeIsNoFileAndNoIgnoreFile() throws Exception {
    Process mkfifo = new ProcessBuilder("mkfifo", temp.resolve(".gitignore").toString()).start();
    assertThat(mkfifo.waitFor()).isEqualTo(0);
    FileWalk walk = FileWalk.in(temp).gitignore();

    assertThat(walk.list()).isEmpty();
    assertThat(walk.filesAndDirectories().entries().get(0).type()).isEqualTo(FileEntry.Type.OTHER);
  }

  @Test
  void depthTakesNoStack() throws Exception {
    String deep = "d/".repeat(1_000) + "x";
    Path root = Trees.inMemory();
    Path directory = root;
    for (int i = 0; i < 1_000; i++) {
      directory = Files.createDirectory(directory.resolve("d"));
    }
    Files.createFile(directory.resolve("x"));
    FileWalk walk = FileWalk.in(root).ignoreRules(IgnoreRules.parse("**/y")).followLinks();
    ExecutorService smallStack =
        Executors.newSingleThreadExecutor(task -> new Thread(null, task, "small", 1 << 16));
    try (Stream<String> paths = walk.stream()) {
      assertThat(walk.listAsync(smallStack).get()).containsExactly(deep);
      assertThat(smallStack.submit(paths::toList).get()).containsExactly(deep);
    } finally {
      smallStack.shutdown();
    }
  }
}
