package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.error.PatternError;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.StateBudget;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The DFAs behind the {@code !(...)} of one list of patterns. Each is found once, however deeply it
 * is nested and however many automata and regexes are made of the list. Thread-safe.
 *
 * <p>{@code !(ab)} is the DFA of two rules: reject {@code ab}, then accept any run of its alphabet.
 */
public final class Complements {
  /** By identity, since comparing shared trees by content can take forever. */
  private final IdentityHashMap<Expr, Map<CharSet, Dfa>> byBody = new IdentityHashMap<>(0);

  /** Pays for those that no automaton has asked for, but only a regex. */
  private @Nullable StateBudget regexBudget;

  /** Returns the minimal DFA of {@code complement}. */
  public synchronized Dfa dfaOf(Expr.Complement complement) {
    if (regexBudget == null) {
      Rule rule = new Rule(complement, Rule.Effect.ACCEPT, complement.source());
      regexBudget = StateBudget.of(new WrittenRules(List.of(rule)));
    }
    return dfaOf(complement, regexBudget);
  }

  synchronized Dfa dfaOf(Expr.Complement complement, StateBudget budget) {
    Map<CharSet, Dfa> byAlphabet =
        byBody.computeIfAbsent(complement.body(), unused -> new HashMap<>(2));
    Dfa dfa = byAlphabet.get(complement.alphabet());
    if (dfa == null) {
      dfa = determinize(complement, budget);
      byAlphabet.put(complement.alphabet(), dfa);
    }
    return dfa;
  }

  private Dfa determinize(Expr.Complement complement, StateBudget budget) {
    Source source = complement.source();
    Rule body = new Rule(complement.body(), Rule.Effect.REJECT);
    Rule anyRun = Rule.accept(Expr.zeroOrMore(new Expr.Chars(complement.alphabet())));
    Nfa nfa = new NfaBuilder(Program.of(List.of(body, anyRun)), this, budget, source).build();
    return Determinizer.determinize(
            nfa, Limits.COMPLEMENT_STATES, cost -> budget.spend(cost, source))
        .orElseThrow(() -> PatternError.COMPLEMENT_TOO_LARGE.at(source, Limits.COMPLEMENT_STATES));
  }
}
