package dev.precast.engine.files;

import static dev.precast.engine.files.FileEntry.Type.DIRECTORY;
import static dev.precast.engine.files.FileEntry.Type.FILE;
import static dev.precast.engine.files.FileEntry.Type.LINK;
import static dev.precast.engine.files.FileEntry.Type.OTHER;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.precast.engine.files.FileWalk.BrokenLinks;
import dev.precast.engine.files.WalkFilter.Decision;
import dev.precast.engine.internal.traversal.Links;
import dev.precast.engine.internal.traversal.Listing;
import dev.precast.engine.internal.walk.FileNames;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Goes through one directory and decides on each entry, asking the cheap questions first. Not
 * thread-safe.
 *
 * <p>Take {@code include("src/*.md").ignore("src/old.md")} in {@code src}. The names {@code a.txt}
 * and {@code old.md} are enough to pass those entries over. Only for {@code new.md} is the type
 * read. It reaches the filters, and is a {@link Find}.
 */
final class Scan implements Closeable {
  /** An entry to list, a directory to enter, or both. */
  record Find(@Nullable FileEntry result, Directory.@Nullable Unopened subdirectory) {}

  private final Walk walk;
  private final Settings settings;
  private Directory directory;
  private @Nullable Listing listing;

  /** Null until an entry matters only as a directory. */
  private @Nullable Boolean mayHaveSubdirectories;

  Scan(Walk walk, Directory.Unopened unopened) throws IOException {
    walk.stop.check();
    this.walk = walk;
    this.settings = walk.settings;
    this.directory = unopened.open();
  }

