package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.glob.Glob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts what a walk does to the file system. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PruningTest {
  private Path real;
  private WatchedFileSystem system;

  @BeforeEach
  void createTree() throws IOException {
    real =
        Trees.inMemory(
            "pom.xml",
            "src/a/main/A.java",
            "src/a/test/T.java",
            "out/x/O.java",
            ".idea/I.java",
            "7/x",
            "../lib/L.java");
    system = new WatchedFileSystem(real);
  }

  @ParameterizedTest(name = "{0} without {1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "*.xml | | .",
        "src/a/main/*.java | | src/a/main",
        "src/*/main/**/*.java | | src src/a/main",
        "{src/a,out}/* | | src/a out",
        "pom.xml src/a/{main,test}/A.java | |",
        "missing/** | |",
        "**/*.java !src/** !7/** | | . out out/x",
        "**/*.java | src **/x/** 7/ | . out",
        "**/*.java | ** |",
        "** !** | |",
        "*/ | | .",
        "../lib/* | | ../lib",
        "/work/project/out/x/* | | out/x",
        "{1..1000000}/x | | .",
      })
  void readsOnlyWhereSomethingCanBeListed(String include, String ignore, String reads)
      throws IOException {
    FileWalk.in(system.root()).include(Trees.words(include)).ignore(Trees.words(ignore)).list();

    assertThat(system.reads).containsExactlyElementsIn(Trees.words(reads));
  }

  @Test
  void aStaticPatternIsOneLookUpBesideTheRoot() throws IOException {
    assertThat(FileWalk.in(system.root()).include("pom.xml").list()).containsExactly("pom.xml");
    assertThat(system.lookUps).containsExactly(".", "pom.xml");
  }

  @Test
  void aRangeIsNotExpandedAndANameThatCannotMatterIsNotLookedUp() throws IOException {
    assertThat(FileWalk.in(system.root()).include("{1..1000000}/x").list()).containsExactly("7/x");
    assertThat(system.lookUps).containsExactly(".", "7", "7/x", "7");
  }

  @Test
  void whatGitIgnoresIsNotRead() throws IOException {
    Trees.write(real, ".gitignore", "/out\n.*\ntest/\n[0-9]");
    Trees.create(real, ".git/objects/");

    assertThat(FileWalk.in(system.root()).gitignore().list())
        .containsExactly("pom.xml", "src/a/main/A.java");
    assertThat(system.reads).containsExactly(".", "src", "src/a", "src/a/main");
  }

  @Test
  void neitherIgnoredNamesNorAbsentIgnoreFilesAreLookedUp() throws IOException {
    Trees.write(real, ".gitignore", "T.java\nout");

    assertThat(FileWalk.in(system.root()).gitignore().list()).contains("src/a/main/A.java");
    assertThat(system.lookUps).contains("src/a/main/A.java");
    assertThat(system.lookUps).containsNoneOf("src/a/test/T.java", "out", "src/a/.gitignore");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 127, 128, 500})
  void anIgnoreFileCountsWhereverTheListingHasIt(int others) throws IOException {
    for (int i = 0; i < others; i++) {
      // This file system lists a hyphen before a dot.
      Trees.create(real, "many/-" + i);
    }
    Trees.write(real, "many/.gitignore", "-*");

    assertThat(FileWalk.in(system.root()).include("*/-*").gitignore().list()).isEmpty();
    assertThat(FileWalk.in(system.root()).gitignore().list()).contains("many/.gitignore");
  }

  @Test
  void entriesThatWereReadAheadComeBeforeTheFailure() throws IOException {
    system.failing.add("src/a/main");
    List<Path> failed = new ArrayList<>();

    assertThat(FileWalk.in(system.root()).gitignore().onError((path, e) -> failed.add(path)).list())
        .contains("src/a/main/A.java");
    assertThat(failed).containsExactly(system.root().resolve("src/a/main"));
  }

  @Test
  void theDepthLimitsReading() throws IOException {
    assertThat(FileWalk.in(system.root()).maxDepth(0).list()).isEmpty();
    assertThat(FileWalk.in(system.root()).maxDepth(2).list())
        .containsExactly(".idea/I.java", "7/x", "pom.xml");
    assertThat(system.reads).containsExactly(".", ".idea", "7", "out", "src");
  }

  @Test
  void aPairOfPredicatesPrunesToo() throws IOException {
    Glob glob = Glob.compile("out/**/*.java");

    assertThat(FileWalk.in(system.root()).include(glob::matches, glob::couldMatchBelow).list())
        .containsExactly("out/x/O.java");
    assertThat(system.reads).containsExactly(".", "out", "out/x");
  }

  @Test
  void aStreamReadsNoFurtherThanItsConsumerAsks() throws IOException {
    try (Stream<String> paths = FileWalk.in(system.root()).include("src/**").stream()) {
      assertThat(system.reads).isEmpty();
      assertThat(paths.iterator().next()).isEqualTo("src/a/main/A.java");
      assertThat(system.entriesRead.get()).isEqualTo(3);
      assertThat(system.openDirectories.get()).isEqualTo(3);
    }
    assertThat(system.openDirectories.get()).isEqualTo(0);
  }
}
