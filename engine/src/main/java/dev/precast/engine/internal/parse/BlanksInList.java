package dev.precast.engine.internal.parse;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the slip in <code>{eu, us}</code>, whose second value starts with a blank. */
public final class BlanksInList {
  private static final Pattern WORDS = Pattern.compile("[\\p{L}\\p{N}_.*?/ \\t-]*+");

  private BlanksInList() {}

  /** Whether the choices, as they are written, are all words, and a blank follows a comma. */
  public static boolean hasSlip(List<String> choices) {
    return choices.stream().skip(1).anyMatch(BlanksInList::startsWithBlank)
        && choices.stream()
            .allMatch(
                choice ->
                    WORDS.matcher(choice).matches()
                        && choice.codePoints().anyMatch(Character::isLetterOrDigit));
  }

  /** Returns the choices without the blanks around them. */
  public static String trimmed(List<String> choices) {
    return choices.stream().map(String::strip).collect(joining(","));
  }

  /** Returns the choices in the spelling that keeps their blanks. */
  public static String escaped(List<String> choices) {
    return choices.stream().map(BlanksInList::escaped).collect(joining(","));
  }

  /** Returns one choice in that spelling. */
  public static String escaped(String choice) {
    return startsWithBlank(choice) ? "\\" + choice : choice;
  }

  private static boolean startsWithBlank(String choice) {
    return choice.startsWith(" ") || choice.startsWith("\t");
  }
}
