package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Edits in Eclipse's incremental builder. One server, which is slow to start, does them all. */
@Tag("slow")
@EnabledOnOs(value = OS.LINUX, disabledReason = "The server is started with its set-up for Linux.")
final class EclipseIT {
  @TempDir static Path temp;
  private static Eclipse eclipse;

  @BeforeAll
  static void start() throws Exception {
    eclipse = new Eclipse(temp);
    eclipse.open();
  }

  @AfterEach
  void emptyTheProject() throws Exception {
    eclipse.deleteAllSources();
  }

  @AfterAll
  static void stop() {
    if (eclipse != null) {
      eclipse.close();
    }
  }

  @Test
  void oneOfTwoNestedTypesIsRenamed() throws Exception {
    save(
        "nested/N",
        """
        class N {
          @RangeRegex(min = 0, max = 150) interface Age {}
          @RangeRegex(min = 1, max = 65535) interface Port {}
        }
        """);

    eclipse.edit("nested/N", "Port", "Socket");

    eclipse.assertNoErrors();
    assertThat(eclipse.generatedIn("nested"))
        .containsExactly("NAgeLookup.java", "NSocketLookup.java");
  }

  @Test
  void aClassGoesWithItsField() throws Exception {
    save(
        "fields/Net",
        """
        class Net {
          @RangeRegex(min = 1, max = 65535) static final int PORT = 80;
          @BraceExpand("{a,b}") static final Object zone = null;
        }
        """);

    eclipse.edit("fields/Net", "PORT", "SOCKET");
    eclipse.assertNoErrors();
    assertThat(eclipse.generatedIn("fields")).containsExactly("NetSocket.java", "NetZone.java");

    eclipse.edit("fields/Net", "@BraceExpand(\"{a,b}\") static final Object zone = null;", "");
    eclipse.assertNoErrors();
    assertThat(eclipse.generatedIn("fields")).containsExactly("NetSocket.java");

    eclipse.delete("fields/Net");
    eclipse.assertNoErrors();
    assertThat(eclipse.generatedIn("fields")).isEmpty();
  }

  @Test
  void oneEditReachesTheClassesBuiltOnAConstant() throws Exception {
    save(
        "shards/Shards",
        """
        final class Shards {
          @RangeRegex(min = 1, max = ShardsTables.SIZE) static final Object position = null;

          @RangeRegex(min = 0, max = 3)
          static final int HOME = 0;

          @BraceExpand(accepts = "db3.orders_12", rejects = "db4.orders_01")
          static final String TABLES = "db{0.." + ShardsHome.MAX + "}.orders_{01..12}";

          @BraceExpand("{eu,us}-{east,west}-{1..3}")
          static final java.util.List<String> REGIONS = ShardsRegions.list();
        }
        """);
    save("shards/Spare", "@RangeRegex(min = 0, max = ShardsHome.MAX + 1) interface Spare {}");
    saveMain("shards", "ShardsTables.SIZE + \" \" + ShardsPosition.MAX + \" \" + SpareLookup.MAX");
    eclipse.assertNoErrors();
    assertThat(eclipse.run("shards.Main")).isEqualTo("48 48 4");

    eclipse.edit("shards/Shards", "max = 3", "max = 4");
    assertThat(eclipse.errorsIn("shards/Shards")).contains("[PrecastNotRejected] Shards.TABLES");

    eclipse.edit("shards/Shards", "db4.", "db10.");
    eclipse.assertNoErrors();
    assertThat(eclipse.run("shards.Main")).isEqualTo("60 60 5");

    eclipse.edit("shards/Shards", "max = 4", "max = 9");
    eclipse.assertNoErrors();
    assertThat(eclipse.run("shards.Main")).isEqualTo("120 120 10");
  }

