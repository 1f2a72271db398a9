package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precast.engine.files.FileWalk.BrokenLinks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares walks with the real git. Linux, because names are any bytes there. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GitComparisonTest {
  @TempDir Path temp;
  private Path top;

  @BeforeEach
  void createRepository() throws Exception {
    top = Trees.create(temp.resolve("top"));
    Git.run(top, "init");
  }

  @Test
  void seededTrees() throws Exception {
    List<String> descriptions = new ArrayList<>();
    for (int seed = 0; seed < 150; seed++) {
      descriptions.add(new IgnoreSample(seed).create(top.resolve("case" + seed)));
    }
    List<Path> kept = Git.kept(top).stream().map(path -> IgnoreSample.resolve(top, path)).toList();
    List<Path> found =
        FileWalk.in(top).gitignore().entries().stream().map(FileEntry::path).toList();

    for (int seed = 0; seed < descriptions.size(); seed++) {
      Path sample = top.resolve("case" + seed);
      assertWithMessage("%s", descriptions.get(seed))
          .that(found.stream().filter(path -> path.startsWith(sample)).toList())
          .containsExactlyElementsIn(
              kept.stream().filter(path -> path.startsWith(sample)).toList());
    }
    assertThat(kept.size()).isLessThan(FileWalk.in(top).ignore(".git").list().size() * 9 / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "a/b", "out", "out/deep"})
  void rulesAboveTheRootAndInTheExcludeFileApply(String root) throws Exception {
    Trees.create(
        top, "x.log", "a/b/x.log", "a/b/x.tmp", "a/b/y.tmp", "a/b/z", "a/b/w", "out/deep/x");
    Trees.write(temp, ".gitignore", "*");
    Trees.write(top, ".git/info/exclude", "*.tmp\n!x.log\n/a/b/z");
    Trees.write(top, ".gitignore", "*.log\n/out/");
    Trees.write(top, "a/.gitignore", "!b/y.tmp");

    assertSameAsGit(top.resolve(root));
  }

  @Test
  void aRootReachedThroughALinkHasTheRulesOfItsRealPlace() throws Exception {
    Trees.create(top, "a/x.log", "a/y");
    Trees.write(top, ".gitignore", "a/*.log");
    Trees.link(temp, "shortcut", "top/a");

    assertSameAsGit(temp.resolve("shortcut"));
  }

  @Test
  void aWorktreeSharesTheExcludeFile() throws Exception {
    Git.run(top, "commit", "--allow-empty", "-m", "first");
    Git.run(top, "worktree", "add", "../tree");
    Trees.write(top, ".git/info/exclude", "*.tmp");
    Path tree = Trees.create(temp.resolve("tree"), "a/x.tmp", "a/y");

    assertSameAsGit(tree);
    assertSameAsGit(tree.resolve("a"));
  }

  @Test
  void aNestedRepositoryHasOnlyItsOwnRules() throws Exception {
    Trees.create(top, "x.log", "x.tmp", "lib/x.log", "lib/x.tmp", "vendor/y");
    Trees.write(top, ".gitignore", "*.log\nvendor");
    Git.run(top.resolve("lib"), "init", "--separate-git-dir", "../.git/lib");
    Git.run(top.resolve("vendor"), "init");
    Trees.write(top, "lib/.git", "gitdir: ../.git/lib\r\n");
    Trees.write(top, ".git/lib/info/exclude", "*.tmp");

    assertSameAsGit(top.resolve("lib"));
    assertSameAsGit(top.resolve("vendor"));
    assertThat(FileWalk.in(top).gitignore().list())
        .containsExactly(".gitignore", "lib/x.log", "x.tmp");
  }

  @Test
  void aStrayDotGitStartsNoRepository() throws Exception {
    Trees.create(top, "a/.git/junk", "a/x.log", "a/y", "b/.git", "b/x.log", "b/y");
    Trees.write(top, ".gitignore", "*.log");

    assertSameAsGit(top);
    assertSameAsGit(top.resolve("a"));
  }

  @Test
  void linksAreFilesAndALinkedGitignoreIsNotRead() throws Exception {
    Trees.create(top, "a/x", "b/.gitignore/x", "real/x");
    Trees.write(top, "rules", "x");
    Trees.write(top, ".gitignore", "alias/");
    Trees.link(top, "a/.gitignore", "../rules");
    Trees.link(top, "alias", "real");
    Trees.link(top, "broken", "nowhere");

    assertSameAsGit(top);
  }

  private static void assertSameAsGit(Path root) throws Exception {
    List<String> kept = Git.kept(root);
    FileWalk walk = FileWalk.in(root).brokenLinks(BrokenLinks.LIST);
    assertThat(walk.gitignore().list()).containsExactlyElementsIn(kept);
    IgnoreRules rules = IgnoreRules.git(root);
    assertThat(walk.list().stream().filter(path -> !rules.ignores(path)).toList())
        .containsExactlyElementsIn(kept);
  }
}
