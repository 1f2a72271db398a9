package dev.precast.engine.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.precast.engine.files.FileWalk.BrokenLinks;
import dev.precast.engine.files.WalkFilter.Decision;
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

/** Goes through one directory and decides on each entry. Not thread-safe. */
final class Scan implements Closeable {
  /** An entry to list, a directory to enter, or both. */
  record Find(@Nullable FileEntry result, Directory.@Nullable Unopened subdirectory) {}

  private final Walk walk;
  private final Settings settings;
  private final Directory directory;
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
    while (true) {
      walk.stop.check();
      Path path;
      Listing entries;
      try {
        entries = listing();
        path = entries.next();
      } catch (NoSuchFileException | NotDirectoryException vanished) {
        return null;
      } catch (IOException e) {
        walk.report(directory.path(), e);
        return null;
      }
      if (path == null) {
        return null;
      }
      try {
        Find find = judge(entries, path);
        if (find != null) {
          return find;
        }
      } catch (IOException e) {
        if (!(e instanceof NoSuchFileException && Files.notExists(path, NOFOLLOW_LINKS))) {
          walk.report(path, e);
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

  private Listing listing() throws IOException {
    if (listing == null) {
      Optional<Set<String>> names = directory.wanted().names();
      if (names.isPresent()) {
        listing = Listing.lookUp(directory.path(), names.get());
      } else {
        listing = Listing.read(directory.path());
        walk.tell(listener -> listener.directoryRead(directory.path()));
      }
    }
    return requireNonNull(listing);
  }

  private @Nullable Find judge(Listing entries, Path path) throws IOException {
    Path fileName = requireNonNull(path.getFileName());
    String name = fileName.toString();
    boolean promising =
        directory.depth() + 1 < settings.maxDepth
            && directory.wanted().couldMatchBelow(name)
            && directory.kept().couldMatchBelow(name);
    // The name alone often settles it, which saves asking the file system for the type.
    if (!walk.hasListeners()
        && !isWanted(name, false)
        && !((promising || isWanted(name, true)) && mayHaveSubdirectories())) {
      return null;
    }
    BasicFileAttributes attributes = entries.attributes(path, fileName);
    if (attributes == null) {
      return null;
    }
    if (attributes.isDirectory()) {
      mayHaveSubdirectories = true;
    }
    if (attributes.isSymbolicLink()) {
      return judgeLink(path, name, attributes, promising);
    }
    return judgeTyped(path, name, attributes, promising);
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

  private @Nullable Find judgeLink(
      Path path, String name, BasicFileAttributes link, boolean promising) throws IOException {
    boolean matters =
        isWanted(name, false) || (settings.followLinks && (promising || isWanted(name, true)));
    if (!matters || (!settings.followLinks && settings.brokenLinks == BrokenLinks.LIST)) {
      return judgeTyped(path, name, link, false);
    }
    BasicFileAttributes target;
    try {
      target = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      return judgeUnresolved(path, name, link, e);
    }
    return judgeTyped(path, name, settings.followLinks ? target : link, promising);
  }

  private @Nullable Find judgeUnresolved(
      Path path, String name, BasicFileAttributes link, IOException cause) throws IOException {
    if (directory.drops(name, path, false)) {
      return exclude(path, name, link);
    }
    if (cause instanceof AccessDeniedException) {
      if (settings.followLinks) {
        throw cause;
      }
      return judgeTyped(path, name, link, false);
    }
    return switch (settings.brokenLinks) {
      case SKIP -> exclude(path, name, link);
      case LIST -> judgeTyped(path, name, link, false);
      case FAIL -> {
        IOException broken =
            new NoSuchFileException(
                path.toString(), Files.readSymbolicLink(path).toString(), "The link is broken.");
        broken.initCause(cause);
        throw broken;
      }
    };
  }

  private @Nullable Find judgeTyped(
      Path path, String name, BasicFileAttributes attributes, boolean promising)
      throws IOException {
    FileEntry.Type type = FileEntry.Type.of(attributes);
    boolean isDirectory = type == FileEntry.Type.DIRECTORY;
    boolean list = settings.types.contains(type) && directory.wanted().matches(name, isDirectory);
    boolean enter = isDirectory && promising;
    if (!(list || enter) || directory.drops(name, path, isDirectory)) {
      return exclude(path, name, attributes);
    }
    FileEntry entry = entry(path, name, attributes);
    Decision decision = filter(entry);
    list &= decision != Decision.EXCLUDE && decision != Decision.PRUNE;
    enter &= decision != Decision.PRUNE && decision != Decision.INCLUDE_AND_PRUNE;
    Find find = new Find(list ? entry : null, enter ? directory.subdirectory(entry, walk) : null);
    walk.tell(list ? listener -> listener.included(entry) : listener -> listener.excluded(entry));
    return find;
  }

  private boolean isWanted(String name, boolean isDirectory) {
    return settings.types.contains(isDirectory ? FileEntry.Type.DIRECTORY : FileEntry.Type.FILE)
        && directory.wanted().matches(name, isDirectory);
  }

  private Decision filter(FileEntry entry) throws IOException {
    for (Settings.Filter filter : settings.filters) {
      Decision decision =
          requireNonNull(filter.decide(entry, walk.stop), "A filter returned null.");
      if (decision != Decision.PASS) {
        return decision;
      }
    }
    return Decision.INCLUDE;
  }

  private @Nullable Find exclude(Path path, String name, BasicFileAttributes attributes) {
    if (walk.hasListeners()) {
      FileEntry entry = entry(path, name, attributes);
      walk.tell(listener -> listener.excluded(entry));
    }
    return null;
  }

  private FileEntry entry(Path path, String name, BasicFileAttributes attributes) {
    boolean marked =
        settings.markDirectories && FileEntry.Type.of(attributes) == FileEntry.Type.DIRECTORY;
    String text = directory.prefix() + name + (marked ? "/" : "");
    return new FileEntry(path, name, text, directory.depth() + 1, attributes);
  }
}
