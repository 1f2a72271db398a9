package dev.precast.processor.report;

import dev.precast.engine.match.PatternException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what one reading of one annotation has to tell the user. */
public final class Findings {
  private final List<Finding> all = new ArrayList<>();

  public void add(Finding finding) {
    all.add(finding);
  }

  /** Returns what the engine answers, or reports its refusal and returns null. */
  public <T> @Nullable T ask(Location location, Supplier<T> question) {
    try {
      return question.get();
    } catch (PatternException refusal) {
      add(Finding.of(refusal, location));
      return null;
    }
  }

  public boolean hasErrors() {
    return !all.isEmpty();
  }

  public boolean needLaterRound() {
    return all.stream().anyMatch(Finding::waitsForLaterRound);
  }

  public List<Finding> all() {
    return List.copyOf(all);
  }
}
