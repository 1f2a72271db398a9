package dev.precast.engine.internal.graph;

import dev.precast.engine.internal.regex.UserRegex;
import java.util.regex.Pattern;

/**
 * The regex of a node, in a form that means the same beside any other and any number of times.
 *
 * @param source never empty, free of capturing groups, and safe to concatenate
 * @param depth how deeply its groups nest
 */
public record NodeRegex(String source, int depth, Pattern pattern) {
  public static NodeRegex of(String regex) {
    UserRegex.compile(regex, 0);
    return new NodeScanner(regex).scan();
  }
}
