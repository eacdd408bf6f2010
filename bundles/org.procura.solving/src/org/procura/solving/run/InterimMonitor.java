package org.procura.solving.run;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;

/** Follows a solve, and wants to see its result before that is final. */
public interface InterimMonitor extends Monitor {
  /** Takes a result of its own, which is marked as interim. Any thread may call this. */
  void interim(Result result);

  /** Shows a monitor how a result stands now, if it is one that wants to see it. */
  static void publish(Monitor monitor, Result unfinished) {
    if (monitor instanceof InterimMonitor watcher) {
      Result copy = EcoreUtil.copy(unfinished);
      copy.setInterim(true);
      watcher.interim(copy);
    }
  }
}
