package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import dev.precast.engine.testing.FixedSeed;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of one file read a whole path at once, where a repository goes name by name. */
class IgnorePathsTest {
  private final Random random = new Random(FixedSeed.SEED);

  @Test
  void onePassAgreesWithARepository() throws IOException {
    Path top = Trees.inMemory("a/b/", "b/");
    int ignored = 0;
    for (int i = 0; i < 200; i++) {
      String text = Stream.generate(this::rule).limit(4).collect(joining("\n"));
      Trees.write(top, ".gitignore", text);
      IgnoreRules rules = IgnoreRules.parse(text);
      IgnoreRules repository = IgnoreRules.git(top);
      for (int j = 0; j < 50; j++) {
        String path = any("a", "b", "é", ".") + some(3, "/a", "/b", "/ab", "/é", "/.a", "/", "/.");
        assertWithMessage("%s under %s", path, text)
            .that(rules.ignores(path))
            .isEqualTo(repository.ignores(path));
        ignored += rules.ignores(path) ? 1 : 0;
      }
    }
    assertThat(ignored).isGreaterThan(1_000);
  }

  @Test
  void newDirectoriesCostNoMemory() {
    IgnoreRules rules = IgnoreRules.parse("*.log\nbuild/\n/docs/**/*.tmp");
    List<String> paths =
        IntStream.range(0, 10_000).mapToObj(i -> "docs/" + i + "/.cache/" + i + ".txt").toList();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertThat(paths.stream().limit(100).anyMatch(rules::ignores)).isFalse();

    long before = threads.getCurrentThreadAllocatedBytes();
    boolean anyIgnored = paths.stream().anyMatch(rules::ignores);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(anyIgnored).isFalse();
    assertThat(allocated / paths.size()).isLessThan(8);
  }

  private String rule() {
    return any("", "", "!")
        + any("", "", "/")
        + some(2, "a/", "b/", "*/", "**/")
        + any("a", "b", "a*", "*b", "?", "??", "é", ".*", "*", "**")
        + any("", "", "/");
  }

  private String some(int most, String... parts) {
    return Stream.generate(() -> any(parts)).limit(random.nextInt(most + 1)).collect(joining());
  }

  private String any(String... parts) {
    return parts[random.nextInt(parts.length)];
  }
}
