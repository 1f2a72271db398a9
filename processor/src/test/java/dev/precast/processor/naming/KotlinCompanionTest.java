package dev.precast.processor.naming;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.testing.Build;
import org.junit.jupiter.api.Test;

/** The Java that kapt makes of a constant in an interface's companion. */
class KotlinCompanionTest {
  private static final String METADATA = "package kotlin; public @interface Metadata {}";
  private static final String NAMED = "@BraceExpand(className = \"Verbs\")";
  private static final String INSTANCE = "Companion Companion = null;";

  @Test
  void bothDerivedNamesExist() {
    assertThat(build("@kotlin.Metadata", "@BraceExpand", INSTANCE).generatedNames())
        .containsExactly("ApiMethods", "ApiCompanionMethods");
  }

  @Test
  void aChosenNameGivesOneClass() {
    Build build = build("@kotlin.Metadata", NAMED, INSTANCE);

    assertThat(build.errors()).isEmpty();
    assertThat(build.generatedNames()).containsExactly("Verbs");
  }

  @Test
  void anObjectThatIsNoCompanionStillCollides() {
    assertCollides(build("@kotlin.Metadata", NAMED, ""));
  }

  @Test
  void javaOfTheSameShapeStillCollides() {
    assertCollides(build("", NAMED, INSTANCE));
  }

  private static void assertCollides(Build build) {
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0).text()).startsWith("[PrecastClassCollision]");
  }

  private static Build build(String marker, String annotation, String instance) {
    String constant = annotation + " public static final String METHODS = \"{GET,PUT}\";";
    return Build.of(
        METADATA,
        "%1$s interface Api { %2$s %3$s %1$s final class Companion { %2$s } }"
            .formatted(marker, constant, instance));
  }
}
