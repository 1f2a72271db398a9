package dev.precast.processor.compiler;

import dev.precast.processor.model.GeneratedMark;
import dev.precast.processor.model.JavaSource;
import java.util.List;
import java.util.Optional;

/**
 * Picks the drafts to finish in a round, so that none is built on a constant of an earlier build.
 *
 * <p>While a class of an earlier build is on the class path, the compiler takes constants from it,
 * and it does not tell which annotation names which constant. So a class whose constants change is
 * written first, and all other annotations are read again in the next round. A build in which no
 * constant changes takes no more rounds than a clean one.
 */
final class WriteOrder {
  /** Each round has the compiler look at all sources again. */
  private static final int MOST_SINGLE_STEPS = 8;

  private final Locations locations;
  private int singleSteps;

  WriteOrder(Locations locations) {
    this.locations = locations;
  }

  List<Draft> dueNow(List<Draft> drafts) {
    List<Draft> ready =
        drafts.stream().filter(draft -> !draft.findings().needLaterRound()).toList();
    List<Draft> changed = ready.stream().filter(this::changesConstants).toList();
    if (changed.size() > 1 && singleSteps++ < MOST_SINGLE_STEPS) {
      // One may be built on another, and then most likely on one that stands before it.
      return changed.subList(0, 1);
    }
    if (!changed.isEmpty()) {
      return changed;
    }
    // A draft that waits for a new class may turn out to change constants.
    List<Draft> added =
        ready.stream().filter(draft -> !draft.sources().isEmpty() && isNew(draft)).toList();
    boolean replacesClasses =
        ready.stream().anyMatch(draft -> !draft.sources().isEmpty() && !isNew(draft));
    return ready.size() < drafts.size() && replacesClasses && !added.isEmpty() ? added : ready;
  }

  private boolean changesConstants(Draft draft) {
    return draft.sources().stream()
        .anyMatch(
            source ->
                earlier(draft, source)
                    .filter(earlier -> !earlier.constants().equals(source.mark().constants()))
                    .isPresent());
  }

  private boolean isNew(Draft draft) {
    return draft.sources().stream().allMatch(source -> earlier(draft, source).isEmpty());
  }

  private Optional<GeneratedMark> earlier(Draft draft, JavaSource source) {
    return locations
        .typeNamed(draft.annotation().module(), source.target().qualifiedName())
        .flatMap(Marks::on);
  }
}
