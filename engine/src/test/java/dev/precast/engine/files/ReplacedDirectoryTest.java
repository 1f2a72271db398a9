package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.files.WalkFilter.Decision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On real files, a filter replaces the directory {@code a} after the walk has seen it. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReplacedDirectoryTest {
  enum Replacement {
    FILE,
    PIPE,
    LINK,
    BROKEN_LINK,
    LINK_TO_ITSELF,
    OTHER_DIRECTORY
  }

  @TempDir Path temp;
  private Path root;

  @BeforeEach
  void createTrees() throws IOException {
    root = Trees.create(temp.resolve("root"), "a/b/x", "a/b/.gitignore", "c/b/x");
    Trees.create(temp.resolve("outside"), "b/x", "b/.gitignore");
  }

  /** With the first pattern directories are read, and with the others names are looked up. */
  static Stream<Arguments> cases() {
    List<Arguments> cases = new ArrayList<>();
    for (Replacement replacement :
        List.of(
            Replacement.FILE,
            Replacement.PIPE,
            Replacement.LINK,
            Replacement.BROKEN_LINK,
            Replacement.LINK_TO_ITSELF)) {
      for (String pattern : List.of("**/x", "*/b/x", "*/b/?")) {
        cases.add(Arguments.of(replacement, pattern, "a"));
        cases.add(Arguments.of(replacement, pattern, "a/b"));
      }
    }

    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aListSkipsIt(Replacement replacement, String pattern, String when) throws IOException {
    assertThat(walk(replacement, when).include(pattern).list()).containsExactly("c/b/x");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aStreamWithIgnoreFilesSkipsIt(Replacement replacement, String pattern, String when)
      throws IOException {
    try (Stream<String> paths = walk(replacement, when).include(pattern).gitignore().stream()) {
      assertThat(paths.toList()).containsExactly("c/b/x");
    }
  }

  @Test
  void aFilterThatFailsOnAnEntryOfItDoesNotFailTheWalk() throws IOException {
    WalkFilter reader =
        entry -> {
          Files.size(entry.path());
          return Decision.PASS;
        };

    assertThat(walk(Replacement.FILE, "a/b/x").filter(reader).include("**/x").list())
        .containsExactly("c/b/x");
  }

  @Test
  void aLinkIsEnteredIfLinksAreFollowed() throws IOException {
    assertThat(walk(Replacement.LINK, "a").followLinks().include("**/x").list())
        .containsExactly("a/b/x", "c/b/x");
  }

  @Test
  void anotherDirectoryIsEntered() throws IOException {
    assertThat(walk(Replacement.OTHER_DIRECTORY, "a").include("**/x").list())
        .containsExactly("a/b/x", "c/b/x");
  }

  private FileWalk walk(Replacement replacement, String when) {
    return FileWalk.in(root)
        .filter(
            entry -> {
              if (entry.text().equals(when)) {
                replace(root.resolve("a"), replacement);
              }
              return Decision.PASS;
            });
  }

  private void replace(Path directory, Replacement replacement) throws IOException {
    Files.move(directory, temp.resolve("moved"));
    switch (replacement) {
      case FILE -> Files.createFile(directory);
      case PIPE -> createPipe(directory);
      case LINK -> Trees.link(root, "a", "../outside");
      case BROKEN_LINK -> Trees.link(root, "a", "nowhere");
      case LINK_TO_ITSELF -> Trees.link(root, "a", "a");
      case OTHER_DIRECTORY -> Files.move(temp.resolve("outside"), directory);
    }
  }

  private static void createPipe(Path path) throws IOException {
    Process mkfifo = new ProcessBuilder("mkfifo", path.toString()).start();
    assertThat(mkfifo.onExit().join().exitValue()).isEqualTo(0);
  }
}
