package dev.precast.engine.glob;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.automaton.Verdict;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.parse.Escapes;
import dev.precast.engine.internal.parse.WildcardPattern;
import dev.precast.engine.internal.regex.RuleRegex;
import dev.precast.engine.internal.search.WildcardSearch;
import dev.precast.engine.match.PatternException;
import dev.precast.engine.match.TextMatcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matches any text against patterns in which {@code *} is any run of characters, {@code ?} is one
 * code point, and a leading {@code !} excludes. Immutable and thread-safe, and linear in the text.
 *
 * <pre>{@code
 * Wildcard hosts = Wildcard.compile(List.of("*.example.com", "!admin.*"));
 * hosts.matches("www.example.com");   // true
 * hosts.matches("admin.example.com"); // false
 * }</pre>
 *
 * <p>A text matches when some plain pattern matches, or there are only negations, and no negation
 * matches. A backslash escapes {@code *}, {@code ?}, {@code !} and itself, and is text otherwise.
 */
public final class Wildcard implements TextMatcher {
  /** Changes how patterns are read. */
  public enum Option {
    /** Case is ignored, as by {@link String#equalsIgnoreCase}. */
    IGNORE_CASE,
    /** Every plain pattern must match, instead of one of them. */
    ALL_PATTERNS,
    /** A question mark is text. */
    NO_QUESTION_MARK
  }

  private final List<String> patterns;
  private final List<WildcardPattern> parsed = new ArrayList<>();
  private final List<Rule> rules;
  private final @Nullable WildcardSearch search;
  private final Lazy<Automaton> automaton;
  private final Lazy<Automaton> each;

  private Wildcard(List<String> patterns, List<Option> options) {
    this.patterns = patterns;
    for (String pattern : patterns) {
      parsed.add(
          WildcardPattern.parse(
              pattern,
              options.contains(Option.IGNORE_CASE),
              !options.contains(Option.NO_QUESTION_MARK)));
    }
    this.rules = WildcardPattern.rules(parsed, options.contains(Option.ALL_PATTERNS));
    this.search = WildcardSearch.of(patterns, rules);
    this.automaton = new Lazy<>(() -> Automaton.of(rules));
    this.each = new Lazy<>(() -> automaton.get().variant(eachPattern()));
    if (search == null) {
      // Building it is what checks the limits.
      automaton.get();
    }
  }

  private Program eachPattern() {
    return Program.ofEach(parsed.stream().map(WildcardPattern::expr));
  }

  /**
   * Compiles one pattern.
   *
   * @throws PatternException if it is longer than 65,536 characters
   */
  public static Wildcard compile(String pattern, Option... options) {
    return compile(List.of(pattern), options);
  }

  /**
   * Compiles a list of patterns into one automaton. An empty list matches nothing.
   *
   * @throws PatternException if one is longer than 65,536 characters
   */
  public static Wildcard compile(List<String> patterns, Option... options) {
    return new Wildcard(List.copyOf(patterns), List.of(options));
  }

  /** Returns a pattern that matches only {@code text}, also as part of a larger pattern. */
  public static String escape(String text) {
    return Escapes.add(text, "*?!");
  }

  /** For tests: whether a string is matched without the automaton. */
  boolean isSearched() {
    return search != null;
  }

  @Override
  public boolean matches(CharSequence text) {
    if (search != null && text instanceof String string) {
      return search.matches(string);
    }
    return automaton.get().matches(text);
  }

  /** Returns whether at least one of the texts matches. */
  public boolean matchesAnyOf(Collection<? extends CharSequence> texts) {
    return texts.stream().anyMatch(this);
  }

  /**
   * Returns whether each plain pattern matches at least one of the texts, and no text is one that a
   * negation excludes. Without texts or without patterns the answer is false.
   */
  public boolean eachPatternMatchesSomeOf(Collection<? extends CharSequence> texts) {
    List<Verdict> verdicts = texts.stream().map(each.get()::run).toList();
    return !verdicts.isEmpty()
        && !parsed.isEmpty()
        && IntStream.range(0, parsed.size())
            .allMatch(
                i ->
                    verdicts.stream().anyMatch(verdict -> verdict.matched(i))
                        != parsed.get(i).negated());
  }

  /**
   * Returns a Java regex whose full match agrees with {@link #matches}. Prefer that method: {@code
   * java.util.regex} can backtrack for long.
   *
   * @throws PatternException if it would be longer than 4 million characters
   */
  public String regex() {
    return RuleRegex.write(rules, toString());
  }

  /** Returns the number of question marks and runs of stars. */
  @Override
  public int wildcardCount() {
    return parsed.stream().mapToInt(WildcardPattern::wildcards).sum();
  }

  /** Returns the patterns as they were written, with spaces between them. */
  @Override
  public String toString() {
    return String.join(" ", patterns);
  }
}
