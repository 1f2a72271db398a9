package dev.precast.engine.internal.traversal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.traversal.Filter.Decision;
import dev.precast.engine.internal.traversal.Settings.BrokenLinkPolicy;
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
final class Scan<E> implements Closeable {
  /** An entry to list, a directory to enter, or both. */
  record Find<E>(@Nullable E result, Directory.@Nullable Unopened subdirectory) {}

  private final Walk<E> walk;
  private final Settings<E> settings;
  private final Directory directory;
  private @Nullable Listing listing;

  /** Null until an entry matters only as a directory. */
  private @Nullable Boolean mayHaveSubdirectories;

  Scan(Walk<E> walk, Directory.Unopened unopened) throws IOException {
    walk.stop.check();
    this.walk = walk;
    this.settings = walk.settings;
    this.directory = unopened.open();
  }

  /** Returns null after the last find. */
  @Nullable Find<E> next() throws IOException {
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
        Find<E> find = judge(entries, path);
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
        walk.tell(listener -> listener.directoryRead().accept(directory.path()));
      }
    }
    return requireNonNull(listing);
  }

  private @Nullable Find<E> judge(Listing entries, Path path) throws IOException {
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

  private @Nullable Find<E> judgeLink(
      Path path, String name, BasicFileAttributes link, boolean promising) throws IOException {
    boolean matters =
        isWanted(name, false) || (settings.followLinks && (promising || isWanted(name, true)));
    if (!matters || (!settings.followLinks && settings.brokenLinks == BrokenLinkPolicy.LIST)) {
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

  private @Nullable Find<E> judgeUnresolved(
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

  private @Nullable Find<E> judgeTyped(
      Path path, String name, BasicFileAttributes attributes, boolean promising)
      throws IOException {
    EntryType type = EntryType.of(attributes);
    boolean isDirectory = type == EntryType.DIRECTORY;
    boolean list = settings.types.contains(type) && directory.wanted().matches(name, isDirectory);
    boolean enter = isDirectory && promising;
    if (!(list || enter) || directory.drops(name, path, isDirectory)) {
      return exclude(path, name, attributes);
    }
    E entry = entry(path, name, attributes);
    Decision decision = filter(entry);
    list &= decision.lists();
    enter &= decision.enters();
    Find<E> find =
        new Find<>(
            list ? entry : null,
            enter ? directory.subdirectory(name, path, attributes, walk) : null);
    walk.tell(
        list
            ? listener -> listener.included().accept(entry)
            : listener -> listener.excluded().accept(entry));
    return find;
  }

  private boolean isWanted(String name, boolean isDirectory) {
    return settings.types.contains(isDirectory ? EntryType.DIRECTORY : EntryType.FILE)
        && directory.wanted().matches(name, isDirectory);
  }

  private Decision filter(E entry) throws IOException {
    for (Filter<E> filter : settings.filters) {
      Decision decision = filter.decide(entry, walk.stop);
      if (decision != Decision.PASS) {
        return decision;
      }
    }
    return Decision.LIST_AND_ENTER;
  }

  private @Nullable Find<E> exclude(Path path, String name, BasicFileAttributes attributes) {
    if (walk.hasListeners()) {
      E entry = entry(path, name, attributes);
      walk.tell(listener -> listener.excluded().accept(entry));
    }
    return null;
  }

  private E entry(Path path, String name, BasicFileAttributes attributes) {
    boolean marked = settings.markDirectories && EntryType.of(attributes) == EntryType.DIRECTORY;
    String text = directory.prefix() + name + (marked ? "/" : "");
    return settings.entries.create(
        path, name, text, directory.depth() + 1, EntryType.of(attributes), attributes);
  }
}
