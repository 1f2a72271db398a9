package dev.precast.engine.internal.traversal;

import static dev.precast.engine.internal.traversal.EntryType.DIRECTORY;
import static dev.precast.engine.internal.traversal.EntryType.FILE;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.traversal.Filter.Decision;
import dev.precast.engine.internal.traversal.Settings.BrokenLinkPolicy;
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
final class Scan<E> implements Closeable {
  /** An entry to list, a directory to enter, or both. */
  record Find<E>(@Nullable E result, Directory.@Nullable Unopened subdirectory) {}

  /**
   * An entry whose type is known.
   *
   * @param passesAsFile whether patterns and rules let it be listed, if it is no directory
   */
  private record Candidate(
      Path path,
      String name,
      EntryType type,
      BasicFileAttributes attributes,
      boolean passesAsFile) {
    Candidate followed(BasicFileAttributes target) {
      return new Candidate(path, name, EntryType.ofTarget(target), target, passesAsFile);
    }

    boolean isDirectory() {
      return type == DIRECTORY;
    }
  }

  private final Walk<E> walk;
  private final Settings<E> settings;
  private Directory directory;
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
        Find<E> find = judge(entries, entry);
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
      walk.tell(listener -> listener.directoryRead().accept(directory.path()));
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

  private @Nullable Find<E> judge(Listing entries, Listing.Entry entry) throws IOException {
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
    Candidate candidate =
        new Candidate(path, name, EntryType.of(path, attributes), attributes, passesAsFile);
    return candidate.type == EntryType.LINK ? judgeLink(candidate) : judgeTyped(candidate);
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

  private @Nullable Find<E> judgeLink(Candidate link) throws IOException {
    boolean matters =
        isWanted(link.name, FILE)
            || (settings.followLinks && (isPromising(link.name) || isWanted(link.name, DIRECTORY)));
    if (!matters || (!settings.followLinks && settings.brokenLinks == BrokenLinkPolicy.LIST)) {
      return judgeTyped(link);
    }
    BasicFileAttributes target;
    try {
      target = Files.readAttributes(link.path, BasicFileAttributes.class);
    } catch (IOException e) {
      return judgeUnresolved(link, e);
    }
    return judgeTyped(settings.followLinks ? link.followed(target) : link);
  }

  private @Nullable Find<E> judgeUnresolved(Candidate link, IOException cause) throws IOException {
    if (isDropped(link)) {
      return exclude(link);
    }
    if (cause instanceof AccessDeniedException) {
      if (settings.followLinks) {
        throw cause;
      }
      return judgeTyped(link);
    }
    return switch (settings.brokenLinks) {
      case SKIP -> exclude(link);
      case LIST -> judgeTyped(link);
      case FAIL -> {
        // Java cannot read where a junction leads.
        String target =
            link.attributes.isSymbolicLink() ? Files.readSymbolicLink(link.path).toString() : null;
        IOException broken =
            new NoSuchFileException(link.path.toString(), target, "The link is broken.");
        broken.initCause(cause);
        throw broken;
      }
    };
  }

  private @Nullable Find<E> judgeTyped(Candidate candidate) throws IOException {
    boolean isDirectory = candidate.isDirectory();
    boolean list =
        isDirectory
            ? isWanted(candidate.name, DIRECTORY)
            : candidate.passesAsFile && settings.types.contains(candidate.type);
    boolean enter = isDirectory && isPromising(candidate.name);
    if (!(list || enter) || (isDirectory && isDropped(candidate))) {
      return exclude(candidate);
    }
    E entry = entry(candidate);
    Decision decision = filter(entry);
    list &= decision.lists();
    enter &= decision.enters();
    Find<E> find =
        new Find<>(
            list ? entry : null,
            enter
                ? directory.subdirectory(candidate.name, candidate.path, candidate.attributes)
                : null);
    walk.tell(
        list
            ? listener -> listener.included().accept(entry)
            : listener -> listener.excluded().accept(entry));
    return find;
  }

  private boolean isWanted(String name, EntryType type) {
    return settings.types.contains(type) && directory.wanted().matches(name, type == DIRECTORY);
  }

  private boolean isDropped(Candidate candidate) {
    return directory.drops(candidate.name, candidate.path, candidate.isDirectory());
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

  private @Nullable Find<E> exclude(Candidate candidate) {
    if (walk.hasListeners()) {
      E entry = entry(candidate);
      walk.tell(listener -> listener.excluded().accept(entry));
    }
    return null;
  }

  private E entry(Candidate candidate) {
    String mark = settings.markDirectories && candidate.isDirectory() ? "/" : "";
    String text = directory.prefix() + candidate.name + mark;
    return settings.entries.create(
        candidate.path,
        candidate.name,
        text,
        directory.depth() + 1,
        candidate.type,
        candidate.attributes);
  }
}
