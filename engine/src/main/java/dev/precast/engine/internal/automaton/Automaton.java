package dev.precast.engine.internal.automaton;

import dev.precast.engine.internal.expr.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on texts, in one pass each. Thread-safe.
 *
 * <p>It simulates the first few texts, which costs a pattern that is used once the least. After
 * that a {@link LazyDfa} remembers the steps.
 */
public final class Automaton {
  private static final int CHARACTERS_BEFORE_CACHING = 256;

  private final Nfa nfa;

  /** Races on these two only repeat work: a cache has only final fields and its own lock. */
  private int charactersSimulated;

  private @Nullable LazyDfa cache;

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
    return run(text).outcome() != Program.NO_MATCH;
  }

  public Verdict run(CharSequence text) {
    LazyDfa known = cache;
    return known != null ? known.run(text) : runCold(text);
  }

  /** Returns the place before the first character, for texts that share their beginnings. */
  public Cursor start() {
    LazyDfa known = cache;
    if (known == null) {
      known = new LazyDfa(nfa);
      cache = known;
    }
    return new Cursor(known, known.start());
  }

  private Verdict runCold(CharSequence text) {
    if (text.length() > CHARACTERS_BEFORE_CACHING - charactersSimulated) {
      LazyDfa fresh = new LazyDfa(nfa);
      cache = fresh;
      return fresh.run(text);
    }
    charactersSimulated += text.length() + 1;
    NfaSimulation simulation = new NfaSimulation(nfa);
    simulation.read(text, 0);
    return Verdict.of(nfa, simulation);
  }
}
