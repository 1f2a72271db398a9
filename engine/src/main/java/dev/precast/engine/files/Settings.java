package dev.precast.engine.files;

import dev.precast.engine.files.FileWalk.BrokenLinks;
import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.ignore.IgnoreScope;
import dev.precast.engine.internal.traversal.Stop;
import dev.precast.engine.internal.walk.Selection;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a walk was told. Only a fresh copy is changed, before a walk holds it. */
final class Settings implements Cloneable {

  /** More threads than this mostly wait for each other in the kernel. */
  private static final int MOST_DEFAULT_THREADS = 8;

  final Path root;

  @Nullable List<String> include;
  @Nullable Selection custom;
  List<String> ignore = List.of();
  GlobOptions options = GlobOptions.named();
  boolean expandDirectories;
  boolean gitignore;
  List<String> ignoreFiles = List.of();
  List<IgnoreScope> ignoreRules = List.of();
  Set<FileEntry.Type> types = EnumSet.of(FileEntry.Type.FILE, FileEntry.Type.LINK);
  int maxDepth = Integer.MAX_VALUE;
  boolean absolute;
  boolean markDirectories;
  boolean followLinks;
  BrokenLinks brokenLinks = BrokenLinks.SKIP;

  /** A filter that answers later waits through the stop of each run. */
  List<Function<Stop, WalkFilter>> filters = List.of();

  List<WalkListener> listeners = List.of();
  @Nullable BiConsumer<? super Path, ? super IOException> errorHandler;
  @Nullable Integer threads;
  @Nullable Duration timeout;

  Settings(Path root) {
    this.root = root;
  }

  Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  int threadCount() {
    if (threads != null) {
      return threads;
    }
    int processors = Runtime.getRuntime().availableProcessors();
    return filters.isEmpty() ? Math.min(processors, MOST_DEFAULT_THREADS) : 1;
  }
}
