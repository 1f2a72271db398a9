package dev.precast.processor.emit.glob;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.emit.automaton.PassEmitter;
import dev.precast.processor.emit.text.RegexMembers;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.GlobPlan;
import dev.precast.processor.plan.MatchPlan;
import dev.precast.processor.plan.WildcardPlan;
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

  public static ClassDraft emit(GlobPlan glob) {
    MatchPlan match = glob.match();
    String rules =
        (match.patterns().size() > 1 ? " The last pattern that matches decides." : "")
            + (glob.dot() ? "" : " Wildcards skip names that start with a dot.");
    ClassDraft draft =
        draft(
            glob.target(),
            match,
            "Matches a path, with slashes between its names, against ",
            rules);
    PassEmitter passes = new PassEmitter(draft);
    addMatches(draft, match, passes);
    draft.add(
        Method.api("matches", "Tests a path, with its file system's separator read as a slash.")
            .parameter(Path.class, "path", "the path to test")
            .returns(boolean.class, "whether the whole path matches")
            .body("return matches($L);\n", draft.call("PathText.textOf", "path")));
    draft.add(
        Method.api("couldMatchBelow", "Tests whether a walk has to look into a directory.")
            .parameter(CharSequence.class, "directory", "its path, or the empty text for the root")
            .returns(boolean.class, "false if no path below it matches")
            .body(couldMatchBelow(draft, glob.below(), passes)));
    PatternsEmitter.add(draft, match.patterns());
    RegexMembers.add(draft, match.regex(), REGEX_SUMMARY);
    return draft;
  }

  public static ClassDraft emit(WildcardPlan wildcard) {
    MatchPlan match = wildcard.match();
    String quantifier = wildcard.allPatterns() ? " All plain patterns" : " One plain pattern";
    String rules =
        match.patterns().size() > 1 ? quantifier + " must match, and no negated one." : "";
    ClassDraft draft = draft(wildcard.target(), match, "Matches a text against ", rules);
    addMatches(draft, match, new PassEmitter(draft));
    PatternsEmitter.add(draft, match.patterns());
    RegexMembers.add(draft, match.regex(), REGEX_SUMMARY);
    return draft;
  }

  private static ClassDraft draft(Target target, MatchPlan match, String opening, String rules) {
    return new ClassDraft(
        target,
        opening
            + Javadoc.enumerate(match.patterns())
            + (match.ignoreCase() ? ", in any case." : ".")
            + rules,
        Javadoc.samples(match.samples().accepted(), match.samples().rejected()),
        RegexMembers.absenceNote(match.regex()));
  }

  private static CodeBlock couldMatchBelow(
      ClassDraft draft, BelowStrategy strategy, PassEmitter passes) {
    if (strategy instanceof BelowStrategy.ByPrefixes prefixes) {
      return PrefixEmitter.couldMatchBelow(draft, prefixes);
    }
    Passes below = ((BelowStrategy.ByPasses) strategy).passes();
    CodeBlock automaton = passes.lazily(below, "LazyDirectories", "the automaton for directories");
    return CodeBlock.of(
        "return $L == $L;\n", passes.run(automaton, "directory", "0"), Passes.MATCH);
  }

  private static void addMatches(ClassDraft draft, MatchPlan match, PassEmitter passes) {
    MatchStrategy strategy = match.strategy();
    CodeBlock body;
    if (strategy instanceof MatchStrategy.ByPathShapes shapes) {
      body = new PathShapeEmitter(draft).matches(shapes);
    } else if (strategy instanceof MatchStrategy.ByTextShapes shapes) {
      body =
          CodeBlock.of(
              "$L$L",
              PatternLabels.comments(match.patterns()),
              new TextShapeEmitter(draft).matches(shapes));
    } else if (strategy instanceof MatchStrategy.ByIndex index) {
      body = GlobIndexEmitter.matches(draft, passes, index);
    } else {
      MatchStrategy.ByPasses byPasses = (MatchStrategy.ByPasses) strategy;
      CodeBlock.Builder code = PatternLabels.comments(match.patterns()).toBuilder().add("return ");
      if (!byPasses.ending().isEmpty()) {
        code.add("$L && ", new TextSearch(draft).endsWith(0, byPasses.ending()));
      }
      CodeBlock outcome =
          passes.addConstant(byPasses.passes(), "Its outcome is 1 for a text that matches.");
      body = code.add("$L == $L;\n", outcome, Passes.MATCH).build();
    }
    draft.add(
        Method.api("matches", "Tests a text, in time linear in its length.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body(body));
  }
}
