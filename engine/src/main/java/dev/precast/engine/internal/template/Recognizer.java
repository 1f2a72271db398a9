package dev.precast.engine.internal.template;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.automaton.Determinizer;
import dev.precast.engine.internal.automaton.DfaTable;
import dev.precast.engine.internal.automaton.Nfa;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.expr.WrittenSize;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import dev.precast.engine.internal.runtime.Dates;
import dev.precast.engine.internal.runtime.Doubles;
import dev.precast.engine.internal.runtime.Numerals;
import dev.precast.engine.internal.runtime.PathNames;
import dev.precast.engine.internal.runtime.Uuids;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.internal.values.Values;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/** Tests whether some of a text is a text of one token. */
interface Recognizer {
  /** A token with a larger DFA than this is searched or simulated instead, which allocates. */
  int MOST_STATES = 4_096;

  boolean matches(CharSequence text, int start, int end);

  static Recognizer of(Token token) {
    return token.accept(new OfToken());
  }

  /** Returns the test of a plain run for text that is known to hold only its characters. */
  static Recognizer ofMembers(Token.Run run) {
    Token.PathRule rule = run.rule();
    boolean anyLength = run.min() <= 1 && run.max() == Expr.Repeat.UNBOUNDED;
    return (text, start, end) -> {
      int count = anyLength ? end - start : Character.codePointCount(text, start, end);
      return run.min() <= count
          && count <= run.max()
          && !(rule == Token.PathRule.NO_DOTS && PathNames.isDots(text, start, end))
          && !(rule == Token.PathRule.STAYS_BELOW && PathNames.leavesBase(text, start, end));
    };
  }

  /** Makes the test for each kind of token. */
  final class OfToken implements Token.Visitor<Recognizer> {
    @Override
    public Recognizer whole(Token.Whole whole) {
      Spelling spelling = whole.numbers().spelling();
      Progression values = whole.numbers().values();
      if (whole.isStrict()) {
        return (text, start, end) -> spelling.spellsOneOf(values, text, start, end);
      }
      return (text, start, end) -> {
        long value = Numerals.readLong(text, start, end, spelling.radix(), 0);
        int width = Math.max(1, spelling.width(value < 0));
        return values.contains(value)
            && (value != 0 || Numerals.readLong(text, start, end, spelling.radix(), 1) == 0)
            && switch (whole.needless()) {
              case NONE -> Numerals.hasPlainSign(text, start, value);
              case PLUS -> value != 0 || text.charAt(start) != '-';
              case PLUS_AND_MINUS_ZERO -> true;
            }
            && Numerals.isPadded(
                text,
                start,
                end,
                spelling.optionalZeros() ? 1 : width,
                whole.leadingZeros() ? Integer.MAX_VALUE : width);
      };
    }

    @Override
    public Recognizer decimal(Token.Decimal decimal) {
      return decimal.isStrict() ? decimal.range()::matches : byAutomaton(decimal.expr());
    }

    @Override
    public Recognizer run(Token.Run run) {
      if (!run.isPlain()) {
        return byAutomaton(run.expr());
      }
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
    public Recognizer words(Token.Words words) {
      Expr values = words.values();
      if (!words.isExact()) {
        return byAutomaton(words.expr());
      }
      Optional<Recognizer> table =
          hasLongSteppedSequence(values) ? Optional.empty() : byTable(values);
      if (table.isPresent()) {
        return table.get();
      }
      Predicate<CharSequence> search = Values.searchIn(values);
      return (text, start, end) -> search.test(text.subSequence(start, end));
    }

    @Override
    public Recognizer standard(Token.Standard standard) {
      return switch (standard) {
        case UUID -> Uuids::isUuid;
        case DATE -> (text, start, end) -> Dates.readDate(text, start, end) >= 0;
        case DOUBLE, FLOAT -> Doubles::isFloating;
      };
    }

    @Override
    public Recognizer regular(Token.Regular regular) {
      return byAutomaton(regular.expr());
    }

    private static Recognizer byAutomaton(Expr expr) {
      return byTable(expr)
          .orElseGet(
              () -> {
                Automaton automaton = Automaton.of(List.of(Rule.accept(expr)));
                return (text, start, end) -> automaton.matches(text.subSequence(start, end));
              });
    }

    private static Optional<Recognizer> byTable(Expr expr) {
      return WrittenSize.of(expr) > MOST_STATES
          ? Optional.empty()
          : Determinizer.determinize(Nfa.of(Program.of(List.of(Rule.accept(expr)))), MOST_STATES)
              .map(dfa -> new DfaTable(dfa)::matches);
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
