package dev.precast.engine.internal.glob;

import dev.precast.engine.internal.expr.ConcatBuilder;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Lengths;
import dev.precast.engine.internal.glob.GlobOptions.Flag;
import java.util.ArrayList;
import java.util.List;

/** Joins the segments of a glob into expressions for paths, and for directories. */
final class PathExprs {
  /** What a segment contributes, given whether it is the very first or the very last. */
  private interface Joint {
    Expr of(Segment segment, boolean first, boolean last);
  }

  private final GlobPattern pattern;
  private final Vocabulary words;

  PathExprs(GlobPattern pattern) {
    this.pattern = pattern;
    this.words = Vocabulary.of(pattern.options());
  }

  /** Returns the paths that the pattern matches. The empty text is no path. */
  Expr paths() {
    Expr body = body();
    return Expr.concat(
        words.leadingDots, Lengths.of(body).min() == 0 ? words.notAtEnd : Expr.Text.EMPTY, body);
  }

  /** Returns the texts that have a match somewhere inside. */
  Expr containing() {
    Expr body = body();
    return body.isEmptyText()
        ? Expr.Choice.NOTHING
        : Expr.concat(Vocabulary.ANYTHING, words.notAtEnd, body, Vocabulary.ANYTHING);
  }

  /** Returns the directories that may have a match below them, with or without a final slash. */
  Expr directoriesAbove() {
    Expr leading =
        join(
            stepsThatLimitDirectories(),
            Vocabulary.ANYTHING,
            (segment, first, last) -> {
              if (segment.wild() && pattern.options().has(Flag.STAR_MATCHES_SLASH)) {
                return Expr.concat(Vocabulary.ANYTHING, words.atEnd);
              }
              if (last) {
                return segment.globstar() ? rest() : Expr.Text.EMPTY;
              }
              return segment.isPlainGlobstar()
                  ? words.directoriesOrEnd
                  : Expr.choice(wholeDirectory(segment, first), words.atEnd);
            });
    return Expr.choice(Expr.concat(words.leadingDots, leading), words.currentDirectory);
  }

  /** Returns directories in which the pattern, if it has {@code DOT}, matches everything. */
  Expr directoriesCovered() {
    List<GlobPattern.Step> steps = pattern.steps();
    if (steps.size() > 1 && isLoneStar(steps.get(steps.size() - 1))) {
      // To end in **/* covers as much as to end in **.
      steps = steps.subList(0, steps.size() - 1);
    }
    Joint joint =
        (segment, first, last) -> {
          if (last) {
            return segment.globstar() ? rest() : Expr.Choice.NOTHING;
          }
          // The end of the text is no empty name: a//** does not cover a.
          return canBeEmpty(segment)
              ? directory(segment, first, words.separator, words.directoriesOrEnd)
              : wholeDirectory(segment, first);
        };
    return Expr.concat(words.leadingDots, join(steps, Expr.Text.EMPTY, joint));
  }

  /** Returns what one segment matches on its own. */
  Expr segment(Segment segment) {
    return Expr.choice(segment.name(), segment.globstar() ? rest() : Expr.Choice.NOTHING);
  }

  /** Drops what follows a globstar, if the globstar covers all those directories anyway. */
  private List<GlobPattern.Step> stepsThatLimitDirectories() {
    List<GlobPattern.Step> steps = pattern.steps();
    int needed = steps.size();
    for (int i = steps.size() - 1; i >= 0 && !pattern.options().has(Flag.STAR_MATCHES_SLASH); i--) {
      List<Segment> segments = steps.get(i).spellings().stream().flatMap(List::stream).toList();
      boolean onlyFileNames =
          i == steps.size() - 1 && segments.size() == steps.get(i).spellings().size();
      if (!onlyFileNames && segments.stream().anyMatch(Segment::beyondGlobstar)) {
        break;
      }
      needed = segments.size() == 1 && segments.get(0).isPlainGlobstar() ? i + 1 : needed;
    }
    return steps.subList(0, needed);
  }

  private Expr body() {
    return join(
        pattern.steps(),
        words.anyDirectories,
        (segment, first, last) ->
            last
                ? segment(segment)
                : directory(segment, first, words.separator, words.directories));
  }

  private Expr wholeDirectory(Segment segment, boolean first) {
    return directory(
        segment, first, Expr.choice(words.separator, words.atEnd), words.directoriesOrEnd);
  }

  private Expr directory(Segment segment, boolean first, Expr end, Expr directories) {
    boolean doubledSlash =
        !first && pattern.options().has(Flag.MERGE_SLASHES) && canBeEmpty(segment);
    if (first && segment.skippable() && segment.body() instanceof Expr.Text) {
      return Expr.Text.EMPTY;
    }
    return Expr.choice(
        Expr.concat(doubledSlash ? withoutEmptyName(segment) : segment.name(), end),
        segment.globstar() ? directories : Expr.Choice.NOTHING,
        segment.skippable() || doubledSlash ? Expr.Text.EMPTY : Expr.Choice.NOTHING);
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
  private Expr join(List<GlobPattern.Step> steps, Expr beforeBase, Joint joint) {
    boolean mayBeBase = pattern.options().has(Flag.MATCH_BASE) && pattern.steps().size() == 1;
    ConcatBuilder path = new ConcatBuilder();
    for (int step = 0; step < steps.size(); step++) {
      List<Expr> spellings = new ArrayList<>();
      for (List<Segment> segments : steps.get(step).spellings()) {
        ConcatBuilder spelling = new ConcatBuilder();
        spelling.add(mayBeBase && segments.size() == 1 ? beforeBase : Expr.Text.EMPTY);
        for (int i = 0; i < segments.size(); i++) {
          boolean last = step == steps.size() - 1 && i == segments.size() - 1;
          spelling.add(joint.of(segments.get(i), step == 0 && i == 0, last));
        }
        spellings.add(spelling.build());
      }
      path.add(Expr.choice(spellings));
    }
    return path.build();
  }

  private static boolean canBeEmpty(Segment segment) {
    return segment.wild()
        ? segment.name().alternatives().stream().anyMatch(Expr::isEmptyText)
        : Lengths.of(segment.name()).min() == 0;
  }

  private boolean isLoneStar(GlobPattern.Step step) {
    List<Segment> first = step.spellings().get(0);
    return step.spellings().size() == 1
        && first.size() == 1
        && first.get(0).body().equals(words.nameStar);
  }
}
