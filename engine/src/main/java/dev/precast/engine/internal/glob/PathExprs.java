package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.glob.syntax.SegmentSyntax;
import java.util.ArrayList;
import java.util.List;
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

  /** What the segment of a directory contributes. */
  private interface Joint {
    Expr of(Segment segment, Place place);
  }

  private final GlobPattern pattern;
  private final GlobAtoms words;

  PathExprs(GlobPattern pattern) {
    this.pattern = pattern;
    this.words = GlobAtoms.of(pattern.options());
  }

  /** Returns the paths that the pattern matches. The empty text is no path. */
  Expr paths() {
    Expr body = body();
    return Expr.concat(
        start(), Properties.of(body).canBeEmpty() ? words.notAtEnd : Expr.Text.EMPTY, body);
  }

  /** Returns the directories, each with its slash, that a final slash or dot names. */
  Expr directoriesNamed() {
    return Expr.concat(
        start(),
        join(
            pattern.steps(),
            Expr.Choice.NOTHING,
            this::directory,
            last -> last.syntax().canStayInPlace() ? Expr.Text.EMPTY : Expr.Choice.NOTHING));
  }

  /** Returns the texts that have a match somewhere inside. */
  Expr containing() {
    Expr body = body();
    return body.isEmptyText()
        ? Expr.Choice.NOTHING
        : Expr.concat(GlobAtoms.ANYTHING, words.notAtEnd, body, GlobAtoms.ANYTHING);
  }

  /** Returns the directories that may have a match below them, with or without a final slash. */
  Expr directoriesAbove() {
    Expr anyRest = Expr.concat(GlobAtoms.ANYTHING, words.atEnd);
    Expr leading =
        join(
            stepsThatLimitDirectories(),
            GlobAtoms.ANYTHING,
            (segment, place) -> {
              if (crossesSlashes(segment)) {
                return anyRest;
              }
              return segment.isPlainGlobstar()
                  ? words.directoriesOrEnd
                  : Expr.choice(wholeDirectory(segment, place), words.atEnd);
            },
            last -> crossesSlashes(last) ? anyRest : last.globstar() ? rest() : Expr.Text.EMPTY);
    return Expr.choice(Expr.concat(words.leadingDots, leading), words.currentDirectory);
  }

  /** Returns directories in which the pattern, which must exclude, matches everything. */
  Expr directoriesCovered() {
    List<GlobPattern.SegmentChoice> steps = pattern.steps();
    if (steps.size() > 1 && isLoneStar(steps.get(steps.size() - 1))) {
      // To end in **/* covers as much as to end in **.
      steps = steps.subList(0, steps.size() - 1);
    }
    Expr covered =
        join(
            steps,
            Expr.Text.EMPTY,
            // The end of the text is no empty name: a//** does not cover a.
            (segment, place) ->
                segment.canBeEmpty()
                    ? directory(segment, place, words.separator, words.directoriesOrEnd)
                    : wholeDirectory(segment, place),
            last -> last.globstar() ? rest() : Expr.Choice.NOTHING);
    return Expr.concat(words.leadingDots, words.notCurrentDirectory, covered);
  }

  /** Returns what one segment matches on its own. */
  Expr segment(Segment segment) {
    return Expr.choice(segment.name(), segment.globstar() ? rest() : Expr.Choice.NOTHING);
  }

  /** Drops what follows a globstar, if the globstar covers all those directories anyway. */
  private List<GlobPattern.SegmentChoice> stepsThatLimitDirectories() {
    List<GlobPattern.SegmentChoice> steps = pattern.steps();
    int needed = steps.size();
    for (int i = steps.size() - 1; i >= 0 && !pattern.options().has(Flag.STAR_MATCHES_SLASH); i--) {
      List<Segment> segments = steps.get(i).variants().stream().flatMap(List::stream).toList();
      boolean onlyFileNames =
          i == steps.size() - 1 && segments.size() == steps.get(i).variants().size();
      if (!onlyFileNames && segments.stream().anyMatch(Segment::beyondGlobstar)) {
        break;
      }
      needed = segments.size() == 1 && segments.get(0).isPlainGlobstar() ? i + 1 : needed;
    }
    return steps.subList(0, needed);
  }

  private Expr start() {
    return pattern.options().has(Flag.DOT_NAMES)
        ? Expr.concat(words.leadingDots, words.noLeadingDot)
        : words.leadingDots;
  }

  private Expr body() {
    return join(pattern.steps(), words.anyDirectories, this::directory, this::segment);
  }

  private boolean crossesSlashes(Segment segment) {
    return pattern.options().has(Flag.STAR_MATCHES_SLASH) && segment.wild();
  }

  private Expr directory(Segment segment, Place place) {
    return directory(segment, place, words.separator, words.directories);
  }

  private Expr wholeDirectory(Segment segment, Place place) {
    return directory(
        segment, place, Expr.choice(words.separator, words.atEnd), words.directoriesOrEnd);
  }

  /** Before the first name, the ways to ignore the segment are left to {@link SegmentRun}. */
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
              : Expr.concat(words.noLeadingDot, name);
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
        : Expr.concat(words.notEmpty, segment.name());
  }

  private Expr rest() {
    return Expr.concat(words.directories, words.globstarName);
  }

  /** Joins all segments. With {@code MATCH_BASE}, a lone one has {@code beforeBase} in front. */
  private Expr join(
      List<GlobPattern.SegmentChoice> steps,
      Expr beforeBase,
      Joint joint,
      Function<Segment, Expr> ending) {
    boolean mayBeBase = pattern.options().has(Flag.MATCH_BASE) && pattern.steps().size() == 1;
    List<SegmentRun> path = new ArrayList<>(steps.size());
    Place atStep = Place.FIRST;
    for (int step = 0; step < steps.size(); step++) {
      List<SegmentRun> variants = new ArrayList<>(1);
      for (List<Segment> segments : steps.get(step).variants()) {
        List<SegmentRun> variant = new ArrayList<>(segments.size());
        Place place = atStep;
        for (int i = 0; i < segments.size(); i++) {
          if (step == steps.size() - 1 && i == segments.size() - 1) {
            Expr before = mayBeBase && i == 0 ? beforeBase : Expr.Text.EMPTY;
            Expr last = Expr.concat(before, ending.apply(segments.get(i)));
            variant.add(new SegmentRun(last, last, /* ignorable= */ false));
          } else {
            variant.add(stretch(segments.get(i), place, joint));
          }
          place = placeAfter(variant.get(i));
        }
        variants.add(SegmentRun.sequence(variant));
      }
      path.add(SegmentRun.choice(variants));
      atStep = placeAfter(path.get(step));
    }
    return SegmentRun.sequence(path).leading();
  }

  private static SegmentRun stretch(Segment segment, Place place, Joint joint) {
    return switch (place) {
      case FIRST ->
          new SegmentRun(Expr.Choice.NOTHING, joint.of(segment, place), segment.skippable());
      case LEADING ->
          new SegmentRun(
              joint.of(segment, Place.INNER),
              joint.of(segment, place),
              segment.syntax().canStayInPlace());
      case INNER ->
          new SegmentRun(joint.of(segment, place), Expr.Choice.NOTHING, /* ignorable= */ false);
    };
  }

  private static Place placeAfter(SegmentRun before) {
    return before.ignorable() ? Place.LEADING : Place.INNER;
  }

  private boolean isLoneStar(GlobPattern.SegmentChoice step) {
    List<Segment> first = step.variants().get(0);
    return step.variants().size() == 1
        && first.size() == 1
        && first.get(0).body().equals(words.nameStar);
  }
}
