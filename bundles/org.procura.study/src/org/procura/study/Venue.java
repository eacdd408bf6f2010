package org.procura.study;

import java.io.IOException;
import org.procura.planning.search.Monitor;

/** Where the runs of a batch are solved. */
public sealed interface Venue permits LocalVenue, SlurmVenue {
  /** Solves the batch's waiting runs, and returns when they are over or the monitor cancels. */
  void solve(Batch batch, Monitor monitor) throws IOException, InterruptedException;
}
