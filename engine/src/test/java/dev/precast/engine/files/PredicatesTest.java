package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.engine.glob.Glob;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PredicatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "*/",
        "**/",
        "a/",
        "a/*/",
        "a/**",
        "a/**/",
        "**/b/",
        "**/b/**",
        "*",
        "**/*",
        "{a,c}/",
        "*/ a/*",
        "**/ **/*.txt",
        "!a",
        "** !a",
        "*/ !c/"
      })
  void aPairOfPredicatesListsWhatItsPatternsDo(String patterns) throws IOException {
    FileWalk walk = FileWalk.in(Trees.inMemory("a/b/d/x.txt", "a/y.txt", "c/b", ".e/", "z"));
    Glob glob = Glob.compile(List.of(Trees.words(patterns)));

    for (FileWalk typed : List.of(walk, walk.directories(), walk.filesAndDirectories())) {
      assertThat(typed.include(glob::matches, glob::couldMatchBelow).list())
          .isEqualTo(typed.include(Trees.words(patterns)).list());
    }
  }

  @Test
  void theFinalSlashDoesNotBringBackWhatAHandWrittenPredicateRejects() throws IOException {
    FileWalk walk = FileWalk.in(Trees.inMemory("a/b/", "out/")).directories();

    assertThat(walk.include(path -> !path.endsWith("out"), path -> true).list())
        .containsExactly("a", "a/b");
    assertThat(walk.include(path -> path.startsWith("a/"), path -> true).list())
        .containsExactly("a/b");
  }
}
