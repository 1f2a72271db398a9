package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.precast.engine.internal.walk.LinkCounts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A walk skips unwanted names in a directory without subdirectories, and must lose nothing. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LinkCountsTest {
  @TempDir Path root;

  @Test
  void onlyADirectoryWithoutSubdirectoriesIsALeaf() throws IOException {
    assumeTrue(Set.of("ext4", "xfs", "tmpfs").contains(Files.getFileStore(root).type()));
    Trees.create(root, "outer/inner/file");

    assertThat(new LinkCounts().showNoSubdirectories(root.resolve("outer/inner"))).isTrue();
    assertThat(new LinkCounts().showNoSubdirectories(root.resolve("outer"))).isFalse();
  }

  @Test
  void otherFileSystemsAreNotTrusted() throws IOException {
    Path inMemory = Trees.create(Trees.inMemory(), "leaf/file");

    assertThat(new LinkCounts().showNoSubdirectories(inMemory.resolve("leaf"))).isFalse();
    assertThat(new LinkCounts().showNoSubdirectories(root.resolve("missing"))).isFalse();
  }

  @Test
  void aDirectoryThatIsNamedLikeAFileIsEntered() throws IOException {
    Trees.create(root, "a.txt", "notes.txt/A.java", "notes.txt/b.txt", "z.txt");

    assertThat(FileWalk.in(root).include("**/*.java").list()).containsExactly("notes.txt/A.java");
    assertThat(FileWalk.in(root).include("**/*.txt").directories().list())
        .containsExactly("notes.txt");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkInALeafIsFollowed() throws IOException {
    Trees.create(root, "leaf/a.txt", "other/A.java");
    Trees.link(root, "leaf/link", "../other");

    assertThat(FileWalk.in(root).include("leaf/**/*.java").followLinks().list())
        .containsExactly("leaf/link/A.java");
  }
}
