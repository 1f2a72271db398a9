package dev.precast.processor.generated;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.testing.Build;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java fixes the charset of file names when it starts, so the class runs in a JVM of its own. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class PathLocaleTest {
  private static final String MAIN =
      """
      final class TLookup {
        public static void main(String[] arguments) {
          for (String name : new String[] {"caf%c3%a9.txt", "caf%c3%a8.txt"}) {
            Path path = Path.of(java.net.URI.create("file:///menu/" + name));
            System.out.println(matches(path) + " " + matches(path.getFileName()));
          }
        }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"C", "C.UTF-8"})
  void aNameBeyondAsciiMatches(String locale, @TempDir Path temp) throws Exception {
    Build build = Build.of("@GlobMatch(\"**/café.txt\") interface T {}").succeeded();
    String source = build.load("TLookup").source().replace("final class TLookup {", MAIN);
    Path output = temp.resolve("output");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Files.writeString(temp.resolve("TLookup.java"), source).toString());
    java.environment().put("LC_ALL", locale);
    Process process =
        java.redirectOutput(output.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      assertThat(process.waitFor()).isEqualTo(0);
    } finally {
      process.destroy();
    }

    assertThat(Files.readAllLines(output)).containsExactly("true true", "false false").inOrder();
  }
}
