package dev.precast.engine.internal.traversal;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Tells the threads of one walk when to give up: on request, on an interrupt or at a deadline. */
public final class Stop {
  private final @Nullable Duration timeout;
  private final long allowedNanos;
  private final long startNanos = System.nanoTime();
  private final Set<Runnable> wakers = ConcurrentHashMap.newKeySet();
  private volatile boolean requested;

  public Stop(@Nullable Duration timeout) {
    this.timeout = timeout;
    this.allowedNanos = timeout == null ? Long.MAX_VALUE : NANOSECONDS.convert(timeout);
  }

  public void request() {
    requested = true;
    wakers.forEach(Runnable::run);
  }

  public boolean isRequested() {
    return requested;
  }

  public void check() throws InterruptedIOException {
    if (requested) {
      throw stopped();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    if (timeout != null && nanosLeft() <= 0) {
      throw timedOut(new TimeoutException());
    }
  }

  /** Waits for a filter's answer. The filter's own future is left alone, since it may be shared. */
  public <T> T await(CompletionStage<T> stage) throws IOException {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Runnable waker = () -> answer.completeExceptionally(stopped());
    wakers.add(waker);
    try {
      stage.whenComplete(
          (value, failure) -> {
            if (failure == null) {
              answer.complete(value);
            } else {
              answer.completeExceptionally(failure);
            }
          });
      check();
      return answer.get(nanosLeft(), NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (TimeoutException e) {
      throw timedOut(e);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw asIo(cause instanceof UncheckedIOException io ? io.getCause() : cause);
    } finally {
      wakers.remove(waker);
    }
  }

  /** Returns the exception to throw for a failure of another thread, or throws it if unchecked. */
  public static IOException asIo(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException io ? io : new IOException(failure);
  }

  public static InterruptedIOException interrupted() {
    return new InterruptedIOException("The walk was interrupted.");
  }

  private long nanosLeft() {
    return allowedNanos - (System.nanoTime() - startNanos);
  }

  private static InterruptedIOException stopped() {
    return new InterruptedIOException("The walk was stopped.");
  }

  private InterruptedIOException timedOut(TimeoutException cause) {
    var error = new InterruptedIOException("The walk passed its timeout of " + timeout + ".");
    error.initCause(cause);
    return error;
  }
}
