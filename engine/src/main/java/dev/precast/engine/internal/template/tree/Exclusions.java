package dev.precast.engine.internal.template.tree;

import static java.util.stream.Collectors.joining;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.error.Source;
import dev.precast.engine.internal.error.Wording;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.values.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes texts out of a token, without a lookahead, which RE2 has not: those of {@code except}, the
 * dots, those that contain a separator, and those with a blank at an end.
 *
 * <p>A few words come out of a run by their trie. Without {@code me}, a run of {@code [a-z]} leaves
 * the trie by {@code [a-ln-z]}, {@code m[a-df-z]} or {@code me[a-z]} and then goes on freely, or it
 * stops at {@code m}. All else takes a complement, whose regex is longer.
 */
final class Exclusions {
  private static final int MOST_WORDS = 64;
  private static final int LONGEST_WORD = 64;
  private static final int UNBOUNDED = Expr.Repeat.UNBOUNDED;
  private static final Expr ANYTHING = Expr.zeroOrMore(Expr.oneOf(CharSet.ALL));

  private static final CharSet SLASHES = CharSet.of("/\\");

  /** The texts that start with a slash, or have the name "..". */
  private static final Expr LEAVING =
      Expr.choice(
          Expr.concat(Expr.oneOf(SLASHES), ANYTHING),
          Expr.concat(
              Expr.optional(Expr.concat(ANYTHING, Expr.oneOf(SLASHES))),
              new Expr.Text(".."),
              Expr.optional(Expr.concat(Expr.oneOf(SLASHES), ANYTHING))));

  private final TextOptions options;
  private final boolean isTrimmed;
  private final Source source;
  private final List<String> words = new ArrayList<>();
  private final List<Expr> others = new ArrayList<>();
  private String exceptWords = "";

  Exclusions(TextOptions options, boolean isTrimmed, Source source) {
    this.options = options;
    this.isTrimmed = isTrimmed;
    this.source = source;
  }

  Exclusions except(Expr values, String written) {
    exceptWords = ", except " + Wording.visible(Wording.shorten(written, 100));
    Properties properties = Properties.of(values);
    boolean fitsTrie =
        properties.maxLength() <= LONGEST_WORD
            && !(options.lenientSpaces() && properties.alphabet().intersects(TextOptions.BLANKS));
    Values.listIfSmall(values, fitsTrie ? MOST_WORDS : 0)
        .ifPresentOrElse(words::addAll, () -> others.add(options.exprOf(values)));
    return this;
  }

  /** Takes each character out of a set that is a whole separator. */
  CharSet narrow(CharSet set, Expr separator) {
    Automaton separators = Automaton.of(List.of(Rule.accept(separator)));
    CharSet firsts = Properties.of(separator).firsts();
    CharSet.Builder singles = new CharSet.Builder();
    firsts
        .codePoints()
        .limit(256)
        .filter(c -> separators.matches(Character.toString(c)))
        .forEach(singles::add);
    CharSet members = set.minus(singles.build());
    if (members.intersects(firsts) && members.intersects(Properties.of(separator).lasts())) {
      Expr nonEmpty =
          Properties.of(separator).canBeEmpty() ? minus(separator, Expr.Text.EMPTY) : separator;
      others.add(Expr.concat(ANYTHING, nonEmpty, ANYTHING));
      exceptWords += ", without the separator";
    }
    return members;
  }

  Token.Run run(CharSet set, int min, int max, Token.PathRule rule, String written) {
    boolean trims = isTrimmed && set.intersects(TextOptions.MARGINS);
    boolean isPlain = words.isEmpty() && others.isEmpty();
    List<String> refused = new ArrayList<>(words);
    if (rule == Token.PathRule.NO_DOTS) {
      refused.addAll(List.of(".", ".."));
    }
    Expr expr = Expr.repeat(Expr.oneOf(set), min, max);
    if (!refused.isEmpty() || trims) {
      expr = new TrieWalk(set, trims ? set.minus(TextOptions.MARGINS) : set, min, max).of(refused);
    }
    if (rule == Token.PathRule.STAYS_BELOW) {
      if (isPlain && !trims && min <= 1 && max == UNBOUNDED) {
        expr = Expr.repeat(relativePath(set), min, 1);
      } else {
        others.add(LEAVING);
      }
    }
    expr = others.isEmpty() ? expr : minus(expr, Expr.choice(others));
    String description = describe(set, min, max, written) + rule.words + exceptWords;
    return new Token.Run(set, set, trims, min, max, rule, isPlain, expr, description);
  }

  /** Spells the usual case without a complement, whose regex nobody could read. */
  private Expr relativePath(CharSet set) {
    CharSet inName = set.minus(SLASHES);
    Expr name = new TrieWalk(inName, inName, 1, UNBOUNDED).of(List.of(".."));
    Expr slash = Expr.oneOf(set.intersection(SLASHES));
    return Expr.concat(name, Expr.zeroOrMore(Expr.concat(slash, Expr.optional(name))));
  }

