package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.glob.Glob.Option.DOT;
import static dev.precast.engine.glob.Glob.Option.MERGE_SLASHES;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.glob.Glob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Compares the pruned walk with testing every file of the tree with a {@link Glob}. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class GlobComparisonTest {
  private static final List<String> NAMES = List.of("a", "b", "A", ".a", "1", "2", "a.b");
  private static final List<String> SEGMENTS =
      List.of(
          "a",
          "a",
          "b",
          "b",
          ".a",
          "1",
          "*",
          "*",
          "**",
          "**",
          "?",
          ".*",
          "{a,b}",
          "{1..3}",
          "{1..999}",
          "{a/b,1}",
          "{a,**}",
          "{.,a}",
          "a{,.b}",
          "[ab]",
          "!(a)",
          "@(a|1)",
          "a*",
          "x");

  private final Random random = new Random(4);

  @Test
  void seededTreesAndPatterns() throws IOException {
    int found = 0;
    for (int tree = 0; tree < 10; tree++) {
      Path root = Trees.inMemory();
      List<String> files = new ArrayList<>();
      fill(root, "", files);
      for (int i = 0; i < 100; i++) {
        found += compare(root, files);
      }
    }
    assertThat(found).isGreaterThan(5_000);
  }

  private int compare(Path root, List<String> files) throws IOException {
    List<Glob.Option> options =
        Stream.of(Glob.Option.values()).filter(unused -> random.nextInt(6) == 0).toList();

    List<String> include = patterns(1 + random.nextInt(3));
    List<String> ignore = patterns(random.nextInt(3));
    Glob.Option[] given = options.toArray(Glob.Option[]::new);
    Glob included = Glob.compile(include, with(options, MERGE_SLASHES));
    // With nothing dropped before it, a leading negation has nothing to bring back.
    List<String> dropping =
        ignore.stream().dropWhile(pattern -> isNegated(pattern, options)).toList();
    Glob ignored = Glob.compile(dropping, with(options, MERGE_SLASHES, DOT));
    List<String> expected =
        files.stream()
            .filter(file -> included.matches(file) && !matchesItOrAParent(ignored, file))
            .sorted()
            .toList();

    FileWalk walk =
        FileWalk.in(root)
            .include(include.toArray(String[]::new))
            .ignore(ignore.toArray(String[]::new))
            .options(given);
    String description = include + " without " + ignore + " " + options;
    assertWithMessage("%s", description).that(walk.threads(3).list()).isEqualTo(expected);
    try (Stream<String> paths = walk.stream()) {
      assertWithMessage("%s", description).that(paths.sorted().toList()).isEqualTo(expected);
    }
    return expected.size();
  }

  private static boolean isNegated(String pattern, List<Glob.Option> options) {
    String marks =
        pattern.replaceAll(
            options.contains(Glob.Option.NO_EXTGLOB) ? "[^!].*" : "!\\(.*|[^!].*", "");
    return marks.length() % 2 == 1;
  }

  private static Glob.Option[] with(List<Glob.Option> options, Glob.Option... more) {
    return Stream.concat(options.stream(), Stream.of(more)).toArray(Glob.Option[]::new);
  }

  @Test
  void bracesMeanWhatTheirChoicesMeanApart() throws IOException {
    List<String> scraps =
        List.of("a", "b", "/", "/", "*", "{a,b}", "{a/,*}", "{,a}", "{/,}", "{a,*b}", "{.,1/}");
    Path root = Trees.inMemory();
    fill(root, "", new ArrayList<>());
    FileWalk walk = FileWalk.in(root).filesAndDirectories().expandDirectories();
    int found = 0;
    for (int i = 0; i < 500; i++) {
      StringBuilder pattern = new StringBuilder("{a,b,*,1}");
      random.ints(random.nextInt(4), 0, scraps.size()).forEach(k -> pattern.append(scraps.get(k)));
      if (pattern.indexOf("{.,1/}{.,1/}") < 0) {
        String[] apart = Braces.expand(pattern.toString()).toArray(String[]::new);
        List<String> included = walk.include(pattern.toString()).list();
        assertWithMessage("include %s", pattern)
            .that(included)
            .isEqualTo(walk.include(apart).list());
        assertWithMessage("ignore %s", pattern)
            .that(walk.ignore(pattern.toString()).list())
            .isEqualTo(walk.ignore(apart).list());
        found += included.size();
      }
    }
    assertThat(found).isGreaterThan(1_000);
  }

  private static boolean matchesItOrAParent(Glob glob, String path) {
    int slash = path.lastIndexOf('/');
    return glob.matches(path) || (slash > 0 && matchesItOrAParent(glob, path.substring(0, slash)));
  }

  private void fill(Path root, String prefix, List<String> files) throws IOException {
    for (String name : NAMES) {
      int kind = random.nextInt(3);
      if (kind == 0 && prefix.length() < 7) {
        fill(root, prefix + name + "/", files);
      } else if (kind < 2) {
        Trees.create(root, prefix + name);
        files.add(prefix + name);
      }
    }
  }

  private List<String> patterns(int count) {
    return Stream.generate(() -> pattern()).limit(count).toList();
  }

  private String pattern() {
    StringBuilder pattern = new StringBuilder(random.nextInt(5) == 0 ? "!" : "");
    for (int i = random.nextInt(3); i > 0; i--) {
      pattern.append(segment()).append(random.nextBoolean() ? "//" : "/");
    }
    // A final dot would name a directory, which Glob has no notion of.
    return pattern + segment().replace("{.,a}", "a");
  }

  private String segment() {
    return SEGMENTS.get(random.nextInt(SEGMENTS.size()));
  }
}
