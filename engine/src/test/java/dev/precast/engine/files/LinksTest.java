package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.precast.engine.files.FileWalk.BrokenLinks;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each test in memory, and on the disk where that has links. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LinksTest {
  @TempDir Path temp;

  private Path tree(boolean onDisk) throws IOException {
    assumeTrue(!onDisk || !OS.WINDOWS.isCurrentOs());
    Path root = Trees.create(onDisk ? temp.resolve("project") : Trees.inMemory(), "real/x");
    Trees.link(root, "file", "real/x");
    Trees.link(root, "folder", "real");
    return root;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void linksAreListedButNotFollowed(boolean onDisk) throws IOException {
    FileWalk walk = FileWalk.in(tree(onDisk));

    assertThat(describe(walk)).containsExactly("file LINK", "folder LINK", "real/x FILE");
    assertThat(walk.include("folder/x", "folder/*").list()).isEmpty();
    assertThat(walk.directories().list()).containsExactly("real");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void followedLinksAreTheirTargets(boolean onDisk) throws IOException {
    FileWalk walk = FileWalk.in(tree(onDisk)).followLinks();

    assertThat(describe(walk)).containsExactly("file FILE", "folder/x FILE", "real/x FILE");
    assertThat(walk.include("f*").directories().list()).containsExactly("folder");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cyclesAreCut(boolean onDisk) throws IOException {
    Path root = tree(onDisk);
    Trees.link(root, "real/up", "../..");
    FileWalk walk = FileWalk.in(root).ignore("folder").followLinks();

    assertThat(walk.filesAndDirectories().list())
        .containsExactly("file", "real", "real/up", "real/up/project", "real/x");
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void brokenLinks(boolean onDisk, boolean follow) throws IOException {
    Path root = tree(onDisk);
    Trees.link(root, "broken", "nowhere");
    Trees.link(root, "loop", "loop");
    FileWalk plain = FileWalk.in(root).include("[bl]*", "file");
    FileWalk walk = follow ? plain.followLinks() : plain;
    FileWalk strict = walk.brokenLinks(BrokenLinks.FAIL);

    assertThat(walk.list()).containsExactly("file");
    assertThat(walk.brokenLinks(BrokenLinks.LIST).list()).containsExactly("broken", "file", "loop");
    assertThat(strict.ignore("broken", "loop").list()).containsExactly("file");
    assertThat(assertThrows(NoSuchFileException.class, strict.ignore("loop")::list))
        .hasMessageThat()
        .endsWith("broken -> nowhere: The link is broken.");
    List<Path> reported = new ArrayList<>();
    assertThat(strict.onError((path, e) -> reported.add(path)).list()).containsExactly("file");
    assertThat(reported).containsExactly(root.resolve("broken"), root.resolve("loop"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRootMayBeALinkAndDotsMeanWhatTheSystemSays(boolean onDisk) throws IOException {
    Path root = Trees.create(tree(onDisk), "real/deep/y");
    Trees.link(root, "shortcut", "real/deep");

    assertThat(FileWalk.in(root.resolve("shortcut")).include("*", "../*").list())
        .containsExactly("../x", "y");
    assertThat(FileWalk.in(root.resolve("shortcut/..")).include("x").absolute().list())
        .containsExactly(root.resolve("real/x").toRealPath().toString());
  }

  private static List<String> describe(FileWalk walk) throws IOException {
    return walk.entries().stream().map(entry -> entry.text() + " " + entry.type()).toList();
  }
}
