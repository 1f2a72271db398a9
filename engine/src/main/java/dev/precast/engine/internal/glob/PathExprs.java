package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Joins the segments of a glob into expressions for paths, and for directories. */
final class PathExprs {
  /** Where a segment stands. */
  private enum Place {
    FIRST,
    /** After nothing but an ignored {@code ./}. */
    LEADING,
    INNER
  }

  private final GlobPattern pattern;
  private final GlobAtoms atoms;

  PathExprs(GlobPattern pattern) {
    this.pattern = pattern;
    this.atoms = GlobAtoms.of(pattern.options());
  }

  /** Returns the paths that the pattern matches. The empty text is no path. */
  Expr paths() {
    Expr body = body();
    return Expr.concat(
        start(), Properties.lengthsOf(body).canBeEmpty() ? atoms.notAtEnd : Expr.Text.EMPTY, body);
  }

  /** Returns the directories, each with its slash, that a final slash or dot names. */
  Expr directoriesNamed() {
    return Expr.concat(
        start(),
        join(
            pattern.choices(),
            Expr.Choice.NOTHING,
            this::directory,
            last -> last.syntax().canStayInPlace() ? Expr.Text.EMPTY : Expr.Choice.NOTHING));
  }

  /** Returns the texts that have a match somewhere inside. */
  Expr containing() {
    Expr body = body();
    return body.isEmptyText()
        ? Expr.Choice.NOTHING
        : Expr.concat(GlobAtoms.ANYTHING, atoms.notAtEnd, body, GlobAtoms.ANYTHING);
  }

  /** Returns the directories that may have a match below them, with or without a final slash. */
  Expr directoriesAbove() {
    Expr anyRest = Expr.concat(GlobAtoms.ANYTHING, atoms.atEnd);
    Expr leading =
        join(
            choicesThatLimitDirectories(),
            GlobAtoms.ANYTHING,
            (segment, place) -> {
              if (crossesSlashes(segment)) {
                return anyRest;
              }
              return segment.isPlainGlobstar()
                  ? atoms.directoriesOrEnd
                  : Expr.choice(wholeDirectory(segment, place), atoms.atEnd);
            },
            last -> crossesSlashes(last) ? anyRest : last.globstar() ? rest() : Expr.Text.EMPTY);
    return Expr.choice(Expr.concat(atoms.leadingDots, leading), atoms.currentDirectory);
  }

  /** Returns directories in which the pattern, which must exclude, matches everything. */
  Expr directoriesCovered() {
    List<GlobPattern.SegmentChoice> choices = pattern.choices();
    if (choices.size() > 1 && isLoneStar(choices.get(choices.size() - 1))) {
      // To end in **/* covers as much as to end in **.
      choices = choices.subList(0, choices.size() - 1);
    }
    Expr covered =
        join(
            choices,
            Expr.Text.EMPTY,
            // The end of the text is no empty name: a//** does not cover a.
            (segment, place) ->
                segment.canBeEmpty()
                    ? directory(segment, place, atoms.separator, atoms.directoriesOrEnd)
                    : wholeDirectory(segment, place),
            last -> last.globstar() ? rest() : Expr.Choice.NOTHING);
    return Expr.concat(atoms.leadingDots, atoms.notCurrentDirectory, covered);
  }

  /** Returns what one segment matches on its own. */
  Expr segment(Segment segment) {
    return Expr.choice(segment.name(), segment.globstar() ? rest() : Expr.Choice.NOTHING);
  }

  /** Drops what follows a globstar, if the globstar covers all those directories anyway. */
  private List<GlobPattern.SegmentChoice> choicesThatLimitDirectories() {
    List<GlobPattern.SegmentChoice> choices = pattern.choices();
    int needed = choices.size();
    for (int i = choices.size() - 1;
        i >= 0 && !pattern.options().has(Flag.STAR_MATCHES_SLASH);
        i--) {
      List<Segment> segments = choices.get(i).variants().stream().flatMap(List::stream).toList();
      boolean onlyFileNames =
          i == choices.size() - 1 && segments.size() == choices.get(i).variants().size();
      if (!onlyFileNames && segments.stream().anyMatch(Segment::beyondGlobstar)) {
        break;
      }
      needed = segments.size() == 1 && segments.get(0).isPlainGlobstar() ? i + 1 : needed;
    }
    return choices.subList(0, needed);
  }

  private Expr start() {
    return pattern.options().has(Flag.DOT_NAMES)
        ? Expr.concat(atoms.leadingDots, atoms.noLeadingDot)
        : atoms.leadingDots;
  }