  /** Returns null after the last find. */
  @Nullable Find next() throws IOException {
    if (listing == null) {
      try {
        openListing();
      } catch (IOException e) {
        reportUnreadable(e);
        return null;
      }
      directory = directory.withOwnRules(requireNonNull(listing), this::report);
    }
    Listing entries = requireNonNull(listing);
    while (true) {
      walk.stop.check();
      Listing.Entry entry;
      try {
        entry = entries.next();
      } catch (IOException e) {
        reportUnreadable(e);
        return null;
      }
      if (entry == null) {
        return null;
      }
      Path path = entry.path();
      try {
        Find find = judge(entries, entry);
        if (find != null) {
          return find;
        }
      } catch (IOException e) {
        if (!(e instanceof NoSuchFileException && Files.notExists(path, NOFOLLOW_LINKS))) {
          report(path, e);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (listing != null) {
      listing.close();
    }
  }

  private void openListing() throws IOException {
    Optional<Set<String>> names = directory.wanted().names();
    if (names.isPresent() && names.get().stream().allMatch(FileNames::isExact)) {
      listing = Listing.lookUp(directory.sighting(), names.get());
    } else {
      listing = Listing.read(directory.sighting());
      walk.tell(listener -> listener.directoryRead(directory.path()));
    }
  }

  private void reportUnreadable(IOException cause) throws IOException {
    boolean vanished =
        cause instanceof NoSuchFileException || cause instanceof NotDirectoryException;
    if (!vanished) {
      report(directory.path(), cause);
    }
  }

  /** Once the directory is gone, so are its entries, whatever error that causes. */
  private void report(Path path, IOException error) throws IOException {
    if (!directory.sighting().hasVanished()) {
      walk.report(path, error);
    }
  }

  private @Nullable Find judge(Listing entries, Listing.Entry entry) throws IOException {
    Path path = entry.path();
    String name = entry.name();
    boolean passesAsFile =
        isWanted(name, FILE) && !directory.drops(name, path, /* isDirectory= */ false);
    // The name alone often settles it, which saves asking the file system for the type.
    if (!passesAsFile && !walk.hasListeners() && !mayPassAsDirectory(name, path)) {
      return null;
    }
    BasicFileAttributes attributes = entries.attributes(entry);
    if (attributes == null) {
      return null;
    }
    if (attributes.isDirectory()) {
      mayHaveSubdirectories = true;
    }
    FileEntry found = entry(path, name, attributes, Links.isLink(path, attributes));
    FileEntry typed = found.type() == LINK ? resolve(found) : found;
    return typed == null ? exclude(found) : judgeTyped(typed, passesAsFile);
  }

  private boolean mayPassAsDirectory(String name, Path path) {
    return !Boolean.FALSE.equals(mayHaveSubdirectories)
        && (isPromising(name) || isWanted(name, DIRECTORY))
        // A broken link is no directory, so a rule for directories must not hide it.
        && (settings.followLinks || !directory.drops(name, path, /* isDirectory= */ true))
        && mayHaveSubdirectories();
  }

  /** Whether something below the entry could be listed. */
  private boolean isPromising(String name) {
    return directory.depth() + 1 < settings.maxDepth
        && directory.wanted().couldMatchBelow(name)
        && directory.kept().couldMatchBelow(name);
  }

  private boolean mayHaveSubdirectories() {
    if (mayHaveSubdirectories == null) {
      // A link to a directory adds nothing to the count, and a name that is looked up is one of
      // few.
      mayHaveSubdirectories =
          settings.followLinks
              || directory.wanted().names().isPresent()
              || !walk.linkCounts.showNoSubdirectories(directory.path());
    }
    return mayHaveSubdirectories;
  }

  /** Returns the link, or its target if it is followed, or null if it is broken and left out. */
  private @Nullable FileEntry resolve(FileEntry link) throws IOException {
    String name = link.name();
    boolean matters =
        isWanted(name, FILE)
            || (settings.followLinks && (isPromising(name) || isWanted(name, DIRECTORY)));
    if (!matters || (!settings.followLinks && settings.brokenLinks == BrokenLinks.LIST)) {
      return link;
    }
    try {
      BasicFileAttributes target = Files.readAttributes(link.path(), BasicFileAttributes.class);
      return settings.followLinks ? entry(link.path(), name, target, /* isLink= */ false) : link;
    } catch (IOException e) {
      return !isDropped(link) && keepsUnresolved(link, e) ? link : null;
    }
  }

  private boolean keepsUnresolved(FileEntry link, IOException cause) throws IOException {
    if (cause instanceof AccessDeniedException) {
      if (settings.followLinks) {
        throw cause;
      }
      return true;
    }
    if (settings.brokenLinks != BrokenLinks.FAIL) {
      return settings.brokenLinks == BrokenLinks.LIST;
    }
    // Java cannot read where a junction leads.
    String target =
        link.attributes().isSymbolicLink() ? Files.readSymbolicLink(link.path()).toString() : null;
    IOException broken =
        new NoSuchFileException(link.path().toString(), target, "The link is broken.");
    broken.initCause(cause);
    throw broken;
  }

  private @Nullable Find judgeTyped(FileEntry entry, boolean passesAsFile) throws IOException {
    String name = entry.name();
    boolean isDirectory = entry.type() == DIRECTORY;
    boolean list =
        isDirectory
            ? isWanted(name, DIRECTORY)
            : passesAsFile && settings.types.contains(entry.type());
    boolean enter = isDirectory && isPromising(name);
    if (!(list || enter) || (isDirectory && isDropped(entry))) {
      return exclude(entry);
    }
    Decision decision = filter(entry);
    list &= decision == Decision.INCLUDE || decision == Decision.INCLUDE_AND_PRUNE;
    enter &= decision == Decision.INCLUDE || decision == Decision.EXCLUDE;
    Find find = new Find(list ? entry : null, enter ? directory.subdirectory(entry) : null);
    walk.tell(list ? listener -> listener.included(entry) : listener -> listener.excluded(entry));
    return find;
  }

  private boolean isWanted(String name, FileEntry.Type type) {
    return settings.types.contains(type) && directory.wanted().matches(name, type == DIRECTORY);
  }

  private boolean isDropped(FileEntry entry) {
    return directory.drops(entry.name(), entry.path(), entry.type() == DIRECTORY);
  }

  private Decision filter(FileEntry entry) throws IOException {
    for (WalkFilter filter : walk.filters) {
      Decision decision = requireNonNull(filter.decide(entry), "A filter returned null.");
      if (decision != Decision.PASS) {
        return decision;
      }
    }
    return Decision.INCLUDE;
  }

  private @Nullable Find exclude(FileEntry entry) {
    walk.tell(listener -> listener.excluded(entry));
    return null;
  }

  private FileEntry entry(Path path, String name, BasicFileAttributes attributes, boolean isLink) {
    FileEntry.Type type = isLink ? LINK : typeOf(attributes);
    String mark = settings.markDirectories && type == DIRECTORY ? "/" : "";
    String text = directory.prefix() + name + mark;
    return new FileEntry(path, name, text, directory.depth() + 1, type, attributes);
  }

  private static FileEntry.Type typeOf(BasicFileAttributes attributes) {
    return attributes.isDirectory() ? DIRECTORY : attributes.isRegularFile() ? FILE : OTHER;
  }
}
