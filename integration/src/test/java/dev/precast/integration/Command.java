package dev.precast.integration;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process to run, whose output becomes the message if it does not end as expected. */
final class Command {
  /** A short-lived JVM takes half the time without the optimising compiler. */
  static final List<String> QUICK_JVM = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  static final Path JDK = Path.of(System.getProperty("java.home"));

  /** Only ends a process that hangs. */
  private static final int PATIENCE_IN_MINUTES = 20;

  private final ProcessBuilder process;

  private Command(Path program) {
    process = new ProcessBuilder(new ArrayList<>(List.of(program.toString())));
    process.redirectErrorStream(true).environment().put("JAVA_HOME", JDK.toString());
    // A JVM announces these in its output, and Maven would take the others for its own.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "MAVEN_ARGS", "MAVEN_BASEDIR")
        .forEach(process.environment()::remove);
  }

  static Command of(Path program) {
    return new Command(program);
  }

  static Command java() {
    return of(JDK.resolve("bin/java")).with(QUICK_JVM);
  }

  /** Returns a tool such as {@code javac} from the given JDK. */
  static Command tool(Path jdk, String name) {
    return of(jdk.resolve("bin").resolve(name))
        .with(QUICK_JVM.stream().map(option -> "-J" + option).toList());
  }

  /** Returns a program from the {@code PATH}, or skips the test. */
  static Command installed(String name) {
    for (String directory : System.getenv("PATH").split(File.pathSeparator, -1)) {
      Path program = Path.of(directory, name);
      if (Files.isRegularFile(program) && Files.isExecutable(program)) {
        return of(program);
      }
    }
    return abort("This test needs " + name + " on the PATH.");
  }

  Command with(Object... arguments) {
    return with(List.of(arguments));
  }

  Command with(List<?> arguments) {
    arguments.forEach(argument -> process.command().add(argument.toString()));
    return this;
  }

  Command in(Path directory) {
    process.directory(directory.toFile());
    return this;
  }

  Command setting(String variable, String value) {
    process.environment().put(variable, value);
    return this;
  }

  /** Runs the command, which must succeed, and returns its output. */
  String succeeds() throws IOException, InterruptedException {
    return run(true);
  }

  /** Runs the command, which must fail, and returns its output. */
  String fails() throws IOException, InterruptedException {
    return run(false);
  }

  /** Starts a server to talk to, which the caller must end. Its error stream goes to the log. */
  Process start(Path log) throws IOException {
    return process.redirectErrorStream(false).redirectError(log.toFile()).start();
  }

  private String run(boolean success) throws IOException, InterruptedException {
    Path log = Files.createTempFile("precast", ".log");
    Process running = process.redirectOutput(log.toFile()).start();
    try {
      running.getOutputStream().close();
      boolean ended = running.waitFor(PATIENCE_IN_MINUTES, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), UTF_8).replace("\r\n", "\n");
      String ending = ended ? "ended with " + running.exitValue() : "hangs";
      assertWithMessage("%s %s:\n%s", String.join(" ", process.command()), ending, output)
          .that(ended && (running.exitValue() == 0) == success)
          .isTrue();
      return output;
    } finally {
      running.descendants().forEach(ProcessHandle::destroyForcibly);
      running.destroyForcibly();
      Files.delete(log);
    }
  }
}
