package dev.precast.engine.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Walks depth first on the consumer's thread, holding one open directory for each level. */
final class LazyWalk extends Spliterators.AbstractSpliterator<FileEntry> {
  private final Walk walk;
  private final Deque<Directory.Unopened> origins = new ArrayDeque<>();
  private final Deque<Scan> scans = new ArrayDeque<>();
  private Directory.@Nullable Unopened entering;
  private boolean finished;

  private LazyWalk(Walk walk) {
    super(Long.MAX_VALUE, NONNULL | ORDERED);
    this.walk = walk;
  }

  static Stream<FileEntry> stream(Walk walk) throws IOException {
    LazyWalk lazy = new LazyWalk(walk);
    try {
      lazy.origins.addAll(walk.origins());
    } catch (Throwable e) {
      lazy.finishAfter(e);
      throw e;
    }
    return StreamSupport.stream(lazy, false).onClose(lazy::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super FileEntry> action) {
    try {
      FileEntry entry = next();
      if (entry == null) {
        finish();
        return false;
      }
      action.accept(entry);
      return true;
    } catch (IOException e) {
      finishAfter(e);
      throw new UncheckedIOException(e);
    } catch (RuntimeException | Error e) {
      finishAfter(e);
      throw e;
    }
  }

  /** Never splits, since that would read ahead in batches that keep growing. */
  @Override
  public @Nullable Spliterator<FileEntry> trySplit() {
    return null;
  }

  private synchronized @Nullable FileEntry next() throws IOException {
    try {
      while (!finished && !(scans.isEmpty() && origins.isEmpty())) {
        FileEntry entry = step();
        if (entry != null) {
          return entry;
        }
      }
    } catch (IOException e) {
      // A stream that another thread has closed just ends.
      if (!walk.stop.isRequested()) {
        throw e;
      }
    }
    return null;
  }

  private @Nullable FileEntry step() throws IOException {
    if (entering != null || scans.isEmpty()) {
      scans.push(new Scan(walk, entering != null ? entering : origins.pop()));
      entering = null;
    }
    Scan.Find find = scans.element().next();
    if (find == null) {
      scans.pop().close();
      return null;
    }
    entering = find.subdirectory();
    return find.result();
  }

  private void close() {
    // This comes before the lock, which a consumer holds while it searches.
    walk.stop.request();
    try {
      finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void finishAfter(Throwable failure) {
    try {
      finish();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  private synchronized void finish() throws IOException {
    if (finished) {
      return;
    }
    finished = true;
    IOException failure = null;
    while (!scans.isEmpty()) {
      try {
        scans.pop().close();
      } catch (IOException e) {
        failure = failure == null ? e : failure;
      }
    }
    walk.tell(WalkListener::finished);
    if (failure != null) {
      throw failure;
    }
  }
}
