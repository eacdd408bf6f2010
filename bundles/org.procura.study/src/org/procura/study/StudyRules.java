package org.procura.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.study.Experiment;
import org.procura.model.study.Study;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Risk;

/** Says what keeps a study from running, without opening its cases. */
public final class StudyRules {
  public static final int MOST_RUNS = 10_000;
  public static final int MOST_CASES = 100;
  private static final Risk ANY = new Risk(1, 0.5, 1, 0);

  /** A fault of the study or of one of its experiments. */
  public record Fault(EObject element, String message) {}

  private final List<Fault> faults = new ArrayList<>();

  private StudyRules() {}

  public static List<Fault> check(Study study, Path file) {
    StudyRules rules = new StudyRules();
    double runs =
        study.getExperiments().stream().mapToDouble(StudyRules::combinations).sum()
            * Math.max(1, study.getCases().size());
    if (study.getCases().size() > MOST_CASES) {
      rules.add(study, "the study has more than " + MOST_CASES + " cases");
    } else if (runs > MOST_RUNS) {
      rules.add(
          study,
          "the study asks for "
              + Figures.fixed(runs, 0)
              + " runs, and the limit is "
              + Figures.fixed(MOST_RUNS, 0));
    } else {
      rules.checkCases(study, new StudyProject(file));
      rules.attempt(study, () -> StudyRuns.options(study, SolveOptions.DEFAULT));
      if (study.getExperiments().isEmpty()) {
        rules.add(study, "the study has no experiment");
      }
      study.getExperiments().forEach(rules::checkValues);
    }
    return rules.faults;
  }

  /** The runs of an experiment for each case. A double, since a product of lists may be vast. */
  public static double combinations(Experiment experiment) {
    return Stream.of(
            experiment.getModel(),
            experiment.getAlpha(),
            experiment.getBeta(),
            experiment.getLambda(),
            experiment.getMaxContracts(),
            experiment.getSeed())
        .mapToDouble(values -> Math.max(1, values.size()))
        .reduce(1, (a, b) -> a * b);
  }

  /** An experiment's own name, or its number. */
  public static String name(Experiment experiment) {
    String name = experiment.getName();
    return name == null || name.isBlank()
        ? "Experiment "
            + (((Study) experiment.eContainer()).getExperiments().indexOf(experiment) + 1)
        : name.replaceAll("\\p{Cntrl}", " ");
  }

  private void checkCases(Study study, StudyProject project) {
    if (study.getCases().isEmpty()) {
      add(study, "the study has no case");
    }
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String path : study.getCases()) {
      attempt(
          study,
          () -> {
            project.locate(path);
            if (!names.add(StudyProject.name(path))) {
              add(
                  study,
                  "two cases would keep their runs under \"" + StudyProject.name(path) + "\"");
            }
          });
    }
  }

  private void checkValues(Experiment experiment) {
    experiment.getModel().forEach(word -> attempt(experiment, () -> Model.parse(word)));
    experiment.getAlpha().forEach(value -> attempt(experiment, () -> ANY.withAlpha(value)));
    experiment.getBeta().forEach(value -> attempt(experiment, () -> ANY.withBeta(value)));
    experiment.getLambda().forEach(value -> attempt(experiment, () -> ANY.withLambda(value)));
    experiment
        .getMaxContracts()
        .forEach(value -> attempt(experiment, () -> ANY.withMaxContracts(value)));
  }

  private void attempt(EObject element, Runnable use) {
    try {
      use.run();
    } catch (Refusal e) {
      add(element, e.getMessage());
    }
  }

  private void add(EObject element, String message) {
    faults.add(
        new Fault(
            element,
            element instanceof Experiment experiment
                ? name(experiment) + ": " + message
                : message));
  }
}
