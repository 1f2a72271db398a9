package dev.precast.engine.internal.template.run;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.DfaTable;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.expr.WrittenSize;
import dev.precast.engine.internal.runtime.text.PathNames;
import dev.precast.engine.internal.runtime.text.Spans;
import dev.precast.engine.internal.template.tree.Token;
import java.util.List;
import java.util.Optional;

/** Tests whether some of a text is a text of one token. */
interface Recognizer {
  /** A token with a larger DFA than this is simulated instead, which allocates. */
  int MOST_STATES = 4_096;

  boolean matches(CharSequence text, int start, int end);

  static Recognizer of(Token token) {
    if (token instanceof Token.Whole whole) {
      return new WholeReader(whole);
    }
    if (token instanceof Token.Decimal decimal && decimal.isStrict()) {
      return decimal.range()::matches;
    }
    if (token instanceof Token.Run run && run.isPlain()) {
      Recognizer members = ofMembers(run);
      BorderFinder scanner = new BorderFinder.Scanner("", run.set(), /* forwards= */ true);
      return (text, start, end) ->
          scanner.find(text, start, end) == end && members.matches(text, start, end);
    }
    return token instanceof Token.Typed typed ? typed.form()::matches : byAutomaton(token.expr());
  }

  /** Returns the test of a plain run for text that is known to hold only its characters. */
  static Recognizer ofMembers(Token.Run run) {
    Token.PathRule rule = run.pathRule();
    boolean anyFirst = run.firsts().equals(run.set());
    boolean anyLength = run.min() <= 1 && run.max() == Expr.Repeat.UNBOUNDED;
    return (text, start, end) -> {
      int count = anyLength ? end - start : Character.codePointCount(text, start, end);
      return run.min() <= count
          && count <= run.max()
          && (anyFirst || run.firsts().contains(Character.codePointAt(text, start)))
          && (!run.isTrimmed() || Spans.isTrimmed(text, start, end))
          && !(rule == Token.PathRule.NO_DOTS && PathNames.isDots(text, start, end))
          && !(rule == Token.PathRule.STAYS_BELOW && PathNames.leavesBase(text, start, end));
    };
  }

  private static Recognizer byAutomaton(Expr expr) {
    List<Rule> rules = List.of(Rule.accept(expr));
    Optional<Dfa> dfa =
        WrittenSize.of(expr) > MOST_STATES
            ? Optional.empty()
            : Determinizer.determinize(Nfa.of(Program.of(rules)), MOST_STATES);
    if (dfa.isPresent()) {
      return new DfaTable(dfa.get())::matches;
    }
    Automaton automaton = Automaton.of(rules);
    return (text, start, end) -> automaton.matches(text.subSequence(start, end));
  }
}
