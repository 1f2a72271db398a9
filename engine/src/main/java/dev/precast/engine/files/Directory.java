package dev.precast.engine.files;

import dev.precast.engine.internal.ignore.IgnoreScope;
import dev.precast.engine.internal.runtime.text.PathText;
import dev.precast.engine.internal.traversal.FoundDirectory;
import dev.precast.engine.internal.traversal.Listing;
import dev.precast.engine.internal.walk.ErrorHandler;
import dev.precast.engine.internal.walk.Origins.Origin;
import dev.precast.engine.internal.walk.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A directory that a walk has entered, with all that decides on its entries.
 *
 * @param prefix what the text of each entry starts with
 * @param key its file key when the walk found it, if it is no origin and the file system has them
 * @param wanted what the include list says
 * @param kept what the ignore list leaves
 * @param rules the ignore rules of each source; any of them can drop an entry
 * @param fence a directory that is walked on its own
 * @param lineage this directory and those above it, if links are followed
 */
record Directory(
    Path path,
    String prefix,
    int depth,
    @Nullable Object key,
    Selection wanted,
    Selection kept,
    List<IgnoreScope> rules,
    @Nullable Path fence,
    @Nullable Lineage lineage) {
  /** A directory that costs nothing until its turn comes. */
  interface Unopened {
    Directory open() throws IOException;
  }

  /** What identifies a directory, whichever way it was reached, and the same for its parents. */
  record Lineage(Object key, @Nullable Lineage parent) {
    static Lineage of(Path path, BasicFileAttributes attributes, @Nullable Lineage parent)
        throws IOException {
      Object key = attributes.fileKey();
      return new Lineage(key != null ? key : path.toRealPath(), parent);
    }

    boolean closesCycle() {
      for (Lineage each = parent; each != null; each = each.parent) {
        if (each.key.equals(key)) {
          return true;
        }
      }
      return false;
    }
  }

  static Directory at(Origin origin, Walk walk) throws IOException {
    Settings settings = walk.settings;
    Path path = origin.directory();
    boolean isRoot = origin.prefix().isEmpty();
    List<IgnoreScope> rules = new ArrayList<>(isRoot ? settings.ignoreRules : List.of());
    if (settings.gitignore) {
      rules.add(IgnoreScope.git(path, walk));
    }
    for (String name : settings.ignoreFiles) {
      rules.add(IgnoreScope.named(name, path, walk));
    }
    Lineage lineage =
        settings.followLinks
            ? Lineage.of(path, Files.readAttributes(path, BasicFileAttributes.class), null)
            : null;
    String prefix = settings.absolute ? absolutePrefix(path) : origin.prefix();
    return new Directory(
        path, prefix, 0, null, origin.wanted(), origin.kept(), rules, origin.fence(), lineage);
  }

  FoundDirectory sighting() {
    return new FoundDirectory(path, depth, key, /* followLinks= */ lineage != null);
  }

  /** Adds the rules of a subdirectory's own ignore files. An origin has them from the start. */
  Directory withOwnRules(Listing listing, ErrorHandler errors) throws IOException {
    if (depth == 0 || rules.isEmpty()) {
      return this;
    }
    List<IgnoreScope> all = new ArrayList<>(rules.size());
    for (IgnoreScope scope : rules) {
      // Most directories have no hidden name, which saves looking up .git and .gitignore.
      boolean hasNone = scope.looksForHiddenNames() && !listing.mayHaveHiddenName();
      all.add(hasNone ? scope : scope.withOwnRules(path, errors));
    }
    return new Directory(path, prefix, depth, key, wanted, kept, all, fence, lineage);
  }

  /** Whether the ignore list or an ignore rule drops the entry, with all below it. */
  boolean drops(String name, Path entry, boolean isDirectory) {
    for (IgnoreScope scope : rules) {
      if (scope.ignores(name, entry, isDirectory)) {
        return true;
      }
    }
    return !kept.matches(name, isDirectory);
  }

  /** Returns null if the subdirectory closes a cycle, or is walked on its own. */
  @Nullable Unopened subdirectory(FileEntry entry) throws IOException {
    if (entry.path().equals(fence)) {
      return null;
    }
    Lineage longer = lineage == null ? null : Lineage.of(entry.path(), entry.attributes(), lineage);
    return longer != null && longer.closesCycle() ? null : () -> enter(entry, longer);
  }

  private Directory enter(FileEntry entry, @Nullable Lineage longer) {
    String name = entry.name();
    return new Directory(
        entry.path(),
        prefix + name + "/",
        depth + 1,
        entry.attributes().fileKey(),
        wanted.enter(name),
        kept.enter(name),
        rules.stream().map(scope -> scope.inheritedBy(name, entry.path())).toList(),
        fence,
        longer);
  }

  private static String absolutePrefix(Path directory) throws IOException {
    Path plain = directory.toAbsolutePath().normalize();
    // Dropping a name with the ".." after it leads elsewhere if that name is a link.
    boolean same = Files.exists(plain) && Files.isSameFile(plain, directory);
    String text = PathText.textOf(same ? plain : directory.toRealPath());
    return text.endsWith("/") ? text : text + "/";
  }
}
