package dev.precast.engine.files;

import dev.precast.engine.internal.traversal.Stop;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gathers all results of a walk on several threads, a directory at a time.
 *
 * <p>One thread leads and can do all the work alone. Helpers leave when they find none, and nobody
 * waits for one to start, so no executor is too small or too busy.
 *
 * <p>With four threads and a root that holds three directories, the leader reads the root, starts
 * two helpers and takes one directory itself. If the executor never runs them, it takes all three.
 */
final class ParallelWalk<T> {
  private final Walk walk;
  private final Function<FileEntry, T> view;
  private final Comparator<T> order;
  private final Executor executor;

  // All of these are guarded by this object's lock.
  private final Deque<Directory.Unopened> pending = new ArrayDeque<>();
  private final List<T> results = new ArrayList<>();
  private int vacancies;
  private int scanning;
  private @Nullable Throwable failure;

  private ParallelWalk(
      Walk walk, Function<FileEntry, T> view, Comparator<T> order, Executor executor) {
    this.walk = walk;
    this.view = view;
    this.order = order;
    this.executor = executor;
    this.vacancies = walk.settings.threadCount() - 1;
  }

  static <T> List<T> now(Walk walk, Function<FileEntry, T> view, Comparator<T> order)
      throws IOException {
    ExecutorService helpers = Executors.newCachedThreadPool(ParallelWalk::daemon);
    try {
      return new ParallelWalk<>(walk, view, order, helpers).lead();
    } finally {
      helpers.shutdown();
    }
  }

  static <T> CompletableFuture<List<T>> later(
      Walk walk, Function<FileEntry, T> view, Comparator<T> order, Executor executor) {
    CompletableFuture<List<T>> future = new CompletableFuture<>();
    var unused = future.whenComplete((results, failure) -> walk.stop.request());
    executor.execute(
        () -> {
          try {
            future.complete(new ParallelWalk<>(walk, view, order, executor).lead());
          } catch (Throwable e) {
            future.completeExceptionally(e);
          }
        });
    return future;
  }

  private List<T> lead() throws IOException {
    try {
      share(walk.origins(), List.of());
      do {
        work();
      } while (awaitWork());
    } finally {
      walk.tell(WalkListener::finished);
    }
    if (failure != null) {
      throw Stop.asIo(failure);
    }
    results.sort(order);
    return Collections.unmodifiableList(results);
  }

  private void work() {
    for (Directory.Unopened directory = take(); directory != null; directory = take()) {
      try {
        scan(directory);
      } catch (Throwable e) {
        fail(e);
      } finally {
        release();
      }
    }
  }

  private void scan(Directory.Unopened directory) throws IOException {
    List<T> found = new ArrayList<>();
    List<Directory.Unopened> subdirectories = new ArrayList<>();
    try (Scan scan = new Scan(walk, directory)) {
      for (Scan.Find find = scan.next(); find != null; find = scan.next()) {
        if (find.result() != null) {
          found.add(view.apply(find.result()));
        }
        if (find.subdirectory() != null) {
          subdirectories.add(find.subdirectory());
        }
      }
    }
    // The last sort, which no helper shares, then only merges.
    found.sort(order);
    share(subdirectories, found);
  }

  private void share(List<Directory.Unopened> directories, List<T> found) {
    int hired;
    synchronized (this) {
      results.addAll(found);
      directories.forEach(pending::push);
      // This thread takes one directory itself.
      hired = Math.max(0, Math.min(vacancies, pending.size() - 1));
      vacancies -= hired;
    }
    try {
      for (int i = 0; i < hired; i++) {
        executor.execute(this::help);
      }
    } catch (RejectedExecutionException full) {
      // The threads that are at work do the rest.
    }
  }

  private void help() {
    work();
    synchronized (this) {
      vacancies++;
    }
  }

  private synchronized Directory.@Nullable Unopened take() {
    if (failure != null || pending.isEmpty()) {
      return null;
    }
    scanning++;
    return pending.pop();
  }

  private synchronized void release() {
    scanning--;
    notifyAll();
  }

  private void fail(Throwable e) {
    synchronized (this) {
      failure = failure == null ? e : failure;
    }
    walk.stop.request();
  }

  /** Returns false when no work is left and every helper has closed its directory. */
  private synchronized boolean awaitWork() {
    boolean interrupted = false;
    while (scanning > 0 && (failure != null || pending.isEmpty())) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        fail(Stop.interrupted());
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return failure == null && !pending.isEmpty();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "precast-walk");
    thread.setDaemon(true);
    return thread;
  }
}
