package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.plan.MatchPlan;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.glob.BelowStrategy;
import dev.precast.processor.plan.glob.MatchStrategy;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Method;
import java.nio.file.Path;

/** Writes the classes for {@code @GlobMatch} and {@code @WildcardMatch}. */
public final class MatchEmitter {
  private static final String REGEX_SUMMARY =
      "A Java regex whose full match agrees with {@code matches}. Prefer that method: a regex can"
          + " backtrack for long, or overflow the stack.";

  private MatchEmitter() {}

  public static ClassDraft emit(MatchPlan match) {
    ClassDraft draft =
        new ClassDraft(
            match.target(),
            describe(match),
            Javadoc.samples(match.samples().accepted(), match.samples().rejected()),
            RegexMembers.absenceNote(match.regex()));
    draft.add(
        Method.api("matches", "Tests a text, in time linear in its length.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body(matches(draft, match)));
    if (match.paths() != null) {
      addPathMethods(draft, match.paths().below());
    }
    PatternsEmitter.add(draft, match.patterns());
    RegexMembers.add(draft, match.regex(), REGEX_SUMMARY);
    return draft;
  }

  private static String describe(MatchPlan match) {
    String patterns =
        Javadoc.enumerate(match.patterns()) + (match.ignoreCase() ? ", in any case." : ".");
    boolean isList = match.patterns().size() > 1;
    if (match.paths() == null) {
      String quantifier = match.allPatterns() ? " All plain patterns" : " One plain pattern";
      return "Matches a text against "
          + patterns
          + (isList ? quantifier + " must match, and no negated one." : "");
    }
    return "Matches a path, with slashes between its names, against "
        + patterns
        + (isList ? " The last pattern that matches decides." : "")
        + (match.paths().dot() ? "" : " Wildcards skip names that start with a dot.");
  }

  private static void addPathMethods(ClassDraft draft, BelowStrategy below) {
    draft.add(
        Method.api("matches", "Tests a path, with its file system's separator read as a slash.")
            .parameter(Path.class, "path", "the path to test")
            .returns(boolean.class, "whether the whole path matches")
            .body("return matches($L);\n", draft.call("PathText.textOf", "path")));
    draft.add(
        Method.api("couldMatchBelow", "Tests whether a walk has to look into a directory.")
            .parameter(CharSequence.class, "directory", "its path, or the empty text for the root")
            .returns(boolean.class, "false if no path below it matches")
            .body(couldMatchBelow(draft, below)));
  }

  private static CodeBlock couldMatchBelow(ClassDraft draft, BelowStrategy strategy) {
    if (strategy instanceof BelowStrategy.ByPrefixes prefixes) {
      return PrefixEmitter.couldMatchBelow(draft, prefixes);
    }
    PassEmitter passes = new PassEmitter(draft);
    Passes below = ((BelowStrategy.ByPasses) strategy).passes();
    CodeBlock automaton = passes.lazily(below, "LazyDirectories", "the automaton for directories");
    return CodeBlock.of(
        "return $L == $L;\n", passes.run(automaton, "directory", "0"), Passes.MATCH);
  }

  private static CodeBlock matches(ClassDraft draft, MatchPlan match) {
    MatchStrategy strategy = match.strategy();
    if (strategy instanceof MatchStrategy.ByPathShapes shapes) {
      return new PathShapeEmitter(draft).matches(shapes);
    }
    if (strategy instanceof MatchStrategy.ByIndex index) {
      return GlobIndexEmitter.matches(draft, index);
    }
    CodeBlock.Builder code = PatternLabels.comments(match.patterns()).toBuilder();
    if (strategy instanceof MatchStrategy.ByTextShapes shapes) {
      return code.add(new TextShapeEmitter(draft).matches(shapes)).build();
    }
    MatchStrategy.ByPasses byPasses = (MatchStrategy.ByPasses) strategy;
    code.add("return ");
    if (!byPasses.ending().isEmpty()) {
      code.add("$L && ", new TextSearch(draft).endsWith(0, byPasses.ending()));
    }
    String outcomes = "Its outcome is 1 for a text that matches.";
    CodeBlock outcome = new PassEmitter(draft).addConstant(byPasses.passes(), outcomes);
    return code.add("$L == $L;\n", outcome, Passes.MATCH).build();
  }
}
