package dev.precast.engine.glob;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.engine.glob.GlobSamples.EFFORT;
import static dev.precast.engine.glob.GlobSamples.allJoinings;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.precast.engine.brace.Braces;
import dev.precast.engine.testing.Interpreter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares matches with what the real Bash lists in a real directory. */
@Tag("slow")
class BashListingTest {
  /** After a star, Bash misjudges an empty rest of the name; see {@link GlobSyntaxTest}. */
  private static final Pattern STAR_BEFORE_GROUP =
      Pattern.compile("\\*(?:[?*]*|[?*]+\\(.*\\)[?*]*)[!@+]\\(");

  /** Bash would leave the test's directory, or list a file under another name. */
  private static final Pattern UNUSUAL_SEGMENT = Pattern.compile("(?:^|/)\\.{0,2}(?:/|$)");

  private final GlobSamples samples = new GlobSamples();

  @TempDir Path directory;

  @BeforeEach
  void needsCaseSensitiveNames() throws Exception {
    Path probe = Files.createFile(directory.resolve("probe"));
    assumeFalse(Files.exists(directory.resolve("PROBE")), "the file system ignores case");
    Files.delete(probe);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nestedGroupsAndLeadingDots(boolean dot) throws Exception {
    List<String> names = allJoinings(List.of("a", "b", "A", "."), "", 3);
    compare(names, patterns(1000, () -> samples.name(2)), dot ? "dotglob" : "");
  }

  @Test
  void groupsThatMayMatchNothingBeforeADot() throws Exception {
    List<String> groups =
        Stream.of("?(", "*(", "+(", "@(", "!(")
            .flatMap(
                open ->
                    Stream.of("a", "|a", "*", ".a", "*|.a", "!(a)|.a", "*.b|.a", "!(.a)|", "?(a)")
                        .map(choices -> open + choices + ")"))
            .toList();
    List<String> patterns = allJoinings(groups, "", 2).stream().map(p -> p + ".b").toList();
    compare(List.of(".b", ".a.b", ".b.b", "a.b", "b.b"), patterns, "");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void directoriesAndGlobstars(int depth) throws Exception {
    // Bash lists directories too, so all files lie at one depth.
    List<String> files =
        allJoinings(List.of("a", "b", ".a", "ab"), "/", depth).stream()
            .filter(path -> path.split("/", -1).length == depth)
            .toList();
    compare(files, patterns(400, samples::path), "");
    compare(files, patterns(200, samples::path), "dotglob");
  }

  @Test
  void unclosedGroupsAndSlashes() throws Exception {
    List<String> names = List.of("a", "@(", "@(a", "(", ")", "@(@(", "@(a)");
    List<String> files =
        names.stream().flatMap(parent -> names.stream().map(name -> parent + "/" + name)).toList();
    List<String> patterns =
        allJoinings(List.of("@(", "(", ")", "a", "/", "?"), "", 5).stream()
            .filter(pattern -> pattern.contains("@(") && isComparable(pattern))
            .toList();
    compare(files, patterns, "", pattern -> "$(echo '" + pattern + "')");
  }

  @Test
  void bracketsWithOddMembers() throws Exception {
    String[] members = {
      "a",
      "c",
      "A",
      "1",
      "]",
      "-",
      "-",
      "!",
      "^",
      "\\]",
      "\\-",
      "\\\\",
      "\\!",
      "a-c",
      "[:alpha:]",
      "[:upper:]",
      "[:punct:]",
      "[:none:]",
      "[::]",
      "[.a.]",
      "[.-.]",
      "{a,c}"
    };
    Supplier<String> bracket = () -> "[" + samples.text(1, 4, members) + "]";
    List<String> patterns =
        patterns(1500, bracket).stream().filter(pattern -> !pattern.contains("-[:")).toList();
    compare(allJoinings(List.of("abcA1]-!^\\[:".split("")), "", 2), patterns, "");
  }

  @Test
  void ignoringCase() throws Exception {
    // Bash folds only the segments that have a wildcard.
    compare(
        allJoinings(List.of("a", "b", "A", "B", "."), "", 3),
        patterns(500, () -> samples.name(1) + "?(b)"),
        "nocaseglob");
  }

  private static List<String> patterns(int count, Supplier<String> pattern) {
    return Stream.generate(pattern)
        .filter(text -> !text.matches("!(?!\\().*"))
        .filter(text -> Braces.expand(text).stream().allMatch(BashListingTest::isComparable))
        .limit((long) count * EFFORT)
        .toList();
  }

  private static boolean isComparable(String word) {
    return !STAR_BEFORE_GROUP.matcher(word).find() && !UNUSUAL_SEGMENT.matcher(word).find();
  }

  private void compare(List<String> names, List<String> patterns, String shellOption)
      throws Exception {
    compare(names, patterns, shellOption, pattern -> pattern);
  }

  /** {@code asWord} gets a pattern past Bash's parser, which takes no unbalanced parentheses. */
  private void compare(
      List<String> names, List<String> patterns, String shellOption, UnaryOperator<String> asWord)
      throws Exception {
    List<String> files = names.stream().filter(name -> !name.matches("\\.\\.?")).toList();
    for (String file : files) {
      Files.createDirectories(directory.resolve(file).getParent());
      Files.writeString(directory.resolve(file), "");
    }
    StringBuilder script = new StringBuilder("LC_ALL=C; cd '" + directory + "' || exit 1\n");
    script.append("shopt -s extglob globstar nullglob ").append(shellOption).append('\n');
    patterns.forEach(
        pattern -> script.append("printf '%s ' " + asWord.apply(pattern) + "; echo\n"));
    Glob.Option[] options =
        switch (shellOption) {
          case "dotglob" -> new Glob.Option[] {Glob.Option.DOT};
          case "nocaseglob" -> new Glob.Option[] {Glob.Option.IGNORE_CASE};
          default -> new Glob.Option[0];
        };

    List<String> listings = Interpreter.bash().run(script);

    assertThat(listings).hasSize(patterns.size());
    Set<String> existing = Set.copyOf(files);
    for (int i = 0; i < patterns.size(); i++) {
      assertWithMessage("%s %s", patterns.get(i), shellOption)
          .that(Glob.compile(patterns.get(i), options).filter(files))
          .containsExactlyElementsIn(
              Arrays.stream(listings.get(i).split(" "))
                  .filter(existing::contains)
                  .collect(toSet()));
    }
  }
}