  private Expr body() {
    return join(pattern.choices(), atoms.anyDirectories, this::directory, this::segment);
  }

  private boolean crossesSlashes(Segment segment) {
    return pattern.options().has(Flag.STAR_MATCHES_SLASH) && segment.wild();
  }

  private Expr directory(Segment segment, Place place) {
    return directory(segment, place, atoms.separator, atoms.directories);
  }

  private Expr wholeDirectory(Segment segment, Place place) {
    return directory(
        segment, place, Expr.choice(atoms.separator, atoms.atEnd), atoms.directoriesOrEnd);
  }

  /** Before the first name, {@link SegmentRun} adds the case that the segment is ignored. */
  private Expr directory(Segment segment, Place place, Expr end, Expr directories) {
    boolean mergesSlashes =
        place == Place.LEADING
            || (place == Place.INNER && pattern.options().has(Flag.MERGE_SLASHES));
    boolean doubledSlash = mergesSlashes && segment.canBeEmpty();
    Expr name = doubledSlash ? withoutEmptyName(segment) : segment.name();
    if (place != Place.INNER && segment.skippable()) {
      name =
          segment.syntax().is(SegmentSyntax.Special.DOT)
              ? Expr.Choice.NOTHING
              : Expr.concat(atoms.noLeadingDot, name);
    }
    boolean vanishes = place == Place.INNER && (segment.skippable() || doubledSlash);
    return Expr.choice(
        Expr.concat(name, end),
        segment.globstar() ? directories : Expr.Choice.NOTHING,
        vanishes ? Expr.Text.EMPTY : Expr.Choice.NOTHING);
  }

  /** An empty name would take slashes of its own, which belong to the run before it. */
  private Expr withoutEmptyName(Segment segment) {
    return segment.name().isEmptyText()
        ? Expr.Choice.NOTHING
        : Expr.concat(atoms.notEmpty, segment.name());
  }

  private Expr rest() {
    return Expr.concat(atoms.directories, atoms.globstarName);
  }

  /** Joins all segments. With {@code MATCH_BASE}, a lone one has {@code beforeBase} in front. */
  private Expr join(
      List<GlobPattern.SegmentChoice> choices,
      Expr beforeBase,
      BiFunction<Segment, Place, Expr> directoryExpr,
      Function<Segment, Expr> ending) {
    boolean mayBeBase = pattern.options().has(Flag.MATCH_BASE) && pattern.choices().size() == 1;
    List<SegmentRun> path = new ArrayList<>(choices.size());
    Place atChoice = Place.FIRST;
    for (int at = 0; at < choices.size(); at++) {
      List<SegmentRun> variants = new ArrayList<>(1);
      for (List<Segment> segments : choices.get(at).variants()) {
        List<SegmentRun> variant = new ArrayList<>(segments.size());
        Place place = atChoice;
        for (int i = 0; i < segments.size(); i++) {
          if (at == choices.size() - 1 && i == segments.size() - 1) {
            Expr before = mayBeBase && i == 0 ? beforeBase : Expr.Text.EMPTY;
            Expr last = Expr.concat(before, ending.apply(segments.get(i)));
            variant.add(new SegmentRun(last, last, /* ignorable= */ false));
          } else {
            variant.add(runOf(segments.get(i), place, directoryExpr));
          }
          place = placeAfter(variant.get(i));
        }
        variants.add(SegmentRun.sequence(variant));
      }
      path.add(SegmentRun.choice(variants));
      atChoice = placeAfter(path.get(at));
    }
    return SegmentRun.sequence(path).leading();
  }

  private static SegmentRun runOf(
      Segment segment, Place place, BiFunction<Segment, Place, Expr> directoryExpr) {
    Expr here = directoryExpr.apply(segment, place);
    return switch (place) {
      case FIRST -> new SegmentRun(Expr.Choice.NOTHING, here, segment.skippable());
      case LEADING ->
          new SegmentRun(
              directoryExpr.apply(segment, Place.INNER), here, segment.syntax().canStayInPlace());
      case INNER -> new SegmentRun(here, Expr.Choice.NOTHING, /* ignorable= */ false);
    };
  }

  private static Place placeAfter(SegmentRun before) {
    return before.ignorable() ? Place.LEADING : Place.INNER;
  }

  private boolean isLoneStar(GlobPattern.SegmentChoice choice) {
    List<Segment> first = choice.variants().get(0);
    return choice.variants().size() == 1
        && first.size() == 1
        && first.get(0).body().equals(atoms.nameStar);
  }
}
