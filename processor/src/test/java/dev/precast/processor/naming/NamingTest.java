package dev.precast.processor.naming;

import static com.google.common.truth.Truth.assertThat;

import dev.precast.processor.testing.Build;
import dev.precast.processor.testing.Loaded;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names and the visibility of generated classes and constants. */
class NamingTest {
  private static final Build BUILD =
      Build.of(
          17,
          List.of(
              "@BraceExpand(\"a\") public interface Top {}",
              "@PatternSwitch enum Bare { @When(braces = \"a\") A }",
              """
              package app;
              @BraceExpand("a")
              public class Net<T> {
                @BraceExpand public static final String PORT = "a";
                @BraceExpand("a") static final Object HTTP_PORT_2 = null;
                @BraceExpand("a") private static final Object userID = null;
                @BraceExpand("a") protected static final Object _odd__name$ = null;
                @BraceExpand(value = "a", className = "Chosen") public static final Object other = null;
                @BraceExpand("a") @GlobMatch(value = "a", className = "Second") static final Object twice = null;
                @BraceExpand("a") private interface Hidden {}
                interface Inner {
                  @BraceExpand String IMPLIED = "a";
                  @BraceExpand("a") class Deep { @BraceExpand("a") static final Object x = null; }
                }
                @BraceExpand("a") enum Mode { @BraceExpand("a") FAST }
                @BraceExpand("a") @interface Mark {}
              }
              """,
              "package app; @BraceExpand(\"a\") record Endpoint(String host) {}",
              "package café; class Größe { @BraceExpand(\"a\") static final Object ÉTÉ = null; @BraceExpand(\"a\") static final Object ID = null; }",
              "package app; @BraceExpand(value = \"{eu-west-1,3d,a--b,café,class,x$y,3d}\", constants = true) interface Region {}"));

  @Test
  void compilesWithoutWarnings() {
    BUILD.succeeded();
  }

  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource({
    "TopLookup,              true,  the default package",
    "app.NetLookup,          true,  a public type",
    "app.NetPort,            true,  a public constant",
    "app.NetHttpPort2,       false, words in upper case",
    "app.NetUserID,          false, a private field in camel case",
    "app.NetOddName$,        false, a protected field with stray underscores",
    "app.Chosen,             true,  className",
    "app.NetTwice,           false, the first of two annotations",
    "app.Second,             false, the second of two annotations",
    "app.NetHiddenLookup,    false, a private type",
    "app.NetInnerImplied,    true,  a field of an interface is public",
    "app.NetInnerDeepLookup, true,  a type in an interface is public",
    "app.NetInnerDeepX,      false, a field of a nested type",
    "app.NetModeLookup,      false, an enum",
    "app.NetModeFast,        true,  an enum constant is public",
    "app.NetMarkLookup,      false, an annotation type",
    "app.EndpointLookup,     false, a record",
    "café.GrößeÉté,          false, names beyond ASCII",
    "café.GrößeId,           false, a letter that Turkish cases differently",
  })
  void names(String name, boolean isPublic, String reason) {
    Loaded lookup = BUILD.load(name);

    assertThat(lookup.matches("a")).isTrue();
    assertThat(lookup.type().getModifiers())
        .isEqualTo(Modifier.FINAL | (isPublic ? Modifier.PUBLIC : 0));
    assertThat(lookup.type().getConstructors()).isEmpty();
  }

  @Test
  void aSwitchWorksInTheDefaultPackage() {
    assertThat(BUILD.load("BareLookup").call("of", "a").toString()).isEqualTo("A");
  }

  @ParameterizedTest
  @CsvSource({
    "EU_WEST_1, eu-west-1",
    "_3D, 3d",
    "A_B, a--b",
    "CAF_, café",
    "CLASS, class",
    "X_Y, x$y"
  })
  void constantsAreNamedAfterTheirValues(String name, String value) {
    assertThat(BUILD.load("app.RegionLookup").nested("Names").constant(name)).isEqualTo(value);
  }
}
