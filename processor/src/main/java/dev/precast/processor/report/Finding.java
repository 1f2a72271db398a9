package dev.precast.processor.report;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.match.PatternException;
import java.util.List;

/**
 * One message for the user.
 *
 * @param text starts with a tag and a space; the last line of an error is its fix
 */
public record Finding(Severity severity, Location location, String text) {
  public enum Severity {
    /** The annotation gets no class. */
    ERROR,
    /** About a constant that a later round may bring. It is an error once no round is left. */
    ERROR_UNLESS_GENERATED,
    /** The annotation still gets its class. */
    NOTE
  }

  /** Returns the engine's refusal as an error, with a fix that suits the annotation. */
  public static Finding of(PatternException refusal, Location location) {
    Finding finding = new Finding(Severity.ERROR, location, requireNonNull(refusal.getMessage()));
    return Fix.inPlaceOfTheEngines(finding).map(finding::withFix).orElse(finding);
  }

  public Finding withFix(Fix fix) {
    return new Finding(
        severity, location, text.substring(0, text.lastIndexOf('\n') + 1) + fix.text());
  }

  public Finding unlessGenerated() {
    return new Finding(Severity.ERROR_UNLESS_GENERATED, location, text);
  }

  public boolean is(Enum<?> error) {
    return text.startsWith(Wording.headline(error, "", List.of()));
  }

  /** Returns the text with the name of the annotated element after the tag. */
  public String textFor(String element) {
    return new StringBuilder(text).insert(text.indexOf(' ') + 1, element + ": ").toString();
  }
}
