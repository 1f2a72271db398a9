package dev.precast.integration;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The compilers that must agree. */
enum Compiler {
  /** That of the JDK which runs the build. */
  JAVAC,
  /** That of the JDK which {@code NEWEST_JDK} names. Its tests are skipped without one. */
  NEWEST_JAVAC,
  ECJ;

  Command start(List<String> jvmOptions) {
    List<String> passedOn = jvmOptions.stream().map(option -> "-J" + option).toList();
    return switch (this) {
      case JAVAC -> Command.tool(Command.JDK, "javac").with(passedOn);
      case NEWEST_JAVAC -> Command.tool(newestJdk(), "javac").with(passedOn);
      case ECJ -> Command.java().with(jvmOptions).with("-jar", Jars.holding(BatchCompiler.class));
    };
  }

  /** Returns the JDK of {@link #NEWEST_JAVAC}, or skips the test if that is too old. */
  static Path jdkOfAtLeast(int version) throws IOException {
    Matcher stated =
        Pattern.compile("JAVA_VERSION=\"(\\d+)")
            .matcher(Files.readString(newestJdk().resolve("release")));
    assumeTrue(
        stated.find() && Integer.parseInt(stated.group(1)) >= version,
        "This test needs NEWEST_JDK to name a JDK " + version + " or newer.");
    return newestJdk();
  }

  private static Path newestJdk() {
    String home = System.getenv().getOrDefault("NEWEST_JDK", "");
    assumeTrue(!home.isEmpty(), "This test needs a second JDK: set NEWEST_JDK to its directory.");
    return Path.of(home);
  }
}
