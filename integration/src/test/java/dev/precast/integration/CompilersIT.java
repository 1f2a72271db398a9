package dev.precast.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precast.integration.Compiler.JAVAC;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever the compiler, locale and encoding, the generated sources are the same bytes. */
@Tag("slow")
final class CompilersIT {
  @TempDir static Path references;
  private static Sample tour;
  private static Sample places;
  private static Sample records;

  @TempDir Path temp;

  @BeforeAll
  static void compileWithJavac() throws Exception {
    tour = Sample.copy("tour", references.resolve("tour"));
    tour.compile(JAVAC).succeeds();
    places = Sample.copy("places", references.resolve("places"));
    places.compile(JAVAC).with("-Xlint:all,-auxiliaryclass,-processing", "-Werror").succeeds();
    records = Sample.copy("records", references.resolve("records"));
    records.compile(JAVAC).succeeds();
  }

  @Test
  void everyAnnotationWorks() throws Exception {
    assertThat(tour.run("app.Main")).isEqualTo(tour.expected());
  }

  @Test
  void annotationsWorkInEveryKindOfPlace() throws Exception {
    assertThat(places.run("Bare")).isEqualTo(places.expected());
  }

  @Test
  void templatesFillRecords() throws Exception {
    assertThat(records.run("app.Main")).isEqualTo(records.expected());
  }

  @ParameterizedTest
  @CsvSource({
    "NEWEST_JAVAC, tour,    app.Main",
    "NEWEST_JAVAC, places,  Bare",
    "NEWEST_JAVAC, records, app.Main",
    "ECJ,          tour,    app.Main",
    "ECJ,          places,  Bare",
    "ECJ,          records, app.Main",
  })
  void otherCompilersGenerateTheSameBytes(Compiler compiler, String name, String mainClass)
      throws Exception {
    Sample sample = Sample.copy(name, temp);

    sample.compile(compiler).succeeds();

    assertThat(sample.generated())
        .containsExactlyEntriesIn(new Sample(references.resolve(name)).generated());
    assertThat(sample.run(mainClass)).isEqualTo(sample.expected());
  }

  @ParameterizedTest
  @EnumSource
  void nestedTypesFromAJarGiveTheSameBytes(Compiler compiler) throws Exception {
    Sample whole = EditSeries.TEMPLATES.copyTo(temp.resolve("whole"));
    whole.compile(JAVAC).succeeds();
    Sample user = EditSeries.TEMPLATES.copyTo(temp.resolve("user"));
    Sample library = new Sample(temp.resolve("library"));
    EditSeries.TEMPLATES.moveLibrary(user, library);
    library.compile(JAVAC).succeeds();
    Path jar = temp.resolve("library.jar");
    Command.tool(Command.JDK, "jar").with("cf", jar, "-C", library.classes(), ".").succeeds();

    user.compileWithoutPaths(compiler)
        .with("--release", 17, "-cp", Jars.path(Artifact.ANNOTATIONS.jar(), jar))
        .with("-processorpath", Artifact.PROCESSOR.jar())
        .succeeds();

    String file = "shop/DrawingLookup.java";
    assertThat(user.generated()).containsExactly(file, whole.generated().get(file));
  }

  @ParameterizedTest(name = "{0}-{1}: {2}")
  @CsvSource({"tr, TR, i has a dotted capital", "ar, EG, numbers have Arabic digits"})
  void theDefaultLocaleChangesNothing(String language, String country, String trap)
      throws Exception {
    String[] locale = {"-Duser.language=" + language, "-Duser.country=" + country};
    Sample sample = Sample.copy("tour", temp.resolve("tour"));

    sample.compile(JAVAC, locale).succeeds();

    assertWithMessage(trap).that(sample.generated()).containsExactlyEntriesIn(tour.generated());
    assertWithMessage(trap).that(sample.run("app.Main", locale)).isEqualTo(sample.expected());
    assertSlipsAreReported(Sample.copy("slips", temp.resolve("slips")).compile(JAVAC, locale));
  }

  @ParameterizedTest
  @EnumSource
  void everyCompilerReportsEachSlipOnItsLine(Compiler compiler) throws Exception {
    assertSlipsAreReported(Sample.copy("slips", temp).compile(compiler));
  }

  @Test
  void sourcesInLatin1GiveTheSameBytesAsInUtf8() throws Exception {
    Sample utf8 = Sample.copy("accents", temp.resolve("utf8"));
    Sample latin1 = Sample.copy("accents", temp.resolve("latin1"));
    Path menu = latin1.source("Menu.java");
    Files.writeString(menu, Files.readString(menu, UTF_8), ISO_8859_1);

    utf8.compile(JAVAC).with("-encoding", UTF_8).succeeds();
    latin1.compile(JAVAC).with("-encoding", ISO_8859_1).succeeds();

    assertThat(latin1.generated()).containsExactlyEntriesIn(utf8.generated());
    assertThat(latin1.run("Menu")).isEqualTo(latin1.expected());
  }

  @Test
  void theUsersPackageMayShadowEveryJdkClassThatIsUsed() throws Exception {
    Sample sample = Sample.copy("tour", temp);
    Set<String> names = jdkClassesNamedIn(String.join("\n", tour.generated().values()));
    assertThat(names).containsAtLeast("String", "List", "Pattern", "Path", "Math", "BigDecimal");
    for (String name : names) {
      Files.writeString(
          sample.source("tour/" + name + ".java"), "package tour; class " + name + " {}");
    }

    sample.compile(JAVAC).with("-Xlint:all", "-Werror").succeeds();

    assertThat(sample.run("app.Main")).isEqualTo(sample.expected());
  }

  private static Set<String> jdkClassesNamedIn(String source) {
    Set<String> words = new TreeSet<>();
    Pattern.compile("\\b[A-Z]\\w+")
        .matcher(source)
        .results()
        .forEach(word -> words.add(word.group()));
    words.removeIf(
        word ->
            Stream.of(
                    "java.lang.", "java.math.", "java.util.", "java.util.regex.", "java.nio.file.")
                .allMatch(
                    prefix -> Class.forName(Object.class.getModule(), prefix + word) == null));
    return words;
  }

  private static void assertSlipsAreReported(Command compilation) throws Exception {
    String output = compilation.fails();
    assertThat(output).containsMatch(onLine(6, "\\[PrecastUnclosedBrace] Slips.IMAGES: .* 7 "));
    assertThat(output).containsMatch(onLine(8, "\\[PrecastNotAccepted] Slips.Port: \"65536\""));
    assertThat(output)
        .containsMatch(onLine(11, "\\[PrecastTooManyValues] Slips.Grid: .*4,000,000"));
  }

  /** javac puts the message after the line's number, and ecj below a quote of the line. */
  private static String onLine(int line, String message) {
    return "Slips.java(:" + line + ": error: | \\(at line " + line + "\\)\n.*\n.*\n)" + message;
  }
}