  @ParameterizedTest
  @EnumSource
  void eachEditGivesWhatACleanBuildGives(EditSeries series, @TempDir Path copies) throws Exception {
    Sample sample = series.copyTo(copies.resolve("sources"));
    for (Map.Entry<String, String> file : Trees.read(sample.source(""), ".java").entrySet()) {
      eclipse.save(file.getKey().replace(".java", ""), file.getValue());
    }

    series.check(
        copies.resolve("clean"),
        edit -> {
          eclipse.edit("shop/" + edit.file(), edit.from(), edit.to());
          eclipse.assertNoErrors();
          return eclipse.outcome();
        });
  }

  /** Eclipse compiles the outer classes again, but not the records that they come from. */
  @Test
  void anEditOfANestedTypeReachesEveryLevel() throws Exception {
    save("nest/Inner", "@TextTemplate(\"a{n:0..9}\") record Inner(int n) {}");
    save("nest/Middle", "@TextTemplate(\"<{inner}>\") record Middle(Inner inner) {}");
    save("nest/Outer", "@TextTemplate(\"({middle})\") record Outer(Middle middle) {}");
    save(
        "nest/Top",
        "@TextTemplate(\"{outer}{,({rest:[<>b]})}\") record Top(Outer outer, String rest) {}");
    saveMain("nest", "OuterLookup.matches(\"(<b1>)\") + \" \" + TopLookup.matches(\"(<b1>)\")");

    eclipse.edit("nest/Inner", "a{n", "b{n");
    eclipse.assertNoErrors();
    assertThat(eclipse.run("nest.Main")).isEqualTo("true true");

    eclipse.delete("nest/Main");
    eclipse.delete("nest/Top");
    eclipse.assertNoErrors();
    assertThat(eclipse.generatedIn("nest"))
        .containsExactly("InnerLookup.java", "MiddleLookup.java", "OuterLookup.java");
  }

  @Test
  void swappedParametersReachWhatNestsTheirType() throws Exception {
    save("swap/Pair", "@TextTemplate(\"{a:0..9}{b:0..9}\") record Pair(int a, int b) {}");
    save(
        "swap/Square",
        "@TextTemplate(\"{a:0..9}x{b:0..9}\") final class Square implements Shape { final int a; Square(int a, int b) { this.a = a; } }");
    save("swap/Shape", "@TextTemplate sealed interface Shape permits Square {}");
    save("swap/Both", "@TextTemplate(\"{pair} {shape}\") record Both(Pair pair, Shape shape) {}");
    saveMain(
        "swap",
        "BothLookup.parse(\"12 3x4\").pair().a() + \" \" + ((Square) BothLookup.parse(\"12 3x4\").shape()).a");

    eclipse.edit("swap/Pair", "int a, int b", "int b, int a");
    eclipse.edit("swap/Square", "int a, int b", "int b, int a");
    eclipse.assertNoErrors();
    assertThat(eclipse.run("swap.Main")).isEqualTo("1 3");

    eclipse.deleteAllSources();
    assertThat(eclipse.generatedIn("swap")).isEmpty();
  }

  @Test
  void anEditThatSpoilsATemplateFarAboveItIsAnError() throws Exception {
    save("far/Inner", "@TextTemplate(\"{n:[a-z]}\") record Inner(String n) {}");
    save("far/Middle", "@TextTemplate(\"<{inner}\") record Middle(Inner inner) {}");
    save("far/Outer", "@TextTemplate(\"{middle}{n:0..}\") record Outer(Middle middle, int n) {}");

    eclipse.edit("far/Inner", "a-z", "a-z0-9");
    assertThat(eclipse.errorsIn("far/OuterLookup"))
        .contains("[PrecastAmbiguousTemplate] OuterLookup: far.Outer: ");

    eclipse.edit("far/Inner", "a-z0-9", "a-y");
    eclipse.assertNoErrors();
  }

