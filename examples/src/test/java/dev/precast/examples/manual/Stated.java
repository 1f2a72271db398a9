package dev.precast.examples.manual;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the examples of the manual call while they are tested. */
public final class Stated {
  /** Stands for the current directory. */
  public static Path directory;

  private Stated() {}

  /**
   * Fails unless the comment starts with the value, which a remark may follow after ": " or ", ". A
   * text may stand in quotes, "..." stands for any text, and an exception is "throws: " and its
   * message.
   */
  public static void check(Callable<?> work, String comment) {
    List<String> results;
    try {
      Object value = work.call();
      String text =
          value instanceof long[] numbers ? Arrays.toString(numbers) : String.valueOf(value);
      results = value instanceof String ? List.of(text, '"' + text + '"') : List.of(text);
    } catch (Exception e) {
      results = List.of("throws: " + e.getMessage());
    }
    String withGaps =
        Stream.of(comment.split("\\.\\.\\.", -1)).map(Pattern::quote).collect(joining(".*"));
    if (results.stream()
        .noneMatch(
            result ->
                result.matches(withGaps)
                    || comment.startsWith(result + ": ")
                    || comment.startsWith(result + ", "))) {
      throw new AssertionError(
          "The manual states " + comment + ", but the result is " + results.get(0));
    }
  }
}
