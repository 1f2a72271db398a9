package dev.precast.engine.internal.glob.syntax;

import dev.precast.engine.internal.error.Checks;
import dev.precast.engine.internal.error.VariantBudget;
import dev.precast.engine.internal.glob.syntax.GlobOptions.Flag;
import dev.precast.engine.internal.parse.ForeignSyntax;
import java.util.ArrayList;
import java.util.List;

/** Parses the globs of one list, which share a budget. Not thread-safe. */
public final class GlobParser {
  private final GlobOptions options;
  private final VariantBudget budget = new VariantBudget();

  public GlobParser(GlobOptions options) {
    this.options = options;
  }

  public GlobSyntax parse(String pattern) {
    Checks.length(pattern);
    if (options.has(Flag.STRICT)) {
      ForeignSyntax.checkGlob(pattern, !options.has(Flag.NO_BRACES));
    }
    int negations = negationsOf(pattern);
    List<GlobToken> tokens = Tokenizer.tokenize(pattern, negations, options);
    BraceResolver braces = new BraceResolver(pattern, options, budget);
    SegmentParser segments = new SegmentParser(pattern, options);
    List<GlobSyntax.SegmentChoice> choices = new ArrayList<>();
    for (List<GlobToken> piece : braces.independentPieces(tokens)) {
      List<List<SegmentSyntax>> variants = new ArrayList<>(1);
      for (Layout variant : braces.variants(piece)) {
        variants.add(segments.parse(variant));
      }
      choices.add(new GlobSyntax.SegmentChoice(variants));
    }
    budget.refund(pattern);
    return new GlobSyntax(pattern, negations, choices);
  }

  private int negationsOf(String pattern) {
    int count = 0;
    while (pattern.startsWith("!", count)
        && (options.has(Flag.NO_EXTGLOB) || !pattern.startsWith("!(", count))) {
      count++;
    }
    return count;
  }
}