  @Test
  void theErrorsOfARecordShowUntilTheyAreMended() throws Exception {
    save("top/P", "@TextTemplate(\"{x}\") record P(@RangeRegex(min = 0, max = 9) int x) {}");
    assertThat(eclipse.errorsIn("top/P$PrecastErrors")).contains("[PrecastNotACheck] P.x");

    eclipse.edit("top/P", "@RangeRegex(min = 0, max = 9) int x", "int y");
    assertThat(eclipse.errorsIn("top/P$PrecastErrors")).contains("[PrecastWrongComponents] P");

    eclipse.edit("top/P", "int y", "int x");
    eclipse.assertNoErrors();
    assertThat(eclipse.generatedIn("top")).containsExactly("PLookup.java");
  }

  @Test
  void thoseOfANestedRecordOrAConstantShowOnTheTypeAround() throws Exception {
    save("around/A", "interface A { @TextTemplate(\"{x}\") record P(int y) {} }");
    assertThat(eclipse.errorsIn("around/A")).contains("[PrecastWrongComponents] A.P");

    save("around/E", "@PatternSwitch enum E { @When(glob = \"*\") A, @When B }");
    assertThat(eclipse.errorsIn("around/E")).contains("[PrecastEmptyCase] E.B");
  }

  /** After five passes Eclipse starts a full build, in which it lets no file be written again. */
  @Test
  void anEditThatPassesThroughManyFilesFailsUntilACleanBuild() throws Exception {
    save("deep/T0", "@RangeRegex(min = 0, max = 3) interface T0 {}");
    for (int i = 1; i <= 6; i++) {
      save(
          "deep/T" + i,
          "@RangeRegex(min = 0, max = T%dLookup.MAX) interface T%d {}".formatted(i - 1, i));
    }
    saveMain("deep", "T6Lookup.MAX");

    eclipse.edit("deep/T0", "max = 3", "max = 4");
    assertThat(eclipse.errorsIn("deep/T0")).contains("[PrecastClassExists] T0");

    eclipse.buildFromClean();
    eclipse.assertNoErrors();
    assertThat(eclipse.run("deep.Main")).isEqualTo("4");
  }

  @Test
  void aClassOfTheUsersOwnIsNotReplaced() throws Exception {
    save("own/NetPort", "class NetPort { static String own() { return \"own\"; } }");
    saveMain("own", "NetPort.own()");

    save("own/Net", "class Net { @RangeRegex(min = 1, max = 9) static final Object PORT = null; }");
    assertThat(eclipse.errorsIn("own/Net")).contains("[PrecastClassExists] Net.PORT");

    eclipse.edit("own/Net", "PORT", "SOCKET");
    eclipse.assertNoErrors();
    assertThat(eclipse.run("own.Main")).isEqualTo("own");
  }

  @Test
  void aSecondFileCannotTakeAName() throws Exception {
    save("taken/A", "@BraceExpand(value = \"a\", className = \"Ids\") interface A {}");
    saveMain("taken", "Ids.list()");

    save("taken/B", "@BraceExpand(value = \"b\", className = \"Ids\") interface B {}");
    assertThat(eclipse.errorsIn("taken/B")).contains("[PrecastClassCollision] B");

    eclipse.edit("taken/B", "Ids", "Others");
    eclipse.assertNoErrors();
    assertThat(eclipse.run("taken.Main")).isEqualTo("[a]");
  }

  @Test
  void aRenamedFieldKeepsItsClassName() throws Exception {
    save(
        "kept/A",
        "class A { @BraceExpand(value = \"a\", className = \"Ids\") static final Object old = null; }");
    saveMain("kept", "Ids.list()");

    save(
        "kept/A",
        "class A { @BraceExpand(value = \"b\", className = \"Ids\") static final Object renamed = null; }");

    eclipse.assertNoErrors();
    assertThat(eclipse.run("kept.Main")).isEqualTo("[b]");
  }

  private static void saveMain(String packageName, String printed) throws Exception {
    save(
        packageName + "/Main",
        "class Main { public static void main(String[] a) { System.out.print(%s); } }"
            .formatted(printed));
  }

  private static void save(String type, String body) throws Exception {
    String packageName = type.substring(0, type.indexOf('/'));
    eclipse.save(type, "package " + packageName + ";\nimport dev.precast.annotations.*;\n" + body);
  }
}
