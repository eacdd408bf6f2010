package org.procura.study;

import java.io.IOException;
import java.util.List;
import org.procura.base.Refusal;
import org.procura.planning.search.Monitor;

/**
 * A Slurm cluster whose nodes see the study's folder, Procura and Java at the same paths as this
 * machine. Each task saves its own result, so the work goes on if this process ends.
 *
 * @param atOnce the most tasks of an array to run side by side, or 0 to leave that to Slurm
 * @param options further arguments of sbatch, from the user and never from the study
 */
public record SlurmVenue(int atOnce, List<String> options) implements Venue {
  public SlurmVenue {
    options = List.copyOf(options);
    for (String option : options) {
      if (!option.startsWith("-")) {
        throw new Refusal(
            "An option for sbatch must look like --partition=short, not \"" + option + "\".");
      }
    }
  }

  @Override
  public void solve(Batch batch, Monitor monitor) throws IOException, InterruptedException {
    if (!Slurm.isInstalled()) {
      throw new IOException(
          "Slurm's sbatch is not on the path. Run the study on a login node of the cluster, or locally.");
    }
    new Submission(this, batch, monitor, new SlurmHost()).run();
  }
}