  /** Returns any other token without the texts. */
  Token from(Token token) {
    List<Expr> refused = new ArrayList<>(others);
    words.forEach(word -> refused.add(options.exprOf(word)));
    Properties properties = token.properties();
    if (isTrimmed && properties.firsts().union(properties.lasts()).intersects(TextOptions.BLANKS)) {
      refused.add(Expr.concat(Expr.oneOf(TextOptions.BLANKS), ANYTHING));
      refused.add(Expr.concat(ANYTHING, Expr.oneOf(TextOptions.BLANKS)));
    }
    if (refused.isEmpty()) {
      return token;
    }
    Expr rest = minus(token.expr(), Expr.choice(refused));
    return new Token.Regular(
        rest, properties, token.describe() + exceptWords, token.size(), List.of());
  }

  private Expr minus(Expr all, Expr refused) {
    return complement(Expr.choice(complement(all), refused));
  }

  private Expr complement(Expr body) {
    return new Expr.Complement(body, CharSet.ALL, Expr.Complement.VARYING_TAIL, source);
  }

  private static String describe(CharSet set, int min, int max, String written) {
    String count = max == UNBOUNDED ? min + " or more" : min == max ? "" + min : min + " to " + max;
    String characters = count + (max == 1 ? " character" : " characters");
    boolean isOneLine =
        set.contains(Character.MAX_CODE_POINT) && !set.intersects(TextOptions.LINE_BORDERS);
    String line = isOneLine ? ", with no line break, NUL or byte-order mark" : "";
    if (!written.startsWith("*")) {
      return characters + " of " + Wording.visible(Wording.shorten(written, 100)) + line;
    }
    String stops =
        (isOneLine ? set.union(TextOptions.LINE_BORDERS) : set)
            .complement()
            .codePoints()
            .mapToObj(c -> "'" + Character.toString(c) + "'")
            .collect(joining(" or "));
    return characters
        + (stops.isEmpty() ? "" : " other than " + Wording.visible(Wording.shorten(stops, 100)))
        + line;
  }

  /** Spells a run as the ways to leave the trie of some words, and to stop inside it. */
  private final class TrieWalk {
    private final CharSet set;

    /** What a text can start and end with. */
    private final CharSet edges;

    private final int min;
    private final int max;

    /** The beginnings after which a text is free, by what must follow them. */
    private final Map<Expr, List<Expr>> startsByTail = new LinkedHashMap<>();

    TrieWalk(CharSet set, CharSet edges, int min, int max) {
      this.set = set;
      this.edges = edges;
      this.min = min;
      this.max = max;
    }

    Expr of(List<String> refused) {
      visit(Expr.Text.EMPTY, 0, /* canEnd= */ true, refused);
      List<Expr> all = new ArrayList<>();
      startsByTail.forEach((tail, starts) -> all.add(Expr.concat(Expr.choice(starts), tail)));
      return Expr.choice(all);
    }

    private void visit(Expr prefix, int length, boolean canEnd, List<String> rests) {
      Map<CharSet, List<String>> children = new LinkedHashMap<>();
      for (String rest : rests) {
        if (!rest.isEmpty()) {
          int c = rest.codePointAt(0);
          children
              .computeIfAbsent(options.inAnyCase(CharSet.of(c)), any -> new ArrayList<>())
              .add(rest.substring(Character.charCount(c)));
        }
      }
      if (length < max) {
        CharSet next = length == 0 ? edges : set;
        CharSet leaving = next;
        for (CharSet child : children.keySet()) {
          leaving = leaving.minus(child);
        }
        leave(prefix, leaving.intersection(edges), length + 1, 0);
        leave(prefix, leaving.minus(edges), length + 1, 1);
        children.forEach(
            (child, below) -> {
              if (child.intersects(next)) {
                Expr longer = Expr.concat(prefix, Expr.oneOf(child.intersection(next)));
                visit(longer, length + 1, child.intersects(edges), below);
              }
            });
      }
      if (length >= min && canEnd && !rests.contains("")) {
        startsByTail.computeIfAbsent(Expr.Text.EMPTY, any -> new ArrayList<>()).add(prefix);
      }
    }

    private void leave(Expr prefix, CharSet by, int length, int leastMore) {
      int least = Math.max(leastMore, min - length);
      int most = max == UNBOUNDED ? max : max - length;
      if (by.isEmpty() || least > most) {
        return;
      }
      Expr tail = Expr.repeat(Expr.oneOf(set), least, most);
      if (!edges.equals(set) && most > 0) {
        Expr middle =
            Expr.repeat(
                Expr.oneOf(set), Math.max(0, least - 1), most == UNBOUNDED ? most : most - 1);
        tail = Expr.repeat(Expr.concat(middle, Expr.oneOf(edges)), Math.min(least, 1), 1);
      }
      startsByTail
          .computeIfAbsent(tail, any -> new ArrayList<>())
          .add(Expr.concat(prefix, Expr.oneOf(by)));
    }
  }
}
