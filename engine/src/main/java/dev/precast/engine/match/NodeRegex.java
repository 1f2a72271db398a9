package dev.precast.engine.match;

import java.util.regex.Pattern;

/**
 * The regex of a node, in a form that means the same beside any other and any number of times.
 *
 * @param source never empty, free of capturing groups, and safe to concatenate
 * @param depth how deeply its groups nest
 */
record NodeRegex(String source, int depth, Pattern pattern) {
  static NodeRegex of(String regex) {
    Regexes.compile(regex, 0);
    return new NodeScanner(regex).scan();
  }
}
