package dev.precast.engine.testing;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Another program that serves as an oracle. A test that asks for a missing one is skipped. */
public final class Interpreter {
  private final String command;

  private Interpreter(String command) {
    this.command = command;
  }

  public static Interpreter bash() throws IOException, InterruptedException {
    Interpreter bash = new Interpreter("bash");
    String version = bash.run("echo $((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1]))").get(0);
    assumeTrue(Integer.parseInt(version) >= 502, "bash is older than 5.2");
    return bash;
  }

  public static Interpreter node() {
    return new Interpreter("node");
  }

  /** Runs {@code script} in one process, and returns the lines that it prints. */
  public List<String> run(CharSequence script) throws IOException, InterruptedException {
    Path input = Files.writeString(Files.createTempFile("precast", ".script"), script);
    try {
      Process process = start(input);
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertWithMessage("exit code of %s", command).that(process.waitFor()).isEqualTo(0);
      return output.lines().toList();
    } finally {
      Files.delete(input);
    }
  }

  private Process start(Path input) {
    try {
      return new ProcessBuilder(command)
          .redirectInput(input.toFile())
          .redirectError(ProcessBuilder.Redirect.INHERIT)
          .start();
    } catch (IOException missing) {
      return abort(command + " is not installed: " + missing.getMessage());
    }
  }
}
