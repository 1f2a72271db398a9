package dev.precast.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.precast.processor.plan.automaton.Pass;
import dev.precast.processor.plan.automaton.Passes;
import dev.precast.processor.plan.glob.BelowStrategy;
import dev.precast.processor.plan.glob.GlobIndex;
import dev.precast.processor.plan.glob.GlobShape;
import dev.precast.processor.plan.glob.MatchStrategy;
import dev.precast.processor.plan.glob.NamesShape;
import dev.precast.processor.plan.list.Cut;
import dev.precast.processor.plan.list.Part;
import dev.precast.processor.plan.list.ProductSearch;
import dev.precast.processor.plan.list.ProductStep;
import dev.precast.processor.plan.number.DecimalScan;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Prints a plan as one line that shows how its class finds the answers. */
final class PlanText {
  private PlanText() {}

  static String of(Plan plan) {
    if (plan instanceof ListPlan list) {
      return (list.layout() == null
              ? part(list.root())
              : "layout" + parts(list.layout().product().parts()))
          + (list.cases() == null ? "" : " folding[" + list.cases().others() + "]");
    } else if (plan instanceof RangePlan range) {
      String sentinel = range.sentinel().isPresent() ? " or " + range.sentinel().getAsLong() : "";
      return range.type() + " digits" + range.loop().values() + sentinel;
    } else if (plan instanceof DecimalPlan decimal) {
      return decimal.scan() instanceof DecimalScan.InLong scan
          ? "long with " + scan.places() + " places"
          : "digit by digit";
    } else if (plan instanceof MatchPlan match) {
      return strategy(match.strategy())
          + (match.paths() == null ? "" : ", below " + below(match.paths().below()));
    } else if (plan instanceof SwitchPlan patternSwitch) {
      return passes(patternSwitch.passes()) + " to " + patternSwitch.cases().keySet();
    }
    return plan.toString();
  }

  private static String parts(List<Part> parts) {
    return each(parts, PlanText::part);
  }

  static String part(Part part) {
    if (part instanceof Part.Literal literal) {
      return '"' + literal.text() + '"';
    } else if (part instanceof Part.Numbers numbers) {
      return "digits" + numbers.loop().values();
    } else if (part instanceof Part.Letters) {
      return "letters{" + part.get(0) + ".." + part.get(part.size() - 1) + "}";
    } else if (part instanceof Part.Product product) {
      return "product" + parts(product.parts()) + " " + division(product.division());
    }
    return part instanceof Part.Union union
        ? "union" + parts(union.parts())
        : words((Part.Words) part);
  }

  private static String words(Part.Words words) {
    String packed = words.separator() == null ? "" : "packed ";
    if (words.hash() == null) {
      return packed + "compare" + words.values();
    }
    List<Integer> positions = words.hash().positions();
    return packed + "hash" + (positions == null ? "[all]" : positions) + " of " + words.size();
  }

  private static String division(ProductSearch search) {
    return search instanceof ProductSearch.Cuts cuts
        ? "cut" + each(cuts.cuts(), PlanText::cut)
        : "sweep" + each(((ProductSearch.AmbiguousProduct) search).steps(), PlanText::step);
  }

  private static String cut(Cut cut) {
    return (cut.fromLeft() ? "LEFT" : "RIGHT")
        + (cut.stops() == null ? "" : " to " + cut.stops().set());
  }

  private static String step(ProductStep step) {
    if (step instanceof ProductStep.Spans spans) {
      return "lengths" + spans.lengths();
    }
    return step instanceof ProductStep.Sequence sequence
        ? "sequence" + each(sequence.steps(), PlanText::step)
        : "branch" + each(((ProductStep.Branch) step).steps(), PlanText::step);
  }

  private static String strategy(MatchStrategy strategy) {
    if (strategy instanceof MatchStrategy.ByPathShapes globs) {
      return "shapes"
          + each(globs.rules(), rule -> rule.effect() + " " + shape(rule.shape()))
          + " else "
          + globs.otherwise();
    } else if (strategy instanceof MatchStrategy.ByTextShapes wildcards) {
      return "shapes" + each(wildcards.rules(), rule -> rule.effect() + " " + rule.written());
    } else if (strategy instanceof MatchStrategy.ByIndex both) {
      return index(both.plain())
          + (both.negated().groups().isEmpty() ? "" : " unless " + index(both.negated()));
    }
    MatchStrategy.ByPasses tables = (MatchStrategy.ByPasses) strategy;
    return (tables.ending().isEmpty() ? "" : "ending " + tables.ending() + ", ")
        + passes(tables.passes());
  }

  private static String shape(GlobShape shape) {
    if (shape instanceof GlobShape.Simple simple) {
      return simple.glob().toString();
    }
    String last =
        ((NamesShape) shape)
            .names().stream().map(String::valueOf).collect(joining(", ", "names(", ")"));
    return shape.prefix() + (shape.hasGlobstar() ? "**/" : "") + last;
  }

  private static String index(GlobIndex index) {
    return "index"
        + each(index.groups().entrySet(), entry -> entry.getKey() + " " + group(entry.getValue()));
  }

  private static String group(GlobIndex.Group group) {
    return group instanceof GlobIndex.Hashed hashed
        ? hashed.wordsByRank().toString()
        : passes(((GlobIndex.Tabled) group).passes());
  }

  private static String below(BelowStrategy below) {
    return below instanceof BelowStrategy.ByPasses tables ? passes(tables.passes()) : "prefixes";
  }

  private static String passes(Passes passes) {
    return passes.isChain()
        ? "chain" + each(passes.passes(), PlanText::pass)
        : pass(passes.passes().get(0));
  }

  private static String pass(Pass pass) {
    return pass instanceof Pass.Table table
        ? "table(" + table.rows() + " x " + table.columns() + ")"
        : "simulation";
  }

  private static <T> String each(Collection<T> items, Function<T, String> print) {
    return items.stream().map(print).toList().toString();
  }
}
