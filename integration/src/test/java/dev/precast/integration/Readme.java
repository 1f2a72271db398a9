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
    Sample project = Sample.copy(checkout, "readme", to);
    pasteIntoPom(checkout, project);
    String lines = block(checkout.resolve("README.md"), HEADING, "groovy");
    project.edit(Path.of("build.gradle"), "// The README's lines go here.", lines);
    return project;
  }

  /** Returns the same build files, around the sources of an edit series. */
  static Sample project(EditSeries series, Path to) throws IOException {
    Trees.delete(project(Artifact.CHECKOUT, to).source(""));
    return series.copyTo(to);
  }

  static void pasteIntoPom(Path checkout, Sample project) throws IOException {
    String lines = block(checkout.resolve("README.md"), HEADING, "xml");
    project.edit(Path.of("pom.xml"), "<!-- The README's lines go here. -->", lines);
  }

  /** Returns the first code block in that language after the heading. */
  static String block(Path page, String heading, String language) throws IOException {
    String regex = "(?s)" + Pattern.quote(heading) + ".*?```" + language + "\\R(.*?)```";
    Matcher block = Pattern.compile(regex).matcher(Files.readString(page));
    assertWithMessage("%s has a ```%s block after '%s'", page, language, heading)
        .that(block.find())
        .isTrue();
    return block.group(1);
  }
}
