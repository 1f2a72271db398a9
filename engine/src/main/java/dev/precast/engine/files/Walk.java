package dev.precast.engine.files;

import static java.util.Objects.requireNonNullElse;

import dev.precast.engine.internal.traversal.Stop;
import dev.precast.engine.internal.walk.ErrorHandler;
import dev.precast.engine.internal.walk.LinkCounts;
import dev.precast.engine.internal.walk.Origins;
import dev.precast.engine.internal.walk.Origins.Origin;
import dev.precast.engine.internal.walk.PatternList;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the threads of one run share: its compiled patterns, its stop and its listeners. */
final class Walk implements ErrorHandler {
  final Settings settings;
  final Stop stop;
  final List<WalkFilter> filters;
  final LinkCounts linkCounts = new LinkCounts();

  private final PatternList include;
  private final PatternList ignore;

  Walk(Settings settings) {
    this.settings = settings;
    this.stop = new Stop(settings.timeout);
    this.filters = settings.filters.stream().map(filter -> filter.apply(stop)).toList();
    FileSystem system = settings.root.getFileSystem();
    List<String> patterns = requireNonNullElse(settings.include, List.of());
    this.include =
        settings.include == null && settings.custom == null
            ? PatternList.everything(system)
            : PatternList.including(patterns, settings.options, settings.expandDirectories, system);
    this.ignore = PatternList.ignoring(settings.ignore, settings.options, system);
  }

  static void checkRoot(Path root) throws IOException {
    try {
      if (!Files.readAttributes(root, BasicFileAttributes.class).isDirectory()) {
        throw new NotDirectoryException(root.toString());
      }
    } catch (NoSuchFileException e) {
      IOException missing =
          new NoSuchFileException(root.toString(), null, "The root directory does not exist.");
      missing.initCause(e);
      throw missing;
    }
  }

  /** Returns the directories to start from. */
  List<Directory.Unopened> origins() throws IOException {
    stop.check();
    checkRoot(settings.root);
    List<Directory.Unopened> origins = new ArrayList<>();
    if (settings.maxDepth > 0) {
      for (Origin origin :
          new Origins(settings.root, this).find(include, settings.custom, ignore)) {
        origins.add(() -> Directory.at(origin, this));
      }
    }
    return origins;
  }

  boolean hasListeners() {
    return !settings.listeners.isEmpty();
  }

  void tell(Consumer<WalkListener> event) {
    if (hasListeners()) {
      synchronized (this) {
        settings.listeners.forEach(event);
      }
    }
  }

  @Override
  public synchronized void report(Path path, IOException error) throws IOException {
    // What goes wrong because the walk is being stopped is no fault of the path.
    stop.check();
    IOException located = withPath(path, error);
    tell(listener -> listener.failed(path, located));
    if (settings.errorHandler == null) {
      throw located;
    }
    settings.errorHandler.accept(path, located);
  }

  private static IOException withPath(Path path, IOException error) {
    if (error instanceof FileSystemException known && known.getFile() != null) {
      return error;
    }
    IOException located = new FileSystemException(path.toString(), null, error.toString());
    located.initCause(error);
    return located;
  }
}
