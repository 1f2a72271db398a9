package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.precast.integration.Artifact.CHECKOUT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Kotlin project with the manual's lines for kapt, and the limits that the manual states. */
@Tag("slow")
@Order(2)
final class KotlinIT {
  private static final Path PATTERNS = Path.of("src/main/kotlin/shop/Patterns.kt");

  @TempDir Path temp;
  private Sample project;
  private Repository repository;
  private String kotlinVersion;

  @BeforeEach
  void setUpAsTheManualSays() throws IOException {
    String lines =
        first("(?s)```xml\\R(.*?)```", Files.readString(CHECKOUT.resolve("docs/kotlin.md")));
    kotlinVersion = first("kotlin-stdlib</artifactId>\\s*<version>(.*?)<", lines);
    repository = Repository.withPrecast("kotlin");
    project = Sample.copy("kotlin", temp);
    project.edit(Path.of("pom.xml"), "<!-- The manual's lines go here. -->", lines);
  }

  @Test
  void annotationsWorkInEveryKindOfPlace() throws Exception {
    compile().succeeds();

    String classPath = Jars.path(project.classes(), standardLibrary());
    assertThat(Command.java().with("-cp", classPath, "shop.MainKt").succeeds())
        .isEqualTo(project.expected());
  }

  @Test
  void anItemThatKaptDropsIsAnError() throws Exception {
    project.edit(PATTERNS, "\"local\", HOME", "\"local\", RegionLookup.Names.EU");

    assertThat(compile().fails()).contains("[PrecastStaleValue] NearbyLookup: shop.Nearby: ");
  }

  @Test
  void whatADataClassCannotTakeIsAnError() throws Exception {
    project.edit(
        PATTERNS,
        "annotation class Format",
        """
      @JvmInline value class Id(val number: Int)
      @TextTemplate("#{id}") data class Keyed(val id: Id)
      @TextTemplate("x{,{name}}") data class Named(val name: String)
      annotation class Format""");

    String output = compile().fails();

    assertThat(output).contains("[PrecastUnusableCreator] Keyed");
    assertThat(output).contains("value class");
    assertThat(output).contains("[PrecastNullInKotlin] Named");
  }

  @Test
  void kaptCrashesOnAGeneratedConstantInAnExpression() throws Exception {
    project.edit(PATTERNS, "$LAST_SHARD", "\" + ShardLookup.MAX + \"");

    assertThat(compile().fails()).contains("Unsupported compile-time value");
  }

  private Command compile() throws IOException {
    // The compiler's daemon would outlive the test.
    return repository.maven(temp).with("-Dkotlin.compiler.daemon=false", "compile");
  }

  private Path standardLibrary() {
    return repository
        .root()
        .resolve("org/jetbrains/kotlin/kotlin-stdlib")
        .resolve(kotlinVersion)
        .resolve("kotlin-stdlib-" + kotlinVersion + ".jar");
  }

  private static String first(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().findFirst().orElseThrow().group(1);
  }
}
