package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.processor.testing.Texts.pick;
import static dev.precast.processor.testing.Texts.quote;
import static dev.precast.processor.testing.Texts.times;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.files.FileWalk;
import dev.precast.engine.glob.Glob;
import dev.precast.engine.glob.Globs;
import dev.precast.engine.match.PatternException;
import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import dev.precast.processor.testing.Matchers;
import dev.precast.processor.testing.Sample;
import dev.precast.processor.testing.Texts;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ant's patterns in the engine, a walk and a generated class, compared with Maven's scanner. */
class AntTest {
  private static final List<String> NAMES = List.of("a", "ab", ".a", "[a]", "{a,b}", "!(a)", "a$");
  private static final List<String> WILDCARDS =
      List.of(
          "**", "**", "**", "*", "?", "a*", "*a", ".*", "**a", "***", "[*", "*(a)", "{*}", "?$");
  private static final List<String> SLASHES = List.of("/", "/", "/", "/", "\\", "//");

  @TempDir static Path root;

  /** Of files and directories. */
  private static List<String> paths;

  private final Random random = Texts.seeded();

  @BeforeAll
  static void createTree() throws IOException {
    for (String top : NAMES) {
      for (String middle : NAMES) {
        Path directory = Files.createDirectories(root.resolve(top).resolve(middle));
        for (String name : NAMES) {
          Files.createFile(directory.resolve(name));
        }
      }
    }
    paths = scan(List.of("**"), true);
    assertThat(paths).hasSize(7 + 7 * 7 + 7 * 7 * 7);
  }

  @TestFactory
  Stream<DynamicTest> listsMatchWhatMavenFinds() {
    List<List<String>> lists = new ArrayList<>(times(100, i -> times(1 + i % 3, j -> pattern())));
    Stream.of("**/.a/**", "a/", "a\\**\\ab", "**/", "**/**", "*/**/**", "!(a)", "a$/**", "a/**/*")
        .forEach(pattern -> lists.add(List.of(pattern)));
    lists.add(List.of("./a/*", "a/./ab", "a/../ab", "../**", "ab"));
    assertThat(lists.stream().filter(list -> !scan(list, true).isEmpty()).count()).isAtLeast(80);
    List<Sample> samples = new ArrayList<>(lists.stream().map(AntTest::sample).toList());
    samples.add(
        Sample.of(
            "@GlobMatch(value = \"AB/**\", ant = true, ignoreCase = true, braces = false)",
            lookup ->
                assertThat(paths.stream().filter(lookup::matches).toList())
                    .containsExactlyElementsIn(scan(List.of("AB/**"), false))));
    return Sample.tests(samples);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          **/*.java     | **/*.java
          **/.git/**    | **/.git{,/**}
          /actuator/**  | /actuator{,/**}
          /**           | /**
          build\\tmp\\ | build/tmp{,/**}
          !a//[b]       | \\!a/\\[b\\]
          """)
  void theGlobIsAsPlainAsItCanBe(String pattern, String glob) {
    assertThat(Globs.fromAnt(pattern)).isEqualTo(glob);
  }

  @Test
  void theManualsWalkLeavesOutWhatTheScannersDo(@TempDir Path tree) throws IOException {
    org.apache.tools.ant.DirectoryScanner ant = new org.apache.tools.ant.DirectoryScanner();
    DirectoryScanner maven = new DirectoryScanner();
    for (String[] excludes :
        List.of(
            org.apache.tools.ant.DirectoryScanner.getDefaultExcludes(),
            DirectoryScanner.DEFAULTEXCLUDES)) {
      for (String exclude : excludes) {
        String name = exclude.split("/", -1)[1].replace('*', 'x');
        Files.writeString(Files.createDirectories(tree.resolve("files")).resolve(name), "");
        Files.writeString(Files.createDirectories(tree.resolve(name)).resolve("a"), "");
      }
    }
    ant.setBasedir(tree.toFile());
    ant.addDefaultExcludes();
    ant.scan();
    maven.setBasedir(tree.toFile());
    maven.addDefaultExcludes();
    maven.scan();

    assertThat(walkAsInTheManual(tree, "MySCMServerInfo|BitKeeper"))
        .containsExactlyElementsIn(ant.getIncludedFiles());
    assertThat(walkAsInTheManual(tree, "gitattributes"))
        .containsExactlyElementsIn(maven.getIncludedFiles());
  }

  private static List<String> walkAsInTheManual(Path tree, String linesLeftOut) throws IOException {
    String manual = Files.readString(Path.of("../docs/migrating.md"));
    Matcher line =
        Pattern.compile("\\.(include|ignore)\\(\"(?!.*(?:" + linesLeftOut + "))(.*)\"\\)")
            .matcher(manual.replaceFirst("(?s).*### Default excludes(.*?)###.*", "$1"));
    FileWalk walk = FileWalk.in(tree).include("**").options(Glob.Option.DOT);
    while (line.find()) {
      walk =
          line.group(1).equals("include")
              ? walk.include(line.group(2))
              : walk.ignore(line.group(2));
    }
    return walk.list().stream().map(path -> path.replace('/', File.separatorChar)).toList();
  }

  @Test
  void mavensRegexIsRefused() {
    assertThat(assertThrows(PatternException.class, () -> Globs.fromAnt("%regex[.*]")))
        .hasMessageThat()
        .startsWith("[PrecastMavenRegex] %regex[...] is a regular expression");
  }

  @Test
  void whatLooksLikeAnotherSyntaxIsText() {
    String source = "@GlobMatch(value = \"node[01-10]/${a}\", ant = true) interface T {}";

    assertThat(Build.of(source).succeeded().load("TLookup").matches("node[01-10]/${a}")).isTrue();
    assertThat(Build.of(source.replace("true", "false")).errors()).isNotEmpty();
  }

  private static Sample sample(List<String> patterns) {
    return Sample.of(
        "@GlobMatch(ant = true, value = " + quote(patterns) + ")",
        lookup -> check(lookup, patterns));
  }

  private static void check(Loaded lookup, List<String> patterns) {
    List<String> expected = scan(patterns, true);
    List<String> globs = patterns.stream().map(Globs::fromAnt).toList();
    assertWithMessage("the engine")
        .that(Glob.compileStrict(globs, Glob.Option.DOT).filter(paths))
        .containsExactlyElementsIn(expected);
    assertWithMessage("the generated class")
        .that(paths.stream().filter(lookup::matches).toList())
        .containsExactlyElementsIn(expected);
    assertWithMessage("a walk").that(walk(globs)).containsExactlyElementsIn(expected);
    Matchers.checkPatterns(lookup, patterns);
  }

  private static List<String> walk(List<String> globs) {
    try {
      return FileWalk.in(root)
          .include(globs.toArray(String[]::new))
          .options(Glob.Option.DOT)
          .filesAndDirectories()
          .list();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> scan(List<String> patterns, boolean caseSensitive) {
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(root.toFile());
    scanner.setIncludes(patterns.toArray(String[]::new));
    scanner.setCaseSensitive(caseSensitive);
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles(), scanner.getIncludedDirectories())
        .flatMap(Stream::of)
        .filter(path -> !path.isEmpty())
        .map(path -> path.replace(File.separatorChar, '/'))
        .toList();
  }

  private String pattern() {
    StringBuilder pattern = new StringBuilder();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      pattern.append(pick(random, random.nextBoolean() ? NAMES : WILDCARDS));
      pattern.append(left > 1 || random.nextInt(5) == 0 ? pick(random, SLASHES) : "");
    }
    return pattern.toString();
  }
}
