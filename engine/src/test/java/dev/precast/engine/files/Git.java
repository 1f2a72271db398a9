package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The real git, without the user's configuration. A test that lacks it is skipped. */
final class Git {
  private Git() {}

  /** Returns what git prints, with one char for each byte. */
  static String run(Path directory, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.excludesFile="));
    command.addAll(List.of("-c", "user.name=test", "-c", "user.email=test@example.com"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    Process process;
    try {
      process = builder.start();
    } catch (IOException missing) {
      return abort("git is not installed: " + missing.getMessage());
    }
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertWithMessage("exit code of %s", command).that(process.waitFor()).isEqualTo(0);
    return output;
  }

  /** Returns the untracked files that git does not ignore. */
  static List<String> kept(Path directory) throws IOException, InterruptedException {
    String output = run(directory, "ls-files", "-z", "--others", "--exclude-standard");
    return Stream.of(output.split("\0", -1)).filter(path -> !path.isEmpty()).toList();
  }
}
