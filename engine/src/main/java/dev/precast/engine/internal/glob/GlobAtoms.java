package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lookahead;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The expressions that globs are made of, under one set of options. All patterns use the same
 * instances, which is how an automaton finds what they have in common.
 */
final class GlobAtoms {
  static final Expr ANYTHING = Expr.zeroOrMore(new Expr.Chars(CharSet.ALL));

  private static final Map<GlobOptions, GlobAtoms> KNOWN = new ConcurrentHashMap<>();

  final CharSet nameCharacters;
  final Expr separator;
  final Expr atEnd;
  final Expr notAtEnd;
  final Expr notHidden;

  /** Keeps a wildcard off {@code .} and {@code ..}, unless it is to match them. */
  final Expr notDots;

  final Expr notEmpty;
  final Expr anyCharacter;

  /** A star that stays within a name. */
  final Expr nameStar;

  /** A star as the options have it. */
  final Expr star;

  /** A name that a globstar covers. It may be empty, so that absolute paths match too. */
  final Expr globstarName;

  /** What a globstar and its slash match. */
  final Expr directories;

  /** The same in the path of a directory, whose last slash may be missing. */
  final Expr directoriesOrEnd;

  /** What may lead a path and is ignored: each {@code ./}, with all further slashes. */
  final Expr leadingDots;

  /** Demands that no leading dot is left, so that a wildcard cannot take it for a name. */
  final Expr noLeadingDot;

  /** The same where a lone dot, too, is no name but the root. */
  final Expr notCurrentDirectory;

  /** The root of a walk, written as a dot. */
  final Expr currentDirectory;

  /** What {@code MATCH_BASE} skips. */
  final Expr anyDirectories;

  private GlobAtoms(GlobOptions options) {
    CharSet separators = CharSet.of(options.has(Flag.WINDOWS_SEPARATORS) ? "/\\" : "/");
    nameCharacters = separators.complement();
    separator =
        Expr.repeat(
            Expr.oneOf(separators), 1, options.has(Flag.MERGE_SLASHES) ? Expr.Repeat.UNBOUNDED : 1);
    atEnd = new Expr.Guard(Lookahead.END, separators);
    notAtEnd = new Expr.Guard(Lookahead.NOT_END, separators);
    notHidden = new Expr.Guard(Lookahead.NOT_HIDDEN, separators);
    notDots =
        options.has(Flag.DOT_NAMES)
            ? Expr.Text.EMPTY
            : new Expr.Guard(Lookahead.NOT_DOTS, separators);
    notEmpty = new Expr.Guard(Lookahead.NOT_EMPTY, separators);
    anyCharacter = new Expr.Chars(nameCharacters);
    nameStar = Expr.zeroOrMore(anyCharacter);
    Expr nameGuard = options.has(Flag.DOT) ? notDots : notHidden;
    globstarName = Expr.concat(nameGuard, nameStar);
    Expr oneSeparator = Expr.oneOf(separators);
    directories = Expr.zeroOrMore(Expr.concat(globstarName, oneSeparator));
    directoriesOrEnd = Expr.concat(directories, Expr.optional(Expr.concat(globstarName, atEnd)));
    star =
        options.has(Flag.STAR_MATCHES_SLASH)
            ? Expr.concat(nameStar, Expr.zeroOrMore(Expr.concat(oneSeparator, globstarName)))
            : nameStar;
    leadingDots =
        Expr.zeroOrMore(
            Expr.concat(
                new Expr.Text("."),
                Expr.repeat(oneSeparator, 1, Expr.Repeat.UNBOUNDED),
                new Expr.Guard(Lookahead.NOT_SEPARATOR, separators)));
    noLeadingDot = new Expr.Guard(Lookahead.NOT_DOT_SEPARATOR, separators);
    notCurrentDirectory = new Expr.Guard(Lookahead.NOT_ONE_DOT, separators);
    currentDirectory = Expr.concat(leadingDots, new Expr.Text("."));
    anyDirectories = Expr.optional(Expr.concat(ANYTHING, oneSeparator));
  }

  static GlobAtoms of(GlobOptions options) {
    return KNOWN.computeIfAbsent(options, GlobAtoms::new);
  }
}
