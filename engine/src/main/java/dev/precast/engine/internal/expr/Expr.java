package dev.precast.engine.internal.expr;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.number.Progression;
import dev.precast.engine.internal.number.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A regular language. A tree of {@link Text}, {@link Numbers}, {@link Letters}, {@link Concat} and
 * {@link Choice} alone is also an ordered list of values.
 *
 * <p>Subtrees may be shared, so a walk that does not remember them by identity, such as {@code
 * equals}, can take far longer than building the tree did. A tree prints for tests and debugging,
 * as in {@code ("a" | "b") [0-9]{1,} <END>}.
 */
public sealed interface Expr {

  /** Exactly this text. */
  record Text(String value) implements Expr {
    public static final Expr EMPTY = new Text("");

    @Override
    public String toString() {
      return '"' + Wording.visible(value) + '"';
    }
  }

  /** One code point of the set. */
  record Chars(CharSet set) implements Expr {

    @Override
    public String toString() {
      return set.toString();
    }
  }

  /**
   * One of the numbers, written as {@code spelling} says.
   *
   * @param written where the sequence stands in a pattern, if it does. Equality ignores it.
   */
  record Numbers(Progression values, Spelling spelling, @Nullable Source written) implements Expr {
    public Numbers(Progression values, Spelling spelling) {
      this(values, spelling, null);
    }

    /** Returns the same numbers, as written at {@code source}. */
    public Numbers at(Source source) {
      return new Numbers(values, spelling, source);
    }

    /** Returns what a refusal quotes: the pattern, or else the numbers in brace syntax. */
    public Source source() {
      return written != null ? written : Source.of(values.toString());
    }

    public boolean matches(CharSequence text) {
      return spelling.spellsOneOf(values, text, 0, text.length());
    }

    @Override
    public String toString() {
      return printed(values, spelling::spell);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Numbers that
          && values.equals(that.values)
          && spelling.equals(that.spelling);
    }

    @Override
    public int hashCode() {
      return Objects.hash(values, spelling);
    }
  }

  /** One of the code points. */
  record Letters(Progression values) implements Expr {
    public CharSet set() {
      CharSet.Builder set = new CharSet.Builder();
      for (long i = 0; i <= values.lastIndex(); i++) {
        set.add((int) (values.min() + i * values.step()));
      }
      return set.build();
    }

    @Override
    public String toString() {
      return printed(values, letter -> Character.toString((int) letter));
    }
  }

  /** The parts, one after the other. As a list of values, the last part changes fastest. */
  record Concat(List<Expr> parts) implements Expr {
    // A record's own hashCode takes many stack frames a level, too many for deep nesting.
    @Override
    public int hashCode() {
      return 31 * parts.hashCode();
    }

    @Override
    public String toString() {
      return parts.stream().map(Expr::toString).collect(joining(" "));
    }
  }

  /** Any of the alternatives. Their order and their duplicates count in a list of values. */
  record Choice(List<Expr> alternatives) implements Expr {
    /** Matches no text at all. */
    public static final Expr NOTHING = new Choice(List.of());

    @Override
    public int hashCode() {
      return 37 * alternatives.hashCode();
    }

    @Override
    public String toString() {
      return isNothing()
          ? "<NOTHING>"
          : alternatives.stream().map(Expr::toString).collect(joining(" | ", "(", ")"));
    }
  }

  /** The body from {@code min} to {@code max} times. */
  record Repeat(Expr body, int min, int max) implements Expr {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    @Override
    public int hashCode() {
      return (body.hashCode() * 31 + min) * 31 + max;
    }

    @Override
    public String toString() {
      String counts = "{" + min + "," + (max == UNBOUNDED ? "" : Integer.toString(max)) + "}";
      return body.parts().size() > 1 ? "(" + body + ")" + counts : body + counts;
    }
  }

  /** Consumes nothing, but demands that the text ahead passes the test. */
  record Guard(Lookahead test, CharSet separators) implements Expr {

    @Override
    public String toString() {
      return "<" + test + ">";
    }
  }

