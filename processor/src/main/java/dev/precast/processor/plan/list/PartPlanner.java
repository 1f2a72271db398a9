package dev.precast.processor.plan.list;

import dev.precast.engine.internal.expr.CharSet;
import dev.precast.engine.internal.expr.Expr;
import dev.precast.engine.internal.expr.Properties;
import dev.precast.engine.internal.values.Values;
import dev.precast.processor.model.Folding;
import dev.precast.processor.plan.number.DigitLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Follows the structure of a list's expression, so that the source grows with the pattern.
 *
 * <p>{@code {web,db}-{1..999}} becomes a product of two words, a literal and a digit loop. The
 * value {@code db-7} is word 1 and number 6, so its index is 1 * 999 + 6.
 */
public final class PartPlanner {
  /** Up to here the values stand in the source, and a perfect hash leads to one of them. */
  private static final int MOST_FOR_ARRAY = 512;

  private static final int CHARACTERS_FOR_ARRAY = 32_768;

  private static final int MOST_WITHOUT_HASH = 4;

  /** Keeps a union's methods far below the size at which HotSpot stops compiling. */
  private static final int WIDEST_UNION = 64;

  /** In a wide union, one hash over the spelled-out small parts beats trying each in turn. */
  private static final int SMALL_PART = 32;

  /** Array elements cost 8 bytes each of the 64 KB that the static initializer may have. */
  private static final int MOST_ELEMENTS = 2_000;

  /** A step takes about a quarter of the room that a part does in the constant pool. */
  private static final int STEPS_PER_PART = 4;

  private final boolean ignoreCase;
  private final ProductStepPlanner steps = new ProductStepPlanner();
  private final Map<Expr, Part> planned = new HashMap<>();
  private int literals;
  private int elements;

  public PartPlanner(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** Returns how many distinct parts have been planned, with literals and steps. */
  public int count() {
    return planned.size() + literals + steps.count() / STEPS_PER_PART;
  }

  public Part plan(Expr expr) {
    Part part = planned.get(expr);
    if (part == null) {
      part = planAnew(expr);
      planned.put(expr, part);
    }
    return part;
  }

  /** Spells the values out, if they are few and short. */
  public Optional<Part> arrayIfSmall(Values values) {
    if (values.size() > MOST_FOR_ARRAY) {
      return Optional.empty();
    }
    List<String> all = values.list(MOST_FOR_ARRAY);
    return all.stream().mapToInt(String::length).sum() <= CHARACTERS_FOR_ARRAY
        ? Optional.of(words(all))
        : Optional.empty();
  }

  /** Returns a part in which the values are spelled out. */
  public Part words(List<String> values) {
    if (values.size() > PerfectHash.MOST_KEYS) {
      return union(batches(values, PerfectHash.MOST_KEYS, this::words));
    }
    String separator = null;
    if (elements + values.size() <= MOST_ELEMENTS) {
      elements += values.size();
    } else {
      CharSet used = Properties.ofTexts(values).units();
      separator = used.contains(',') ? Character.toString(used.complement().low(0)) : ",";
    }
    List<String> keys = values.stream().map(this::keyOf).toList();
    PerfectHash hash = values.size() <= MOST_WITHOUT_HASH ? null : PerfectHash.of(keys);
    return new Part.Words(values, hash, separator, Properties.ofTexts(keys));
  }

  /** Plans a node that has not been met before. A list holds only five kinds. */
  private Part planAnew(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return words(List.of(text.value()));
    } else if (expr instanceof Expr.Numbers numbers) {
      DigitLoop loop = new DigitLoop(numbers.values(), numbers.spelling());
      return new Part.Numbers(loop, (int) valuesOf(numbers).size(), Properties.of(numbers));
    } else if (expr instanceof Expr.Letters letters) {
      List<String> all = letters.set().codePoints().mapToObj(Character::toString).toList();
      return ignoreCase
          ? words(valuesOf(letters).list(all.size()))
          : new Part.Letters(letters.values(), all.size(), Properties.ofTexts(all));
    }
    return expr instanceof Expr.Concat concat
        ? product(concat.parts())
        : alternatives(((Expr.Choice) expr).alternatives());
  }

  private Part literal(String text) {
    String key = keyOf(text);
    return new Part.Literal(text, key, Properties.ofTexts(List.of(key)));
  }

  private Part product(List<Expr> factors) {
    List<Part> parts = new ArrayList<>();
    // A sequence of one value is text, so an int-sized product has few parts.
    for (Expr factor :
        Expr.concat(factors.stream().map(PartPlanner::textIfSingle).toList()).parts()) {
      parts.add(factor instanceof Expr.Text text ? literal(text.value()) : plan(factor));
    }
    if (parts.size() == 1) {
      return parts.get(0) instanceof Part.Literal only ? words(List.of(only.text())) : parts.get(0);
    }
    literals += (int) parts.stream().filter(Part.Literal.class::isInstance).count();
    List<Properties> properties = parts.stream().map(Part::properties).toList();
    return new Part.Product(
        parts,
        Cut.plan(properties)
            .<ProductSearch>map(ProductSearch.Cuts::new)
            .orElseGet(() -> new ProductSearch.AmbiguousProduct(steps.plan(parts))),
        parts.stream().mapToInt(Part::size).reduce(1, Math::multiplyExact),
        Properties.sequence(properties));
  }

  private Part alternatives(List<Expr> alternatives) {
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
        Properties.choice(parts.stream().map(Part::properties).toList()));
  }

  private String keyOf(String value) {
    return ignoreCase ? Folding.fold(value) : value;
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
