package org.procura.base;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Does some work on all cores, and returns when all of it is done. Work that is itself one of
 * several stays on its thread. Java's parallel streams would instead spin while they wait.
 */
public final class Parallel {
  private static final int MOST_CHUNKS = 16;
  private static final int SMALLEST_CHUNK = 64;

  /** Work on the items from one index up to, but not including, another. */
  public interface Chunk<T> {
    T on(int from, int to);
  }

  private static final class Sharer extends Thread {
    Sharer(Runnable work) {
      super(work, "Shared work");
    }
  }

  private Parallel() {}

  /**
   * The outcome of each chunk of many items, in order. The chunks do not depend on the number of
   * threads, so neither do the sums that are made from them.
   */
  public static <T> List<T> chunks(int items, Chunk<T> work) {
    int size = Math.max(SMALLEST_CHUNK, (items + MOST_CHUNKS - 1) / MOST_CHUNKS);
    return map(
        IntStream.range(0, (items + size - 1) / size).boxed().toList(),
        chunk -> work.on(chunk * size, Math.min(items, (chunk + 1) * size)));
  }

  /** Works out a value on another thread, while this one does other work. */
  public static <T> T beside(Supplier<T> value, Runnable other) {
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try {
      CompletableFuture<T> outcome = CompletableFuture.supplyAsync(value, thread);
      other.run();
      return await(outcome);
    } finally {
      thread.shutdownNow();
    }
  }

  /** The outcomes keep their order. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    int count = Math.min(items.size(), Runtime.getRuntime().availableProcessors());
    if (count < 2 || Thread.currentThread() instanceof Sharer) {
      return items.stream().map(work).toList();
    }
    ExecutorService threads = Executors.newFixedThreadPool(count, Sharer::new);
    try {
      return items.stream()
          .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), threads))
          .toList()
          .stream()
          .map(Parallel::await)
          .toList();
    } finally {
      threads.shutdownNow();
    }
  }

  /** A failure is passed on as it was thrown, so that running out of memory is named as that. */
  private static <T> T await(CompletableFuture<T> outcome) {
    try {
      return outcome.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error cause) {
        throw cause;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
