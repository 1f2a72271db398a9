package dev.precast.engine.internal.template.run;

import dev.precast.engine.internal.runtime.template.Captures;
import dev.precast.engine.internal.runtime.template.CharRun;
import dev.precast.engine.internal.runtime.template.GeneralReader;
import dev.precast.engine.internal.runtime.template.GeneralSearch;
import dev.precast.engine.internal.runtime.template.OutlineSearch;
import dev.precast.engine.internal.runtime.template.ParseFaults;
import dev.precast.engine.internal.runtime.template.Search;
import dev.precast.engine.internal.runtime.text.Quotes;
import dev.precast.engine.internal.template.compile.CompiledTemplate;
import dev.precast.engine.internal.template.nfa.TaggedNfaPacker;
import dev.precast.engine.internal.template.steps.SearchPlan;
import dev.precast.engine.internal.template.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the texts of one template at run time, in linear time. Thread-safe. */
public final class TemplateMatcher {
  private final CompiledTemplate template;
  private final Node.Struct root;
  private final @Nullable StepInterpreter steps;
  private volatile @Nullable GeneralReader general;
  private volatile @Nullable Function<String, Search> searcher;

  public TemplateMatcher(CompiledTemplate template) {
    this.template = template;
    this.root = (Node.Struct) template.root();
    // A search may need the automaton, and must not be the first to meet its limits.
    template.nfa();
    this.steps = template.steps().map(plan -> new StepInterpreter(plan, root)).orElse(null);
  }

  public boolean matches(CharSequence text, Object @Nullable [] fault) {
    return steps != null
        ? steps.read(text, 0, text.length(), null, fault)
        : general().matches(text, fault);
  }

  /** Returns the fields of a text, or throws an exception that names the fault. */
  public Reading parse(String text) {
    Reading reading = read(text, 0, text.length(), null);
    if (reading == null) {
      Object[] fault = {0, "", null};
      if (matches(text, fault)) {
        read(text, 0, text.length(), fault);
      }
      throw new IllegalArgumentException(
          Quotes.quote(text)
              + " does not match "
              + Quotes.quote(root.source().pattern())
              + ": "
              + fault[1]);
    }
    return reading;
  }

  /** Returns the fields in part of a text, or null if that does not match or has no value. */
  public @Nullable Reading read(String text, int start, int end, Object @Nullable [] fault) {
    if (steps != null) {
      Reading reading = new Reading(root.fields().size());
      return steps.read(text, start, end, reading, fault) ? reading : null;
    }
    Captures log = general().read(text, start, end);
    return log == null ? null : recordIn(log, root, text, fault);
  }

  public Search search(String text) {
    Function<String, Search> known = searcher;
    if (known == null) {
      known =
          template
              .checkSearchable()
              .outlines()
              .map(TemplateMatcher::searcherOf)
              .orElse(each -> new GeneralSearch(each, general()));
      searcher = known;
    }
    return known.apply(text);
  }

  /** Moves to the next match and returns its fields, or null. A match without a value is none. */
  public @Nullable Reading nextMatch(Search search) {
    boolean wasMatch = search.end > 0;
    while (search.next(wasMatch)) {
      Reading reading = read(search.text, search.start, search.end, null);
      if (reading != null) {
        return reading;
      }
      wasMatch = steps == null || steps.read(search.text, search.start, search.end, null, null);
    }
    return null;
  }

  GeneralReader general() {
    GeneralReader known = general;
    if (known == null) {
      TaggedNfaPacker.Packed packed = TaggedNfaPacker.pack(template.nfa());
      known = new GeneralReader(packed.tables(), packed.complaints());
      general = known;
    }
    return known;
  }

  private static Function<String, Search> searcherOf(SearchPlan plan) {
    CharRun[][] outlines =
        plan.outlines().stream()
            .map(
                runs ->
                    runs.stream()
                        .map(run -> new CharRun(run.min(), run.max(), run.members().edges()))
                        .toArray(CharRun[]::new))
            .toArray(CharRun[][]::new);
    int[] mostBreaks = plan.mostBreaks().stream().mapToInt(each -> each).toArray();
    return text -> new OutlineSearch(text, outlines, mostBreaks);
  }

  private static @Nullable Reading recordIn(
      Captures log, Node.Struct struct, String text, Object @Nullable [] fault) {
    Reading reading = new Reading(struct.fields().size());
    while (log.next()) {
      Node.Capture capture = struct.captures().get(log.tag());
      Object[] own = capture.token() != null ? fault : ParseFaults.another(fault);
      if (!fill(reading, struct.fieldOf(capture).index(), capture, log, text, own)) {
        ParseFaults.within(capture.token() != null ? null : fault, own, capture.name(), -1);
        return null;
      }
    }
    return reading;
  }

  private static boolean fill(
      Reading reading,
      int slot,
      Node.Capture capture,
      Captures log,
      String text,
      Object @Nullable [] fault) {
    int start = log.start();
    if (capture.token() != null) {
      return reading.setText(slot, capture, text, start, log.end(), fault);
    }
    Object part =
        capture.body() instanceof Node.Repetition list
            ? itemsIn(log, list.capturedItem(), text, fault)
            : recordIn(log, (Node.Struct) capture.body(), text, fault);
    if (part != null) {
      reading.setPart(slot, start, log.end(), part);
    }
    return part != null;
  }

  private static @Nullable List<Object> itemsIn(
      Captures log, Node.Capture item, String text, Object @Nullable [] fault) {
    List<Object> items = new ArrayList<>();
    Reading each = new Reading(1);
    while (log.next()) {
      if (!fill(each, 0, item, log, text, fault)) {
        ParseFaults.within(fault, fault, "", items.size());
        return null;
      }
      items.add(each.valueOf(0, item, text));
    }
    return items;
  }
}
