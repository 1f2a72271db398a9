package dev.precast.engine.internal.template;

import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.Dfa;
import dev.precast.engine.internal.automaton.DfaTable;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.expr.WrittenSize;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.values.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tests whether some of a text is a text of one node. */
interface Recognizer {
  /** Braces with a larger DFA than this are searched instead, which allocates. */
  int MOST_STATES = 4_096;

  boolean matches(CharSequence text, int start, int end);

  /** Returns the test for any node but an optional part. */
  static Recognizer of(TemplateNode node) {
    if (node instanceof TemplateNode.Typed typed) {
      return typed.type().accept(new OfType());
    }
    String literal = ((TemplateNode.Text) node).text();
    return (text, start, end) -> {
      if (end - start != literal.length()) {
        return false;
      }
      for (int i = 0; i < literal.length(); i++) {
        if (text.charAt(start + i) != literal.charAt(i)) {
          return false;
        }
      }
      return true;
    };
  }

  /** Returns the test of a run for text that is known to hold only its characters. */
  static Recognizer ofMembers(FieldType.Run run) {
    boolean skipsDots = run.skipsDots();
    boolean anyLength = run.min() == 1 && run.max() == Expr.Repeat.UNBOUNDED;
    return (text, start, end) -> {
      int count = anyLength ? end - start : Character.codePointCount(text, start, end);
      return run.min() <= count
          && count <= run.max()
          && !(skipsDots && count <= 2 && text.charAt(start) == '.' && text.charAt(end - 1) == '.');
    };
  }

  /** Makes the test for each type of field. */
  final class OfType implements FieldType.Visitor<Recognizer> {
    @Override
    public Recognizer whole(FieldType.Whole whole) {
      Spelling spelling = whole.numbers().spelling();
      Progression values = whole.numbers().values();
      return (text, start, end) -> spelling.spellsOneOf(values, text, start, end);
    }

    @Override
    public Recognizer decimal(FieldType.Decimal decimal) {
      return decimal.range()::matches;
    }

    @Override
    public Recognizer run(FieldType.Run run) {
      Recognizer members = ofMembers(run);
      return (text, start, end) -> {
        for (int i = start; i < end; ) {
          int c = Character.codePointAt(text, i);
          if (!run.set().contains(c)) {
            return false;
          }
          i += Character.charCount(c);
        }
        return members.matches(text, start, end);
      };
    }

    @Override
    public Recognizer words(FieldType.Words words) {
      Expr values = words.expr();
      Optional<Dfa> dfa =
          WrittenSize.of(values) > MOST_STATES || hasLongSteppedSequence(values)
              ? Optional.empty()
              : Determinizer.determinize(
                  Nfa.of(Program.of(List.of(Rule.accept(values)))), MOST_STATES);
      if (dfa.isPresent()) {
        return new DfaTable(dfa.get())::matches;
      }
      Predicate<CharSequence> search = Values.searchIn(values);
      return (text, start, end) -> search.test(text.subSequence(start, end));
    }

    /** The digits of an awkward step can take more states than an automaton may have. */
    private static boolean hasLongSteppedSequence(Expr expr) {
      if (expr instanceof Expr.Numbers numbers) {
        return numbers.values().step() != 1
            && Long.compareUnsigned(numbers.values().lastIndex(), MOST_STATES) > 0;
      }
      List<Expr> children =
          expr instanceof Expr.Choice
              ? expr.alternatives()
              : expr instanceof Expr.Concat ? expr.parts() : List.of();
      for (Expr child : children) {
        if (hasLongSteppedSequence(child)) {
          return true;
        }
      }
      return false;
    }
  }
}
