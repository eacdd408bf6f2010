package org.procura.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.procura.base.text.Numbers;
import org.procura.model.ProcuraFactory;
import org.procura.model.RiskSettings;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.LoneFile;
import org.procura.model.io.ResultFiles;
import org.procura.model.study.Experiment;
import org.procura.model.study.Study;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.run.RunRequest;

/** Spells out the runs of a study. A run that several experiments ask for comes once. */
public final class StudyRuns {
  private static final Comparator<RunRequest> ORDER =
      Comparator.<RunRequest, Model>comparing(request -> request.options().model())
          .thenComparing(RunRequest::guarantee)
          .thenComparing(request -> request.seed().isPresent())
          .thenComparingLong(request -> request.seed().orElse(0))
          .thenComparing(by(RiskOverrides::maxContracts))
          .thenComparing(by(RiskOverrides::beta))
          .thenComparing(by(RiskOverrides::alpha))
          .thenComparing(by(RiskOverrides::lambda));

  private StudyRuns() {}

  /** Where a study's results are kept. */
  public static Path folder(Path studyFile) {
    return studyFile.resolveSibling(CaseFiles.stem(studyFile) + ".runs");
  }

  /** The study must pass {@link StudyRules}. Each case is read for the settings left to it. */
  public static List<Run> of(Study study, Path file, SolveOptions given) {
    StudyProject project = new StudyProject(file);
    SolveOptions options = options(study, given);
    List<Run> all = new ArrayList<>();
    for (String path : study.getCases()) {
      Map<String, Run> runs = new HashMap<>();
      Path caseFile = project.locate(path);
      String caseName = StudyProject.name(path);
      RiskSettings own = settings(caseFile);
      for (Experiment experiment : study.getExperiments()) {
        String title = StudyRules.name(experiment);
        for (RunRequest request : requests(experiment, own, options)) {
          String name = name(request);
          Path result = folder(file).resolve(caseName).resolve(name + "." + ResultFiles.EXTENSION);
          Run run = new Run(caseName, caseFile, name, request, result, List.of(title));
          runs.merge(run.label(), run, (first, again) -> first.alsoIn(title));
        }
      }
      runs.values().stream().sorted(Comparator.comparing(Run::request, ORDER)).forEach(all::add);
    }
    return List.copyOf(all);
  }

  static SolveOptions options(Study study, SolveOptions given) {
    SolveOptions options = study.isSetGap() ? given.withGap(study.getGap()) : given;
    return study.isSetTimeLimit() ? options.withTimeLimit(study.getTimeLimit()) : options;
  }

  /** The runs of a case that cannot be read are listed all the same, to fail with that cause. */
  private static RiskSettings settings(Path caseFile) {
    try {
      return LoneFile.CASE.read(caseFile, caseFile.toString()).getRisk();
    } catch (IOException unreadable) {
      return ProcuraFactory.eINSTANCE.createRiskSettings();
    }
  }

  private static List<RunRequest> requests(
      Experiment experiment, RiskSettings own, SolveOptions options) {
    List<RunRequest> requests = new ArrayList<>();
    boolean guarantee = experiment.isSetGuarantee() ? experiment.isGuarantee() : own.isGuarantee();
    for (String word : orNull(experiment.getModel())) {
      Model model = Model.parse(word == null ? own.getModel().getLiteral() : word);
      for (Long seed : orNull(experiment.getSeed())) {
        for (RiskOverrides risk : risks(experiment)) {
          RunRequest request =
              new RunRequest(risk, options.withModel(model))
                  .withGuarantee(guarantee && model == Model.CHANCE);
          requests.add(seed == null ? request : request.withSeed(seed));
        }
      }
    }
    return requests;
  }

  private static List<RiskOverrides> risks(Experiment experiment) {
    List<RiskOverrides> risks = new ArrayList<>();
    for (Integer most : orNull(experiment.getMaxContracts())) {
      for (Double beta : orNull(experiment.getBeta())) {
        for (Double alpha : orNull(experiment.getAlpha())) {
          for (Double lambda : orNull(experiment.getLambda())) {
            risks.add(new RiskOverrides(alpha, beta, lambda, most));
          }
        }
      }
    }
    return risks;
  }

  private static <T extends Comparable<T>> Comparator<RunRequest> by(
      Function<RiskOverrides, T> setting) {
    return Comparator.comparing(
        setting.compose(RunRequest::risk), Comparator.nullsFirst(Comparator.<T>naturalOrder()));
  }

  private static <T> List<T> orNull(List<T> values) {
    return values.isEmpty() ? Collections.singletonList(null) : values;
  }

  private static String name(RunRequest request) {
    RiskOverrides risk = request.risk();
    return request.options().model().keyword()
        + part("alpha", risk.alpha())
        + part("beta", risk.beta())
        + part("lambda", risk.lambda())
        + part("k", risk.maxContracts())
        + (request.seed().isPresent() ? "_seed-" + request.seed().getAsLong() : "")
        + (request.guarantee() ? "_guaranteed" : "");
  }

  private static String part(String key, Number value) {
    return value == null ? "" : "_" + key + "-" + Numbers.plain(value.doubleValue());
  }
}
