package org.procura.cli.terminal;

import java.io.PrintWriter;
import org.procura.base.text.Figures;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.Progress;

/** Prints a line of progress at most once a second, and cancels on a signal. */
public final class TerminalMonitor implements Monitor {
  private final PrintWriter err;
  private final boolean verbose;
  private double nextLine;

  private TerminalMonitor(PrintWriter err, boolean verbose) {
    this.err = err;
    this.verbose = verbose;
  }

  /** A monitor for work that is about to begin. From now on, a signal cancels that work. */
  public static TerminalMonitor start(PrintWriter err, boolean verbose) {
    Interruption.watch();
    return new TerminalMonitor(err, verbose);
  }

  @Override
  public void log(String line) {
    if (verbose) {
      err.println(line);
    }
  }

  @Override
  public synchronized void progress(Progress now) {
    if (now.seconds() >= nextLine) {
      nextLine = now.seconds() + 1;
      err.printf(
          "%6s s   best %s   bound %s   gap %s%n",
          Figures.fixed(now.seconds(), 1),
          Figures.fixed(now.objective(), 2),
          Figures.fixed(now.bound(), 2),
          Figures.percent(now.gap(), 3));
    }
  }

  @Override
  public boolean cancelled() {
    return Interruption.requested();
  }
}
