package dev.precast.processor.report;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.match.PatternException;
import java.util.List;

/**
 * One error for the user. Its annotation gets no class.
 *
 * @param text starts with a tag and a space; the last line is the fix
 * @param waitsForLaterRound whether it is about a constant or a type that a later round may bring
 */
public record Finding(Location location, String text, boolean waitsForLaterRound) {
  public Finding(Location location, String text) {
    this(location, text, /* waitsForLaterRound= */ false);
  }

  /** Returns the engine's refusal as an error, with a fix that suits the annotation. */
  public static Finding of(PatternException refusal, Location location) {
    Finding finding = new Finding(location, requireNonNull(refusal.getMessage()));
    return Fix.inPlaceOfTheEngines(finding).map(finding::withFix).orElse(finding);
  }

  public Finding withFix(Fix fix) {
    return new Finding(
        location, text.substring(0, text.lastIndexOf('\n') + 1) + fix.text(), waitsForLaterRound);
  }

  /** Returns the error at another place, with the name of the element that it is about. */
  public Finding movedTo(Location other) {
    String member = location.member().isEmpty() ? "" : "." + location.member();
    return new Finding(other, textFor(location.type() + member));
  }

  public Finding unlessGenerated() {
    return new Finding(location, text, /* waitsForLaterRound= */ true);
  }

  public boolean is(Enum<?> error) {
    return text.startsWith(Wording.headline(error, "", List.of()));
  }

  /** Returns the text with the name of the annotated element after the tag. */
  public String textFor(String element) {
    return new StringBuilder(text).insert(text.indexOf(' ') + 1, element + ": ").toString();
  }
}
