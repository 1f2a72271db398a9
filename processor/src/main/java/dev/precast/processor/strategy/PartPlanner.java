package dev.precast.processor.strategy;

import dev.precast.engine.internal.error.Limits;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Folding;
import dev.precast.processor.plan.shape.Cut;
import dev.precast.processor.plan.shape.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Follows the structure of a list's expression, so that the source grows with the pattern. */
final class PartPlanner {
  private static final int MOST_WITHOUT_HASH = 4;

  /** Keeps a union's methods far below the size at which HotSpot stops compiling. */
  private static final int WIDEST_UNION = 64;

  /** In a wide union, one hash over the spelled-out small parts beats trying each in turn. */
  private static final int SMALL_PART = 32;

  private final boolean ignoreCase;
  private final Map<Expr, Part> planned = new HashMap<>();
  private int literals;

  PartPlanner(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** Returns how many distinct parts have been planned, with the literals in products. */
  int count() {
    return planned.size() + literals;
  }

  Part plan(Expr expr) {
    Part part = planned.get(expr);
    if (part == null) {
      part = planAnew(expr);
      planned.put(expr, part);
    }
    return part;
  }

  Part words(List<String> values) {
    if (values.size() <= MOST_WITHOUT_HASH) {
      return new Part.Words(values, null, Profile.ofTexts(keys(values)));
    }
    if (values.size() > PerfectHash.MOST_KEYS) {
      return union(batches(values, PerfectHash.MOST_KEYS, this::words));
    }
    List<String> keys = keys(values);
    return new Part.Words(values, PerfectHash.of(keys), Profile.ofTexts(keys));
  }

  private Part planAnew(Expr expr) {
    if (expr instanceof Expr.Concat concat) {
      return product(concat.parts());
    }
    if (expr instanceof Expr.Choice choice) {
      return choice(choice.alternatives());
    }
    Values values = valuesOf(expr);
    if (expr instanceof Expr.Numbers numbers) {
      return new Part.Numbers(numbers, (int) values.size(), Profile.ofLeaf(expr));
    }
    if (expr instanceof Expr.Letters letters && !ignoreCase) {
      return new Part.Letters(letters.values(), (int) values.size(), Profile.ofLeaf(expr));
    }
    return words(values.list(Limits.VALUES));
  }

  private Part product(List<Expr> factors) {
    List<Part> parts = new ArrayList<>();
    // A sequence of one value is text, so an int-sized product has few parts.
    for (Expr factor :
        Expr.concat(factors.stream().map(PartPlanner::textIfSingle).toList()).parts()) {
      parts.add(
          factor instanceof Expr.Text text
              ? new Part.Literal(text.value(), Profile.ofTexts(keys(List.of(text.value()))))
              : plan(factor));
    }
    if (parts.size() == 1) {
      return parts.get(0) instanceof Part.Literal only ? words(List.of(only.text())) : parts.get(0);
    }
    literals += (int) parts.stream().filter(Part.Literal.class::isInstance).count();
    List<Profile> profiles = parts.stream().map(Part::profile).toList();
    return new Part.Product(
        parts,
        Cut.plan(profiles).orElse(null),
        parts.stream().mapToInt(Part::size).reduce(1, Math::multiplyExact),
        profiles.stream().reduce(Profile::then).orElseThrow());
  }

  private Part choice(List<Expr> alternatives) {
    int mostToSpellOut = alternatives.size() > WIDEST_UNION ? SMALL_PART : 1;
    List<Part> parts = new ArrayList<>();
    List<String> run = new ArrayList<>();
    for (Expr alternative : alternatives) {
      Values values = valuesOf(alternative);
      if (values.size() <= mostToSpellOut) {
        run.addAll(values.list(mostToSpellOut));
      } else {
        endRun(run, parts);
        parts.add(plan(alternative));
      }
    }
    endRun(run, parts);
    return union(parts);
  }

  private void endRun(List<String> run, List<Part> parts) {
    if (!run.isEmpty()) {
      Expr texts = new Expr.Choice(run.stream().<Expr>map(Expr.Text::new).toList());
      parts.add(planned.computeIfAbsent(texts, unused -> words(List.copyOf(run))));
      run.clear();
    }
  }

  private static Part union(List<Part> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    if (parts.size() > WIDEST_UNION) {
      return union(batches(parts, WIDEST_UNION, PartPlanner::union));
    }
    return new Part.Union(
        parts,
        parts.stream().mapToInt(Part::size).sum(),
        parts.stream().map(Part::profile).reduce(Profile::or).orElseThrow());
  }

  private List<String> keys(List<String> values) {
    return ignoreCase ? values.stream().map(Folding::fold).toList() : values;
  }

  private static <T> List<Part> batches(List<T> items, int size, Function<List<T>, Part> toPart) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i += size) {
      parts.add(toPart.apply(items.subList(i, Math.min(items.size(), i + size))));
    }
    return parts;
  }

  private static Expr textIfSingle(Expr expr) {
    Values values = valuesOf(expr);
    return values.size() == 1 ? new Expr.Text(values.get(0)) : expr;
  }

  private static Values valuesOf(Expr expr) {
    return Values.of(expr, "");
  }
}
