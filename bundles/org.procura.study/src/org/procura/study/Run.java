package org.procura.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.procura.solving.run.RunRequest;

/**
 * One solve of a study.
 *
 * @param caseName the case's path as the study gives it, without its extension
 * @param name the settings that the study gives, such as chance_alpha-0.9_lambda-0.5
 * @param experiments the names of the experiments that ask for this run
 */
public record Run(
    String caseName,
    Path caseFile,
    String name,
    RunRequest request,
    Path resultFile,
    List<String> experiments) {
  public Run {
    experiments = List.copyOf(experiments);
  }

  /** Such as unical/chance_alpha-0.9, which is also its place in the folder of runs. */
  public String label() {
    return caseName + "/" + name;
  }

  Run alsoIn(String experiment) {
    List<String> all =
        Stream.concat(experiments.stream(), Stream.of(experiment)).distinct().toList();
    return new Run(caseName, caseFile, name, request, resultFile, all);
  }
}
