package dev.precast.engine.internal.regex;

import dev.precast.engine.internal.automaton.Complements;
import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Factoring;
import dev.precast.engine.internal.expr.Rule;
import java.util.List;

/**
 * Writes one regex for a list of rules, with lookahead for those that reject. To reject {@code ab}
 * and then accept {@code [a-z]+} is {@code (?!ab\z)[a-z]+}.
 */
public final class RuleRegex {
  private final String pattern;
  private final Complements complements;
  private final StringBuilder out = new StringBuilder();

  private RuleRegex(String pattern, Complements complements) {
    this.pattern = pattern;
    this.complements = complements;
  }

  /**
   * Returns a regex whose full match agrees with the rules.
   *
   * @param pattern what to quote if the regex is too long
   */
  public static String write(List<Rule> rules, String pattern) {
    return write(rules, pattern, new Complements());
  }

  /** The same, with the complements that an automaton of these rules has found. */
  public static String write(List<Rule> rules, String pattern, Complements complements) {
    List<Rule> merged = Rule.merged(rules);
    while (!merged.isEmpty() && merged.get(merged.size() - 1).effect() != Rule.Effect.ACCEPT) {
      merged.remove(merged.size() - 1);
    }
    RuleRegex regex = new RuleRegex(pattern, complements);
    if (merged.isEmpty()) {
      return RegexText.NOTHING;
    } else if (merged.stream().filter(rule -> rule.effect() == Rule.Effect.ACCEPT).count() == 1) {
      regex.writeConditions(merged);
    } else {
      regex.writeFirstWins(merged);
    }
    return regex.out.toString();
  }

  private void writeConditions(List<Rule> rules) {
    for (Rule rule : rules) {
      switch (rule.effect()) {
        case REJECT -> append("(?!", rule, "\\z)");
        case REQUIRE -> append("(?=", rule, "\\z)");
        case ACCEPT -> append("", rule, "");
      }
    }
  }

  /**
   * An atomic group commits to the first rule that has a say. One that rejects consumes nothing, so
   * the full match fails. Unlike nested lookaheads, this stays flat for a list of any length.
   */
  private void writeFirstWins(List<Rule> rules) {
    // To consume nothing is a full match of the empty text, so that one is settled here.
    out.append(EmptyMatch.isAccepted(rules) ? "(?>" : "(?!\\z)(?>");
    for (Rule rule : rules) {
      switch (rule.effect()) {
        case REJECT -> append("(?=", rule, "\\z)|");
        case REQUIRE -> append("(?!", rule, "\\z)|");
        case ACCEPT -> append("", rule, "\\z|");
      }
    }
    out.setCharAt(out.length() - 1, ')');
  }

  private void append(String before, Rule rule, String after) {
    Expr factored = Factoring.byText(rule.expr().alternatives());
    out.append(before)
        .append(RegexWriter.writeForJava(factored, pattern, complements))
        .append(after);
    if (out.length() > Limits.REGEX_LENGTH) {
      throw PatternError.REGEX_TOO_LONG.at(
          pattern, 0, Wording.atLeast(out.length()), Limits.REGEX_LENGTH);
    }
  }
}
