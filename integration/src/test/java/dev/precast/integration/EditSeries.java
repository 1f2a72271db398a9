package dev.precast.integration;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A sample and its edits. After each, an incremental build must give what a clean one gives. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
enum EditSeries {
  /** Patterns that are built on the constants of others, three deep. */
  CONSTANTS(
      "chains",
      List.of("Limits", "Port"),
      new Edit("Port", "max = 8", "max = 5"),
      new Edit("Limits", "DECKS = 3", "DECKS = 4"),
      new Edit("Berth", "p{1..", "{p,r}{1.."),
      new Edit("Deck", "Limits.DECKS", "AnchorLookup.SIZE"),
      new Edit("Deck", "Upper", "Lower"),
      new Edit("Anchor", "q{1..", "q{2..")),

  /** A template that reads a sealed interface, and through it a record, an enum and a converter. */
  TEMPLATES(
      "nested",
      List.of("Colour", "Hex", "Octal", "Point", "Dot", "Shape"),
      new Edit("Point", "{x},", "{x}~"),
      new Edit("Colour", "GREEN", "BLUE"),
      new Edit("Point", "Hex.class", "Octal.class"),
      // Now the converter stands only on a private field, which is no part of the record's API.
      new Edit(
          "Point",
          "colour) {}",
          "colour) { public Point(int x, Integer y, Colour colour) { this.x = -x; this.y = y; this.colour = colour; } public Integer y() { return y; } }"),
      new Edit("Point", "Octal.class", "Hex.class"),
      new Edit("Point", "Hex.class", "Octal.class"),
      new Edit("Octal", "text, 8", "text, 9"),
      new Edit("Dot", "dot {", "spot {"),
      new Edit(
          "Shape",
          "Shape.Blank {",
          "Shape.Blank, Shape.Full { @TextTemplate(\"full\") record Full() implements Shape {}")),

  /** A static method that reads a class, and through it one whose constructor has the template. */
  CONSTRUCTORS(
      "created",
      List.of("Hex", "Octal", "Host"),
      // Only the names change, which are no part of the class's API.
      new Edit("Host", "String name, String zone", "String zone, String name"),
      new Edit("Host", "Hex.class", "Octal.class"),
      new Edit("Link", "Host from, Host to", "Host to, Host from"),
      new Edit("Host", "}.{", "}-{"));

  /** Replaces a text in the file {@code shop/<file>.java}. */
  record Edit(String file, String from, String to) {}

  /** What a build leaves: the generated sources, and what {@code shop.Main} prints. */
  record Outcome(Map<String, String> generated, String printed) {
    static Outcome of(Path generatedSources, Path classes) throws Exception {
      return of(List.of(generatedSources), List.of(classes));
    }

    static Outcome of(List<Path> generatedSources, List<Path> classes) throws Exception {
      Map<String, String> generated = new TreeMap<>();
      for (Path directory : generatedSources) {
        generated.putAll(Trees.read(directory, ".java"));
      }
      String path = Jars.path(classes.toArray(Path[]::new));
      return new Outcome(generated, Command.java().with("-cp", path, "shop.Main").succeeds());
    }
  }

  /** Makes an edit in the project under test, and builds that without cleaning. */
  interface Rebuild {
    Outcome after(Edit edit) throws Exception;
  }

  private final String sample;
  private final List<String> library;
  private final List<Edit> edits;

  EditSeries(String sample, List<String> library, Edit... edits) {
    this.sample = sample;
    this.library = library;
    this.edits = List.of(edits);
  }

  Sample copyTo(Path directory) throws IOException {
    return Sample.copy(sample, directory);
  }

  /** Moves the files that need none of the others from the project to a library. */
  void moveLibrary(Sample project, Sample to) throws IOException {
    Files.createDirectories(to.source("shop"));
    for (String file : library) {
      Files.move(project.source("shop/" + file + ".java"), to.source("shop/" + file + ".java"));
    }
  }

  boolean isInLibrary(Edit edit) {
    return library.contains(edit.file());
  }

  /** Compares each rebuild with a clean build by javac, in a directory of its own. */
  void check(Path directory, Rebuild rebuild) throws Exception {
    Sample reference = copyTo(Files.createDirectories(directory));
    Outcome before = cleanBuildOf(reference);
    for (Edit edit : edits) {
      apply(edit, reference);
      Outcome clean = cleanBuildOf(reference);
      assertWithMessage("%s has an effect", edit).that(clean.equals(before)).isFalse();

      Outcome rebuilt = rebuild.after(edit);

      assertWithMessage("after %s", edit).that(rebuilt.printed()).isEqualTo(clean.printed());
      assertWithMessage("after %s", edit)
          .that(rebuilt.generated())
          .containsExactlyEntriesIn(clean.generated());
      before = clean;
    }
  }

  static void apply(Edit edit, Sample project) throws IOException {
    project.edit(project.source("shop/" + edit.file() + ".java"), edit.from(), edit.to());
  }

  private static Outcome cleanBuildOf(Sample project) throws Exception {
    Trees.delete(project.root().resolve("target"));
    project.compile(Compiler.JAVAC).succeeds();
    return Outcome.of(project.generatedSources(), project.classes());
  }
}
