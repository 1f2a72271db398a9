package dev.precast.engine.files;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.engine.files.WalkFilter.Decision;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads, futures and the ways to end a walk. Waits have a limit only so that none can hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  private final ExecutorService pool =
      Executors.newFixedThreadPool(3, task -> new Thread(task, "mine"));
  private final CountDownLatch asked = new CountDownLatch(1);
  private WatchedFileSystem system;
  private FileWalk walk;

  @BeforeEach
  void createTree() throws IOException {
    system = new WatchedFileSystem(Trees.inMemory("a/x", "b/x", "c/x"));
    walk = FileWalk.in(system.root());
  }

  @AfterEach
  void everyThreadEndsAndNoHandleLeaks() throws InterruptedException {
    pool.shutdown();
    assertThat(pool.awaitTermination(60, SECONDS)).isTrue();
    assertThat(system.openDirectories.get()).isEqualTo(0);
  }

  @Test
  void aFutureRunsOnAsManyOfTheCallersThreadsAsAsked() throws Exception {
    Queue<String> threads = new ConcurrentLinkedQueue<>();
    AtomicInteger waiting = new AtomicInteger();
    CompletableFuture<Decision> allThere = new CompletableFuture<>();
    FileWalk meeting =
        walk.threads(3)
            .filterAsync(
                entry -> {
                  if (entry.depth() == 1) {
                    return CompletableFuture.completedFuture(Decision.PASS);
                  }
                  threads.add(Thread.currentThread().getName());
                  if (waiting.incrementAndGet() == 3) {
                    allThere.complete(Decision.PASS);
                  }
                  return allThere;
                });

    assertThat(meeting.listAsync(pool).get(60, SECONDS))
        .containsExactly("a/x", "b/x", "c/x")
        .inOrder();
    assertThat(threads).containsExactly("mine", "mine", "mine");
  }

  @Test
  void filtersStayOnTheCallingThreadByDefault() throws IOException {
    Thread caller = Thread.currentThread();

    assertThat(
            walk.filter(e -> Thread.currentThread().equals(caller) ? Decision.PASS : Decision.PRUNE)
                .list())
        .hasSize(3);
  }

  @Test
  void anExecutorMayRunTasksInlineOrRefuseHelpers() throws Exception {
    AtomicInteger tasks = new AtomicInteger();
    CompletableFuture<List<FileEntry>> alone =
        walk.threads(4)
            .entriesAsync(
                task -> {
                  if (tasks.incrementAndGet() > 1) {
                    throw new RejectedExecutionException();
                  }
                  pool.execute(task);
                });

    assertThat(alone.get(60, SECONDS)).hasSize(3);
    assertThat(walk.threads(4).listAsync(Runnable::run).get()).hasSize(3);
  }

  @Test
  void cancellingEndsTheWalk() throws Exception {
    CompletableFuture<List<String>> future = stuck().listAsync(pool);
    assertThat(asked.await(60, SECONDS)).isTrue();

    assertThat(future.cancel(false)).isTrue();
    everyThreadEndsAndNoHandleLeaks();
    assertThat(system.entriesRead.get()).isEqualTo(1);
  }

  @Test
  void closingAStreamFromAnotherThreadEndsIt() throws Exception {
    Stream<String> paths = stuck().stream();
    CompletableFuture<List<String>> consumer = CompletableFuture.supplyAsync(paths::toList, pool);
    assertThat(asked.await(60, SECONDS)).isTrue();

    paths.close();

    assertThat(consumer.get(60, SECONDS)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 50})
  void aTimeoutFailsTheWalkEvenWithAHandler(int millis) {
    FileWalk hurried = stuck().timeout(Duration.ofMillis(millis));

    assertThat(assertThrows(InterruptedIOException.class, hurried::list))
        .hasCauseThat()
        .isInstanceOf(TimeoutException.class);
  }

  @Test
  void aTimeoutMayBeAnyLength() throws IOException {
    assertThat(walk.timeout(Duration.ofSeconds(Long.MAX_VALUE)).list()).hasSize(3);
  }

  @Test
  void anInterruptEndsTheWalkAndStaysSet() {
    FileWalk interrupting =
        walk.filter(
            entry -> {
              Thread.currentThread().interrupt();
              return Decision.PASS;
            });

    assertThrows(InterruptedIOException.class, interrupting::list);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(system.entriesRead.get()).isEqualTo(1);
  }

  private FileWalk stuck() {
    return walk.onError((path, e) -> {})
        .filterAsync(
            entry -> {
              asked.countDown();
              return new CompletableFuture<>();
            });
  }
}
