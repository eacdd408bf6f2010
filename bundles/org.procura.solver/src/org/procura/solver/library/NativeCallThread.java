package org.procura.solver.library;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.procura.solver.SolverException;

/** Runs a native call on a thread of its own, so that the caller stays free to interrupt it. */
public final class NativeCallThread {
  private static final long POLL_MILLIS = 20;

  /** Solvers recurse deeply, and an overflow in native code would end the process. */
  private static final long STACK_BYTES = 128L << 20;

  private NativeCallThread() {}

  /** Returns once the work has ended, whatever happens, since the caller then frees its memory. */
  public static void run(Runnable work, BooleanSupplier stop, Runnable interrupt) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Thread thread = new Thread(null, work, "Solver", STACK_BYTES);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((source, thrown) -> failure.set(thrown));
    thread.start();
    boolean interrupted = false;
    try {
      while (thread.isAlive()) {
        interrupted |= await(thread);
        if (stop.getAsBoolean() || interrupted) {
          // Repeated, because SCIP clears the flag when it starts.
          interrupt.run();
        }
      }
    } finally {
      while (thread.isAlive()) {
        interrupt.run();
        interrupted |= await(thread);
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    if (failure.get() instanceof SolverException known) {
      throw known;
    } else if (failure.get() != null) {
      throw new SolverException("The solver failed: " + failure.get(), failure.get());
    }
  }

  private static boolean await(Thread thread) {
    try {
      thread.join(POLL_MILLIS);
      return false;
    } catch (InterruptedException interruption) {
      return true;
    }
  }
}