  /**
   * Any run of {@code alphabet} that {@code body} does not match.
   *
   * @param tail how many code points follow before the run of {@code alphabet} ends, or {@link
   *     #VARYING_TAIL}. Only a fixed tail lets a regex say this with a lookahead.
   * @param source where the {@code !(} stands. Equality ignores it.
   */
  record Complement(Expr body, CharSet alphabet, int tail, Source source) implements Expr {
    public static final int VARYING_TAIL = -1;

    public Complement withTail(int fixedTail) {
      return new Complement(body, alphabet, fixedTail, source);
    }

    @Override
    public String toString() {
      return "!(" + body + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Complement that
          && tail == that.tail
          && alphabet.equals(that.alphabet)
          && body.equals(that.body);
    }

    @Override
    public int hashCode() {
      return Objects.hash(body, alphabet, tail);
    }
  }

  static Expr concat(Expr... parts) {
    Expr only = Text.EMPTY;
    for (Expr part : parts) {
      if (!part.isEmptyText()) {
        if (!only.isEmptyText()) {
          return concat(Arrays.asList(parts));
        }
        only = part;
      }
    }
    return only;
  }

  /** Returns the parts in sequence, flattened and with neighbouring texts joined. */
  static Expr concat(List<Expr> parts) {
    ConcatBuilder builder = new ConcatBuilder();
    for (int i = 0; i < parts.size(); i++) {
      builder.add(parts.get(i));
    }
    return builder.build();
  }

  static Expr choice(Expr... alternatives) {
    Expr only = Choice.NOTHING;
    for (Expr alternative : alternatives) {
      if (!alternative.isNothing()) {
        if (!only.isNothing()) {
          return choice(Arrays.asList(alternatives));
        }
        only = alternative;
      }
    }
    return only;
  }

  /** Returns a choice of the alternatives, in order, with nested choices flattened. */
  static Expr choice(List<Expr> alternatives) {
    if (alternatives.size() == 1) {
      return alternatives.get(0);
    }
    List<Expr> flat = new ArrayList<>(alternatives.size());
    for (Expr alternative : alternatives) {
      if (alternative instanceof Choice choice) {
        flat.addAll(choice.alternatives());
      } else {
        flat.add(alternative);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Choice(flat);
  }

  static Expr repeat(Expr body, int min, int max) {
    if (max == 0 || body.isEmptyText() || (min == 0 && body.isNothing())) {
      return Text.EMPTY;
    }
    return (min == 1 && max == 1) || body.isNothing() ? body : new Repeat(body, min, max);
  }

  static Expr optional(Expr body) {
    return repeat(body, 0, 1);
  }

  static Expr zeroOrMore(Expr body) {
    return repeat(body, 0, Repeat.UNBOUNDED);
  }

  /** Returns one code point of {@code set}, in the simplest form. */
  static Expr oneOf(CharSet set) {
    if (set.isEmpty()) {
      return Choice.NOTHING;
    }
    int first = set.low(0);
    // As text, half of a surrogate pair could join its neighbour.
    return set.size() == 1 && !CharSet.SURROGATES.contains(first)
        ? new Text(Character.toString(first))
        : new Chars(set);
  }

  /** Returns the parts of a concatenation, or else this alone. */
  default List<Expr> parts() {
    return isEmptyText() ? List.of() : List.of(this);
  }

  /** Returns the alternatives of a choice, or else this alone. */
  default List<Expr> alternatives() {
    return List.of(this);
  }

  /** Returns the nodes right below this one. */
  default List<Expr> children() {
    if (this instanceof Repeat repeat) {
      return List.of(repeat.body());
    } else if (this instanceof Complement complement) {
      return List.of(complement.body());
    }
    return this instanceof Concat ? parts() : this instanceof Choice ? alternatives() : List.of();
  }

  default boolean isEmptyText() {
    return this instanceof Text text && text.value().isEmpty();
  }

  default boolean isNothing() {
    return this instanceof Choice choice && choice.alternatives().isEmpty();
  }

  private static String printed(Progression values, LongFunction<String> spell) {
    String step = values.step() == 1 ? "" : ".." + Long.toUnsignedString(values.step());
    return "{" + spell.apply(values.first()) + ".." + spell.apply(values.last()) + step + "}";
  }
}
