package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class IgnoreRulesTest {
  @ParameterizedTest(name = "[{0}] on [{1}]: {3}")
  @CsvSource(
      delimiter = '|',
      value = {
        "*.log | a/b.log | true | without a slash, at any depth",
        "/b.log | a/b.log | false | a leading slash anchors",
        "a/b | x/a/b | false | so does a slash inside",
        "a/ | a | false | a final slash spares a file",
        "a/ | x/a/ | true | and does not anchor",
        "a | a/b/c | true | all below an ignored directory",
        "a/;!a/b | a/b | true | nothing returns from an ignored directory",
        "a/*;!a/b | a/b | false | but from one whose entries are ignored",
        "!a;a | a | true | the last rule decides",
        "a/** | a/ | false | only what is inside",
        "a/**/b | a/b | true | no directory between",
        "a/x**/b  | a/x/y/b | false | stars after other characters are one star",
        "foo**/bar | foobar | false | so the slash after them must be there",
        "foo**/bar | foox/bar | true | and they match within the name",
        "/a**;!/a | a/b | false | also at the end",
        "?/x**/b | a/x/y/b | false | also after a wildcard",
        "? | é | false | one byte",
        "?? | é | true | two bytes",
        "[[:alpha:]]* | é | false | classes are ASCII",
        "'a  ' | a | true | trailing spaces go",
        "'a\\ ' | 'a ' | true | unless escaped",
        "'#a' | '#a' | false | a comment",
        "\\#a | '#a' | true | an escaped hash",
        "[a | [a | false | an unclosed bracket matches nothing",
        "a\\ | a\\ | false | nor does a final backslash",
        "{a,b} | a | false | no braces",
        "a | ./x//a | true | dots and doubled slashes in the path",
        "* | '' | false | the directory of the rules itself",
      })
  void followsGit(String rules, String path, boolean ignored, String reason) {
    assertWithMessage("%s", reason)
        .that(IgnoreRules.parse(rules.replace(';', '\n')).ignores(path))
        .isEqualTo(ignored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void decodesAFileWithAByteOrderMark(String charset) throws IOException {
    Path file = Trees.inMemory().resolve(".npmignore");
    Files.writeString(file, Character.toString(0xFEFF) + "*.log\r\né", Charset.forName(charset));
    IgnoreRules rules = IgnoreRules.read(file);

    assertThat(Stream.of("a.log", "é", "a").filter(rules::ignores)).containsExactly("a.log", "é");
  }

  @ParameterizedTest
  @CsvSource({
    "2a002e006100, Line 1 has a NUL byte",
    "610a2a002e00, Line 2 has a NUL byte",
    "fffe00002a000000, UTF-32",
    "fffe2a002e, starts as UTF-16",
  })
  void refusesWhatItWouldMisread(String hex, String message) throws IOException {
    Path root = Trees.inMemory("a/x");
    Files.write(root.resolve("a/.gitignore"), HexFormat.of().parseHex(hex));

    IOException e = assertThrows(IOException.class, FileWalk.in(root).gitignore()::list);
    assertThat(e).hasMessageThat().startsWith("/work/project/a/.gitignore: ");
    assertThat(e).hasMessageThat().contains(message);
    IgnoreRules rules = IgnoreRules.git(root);
    assertThrows(UncheckedIOException.class, () -> rules.ignores("a/x"));
  }

  @Test
  void refusesAHugeFileAndTextWithNul() throws IOException {
    Path file = Trees.write(Trees.inMemory(), "rules", "#".repeat((4 << 20) + 1));

    assertThat(assertThrows(IOException.class, () -> IgnoreRules.read(file)))
        .hasMessageThat()
        .contains("4 MiB");
    assertThrows(IllegalArgumentException.class, () -> IgnoreRules.parse("*\0.\0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/a", "../a", "a/../b"})
  void refusesAPathThatLeavesItsDirectory(String path) {
    IgnoreRules rules = IgnoreRules.parse("a");

    assertThrows(IllegalArgumentException.class, () -> rules.ignores(path));
  }

  @Test
  void takesWindowsPaths() throws IOException {
    try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
      IgnoreRules rules = IgnoreRules.parse("a/b/");

      assertThat(rules.ignores(windows.getPath("a\\b"), true)).isTrue();
      assertThat(rules.ignores(windows.getPath("a\\b"), false)).isFalse();
      Path absolute = windows.getPath("C:\\a\\b");
      assertThrows(IllegalArgumentException.class, () -> rules.ignores(absolute, true));
    }
  }

  @Test
  void neitherBacktracksNorOverflows() {
    IgnoreRules stars = IgnoreRules.parse("*a".repeat(1_500) + "b");
    IgnoreRules globstars = IgnoreRules.parse("**/a/".repeat(300) + "b");

    assertThat(stars.ignores("a".repeat(3_000))).isFalse();
    assertThat(stars.ignores("a".repeat(3_000) + "b")).isTrue();
    assertThat(globstars.ignores("a/".repeat(50_000) + "c")).isFalse();
    assertThat(globstars.ignores("a/".repeat(50_000) + "b")).isTrue();
  }

  @Test
  void aWalkTakesRulesAsTextAndFromNamedFiles() throws IOException {
    Path root = Trees.inMemory("a.log", "a.tmp", "lib/b.log", "lib/c.log", "out/x", ".git/x");
    Trees.write(root, ".npmignore", "*.log\n.npmignore");
    Trees.write(root, "lib/.npmignore", "!b.log\n!*.tmp");
    Trees.create(root, "lib/d.tmp");

    FileWalk walk = FileWalk.in(root).ignoreFiles(".npmignore");

    assertThat(walk.ignoreRules(IgnoreRules.parse("/out\n*.tmp")).list())
        .containsExactly(".git/x", "lib/b.log");
    assertThrows(IllegalArgumentException.class, () -> walk.ignoreFiles("config/ignore"));
    IgnoreRules git = IgnoreRules.git(root);
    assertThrows(IllegalArgumentException.class, () -> walk.ignoreRules(git));
  }

  @Test
  void withoutARepositoryRulesStartAtTheRootOrAtABareDotGit() throws IOException {
    Path root = Trees.inMemory("a.log", "a.tmp");
    Trees.write(root, "../.gitignore", "*.log");
    FileWalk walk = FileWalk.in(root).gitignore();
    assertThat(walk.list()).containsExactly("a.log", "a.tmp");

    Trees.create(root, "../.git/");
    assertThat(walk.list()).containsExactly("a.tmp");
  }
}
