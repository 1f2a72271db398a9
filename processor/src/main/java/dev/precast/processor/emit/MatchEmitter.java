package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.glob.GlobOptions;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Target;
import dev.precast.processor.plan.stage.Examples;
import dev.precast.processor.plan.stage.Stages;
import dev.precast.processor.source.ClassDraft;
import dev.precast.processor.source.Javadoc;
import dev.precast.processor.source.Method;
import dev.precast.processor.strategy.MatchStrategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes the classes for {@code @GlobMatch} and {@code @WildcardMatch}. */
final class MatchEmitter {
  private static final String REGEX_SUMMARY =
      "A Java regex whose full match agrees with {@code matches}. Prefer that method: a regex can"
          + " backtrack for long, or overflow the stack.";

  private static final int RULES_SAMPLED = 3;

  private MatchEmitter() {}

  static ClassDraft emit(Model.OfGlob glob, MatchStrategy strategy) {
    Model.Matching matching = glob.matching();
    boolean dot =
        glob.list().patterns().stream()
            .allMatch(pattern -> pattern.options().has(GlobOptions.Flag.DOT));
    String rules =
        (matching.patterns().size() > 1 ? " The last pattern that matches decides." : "")
            + (dot ? "" : " Wildcards skip names that start with a dot.");
    ClassDraft draft =
        draft(
            glob.target(),
            matching,
            "Matches a path, with slashes between its names, against ",
            rules);
    Stages below = Stages.of(Program.of(glob.list().belowRules()));
    StageEmitter stages = new StageEmitter(draft, below.isChain() || isChain(strategy));
    addMatches(draft, strategy, stages);
    draft.add(
        Method.api("matches", "Tests a path, with its file system's separator read as a slash.")
            .parameter(Path.class, "path", "the path to test")
            .returns(boolean.class, "whether the whole path matches")
            .body(
                """
                $1T separator = path.getFileSystem().getSeparator();
                $1T text = path.toString();
                return matches(separator.equals("/") ? text : text.replace(separator, "/"));
                """,
                String.class));
    CodeBlock directories =
        draft.lazily(
            "LazyDirectories",
            "the automaton for directories",
            stages.typeOf(below),
            stages.create(below));
    draft.add(
        Method.api("couldMatchBelow", "Tests whether a walk has to look into a directory.")
            .parameter(CharSequence.class, "directory", "its path, or the empty text for the root")
            .returns(boolean.class, "false if no path below it matches")
            .body("return $L.run(directory) == $L;\n", directories, Program.MATCH));
    RegexMembers.add(draft, matching.regex(), REGEX_SUMMARY);
    return draft;
  }

  static ClassDraft emit(Model.OfWildcard wildcard, MatchStrategy strategy) {
    Model.Matching matching = wildcard.matching();
    String quantifier = wildcard.allPatterns() ? " All plain patterns" : " One plain pattern";
    String rules =
        matching.patterns().size() > 1 ? quantifier + " must match, and no negated one." : "";
    ClassDraft draft = draft(wildcard.target(), matching, "Matches a text against ", rules);
    addMatches(draft, strategy, new StageEmitter(draft, isChain(strategy)));
    RegexMembers.add(draft, matching.regex(), REGEX_SUMMARY);
    return draft;
  }

  private static ClassDraft draft(
      Target target, Model.Matching matching, String opening, String rules) {
    List<String> candidates = new ArrayList<>();
    for (Rule rule :
        matching.rules().subList(0, Math.min(RULES_SAMPLED, matching.rules().size()))) {
      String example = Examples.of(rule.expr());
      candidates.add(example);
      if (rule.effect() != Rule.Effect.REJECT) {
        candidates.addAll(List.of("." + example, example + "~"));
      }
    }
    return new ClassDraft(
        target,
        opening
            + Javadoc.enumerate(matching.patterns())
            + (matching.ignoreCase() ? ", in any case." : ".")
            + rules,
        Javadoc.samples(candidates, matching.matches()),
        RegexMembers.absenceNote(matching.regex()));
  }

  private static boolean isChain(MatchStrategy strategy) {
    return strategy instanceof MatchStrategy.ByStages byStages && byStages.stages().isChain();
  }

  private static void addMatches(ClassDraft draft, MatchStrategy strategy, StageEmitter stages) {
    CodeBlock body;
    if (strategy instanceof MatchStrategy.ByPathShapes shapes) {
      body = new PathShapeEmitter(draft).matches(shapes);
    } else if (strategy instanceof MatchStrategy.ByTextShapes shapes) {
      body = new TextShapeEmitter(draft).matches(shapes);
    } else {
      stages.addConstant(
          ((MatchStrategy.ByStages) strategy).stages(),
          "Its outcome is 1 for a text that matches.");
      body = CodeBlock.of("return AUTOMATON.run(text) == $L;\n", Program.MATCH);
    }
    draft.add(
        Method.api("matches", "Tests a text, in time linear in its length.")
            .text()
            .returns(boolean.class, "whether the whole text matches")
            .body(body));
  }
}
