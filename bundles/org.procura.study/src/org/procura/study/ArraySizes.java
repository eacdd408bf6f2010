package org.procura.study;

import java.util.regex.Pattern;

/**
 * Finds how many tasks a site takes at a time, from sbatch's refusals. The limits could not all be
 * read in advance: they depend on the cluster, the partition, the account and the user's other
 * jobs.
 */
final class ArraySizes {
  /** MaxArraySize, or max_array_tasks. */
  private static final Pattern TOO_LONG = Pattern.compile("Invalid job array specification");

  /** MaxSubmitJobs or GrpSubmitJobs, of an association or a QOS. */
  private static final Pattern QUEUE_FULL = Pattern.compile("(Max|Grp)Submit|job submit limit");

  /** Slurm's default MaxArraySize allows no more. */
  private int longest = 1000;

  private int room = longest;

  /** How many of the runs that are left to submit now; 0 while the queue has no room. */
  int next(int left) {
    return Math.min(left, Math.min(longest, room));
  }

  /** Takes a refusal into account, and says whether fewer tasks, or waiting, may help. */
  boolean refused(int size, String message) {
    if (size > 1 && TOO_LONG.matcher(message).find()) {
      longest = size / 2;
    } else if (QUEUE_FULL.matcher(message).find()) {
      room = size / 2;
    } else {
      return false;
    }
    return true;
  }

  /** A task has left the queue. */
  void freed() {
    room++;
  }
}
