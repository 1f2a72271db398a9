package dev.precast.processor.emit.glob;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.source.Literals;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Shows which pattern a piece of generated code is for: in a comment, and in a method's name. */
final class PatternLabels {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]{1,20}");
  private static final int MOST_WORDS = 4;
  private static final int LONGEST_PLAIN_COMMENT = 90;

  private final Set<String> taken = new HashSet<>();

  /** Returns a line comment for each pattern. Unlike Javadoc, it can hold a star and a slash. */
  static CodeBlock comments(List<String> patterns) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (String pattern : patterns) {
      String shown = isPlain(pattern) ? pattern : Literals.string(pattern).toString();
      shown.lines().forEach(line -> code.add("// $L\n", line));
    }
    return code.build();
  }

  /** Returns a new name, such as {@code matchesSrcJava} for {@code src/*.java}. */
  String methodName(String pattern) {
    String words =
        WORD.matcher(pattern)
            .results()
            .limit(MOST_WORDS)
            .map(word -> Character.toUpperCase(word.group().charAt(0)) + word.group().substring(1))
            .collect(joining());
    String wanted = "matches" + (words.isEmpty() ? "Wildcards" : words);
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  /**
   * Other patterns are shown as string literals: a backslash could begin a Unicode escape, a line
   * break would end the comment, and the last test keeps a line from reading as the start of
   * Javadoc.
   */
  private static boolean isPlain(String pattern) {
    return !pattern.isEmpty()
        && pattern.equals(pattern.strip())
        && Literals.quote(pattern, LONGEST_PLAIN_COMMENT).equals('"' + pattern + '"')
        && !pattern.contains("\\")
        && !(" " + pattern).endsWith(" /**");
  }
}
