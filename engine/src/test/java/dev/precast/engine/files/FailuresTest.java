package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.files.WalkFilter.Decision;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FailuresTest {
  private Path real;
  private WatchedFileSystem system;
  private FileWalk walk;

  @BeforeEach
  void createTree() throws IOException {
    real = Trees.inMemory("a/x", "b/secret/y", "c/z");
    system = new WatchedFileSystem(real);
    walk = FileWalk.in(system.root());
  }

  @AfterEach
  void noHandleLeaks() {
    assertThat(system.openDirectories.get()).isEqualTo(0);
  }

  @Test
  void theRootMustBeADirectoryEvenWithAHandler() {
    FileWalk missing = FileWalk.in(real.resolve("nope")).onError((path, e) -> {});

    assertThat(assertThrows(NoSuchFileException.class, missing::list))
        .hasMessageThat()
        .isEqualTo("/work/project/nope: The root directory does not exist.");
    assertThrows(NoSuchFileException.class, missing::stream);
    assertThat(assertThrows(ExecutionException.class, missing.listAsync(Runnable::run)::get))
        .hasCauseThat()
        .isInstanceOf(NoSuchFileException.class);
    assertThat(assertThrows(NotDirectoryException.class, FileWalk.in(real.resolve("a/x"))::list))
        .hasMessageThat()
        .isEqualTo("/work/project/a/x");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void anUnreadableDirectoryFailsTheWalkWithItsPath(int threads) {
    system.denied.add("b/secret");

    assertThat(assertThrows(AccessDeniedException.class, walk.threads(threads)::list).getFile())
        .isEqualTo("/work/project/b/secret");
  }

  @Test
  void aStreamThatFailsClosesItsDirectoriesItself() throws IOException {
    system.failing.add("b/secret");
    Stream<String> paths = walk.stream();

    assertThat(assertThrows(UncheckedIOException.class, paths::toList))
        .hasMessageThat()
        .contains("/work/project/b/secret: java.io.IOException: Input/output error");
  }

  @Test
  void soDoesOneWhoseConsumerFails() throws IOException {
    Stream<Integer> numbers = walk.stream().map(Integer::valueOf);

    assertThrows(NumberFormatException.class, numbers::toList);
  }

  @Test
  void aHandlerLetsTheWalkGoOn() throws IOException {
    system.denied.add("b/secret");
    system.failing.add("a");
    Trees.write(real, "c/.gitignore", "z\0");
    List<String> reported = new ArrayList<>();

    assertThat(walk.gitignore().onError((path, e) -> reported.add(path.toString())).list())
        .containsExactly("a/x", "c/.gitignore", "c/z");
    assertThat(reported)
        .containsExactly("/work/project/a", "/work/project/b/secret", "/work/project/c/.gitignore");
  }

  @Test
  void whatIsNotNeededMayBeUnreadable() throws IOException {
    system.denied.addAll(List.of(".", "b/secret"));

    assertThat(walk.include("{a,b}/**").ignore("**/secret").list()).containsExactly("a/x");
  }

  @Test
  void entriesThatVanishAreSkipped() throws IOException {
    Trees.create(real, "d/", "e", "f", "g/");
    WalkFilter vandal =
        entry -> {
          switch (entry.name()) {
            case "d" -> Files.delete(real.resolve("d"));
            case "e" -> {
              Files.delete(real.resolve("e"));
              Files.delete(real.resolve("f"));
              Files.readString(entry.path());
            }
            case "g" -> {
              Files.delete(real.resolve("g"));
              Files.createFile(real.resolve("g"));
            }
            default -> {}
          }
          return Decision.PASS;
        };

    assertThat(walk.filter(vandal).list()).containsExactly("a/x", "b/secret/y", "c/z");
  }

  @Test
  void aFilterThatFailsOnAHelperThreadFailsTheWalk() {
    FileWalk failing =
        walk.threads(4)
            .filter(entry -> entry.depth() == 1 ? Decision.PASS : Decision.valueOf("no such"));

    assertThat(assertThrows(IllegalArgumentException.class, failing::list))
        .hasMessageThat()
        .contains("no such");
  }
}
