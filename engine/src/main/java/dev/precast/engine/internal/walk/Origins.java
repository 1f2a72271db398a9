package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.runtime.text.PathText;
import dev.precast.engine.internal.walk.BaseLocator.Base;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a walk starts. Bases are placed by their real paths and every directory belongs to
 * one origin, so an entry comes once however many spellings reach it, with nothing to remember.
 *
 * <p>From the root {@code /w/app}, the patterns {@code *.md}, {@code ../app/doc/*} and {@code
 * ../lib/*} have the bases {@code /w/app}, {@code /w/app/doc} and {@code /w/lib}. The second lies
 * in the first, so there are two origins. Each pattern is put behind the names of its base, as if
 * it were absolute, and the whole list is then led down from {@code /} to each origin.
 */
public final class Origins {
  private final Path root;
  private Path realRoot;
  private final ErrorHandler errors;

  /** The first spelling of each base that has a pattern which accepts, by its real path. */
  private final Map<Path, String> bases = new LinkedHashMap<>();

  private Origins(Path root, ErrorHandler errors) throws IOException {
    this.root = root;
    this.realRoot = root.toRealPath();
    this.errors = errors;
  }

  /**
   * Returns the origins below which something can be listed.
   *
   * @param custom what selects instead of {@code include}, if anything
   */
  public static List<Origin> of(
      Path root,
      PatternList include,
      @Nullable Selection custom,
      PatternList ignore,
      ErrorHandler errors)
      throws IOException {
    return new Origins(root, errors).find(include, custom, ignore);
  }

  private List<Origin> find(PatternList include, @Nullable Selection custom, PatternList ignore)
      throws IOException {
    Map<String, BaseCursor> included = include.cursors();
    Map<String, BaseCursor> ignored = ignore.cursors();
    // The spelling of the root matters only where it is compared with that of another base.
    if (Stream.concat(included.keySet().stream(), ignored.keySet().stream())
        .anyMatch(base -> !base.isEmpty())) {
      realRoot = BaseLocator.asStored(realRoot);
    }
    bases.put(realRoot, "");
    GlobSelection allWanted =
        place(included, include.otherwise(), base -> bases.putIfAbsent(base.real(), base.prefix()));
    GlobSelection allKept = place(ignored, ignore.otherwise(), base -> {});
    List<Origin> origins = new ArrayList<>();
    for (Map.Entry<Path, String> base : bases.entrySet()) {
      Path real = base.getKey();
      boolean isRoot = real.equals(realRoot);
      if (!isRoot && liesInAnotherBase(real)) {
        continue;
      }
      GlobSelection wanted = allWanted;
      GlobSelection kept = allKept;
      boolean dropped = false;
      for (String name : namesOf(real)) {
        dropped |= !kept.matches(name, true);
        wanted = wanted.enter(name);
        kept = kept.enter(name);
      }
      if (!isRoot) {
        GlobSelection negations = include.exclusions();
        GlobSelection ignores = ignore.exclusions();
        List<String> spelled = List.of(base.getValue().split("/", -1));
        // The way up is no directory of the result: to ignore .* must not drop ../lib.
        int firstOwnName = spelled.lastIndexOf("..") + 1;
        for (int i = 0; i < spelled.size() - 1; i++) {
          String name = spelled.get(i);
          dropped |= i >= firstOwnName && !name.isEmpty() && !ignores.matches(name, true);
          negations = negations.enter(name);
          ignores = ignores.enter(name);
        }
        wanted = wanted.with(negations);
        kept = kept.with(ignores);
      }
      if (!dropped && kept.couldMatchHere() && (custom != null || wanted.couldMatchHere())) {
        origins.add(
            new Origin(
                isRoot ? root : real,
                base.getValue(),
                custom != null ? custom : wanted,
                kept,
                isRoot ? null : realRoot));
      }
    }
    return origins;
  }

  /** Returns the list as it stands above the top of the file system. */
  private GlobSelection place(
      Map<String, BaseCursor> byBase, int otherwise, Consumer<Base> acceptingBases)
      throws IOException {
    List<BaseCursor> cursors = new ArrayList<>();
    for (Map.Entry<String, BaseCursor> each : byBase.entrySet()) {
      Optional<Base> base = locate(each.getKey());
      if (base.isPresent()) {
        cursors.add(each.getValue().behind(namesOf(base.get().real())));
        if (each.getValue().bestAccepting() > 0) {
          acceptingBases.accept(base.get());
        }
      }
    }
    return new GlobSelection(cursors, otherwise);
  }

  private Optional<Base> locate(String base) throws IOException {
    return base.isEmpty()
        ? Optional.of(new Base(realRoot, ""))
        : BaseLocator.locate(realRoot, base, errors);
  }

  private boolean liesInAnotherBase(Path real) {
    return bases.keySet().stream().anyMatch(other -> !other.equals(real) && real.startsWith(other));
  }

  /** Returns the names of a real path, with its root, such as a drive, as the first. */
  private static List<String> namesOf(Path real) {
    List<String> names = new ArrayList<>(List.of(String.valueOf(real.getRoot())));
    real.forEach(name -> names.add(PathText.textOf(name)));
    return names;
  }
}
