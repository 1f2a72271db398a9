package dev.precast.integration;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a user's project whose build files hold the README's own lines. */
final class Readme {
  private static final String HEADING = "## Use it in your build";

  private Readme() {}

  static Sample project(Path checkout, Path to) throws IOException {
    String readme = Files.readString(checkout.resolve("README.md"));
    Sample project = Sample.copy(checkout, "readme", to);
    project.edit(Path.of("pom.xml"), "<!-- The README's lines go here. -->", block(readme, "xml"));
    project.edit(
        Path.of("build.gradle"), "// The README's lines go here.", block(readme, "groovy"));
    return project;
  }

  private static String block(String readme, String language) {
    String regex = "(?s)" + Pattern.quote(HEADING) + ".*?```" + language + "\\R(.*?)```";
    Matcher block = Pattern.compile(regex).matcher(readme);
    assertWithMessage("README.md has a ```%s block after '%s'", language, HEADING)
        .that(block.find())
        .isTrue();
    return block.group(1);
  }
}
