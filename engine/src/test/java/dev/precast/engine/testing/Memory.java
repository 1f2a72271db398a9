package dev.precast.engine.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.function.Supplier;

/** Measures cost in bytes, which unlike time does not depend on how busy the machine is. */
public final class Memory {
  private Memory() {}

  /** Returns the bytes that the current thread allocates for {@code work}. */
  public static long allocatedBy(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** Returns by how many bytes the live heap grows through {@code work}, with its result kept. */
  public static long retainedBy(Supplier<?> work) {
    long before = liveBytes();
    Object result = work.get();
    try {
      return liveBytes() - before;
    } finally {
      Reference.reachabilityFence(result);
      Reference.reachabilityFence(work);
    }
  }

  /** Takes the least of several collections, since not each one compacts all of the heap. */
  private static long liveBytes() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}
