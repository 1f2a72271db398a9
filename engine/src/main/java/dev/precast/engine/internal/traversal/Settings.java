package dev.precast.engine.internal.traversal;

import dev.precast.engine.internal.glob.syntax.GlobOptions;
import dev.precast.engine.internal.ignore.IgnoreScope;
import dev.precast.engine.internal.walk.Selection;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a walk was told. Only a fresh copy is changed, before a walk holds it. */
public final class Settings<E> implements Cloneable {
  /** What becomes of a link whose target does not exist. */
  public enum BrokenLinkPolicy {
    SKIP,
    LIST,
    FAIL
  }

  /** More threads than this mostly wait for each other in the kernel. */
  private static final int MOST_DEFAULT_THREADS = 8;

  public final Path root;
  final EntryFactory<E> entries;
  public @Nullable List<String> include;
  public @Nullable Selection custom;
  public List<String> ignore = List.of();
  public GlobOptions options = GlobOptions.named();
  public boolean expandDirectories;
  public boolean gitignore;
  public List<String> ignoreFiles = List.of();
  public List<IgnoreScope> ignoreRules = List.of();
  public Set<EntryType> types = EnumSet.of(EntryType.FILE, EntryType.LINK);
  public int maxDepth = Integer.MAX_VALUE;
  public boolean absolute;
  public boolean markDirectories;
  public boolean followLinks;
  public BrokenLinkPolicy brokenLinks = BrokenLinkPolicy.SKIP;
  public List<Filter<E>> filters = List.of();
  public List<Listener<E>> listeners = List.of();
  public @Nullable BiConsumer<? super Path, ? super IOException> errorHandler;
  public @Nullable Integer threads;
  public @Nullable Duration timeout;

  public Settings(Path root, EntryFactory<E> entries) {
    this.root = root;
    this.entries = entries;
  }

  @SuppressWarnings("unchecked") // A clone has the type of its original.
  public Settings<E> copy() {
    try {
      return (Settings<E>) clone();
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
