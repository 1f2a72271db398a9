package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import com.google.common.jimfs.PathNormalization;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Looking up a name must find what reading the directory would. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoredNamesTest {
  @ParameterizedTest(name = "{1} from {0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "project | {README,readme}.md | README.md",
        "project | readme.md |",
        "project | {Src,src,SRC}/* | Src/A.java",
        "project | */{a,A}.java | Src/A.java",
        "project | {Ж,ж} | Ж",
        "project | {caf\u00e9,cafe\u0301} | cafe\u0301",
        "project | {1\u2260,1=\u0338} | 1\u2260",
        "project | ../{LIB,lib,Lib}/* | ../Lib/L.java",
        "project | /WORK/lib/* /work/Lib/* | /work/Lib/L.java",
        "project | ../PROJECT/SRC/* Src/* | Src/A.java",
        "PROJECT | ../project/*.md *.md | README.md",
        "PROJECT | ../*/*.md *.md | README.md",
      })
  void anEntryComesOnceAndAsItIsStored(String root, String include, String expected)
      throws IOException {
    Configuration folding =
        Configuration.unix().toBuilder()
            .setNameCanonicalNormalization(PathNormalization.NFD, PathNormalization.CASE_FOLD_ASCII)
            .build();
    Path real = Jimfs.newFileSystem(folding).getPath("/work/project");
    Trees.create(real, "README.md", "Src/A.java", "Ж", "cafe\u0301", "1\u2260", "../Lib/L.java");
    WatchedFileSystem exFat = new WatchedFileSystem(real);
    exFat.echoesSpelling = true;

    for (Path project : List.of(real, exFat.root())) {
      assertThat(FileWalk.in(project.resolveSibling(root)).include(Trees.words(include)).list())
          .containsExactlyElementsIn(Trees.words(expected));
    }
  }

  @Test
  void whereCaseCountsBothSpellingsAreEntries() throws IOException {
    Path root = Trees.inMemory("Makefile", "makefile", "../Lib/a", "../lib/b");

    assertThat(FileWalk.in(root).include("{M,m}akefile", "../{L,l}ib/*").list())
        .containsExactly("Makefile", "makefile", "../Lib/a", "../lib/b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#",
        "#/*",
        "a/#",
        "*/#/x",
        "{#,b}/x",
        "../#/*",
        "../#/x/*",
        "../top/a/#",
        "/#/*",
        "#/../a/y"
      })
  void aNameThatNoFileCanHaveFindsNothing(String pattern, @TempDir Path temp) throws IOException {
    FileWalk walk = FileWalk.in(Trees.create(temp.resolve("top"), "a/x"));

    for (String name : List.of("n".repeat(300), "語".repeat(100), "n".repeat(5_000), "a\0b")) {
      String impossible = pattern.replace("#", name);
      assertThat(walk.include(impossible, "a/x").list()).containsExactly("a/x");
      assertThat(walk.ignore(impossible).list()).containsExactly("a/x");
    }
  }

  @Test
  void halfASurrogatePairFindsNothing(@TempDir Path temp) throws IOException {
    FileWalk walk = FileWalk.in(Trees.create(temp.resolve("top"), "a/x"));

    assertThat(walk.include("\uD800", "a/\uD800", "../\uD800/*", "a/x").list())
        .containsExactly("a/x");
  }

  @Test
  void anIgnoreFileWhoseNameIsTooLongHasNoRules(@TempDir Path temp) throws IOException {
    FileWalk walk = FileWalk.in(Trees.create(temp, "a/x"));

    for (String name : List.of("n".repeat(300), "語".repeat(100), "n".repeat(5_000))) {
      assertThat(walk.ignoreFiles(name).list()).containsExactly("a/x");
    }
  }
}
