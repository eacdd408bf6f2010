package org.procura.solving.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/** Does some work on all cores, and returns when all of it is done. */
public final class Parallel {
  private Parallel() {}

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
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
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
