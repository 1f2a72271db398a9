package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.expr.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on texts, in one pass each. Thread-safe.
 *
 * <p>It simulates the first few texts, which costs a pattern that is used once the least. After
 * that a {@link LazyDfa} remembers the steps. If its states overflow their cache, {@link #matches}
 * changes to a {@link HybridDfa}. A text that is too much for that goes to a lazy DFA again, and
 * the next one to the hybrid.
 */
public final class Automaton {
  private static final int CHARACTERS_BEFORE_CACHING = 256;

  private final Nfa nfa;

  /** A race on it only changes when caching starts. */
  private int charactersSimulated;

  /** Safe to read without a lock, since all its fields are final. */
  private @Nullable LazyDfa dfa;

  /** Likewise. It takes the place of {@code dfa}, whose full cache is dropped. */
  private @Nullable HybridDfa hybrid;

  /** A race on it only repeats the attempt. */
  private boolean hasNoHybrid;

  public Automaton(Program program) {
    this(Nfa.of(program));
  }

  private Automaton(Nfa nfa) {
    this.nfa = nfa;
  }

  public static Automaton of(List<Rule> rules) {
    return new Automaton(Program.of(rules));
  }

  /** Returns another automaton of the same patterns, as {@link Nfa#variant} does. */
  public Automaton variant(Program program) {
    return new Automaton(nfa.variant(program));
  }

  /** Returns the complements found so far, which a regex of the same patterns can use. */
  public Complements complements() {
    return nfa.complements();
  }

  public boolean matches(CharSequence text) {
    HybridDfa parts = hybrid;
    LazyDfa known = dfa;
    if (parts == null && known != null) {
      if (!known.hasOverflowed() || hasNoHybrid) {
        return known.run(text).outcome() != Program.NO_MATCH;
      }
      parts = changeToHybrid();
    }
    if (parts != null) {
      HybridDfa.Result result = parts.run(text);
      if (result != HybridDfa.Result.TOO_MANY_TAILS) {
        return result == HybridDfa.Result.MATCH;
      }
    }
    return run(text).outcome() != Program.NO_MATCH;
  }

  public Verdict run(CharSequence text) {
    LazyDfa known = dfa;
    return known != null ? known.run(text) : runCold(text);
  }

  /** Returns the place before the first character, for texts that share their beginnings. */
  public Cursor start() {
    LazyDfa known = dfa;
    return (known != null ? known : startCaching()).start();
  }

  private synchronized LazyDfa startCaching() {
    if (dfa == null) {
      dfa = new LazyDfa(nfa, Limits.CACHE_BYTES);
    }
    return dfa;
  }

  private synchronized @Nullable HybridDfa changeToHybrid() {
    if (hybrid == null && !hasNoHybrid) {
      hybrid = HybridDfa.of(nfa);
      hasNoHybrid = hybrid == null;
      dfa = hasNoHybrid ? dfa : null;
    }
    return hybrid;
  }

  private Verdict runCold(CharSequence text) {
    if (text.length() > CHARACTERS_BEFORE_CACHING - charactersSimulated) {
      return startCaching().run(text);
    }
    charactersSimulated += text.length() + 1;
    NfaSimulation simulation = new NfaSimulation(nfa);
    simulation.read(text);
    return Verdict.of(nfa, simulation);
  }
}
