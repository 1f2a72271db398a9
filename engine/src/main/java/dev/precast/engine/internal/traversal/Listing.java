package dev.precast.engine.internal.traversal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.precast.engine.internal.runtime.text.PathText;
import dev.precast.engine.internal.walk.FileNames;
import dev.precast.engine.internal.walk.StoredNames;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The entries of one directory as the file system has them: all of them, or a few by name. */
public final class Listing implements Closeable {
  /** A path, with its last name as a path and as text. */
  public record Entry(Path path, Path fileName, String name) {}

  /** Bounds the memory of a stream, however large a directory is. */
  private static final int MOST_READ_AHEAD = 128;

  private final FoundDirectory directory;
  private final Iterator<Path> paths;
  private final @Nullable DirectoryStream<Path> stream;
  private final Queue<Entry> readAhead = new ArrayDeque<>();

  /** What ended the reading ahead. It is thrown after the entries that came before it. */
  private @Nullable IOException failure;

  private Listing(
      FoundDirectory directory, Iterator<Path> paths, @Nullable DirectoryStream<Path> stream) {
    this.directory = directory;
    this.paths = paths;
    this.stream = stream;
  }

  /** Opens a directory. One that has been replaced is reported as missing. */
  public static Listing read(FoundDirectory directory) throws IOException {
    DirectoryStream<Path> stream = FileNames.open(directory.path());
    if (!directory.isCurrent(stream)) {
      stream.close();
      throw new NoSuchFileException(directory.path().toString());
    }
    return new Listing(directory, stream.iterator(), stream);
  }

  public static Listing lookUp(FoundDirectory directory, Collection<String> names) {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      Path path = FileNames.child(directory.path(), name);
      if (path != null) {
        paths.add(path);
      }
    }
    return new Listing(directory, paths.iterator(), null);
  }

  /** Returns null unless the entry is a directory, and not a link to one. */
  public static @Nullable Path subdirectory(Path directory, String name) {
    Path path = FileNames.child(directory, name);
    try {
      return path != null && Links.isRealDirectory(path, ownAttributes(path)) ? path : null;
    } catch (IOException absent) {
      return null;
    }
  }

  /** Returns false if no name starts with a dot. It reads ahead, so ask before {@link #next}. */
  public boolean mayHaveHiddenName() {
    if (stream == null || failure != null) {
      return true;
    }
    try {
      while (readAhead.size() < MOST_READ_AHEAD) {
        Entry entry = readEntry();
        if (entry == null) {
          return readAhead.stream().anyMatch(each -> each.name.startsWith("."));
        }
        readAhead.add(entry);
      }
    } catch (IOException e) {
      failure = e;
    }
    return true;
  }

  /** Returns the next entry, which need not exist, or null after the last. */
  public @Nullable Entry next() throws IOException {
    if (!readAhead.isEmpty()) {
      return readAhead.remove();
    }
    if (failure != null) {
      throw failure;
    }
    return readEntry();
  }

  private @Nullable Entry readEntry() throws IOException {
    try {
      if (!paths.hasNext()) {
        return null;
      }
      Path fileName = requireNonNull(paths.next().getFileName());
      Path path = directory.path().resolve(fileName);
      return new Entry(path, fileName, PathText.textOf(fileName));
    } catch (DirectoryIteratorException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /** Returns the attributes of an entry, following no link, or null if it does not exist. */
  public @Nullable BasicFileAttributes attributes(Entry entry) throws IOException {
    Path path = entry.path;
    if (stream instanceof SecureDirectoryStream<Path> open) {
      try {
        // Asking the open directory saves the kernel from resolving the whole path again.
        return open.getFileAttributeView(
                entry.fileName, BasicFileAttributeView.class, NOFOLLOW_LINKS)
            .readAttributes();
      } catch (NoSuchFileException absent) {
        return null;
      } catch (IOException namesOnlyTheEntry) {
        return attributesByPath(path);
      }
    }
    return attributesByPath(path);
  }

  @Override
  public void close() throws IOException {
    if (stream != null) {
      stream.close();
    }
  }

  private static BasicFileAttributes ownAttributes(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
  }

  private @Nullable BasicFileAttributes attributesByPath(Path path) throws IOException {
    try {
      BasicFileAttributes attributes = ownAttributes(path);
      // A look-up must find no more than reading the directory would.
      return stream != null || (StoredNames.isStored(path) && directory.isCurrent(null))
          ? attributes
          : null;
    } catch (NoSuchFileException absent) {
      return null;
    } catch (IOException e) {
      if (stream == null && (directory.hasVanished() || StoredNames.isAbsent(path, e))) {
        return null;
      }
      throw e;
    }
  }
}
