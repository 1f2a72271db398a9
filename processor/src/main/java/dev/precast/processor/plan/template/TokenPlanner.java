package dev.precast.processor.plan.template;

import dev.precast.engine.internal.automaton.Program;
import dev.precast.engine.internal.expr.CaseFolding;
import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.expr.Rule;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.TextOptions;
import dev.precast.engine.internal.template.tree.Token;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.plan.automaton.PassPlanner;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.PartPlanner;
import dev.precast.processor.plan.list.ProductSearch;
import dev.precast.processor.plan.number.DecimalScan;
import dev.precast.processor.plan.number.DigitLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plans the tokens of one template. Equal tokens share a plan. */
public final class TokenPlanner {
  /** A class may have a hundred fields, and each part takes a method. */
  private static final int MOST_PARTS = 32;

  private static final int MOST_CASELESS = 64;

  private final PartPlanner parts = new PartPlanner(/* ignoreCase= */ false);
  private final PartPlanner caselessParts = new PartPlanner(/* ignoreCase= */ true);
  private final Map<Object, TokenPlan> planned = new HashMap<>();

  public TokenPlan plan(Node.Leaf leaf) {
    return planned.computeIfAbsent(leaf.token(), unused -> planAnew(leaf));
  }

  /** Returns the plan whose indexes are those of the values. */
  public TokenPlan plan(Node.Leaf leaf, List<String> values) {
    Token.Words words = (Token.Words) leaf.token();
    return planned.computeIfAbsent(
        List.of(words, values),
        unused -> {
          if (words.isExact()) {
            return listed(parts.words(values));
          }
          if (differOnlyInAsciiCase(words)) {
            return new TokenPlan.Listed(caselessParts.words(values), /* ignoresCase= */ true);
          }
          List<Program.Case> cases = new ArrayList<>();
          for (String value : values) {
            Rule rule = new Rule(words.options().exprOf(value), Rule.Effect.ACCEPT, leaf.source());
            cases.add(new Program.Case(List.of(rule), cases.size() + 1));
          }
          return new TokenPlan.Tabled(PassPlanner.plan(new Program(cases, Program.NO_MATCH)));
        });
  }

  private TokenPlan planAnew(Node.Leaf leaf) {
    Token token = leaf.token();
    if (token instanceof Token.Whole whole) {
      return new TokenPlan.Whole(
          whole, new DigitLoop(whole.numbers().values(), whole.numbers().spelling()));
    }
    if (token instanceof Token.Decimal decimal && decimal.isStrict()) {
      return new TokenPlan.Decimal(DecimalScan.of(decimal.range()));
    }
    if (token instanceof Token.Run run && run.isPlain()) {
      return new TokenPlan.Run(run);
    }
    if (token instanceof Token.Typed typed) {
      return new TokenPlan.Typed(typed.form());
    }
    return token instanceof Token.Words words ? planWords(words, leaf) : tabled(leaf);
  }

  private TokenPlan planWords(Token.Words words, Node.Leaf leaf) {
    List<String> few = Values.listIfSmall(words.values(), MOST_CASELESS).orElse(null);
    if (few != null && !words.isExact() && differOnlyInAsciiCase(words)) {
      return new TokenPlan.Listed(caselessParts.words(few), /* ignoresCase= */ true);
    }
    Values values =
        words.isExact() ? Values.ifAtMost(words.values(), Integer.MAX_VALUE).orElse(null) : null;
    if (values != null) {
      Optional<Part> array = parts.arrayIfSmall(values);
      if (array.isPresent()) {
        return listed(array.get());
      }
      PartPlanner trial = new PartPlanner(/* ignoreCase= */ false);
      if (!allocates(trial.plan(words.values())) && trial.count() <= MOST_PARTS) {
        return listed(parts.plan(words.values()));
      }
    }
    return tabled(leaf);
  }

  private static TokenPlan listed(Part part) {
    return new TokenPlan.Listed(part, /* ignoresCase= */ false);
  }

  /** Whether the texts that match have no more freedom than that. */
  private static boolean differOnlyInAsciiCase(Token.Words words) {
    CharSet written = Properties.of(words.values()).alphabet();
    return words.options().ignoreCase()
        && !(words.options().lenientSpaces() && written.intersects(TextOptions.BLANKS))
        && written.codePoints().allMatch(c -> c < 128 || CaseFolding.casesOf(c).size() == 1);
  }

  private static TokenPlan tabled(Node.Leaf leaf) {
    Rule rule = new Rule(leaf.token().expr(), Rule.Effect.ACCEPT, leaf.source());
    return new TokenPlan.Tabled(PassPlanner.plan(Program.of(List.of(rule))));
  }

  private static boolean allocates(Part part) {
    if (part instanceof Part.Product product) {
      return product.division() instanceof ProductSearch.AmbiguousProduct
          || product.parts().stream().anyMatch(TokenPlanner::allocates);
    }
    return part instanceof Part.Union union
        && union.parts().stream().anyMatch(TokenPlanner::allocates);
  }
}
