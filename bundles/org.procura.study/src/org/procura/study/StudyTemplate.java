package org.procura.study;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Experiment;
import org.procura.model.study.Study;
import org.procura.model.study.StudyFactory;
import org.procura.problem.Model;
import org.procura.problem.Question;
import org.procura.solving.translate.ProblemTranslation;

/** The experiments that a new study can start with. */
public enum StudyTemplate {
  ALL("All that suit the case"),
  RELIABILITY("Reliability"),
  RISK_AVERSION("Risk aversion"),
  MODELS("The models"),
  SEEDS("Other draws of the scenarios");

  private final String title;

  StudyTemplate(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /**
   * A study of a valid case, which lies at this path. It asks for no run that must fail, and sweeps
   * no setting that the model ignores.
   *
   * @throws Refusal if this experiment does not suit the case
   */
  public Study create(String casePath, ProcurementCase root) {
    Study study = StudyFiles.create();
    study.getCases().add(casePath);
    for (StudyTemplate part : parts(root)) {
      Experiment experiment = StudyFactory.eINSTANCE.createExperiment();
      experiment.setName(part.title);
      switch (part) {
        case RELIABILITY -> sweepReliability(experiment, root);
        case RISK_AVERSION ->
            IntStream.rangeClosed(0, 10)
                .forEach(tenths -> experiment.getLambda().add(tenths / 10.0));
        case MODELS ->
            Stream.of(Model.values())
                .filter(model -> takes(model, root))
                .map(Model::keyword)
                .forEach(experiment.getModel()::add);
        default -> sweepSeeds(experiment, root);
      }

      study.getExperiments().add(experiment);
    }
    return study;
  }

  private List<StudyTemplate> parts(ProcurementCase root) {
    if (this != ALL) {
      return List.of(this);
    }
    return ProblemTranslation.model(root.getRisk()) == Model.CHANCE
        ? List.of(RELIABILITY, RISK_AVERSION, MODELS)
        : List.of(RISK_AVERSION, MODELS);
  }

  private static void sweepReliability(Experiment experiment, ProcurementCase root) {
    if (!Question.fitsInAdvance(ProblemTranslation.of(root))) {
      throw new Refusal(
          "Only "
              + Model.CHANCE.quoted()
              + " has a reliability, and it cannot take this case's offers. Choose other experiments.");
    }
    if (ProblemTranslation.model(root.getRisk()) != Model.CHANCE) {
      experiment.getModel().add(Model.CHANCE.keyword());
    }
    // No sample can certify a reliability of 1.
    experiment
        .getAlpha()
        .addAll(
            root.getRisk().isGuarantee()
                ? List.of(0.85, 0.9, 0.95, 0.99)
                : List.of(0.85, 0.9, 0.95, 0.99, 1.0));
  }

  private static void sweepSeeds(Experiment experiment, ProcurementCase root) {
    if (root.getMarket().getGenerator() == null || root.getConsumer().getGenerator() == null) {
      throw new Refusal(
          "To draw other scenarios, the case needs a demand generator and a price generator. Choose other experiments.");
    }
    experiment.getSeed().addAll(List.of(1L, 2L, 3L, 4L, 5L));
  }

  private static boolean takes(Model model, ProcurementCase root) {
    try {
      Question.of(ProblemTranslation.of(root), model);
      return model != Model.CHANCE || root.getRisk().isSetReliability();
    } catch (Refusal unsuited) {
      return false;
    }
  }
}
