package org.procura.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Turns Ctrl+C or a termination signal into a cancel, so a command can hand in what it has. */
final class Interruption {
  private static final int GRACE_SECONDS = 20;
  private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();
  private static volatile boolean requested;
  private static final AtomicBoolean WATCHING = new AtomicBoolean();

  private Interruption() {}

  /** Says that this JVM belongs to the command, so that a signal may be answered. */
  static void allow() {
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::awaitCommand));
  }

  /** Whether a signal has come. From the first call on, a signal waits for the command to end. */
  static boolean requested() {
    WATCHING.set(true);
    return requested;
  }

  static void exit(int code) {
    EXIT_CODE.complete(code);
    System.exit(code);
  }

  private static void awaitCommand() {
    if (WATCHING.get() && !EXIT_CODE.isDone()) {
      requested = true;
      Runtime.getRuntime()
          .halt(
              EXIT_CODE.completeOnTimeout(ExitCode.FAILED, GRACE_SECONDS, TimeUnit.SECONDS).join());
    }
  }
}
