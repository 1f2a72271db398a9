package dev.precast.engine.internal.template;

import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.automaton.Automaton;
import dev.precast.engine.internal.runtime.Captures;
import dev.precast.engine.internal.runtime.ConversionFailure;
import dev.precast.engine.internal.runtime.Diagnosis;
import dev.precast.engine.internal.runtime.GeneralReader;
import dev.precast.engine.internal.runtime.NfaTables;
import dev.precast.engine.internal.runtime.Search;
import dev.precast.engine.internal.template.nfa.TaggedNfaPacker;
import dev.precast.engine.internal.template.tree.Node;
import dev.precast.engine.internal.template.tree.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the texts of one template at run time, in linear time. Thread-safe. */
public final class TemplateMatcher {
  /** A match in a longer text. */
  public record Match(Reading reading, int start, int end) {}

  /** What names a fault, for both readers. */
  private record Faults(TaggedNfaPacker.Packed packed, NfaTables tables) {}

  private final CompiledTemplate template;
  private final Node.Struct root;
  private final @Nullable StepInterpreter steps;

  /** Only matches, where there are no steps. */
  private final @Nullable Automaton whole;

  private volatile @Nullable GeneralReader general;
  private volatile @Nullable Faults faults;

  /** A race on it only repeats the check. */
  private boolean isSearchable;

  /** Prepares to read, by steps unless a record takes more than {@code mostSteps}. */
  public TemplateMatcher(CompiledTemplate template, int mostSteps) {
    this.template = template;
    this.root = (Node.Struct) template.root();
    // A search needs the automaton, and must not be the first to meet its limits.
    template.nfa();
    this.steps =
        template.steps(mostSteps).map(plan -> new StepInterpreter(plan, root)).orElse(null);
    this.whole = steps == null ? Automaton.of(List.of(template.rule())) : null;
  }

  public boolean matches(CharSequence text) {
    return steps != null ? steps.read(text, null) : requireNonNull(whole).matches(text);
  }

  /** Returns the fields of a text, or null where {@link #parse} throws. */
  public @Nullable Reading find(String text) {
    try {
      return read(text);
    } catch (ConversionFailure failure) {
      return null;
    }
  }

  /** Returns the fields of a text, or throws an exception that names the fault. */
  public Reading parse(String text) {
    try {
      Reading reading = read(text);
      if (reading != null) {
        return reading;
      }
    } catch (ConversionFailure failure) {
      if (matches(text)) {
        throw diagnosisOf(text).refuse(failure);
      }
    }
    Diagnosis diagnosis = diagnosisOf(text);
    String reason = diagnosis.explain();
    Token number = faults().packed.numbers().get(diagnosis.blamedLabel());
    String cause = number == null ? "" : number.faultIn(diagnosis.blamedText());
    throw new IllegalArgumentException(reason + (cause.isEmpty() ? "." : ": " + cause + "."));
  }

  /** Returns the source of a text's matches, which gives null after the last. */
  public Supplier<@Nullable Match> search(String text) {
    if (!isSearchable) {
      template.checkSearchable();
      isSearchable = true;
    }
    Search search = new Search(general(), text);
    return () -> {
      while (search.findNext()) {
        try {
          Reading reading = recordIn(search.captures(), root, text);
          return new Match(reading, search.matchStart(), search.matchEnd());
        } catch (ConversionFailure passedOver) {
          // A match without a value is none.
        }
      }
      return null;
    };
  }

  GeneralReader general() {
    GeneralReader known = general;
    if (known == null) {
      known = new GeneralReader(new NfaTables(TaggedNfaPacker.pack(template.nfa()).tables()));
      general = known;
    }
    return known;
  }

  private @Nullable Reading read(String text) {
    if (steps != null) {
      Reading reading = new Reading(root.fields().size());
      return steps.read(text, reading) ? reading : null;
    }
    Captures log = general().read(text);
    return log == null ? null : recordIn(log, root, text);
  }

  private static Reading recordIn(Captures log, Node.Struct struct, String text) {
    Reading reading = new Reading(struct.fields().size());
    while (log.next()) {
      Node.Capture capture = struct.captures().get(log.tag());
      fill(reading, struct.fieldOf(capture).index(), capture.name(), capture, log, text);
    }
    return reading;
  }

  private static void fill(
      Reading reading, int slot, String name, Node.Capture capture, Captures log, String text) {
    int start = log.start();
    Token token = capture.token();
    if (token != null) {
      reading.setText(slot, name, token, text, start, log.end());
    } else if (capture.body() instanceof Node.Repetition list) {
      List<Object> items = new ArrayList<>();
      Reading each = new Reading(1);
      while (log.next()) {
        fill(each, 0, name, list.capturedItem(), log, text);
        items.add(each.valueOf(0, list.capturedItem(), text));
      }
      reading.setPart(slot, start, log.end(), items);
    } else {
      Reading inner = recordIn(log, (Node.Struct) capture.body(), text);
      reading.setPart(slot, start, log.end(), inner);
    }
  }

  private Diagnosis diagnosisOf(String text) {
    return new Diagnosis(faults().tables, faults().packed.labels(), text);
  }

  private Faults faults() {
    Faults known = faults;
    if (known == null) {
      TaggedNfaPacker.Packed packed = TaggedNfaPacker.pack(template.nfa());
      known = new Faults(packed, new NfaTables(packed.tables()));
      faults = known;
    }
    return known;
  }
}
