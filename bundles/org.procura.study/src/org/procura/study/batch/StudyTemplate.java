package org.procura.study.batch;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Experiment;
import org.procura.model.study.Study;
import org.procura.model.study.StudyFactory;
import org.procura.planning.Model;

/** The experiments that a new study can start with. */
public enum StudyTemplate {
  ALL("Reliability, risk aversion and the three models"),
  RELIABILITY("Reliability"),
  RISK_AVERSION("Risk aversion"),
  MODELS("The three models"),
  SEEDS("Other draws of the scenarios");

  private final String title;

  StudyTemplate(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** A study of the case at this path. */
  public Study create(String casePath) {
    Study study = StudyFiles.create();
    study.getCases().add(casePath);
    for (StudyTemplate part : this == ALL ? EnumSet.range(RELIABILITY, MODELS) : EnumSet.of(this)) {
      Experiment experiment = StudyFactory.eINSTANCE.createExperiment();
      experiment.setName(part.title);
      switch (part) {
        case RELIABILITY -> experiment.getAlpha().addAll(List.of(0.85, 0.9, 0.95, 0.99, 1.0));
        case RISK_AVERSION ->
            IntStream.rangeClosed(0, 10)
                .forEach(tenths -> experiment.getLambda().add(tenths / 10.0));
        case MODELS ->
            Stream.of(Model.values()).map(Model::keyword).forEach(experiment.getModel()::add);
        default -> experiment.getSeed().addAll(List.of(1L, 2L, 3L, 4L, 5L));
      }
      study.getExperiments().add(experiment);
    }
    return study;
  }
}
