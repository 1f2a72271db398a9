package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.CHECKOUT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guide's recipes, pasted into a Spring Boot service with Jackson, Hibernate and H2. */
@Tag("slow")
final class ServiceIT {
  @TempDir Path temp;

  @Test
  void theRecipesDoWhatTheGuideSays() throws Exception {
    Sample service = Sample.copy("service", temp);
    Readme.pasteIntoPom(CHECKOUT, service);
    paste("## Use a template's record as a value", service.source("shop/OrderId.java"));
    paste(
        "## Give a list to a setting or an annotation", service.source("shop/OrderListener.java"));
    Path libraries = temp.resolve("libraries.txt");
    Repository.withPrecast("service")
        .maven(temp)
        .with("compile", "dependency:build-classpath", "-DincludeScope=runtime")
        .with("-Dmdep.outputFile=" + libraries)
        .succeeds();

    String output =
        Command.java()
            .with("-cp", service.classes() + File.pathSeparator + Files.readString(libraries))
            .with("-Djava.io.tmpdir=" + temp, "shop.Main")
            .succeeds();

    assertThat(output).isEqualTo(service.expected());
  }

  private static void paste(String heading, Path file) throws IOException {
    String recipe = Readme.block(CHECKOUT.resolve("docs/guide.md"), heading, "java");
    Files.writeString(file, "package shop;\n" + recipe);
  }
}
