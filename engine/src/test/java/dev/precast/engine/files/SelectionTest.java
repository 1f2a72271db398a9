package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.glob.Glob.Option.IGNORE_CASE;
import static dev.precast.engine.glob.Glob.Option.MATCH_BASE;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.match.PatternException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SelectionTest {
  private Path root;

  @BeforeEach
  void createTree() throws IOException {
    root =
        Trees.inMemory(
            "a.js",
            ".env",
            "src/b.js",
            "src/gen/c.js",
            "src/gen/.d",
            "../lib/l.js",
            "../lib/l.tmp",
            "../top.js");
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      value = {
        "** src/** src/b.js | | a.js src/b.js src/gen/c.js | no entry comes twice",
        "** !src/gen | | a.js src/b.js src/gen/c.js | a negation drops only what it matches",
        "** src/gen/c.js | src/gen | a.js src/b.js | ignore wins, with all below",
        "src/**/.d | src/*/* | | ignore matches dotfiles",
        "** | src/** !src/b.js | a.js src/b.js | a negation in ignore",
        "** | a.js/ src/gen/ | a.js src/b.js | a final slash means a directory",
        "!src/** | | .env a.js | a leading negation starts from everything",
        "src//*.js | | src/b.js | a run of slashes is one",
        "src/{,gen}/*.js | | src/b.js src/gen/c.js | also where a choice is empty",
        ".//src///gen//c.js ..//lib//*.js | | ../lib/l.js src/gen/c.js | and in a base",
        "** | src//gen | a.js src/b.js | and in ignore",
        "** | !src/b.js src/gen | a.js src/b.js | a negation in ignore brings back, and no more",
        "** | !src/b.js | a.js src/b.js src/gen/c.js | alone it drops nothing",
        "** | {a.js/,src/gen/} | a.js src/b.js | a final slash in each choice",
        "** | src/{gen/,b.js} | a.js | in some choices",
        "** | {a.js,src/gen}{/,x} | a.js src/b.js | in braces of its own",
        "** | src/gen/{,x} | a.js src/b.js | before an empty choice",
        "../lib/* | */lib/*.tmp | ../lib/l.js | a wildcard in ignore matches ..",
        "../lib/* | **/lib/** | | a globstar covers the base",
        "../lib/* | **/lib | | also as a directory",
        "../lib/*.js | .* **/.* | ../lib/l.js | the way up is not dropped as a directory",
        "src | | | a directory is not a file",
        " | | | an empty list",
        "./src/./b.js | | src/b.js | dots",
        "../lib/*.js | | ../lib/l.js | above the root",
        "/work/lib/*.js | | /work/lib/l.js | absolute, outside the root",
        "/work/project/src/*.js | | src/b.js | absolute, inside the root",
        "a.js ../project/a.js /work/*/a.js src/../a.js | | a.js | one file by four spellings",
        "../lib/l.js /work/lib/l.js | | ../lib/l.js | the first spelling names it",
        "../*.js ../*/*.js | | ../lib/l.js ../top.js a.js | through the root",
        "{..,src}/*.js | | ../top.js src/b.js | braces that go up",
        "../lib/* | **/*.tmp | ../lib/l.js | a globstar ignores outside the root too",
        "../lib/* !**/*.tmp | | ../lib/l.js | and negates there",
        "../lib/* | *.js | ../lib/l.js ../lib/l.tmp | other patterns stay in the root",
        "/work/**/*.js | src **/project/** | /work/lib/l.js /work/top.js a.js | the root is no name",
        "** | /work/project/src | a.js | an absolute ignore",
        "../lib/* | /work/lib | | ignoring the base itself",
        "/work/project/** !src/** src/b.js | | a.js src/b.js | order counts across spellings",
        "../missing/* ../top.js/x/* | | | bases that are no directories",
      })
  void selects(String include, String ignore, String expected, String reason) throws IOException {
    FileWalk walk = FileWalk.in(root).include(Trees.words(include)).ignore(Trees.words(ignore));

    assertWithMessage("%s", reason)
        .that(walk.list())
        .containsExactlyElementsIn(Trees.words(expected))
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"*/../a.js", "**/{..,x}/a", "{1..1000}/../a"})
  void refusesToGoUpFromAWildcard(String pattern) {
    PatternException e =
        assertThrows(PatternException.class, FileWalk.in(root).include(pattern)::list);

    assertThat(e).hasMessageThat().contains("cannot follow '..'");
  }

  @Test
  void optionsApplyToIncludeAndIgnore() throws IOException {
    FileWalk walk = FileWalk.in(root).options(IGNORE_CASE, MATCH_BASE);

    assertThat(walk.include("*.JS", "../LIB/*").ignore("GEN", "*.TMP").list())
        .containsExactly("../lib/l.js", "a.js", "src/b.js");
  }

  @Test
  void aPlainNameCanStandForAllBelowIt() throws IOException {
    FileWalk walk = FileWalk.in(root).expandDirectories();

    assertThat(walk.include("src", "a.js").list())
        .containsExactly("a.js", "src/b.js", "src/gen/c.js");
    assertThat(walk.include(".", "!src/gen/").list()).containsExactly("a.js", "src/b.js");
    assertThat(walk.include("../lib").list()).containsExactly("../lib/l.js", "../lib/l.tmp");
    assertThat(walk.include("s*").list()).isEmpty();
    assertThat(walk.include("{src,*.js}").list())
        .containsExactly("a.js", "src/b.js", "src/gen/c.js");
    assertThat(walk.include("{src/gen/,s*}").list()).containsExactly("src/gen/c.js");
    assertThat(walk.include("src/{g{en,*},x}").list()).containsExactly("src/gen/c.js");
    assertThat(walk.include("{,a.js}{,x}").list()).containsExactly("a.js");
  }

  @Test
  void listsDirectories() throws IOException {
    FileWalk walk = FileWalk.in(root);

    assertThat(walk.directories().list()).containsExactly("src", "src/gen");
    assertThat(walk.include("*/").filesAndDirectories().list()).containsExactly("src");
    assertThat(walk.include("src/*").filesAndDirectories().markDirectories().list())
        .containsExactly("src/b.js", "src/gen/");
    assertThat(walk.include("../lib/", "/work/project/src/").directories().list())
        .containsExactly("../lib", "src");
  }

  @Test
  void spellsAbsolutePathsWithoutDots() throws IOException {
    assertThat(FileWalk.in(root.resolve("src/..")).include("a.js", "../top.js").absolute().list())
        .containsExactly("/work/project/a.js", "/work/top.js");
  }

  @Test
  void anEntryDescribesItsFile() throws IOException {
    Path file = Trees.write(root, "src/b.js", "12345");
    FileEntry entry = FileWalk.in(root).include("*/b.js").entries().get(0);

    assertThat(entry.name()).isEqualTo("b.js");
    assertThat(entry.text()).isEqualTo("src/b.js");
    assertThat(entry.path()).isEqualTo(file);
    assertThat(entry.type()).isEqualTo(FileEntry.Type.FILE);
    assertThat(entry.depth()).isEqualTo(2);
    assertThat(entry.attributes().size()).isEqualTo(5);
  }

  @Test
  void aSettingLeavesTheWalkItCameFromAlone() throws IOException {
    FileWalk walk = FileWalk.in(root).include("a.js");

    assertThat(walk.include(".env").list()).containsExactly(".env", "a.js");
    assertThat(walk.list()).containsExactly("a.js");
  }

  @Test
  void refusesBadSettings() {
    FileWalk walk = FileWalk.in(root);

    assertThrows(IllegalArgumentException.class, () -> walk.maxDepth(-1));
    assertThrows(IllegalArgumentException.class, () -> walk.threads(0));
    assertThrows(IllegalArgumentException.class, () -> walk.timeout(Duration.ofSeconds(-1)));
    assertThrows(NullPointerException.class, () -> walk.include("a", null));
    FileWalk patterned = walk.include("a");
    assertThrows(IllegalStateException.class, () -> patterned.include(p -> true, d -> true));
  }
}
