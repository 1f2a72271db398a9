package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.files.WalkFilter.Decision;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HooksTest {
  private Path root;

  @BeforeEach
  void createTree() throws IOException {
    root = Trees.inMemory("a/x", "b/y");
  }

  @ParameterizedTest
  @CsvSource({
    "PASS, a a/x b b/y",
    "INCLUDE, a a/x b b/y",
    "EXCLUDE, a/x b b/y",
    "PRUNE, b b/y",
    "INCLUDE_AND_PRUNE, a b b/y",
  })
  void aFilterDecidesOnADirectory(Decision decision, String expected) throws IOException {
    FileWalk walk = FileWalk.in(root).filesAndDirectories().filter(on("a", decision));

    assertThat(walk.list()).containsExactlyElementsIn(Trees.words(expected));
  }

  @Test
  void theFirstFilterThatDoesNotPassDecides() throws IOException {
    FileWalk walk =
        FileWalk.in(root).filter(on("x", Decision.INCLUDE)).filter(entry -> Decision.EXCLUDE);

    assertThat(walk.list()).containsExactly("a/x");
    assertThat(walk.ignore("**/x").list()).isEmpty();
  }

  @Test
  void aFilterMayReadContentAndAnswerLater() throws IOException {
    Trees.write(root, "b/y", "generated");
    FileWalk walk = FileWalk.in(root);
    WalkFilter handWritten =
        entry ->
            entry.type() == FileEntry.Type.FILE
                    && Files.readString(entry.path()).equals("generated")
                ? Decision.EXCLUDE
                : Decision.PASS;
    FileWalk later =
        walk.filterAsync(
            entry ->
                CompletableFuture.supplyAsync(
                    () -> entry.name().equals("a") ? Decision.PRUNE : Decision.PASS));

    assertThat(walk.filter(handWritten).list()).containsExactly("a/x");
    assertThat(later.list()).containsExactly("b/y");
  }

  @Test
  void aFailedAnswerIsAnErrorOfItsEntry() {
    FileWalk walk =
        FileWalk.in(root)
            .include("a/x")
            .filterAsync(entry -> CompletableFuture.failedFuture(new IOException("offline")));

    assertThat(assertThrows(IOException.class, walk::list))
        .hasMessageThat()
        .isEqualTo("/work/project/a: java.io.IOException: offline");
  }

  @Test
  void aListenerHearsEverythingAndTheEndOnce() throws IOException {
    Trees.create(root, "a/z");
    WatchedFileSystem system = new WatchedFileSystem(root);
    system.denied.add("b");
    List<String> events = new ArrayList<>();
    FileWalk walk = FileWalk.in(system.root()).include("*/{x,y}*").listener(recorder(events));

    try (Stream<String> paths = walk.onError((path, e) -> {}).stream()) {
      assertThat(paths).containsExactly("a/x");
    }
    assertThat(events)
        .containsExactly("read project", "-a", "read a", "+a/x", "-a/z", "-b", "failed b", "end")
        .inOrder();

    events.clear();
    assertThrows(AccessDeniedException.class, walk.threads(4)::list);
    assertThat(events).containsAtLeast("failed b", "end").inOrder();
    assertThat(events.indexOf("end")).isEqualTo(events.size() - 1);
  }

  private static WalkFilter on(String name, Decision decision) {
    return entry -> entry.name().equals(name) ? decision : Decision.PASS;
  }

  private static WalkListener recorder(List<String> events) {
    return new WalkListener() {
      @Override
      public void directoryRead(Path directory) {
        events.add("read " + directory.getFileName());
      }

      @Override
      public void included(FileEntry entry) {
        events.add("+" + entry);
      }

      @Override
      public void excluded(FileEntry entry) {
        events.add("-" + entry);
      }

      @Override
      public void failed(Path path, IOException error) {
        events.add("failed " + path.getFileName());
      }

      @Override
      public void finished() {
        events.add("end");
      }
    };
  }
}
