package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JunctionsTest {
  private Path real;
  private WatchedFileSystem windows;
  private FileWalk walk;

  @BeforeEach
  void createTree() throws IOException {
    real = Trees.inMemory("a/x", "cloud/y");
    Trees.link(real, "alias", "a");
    Trees.link(real, "a/up", "..");
    Trees.link(real, "broken", "nowhere");
    Trees.link(real, "drive", "cloud");
    windows = new WatchedFileSystem(real);
    windows.reparsePoints.addAll(List.of("alias", "a/up", "broken", "cloud", "drive"));
    walk = FileWalk.in(windows.root());
  }

  @Test
  void aJunctionIsALinkAndACloudDirectoryIsNot() throws IOException {
    assertThat(walk.list()).containsExactly("a/up", "a/x", "alias", "cloud/y", "drive");
    assertThat(walk.directories().list()).containsExactly("a", "cloud");
    assertThat(walk.include("alias/x").list()).isEmpty();
    assertThat(walk.include("alias").entries().get(0).type()).isEqualTo(FileEntry.Type.LINK);
  }

  @Test
  void followingItEndsAtACycle() throws IOException {
    assertThat(walk.followLinks().list()).containsExactly("a/x", "alias/x", "cloud/y", "drive/y");
  }

  @Test
  void itCanBeBroken() throws IOException {
    assertThat(walk.brokenLinks(FileWalk.BrokenLinks.LIST).list()).contains("broken");
    assertThrows(NoSuchFileException.class, walk.brokenLinks(FileWalk.BrokenLinks.FAIL)::list);
  }

  @Test
  void noRulesAreReadThroughIt() throws IOException {
    Trees.write(real, "a/.gitignore", "x");
    IgnoreRules rules = IgnoreRules.git(windows.root());

    assertThat(rules.ignores("a/x")).isTrue();
    assertThat(rules.ignores("alias/x")).isFalse();
  }
}
