package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.engine.glob.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Java fixes the charset of file names when it starts, so these walks run in a JVM of their own.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class LocaleTest {
  @ParameterizedTest
  @ValueSource(strings = {"C", "C.UTF-8"})
  void namesBeyondAsciiAreFound(String locale, @TempDir Path temp) throws Exception {
    for (String file :
        List.of("top/café/a", "top/café/.gitignore", "top/thé", "top/règles", "top/b", "été/c")) {
      Path path = IgnoreSample.resolve(temp, new String(file.getBytes(UTF_8), ISO_8859_1));
      Files.createDirectories(path.getParent());
      Files.writeString(path, "a\nthé");
    }
    Files.createFile(IgnoreSample.resolve(Files.createDirectory(temp.resolve("old")), "x\351"));
    Path output = temp.resolve("output");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path") + ":" + System.getProperty("jdk.module.path", ""),
            Walks.class.getName(),
            temp.toString());
    java.environment().put("LC_ALL", locale);
    Process process =
        java.redirectOutput(output.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      assertThat(process.waitFor()).isEqualTo(0);
    } finally {
      process.destroy();
    }

    assertThat(Files.readAllLines(output))
        .containsExactly(
            "literal [café/a, thé]",
            "wildcard [café/a, thé]",
            "ignore [b]",
            "base [../été/c]",
            "back into the root [café/a]",
            "ignored base []",
            "absolute [" + temp.toRealPath() + "/été/c]",
            "ignore file [b, café/.gitignore, règles]",
            "nested rules true",
            "braces [b, café/a, thé]",
            "other case [café/a]",
            "expanded [café/a]",
            "predicates [café/a]",
            "rules [b, règles]",
            "rules on a path true",
            "relative path true",
            "absolute path true",
            "path with dots true",
            "other name false",
            "beside a name that is not UTF-8 true",
            "root [../thé, a]",
            "not UTF-8 [../old/x\uFFFD]")
        .inOrder();
  }

  static final class Walks {
    private Walks() {}

    public static void main(String[] arguments) throws IOException {
      Path top = Path.of(arguments[0], "top");
      FileWalk walk = FileWalk.in(top);
      print("literal", walk.include("café/*", "thé").list());
      print("wildcard", walk.include("caf?/a", "*[é]").list());
      print("ignore", walk.ignore("café", "*é", "r?gles").list());
      print("base", walk.include("../été/*").list());
      print("back into the root", walk.include("../top/café/*").list());
      print("ignored base", walk.include("../été/*").ignore("../été/c").list());
      print("absolute", walk.include("../été/*").absolute().list());
      print("ignore file", walk.ignoreFiles("règles").list());
      print("nested rules", IgnoreRules.git(top).ignores("café/a"));
      print("braces", walk.include("{café/a,thé,b}").list());
      print("other case", walk.include("CAFÉ/A").options(Glob.Option.IGNORE_CASE).list());
      print("expanded", walk.include("café").expandDirectories().list());
      Glob glob = Glob.compile("café/*");
      print("predicates", walk.include(glob::matches, glob::couldMatchBelow).list());
      print("rules", walk.ignoreRules(IgnoreRules.parse("café/\nth??")).list());
      Path cafe = walk.include("café").directories().entries().get(0).path();
      print("rules on a path", IgnoreRules.parse("café").ignores(cafe.getFileName(), true));
      Path name = cafe.getFileName();
      print("relative path", glob.matches(name.resolve("a")));
      print("absolute path", Glob.compile("/**/top/caf?").matches(cafe));
      print(
          "path with dots",
          Glob.compile("../café/..").matches(Path.of("..").resolve(name).resolve("..")));
      print("other name", Glob.compile("cafè").matches(name));
      Path old = walk.include("../old/*").entries().get(0).path().getFileName();
      print("beside a name that is not UTF-8", Glob.compile("café/x?").matches(name.resolve(old)));
      print("root", FileWalk.in(cafe).include("../café/*", "../thé").list());
      print("not UTF-8", walk.include("../old/x\uFFFD").list());
    }

    private static void print(String label, Object result) {
      System.out.writeBytes((label + " " + result + "\n").getBytes(UTF_8));
      System.out.flush();
    }
  }
}
