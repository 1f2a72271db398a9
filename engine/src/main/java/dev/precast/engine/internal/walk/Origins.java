package dev.precast.engine.internal.walk;

import dev.precast.engine.internal.runtime.text.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  /**
   * A directory that a walk descends from: the root, or the base of a pattern that leaves it.
   *
   * @param prefix what the paths of its entries start with; empty for the root
   * @param wanted what the include list says
   * @param kept what the ignore list leaves
   * @param fence a directory below it that is an origin of its own, and so is not entered
   */
  public record Origin(
      Path directory, String prefix, Selection wanted, Selection kept, @Nullable Path fence) {}

  private final Path root;
  private Path realRoot;
  private final ErrorHandler errors;

  /** The first spelling of each base that has a pattern which accepts, by its real path. */
  private final Map<Path, String> bases = new LinkedHashMap<>();

  public Origins(Path root, ErrorHandler errors) throws IOException {
    this.root = root;
    this.realRoot = root.toRealPath();
    this.errors = errors;
  }

  /**
   * Returns the origins below which something can be listed.
   *
   * @param custom what selects instead of {@code include}, if anything
   */
  public List<Origin> find(PatternList include, @Nullable Selection custom, PatternList ignore)
      throws IOException {
    Map<String, BaseCursor> included = include.cursors();
    Map<String, BaseCursor> ignored = ignore.cursors();
    // The spelling of the root matters only where it is compared with that of another base.
    if (Stream.concat(included.keySet().stream(), ignored.keySet().stream())
        .anyMatch(base -> !base.isEmpty())) {
      realRoot = Base.asStored(realRoot);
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
        Path directory = isRoot ? root : real;
        Selection selection = custom != null ? custom : wanted;
        origins.add(
            new Origin(directory, base.getValue(), selection, kept, isRoot ? null : realRoot));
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
      String written = each.getKey();
      Base base =
          written.isEmpty() ? new Base(realRoot, "") : Base.locate(realRoot, written, errors);
      if (base != null) {
        cursors.add(each.getValue().behind(namesOf(base.real())));
        if (each.getValue().bestAccepting() > 0) {
          acceptingBases.accept(base);
        }
      }
    }
    return new GlobSelection(cursors, otherwise);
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
