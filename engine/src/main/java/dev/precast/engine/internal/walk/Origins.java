package dev.precast.engine.internal.walk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a walk starts. Bases are placed by their real paths and every directory belongs to
 * one origin, so an entry comes once however many spellings reach it, with nothing to remember.
 */
public final class Origins {
  private final Path root;
  private final Path realRoot;
  private final Trouble trouble;

  /** The first spelling of each base that has a pattern which accepts, by its real path. */
  private final Map<Path, String> bases = new LinkedHashMap<>();

  private Origins(Path root, Trouble trouble) throws IOException {
    this.root = root;
    this.realRoot = root.toRealPath();
    this.trouble = trouble;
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
      Trouble trouble)
      throws IOException {
    return new Origins(root, trouble).find(include, custom, ignore);
  }

  private List<Origin> find(PatternList include, @Nullable Selection custom, PatternList ignore)
      throws IOException {
    bases.put(realRoot, "");
    GlobSelection allWanted = place(include, true);
    GlobSelection allKept = place(ignore, false);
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
        wanted = wanted.with(include.floating());
        kept = kept.with(ignore.floating());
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
  private GlobSelection place(PatternList list, boolean addsBases) throws IOException {
    List<Track> tracks = new ArrayList<>();
    for (Map.Entry<String, Track> each : list.tracks().entrySet()) {
      Optional<Path> real = locate(each.getKey());
      if (real.isPresent()) {
        tracks.add(each.getValue().behind(namesOf(real.get())));
        if (addsBases && each.getValue().bestAccepting() > 0) {
          bases.putIfAbsent(real.get(), each.getKey());
        }
      }
    }
    return new GlobSelection(tracks, list.otherwise());
  }

  private Optional<Path> locate(String base) throws IOException {
    if (base.isEmpty()) {
      return Optional.of(realRoot);
    }
    Path path;
    try {
      path = realRoot.resolve(base);
    } catch (InvalidPathException noSuchName) {
      return Optional.empty();
    }
    try {
      return Optional.of(path.toRealPath()).filter(Files::isDirectory);
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException e) {
      if (!passesThroughFile(path)) {
        trouble.report(path, e);
      }
      return Optional.empty();
    }
  }

  /** Java has no exception of its own for this reason why a path does not exist. */
  private static boolean passesThroughFile(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    return existing != null && !Files.isDirectory(existing);
  }

  private boolean liesInAnotherBase(Path real) {
    return bases.keySet().stream().anyMatch(other -> !other.equals(real) && real.startsWith(other));
  }

  /** Returns the names of a real path, with its root, such as a drive, as the first. */
  private static List<String> namesOf(Path real) {
    List<String> names = new ArrayList<>(List.of(String.valueOf(real.getRoot())));
    real.forEach(name -> names.add(name.toString()));
    return names;
  }
}
