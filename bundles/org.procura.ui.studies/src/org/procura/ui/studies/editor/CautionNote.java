package org.procura.ui.studies.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.base.Refusal;
import org.procura.base.files.FileStamp;
import org.procura.base.text.Figures;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.source.Phrases;
import org.procura.model.study.Experiment;
import org.procura.model.study.Study;
import org.procura.solving.translate.Caution;
import org.procura.study.StudyProject;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.studies.StudyUi;

/**
 * Says below an experiment's cost weights what caution they stand for in the study's first case.
 */
final class CautionNote {
  private final Label label;
  private final Refresher<Found> reader;

  /**
   * What the cautions rest on. Reading a case takes a while, so it is done only when this changes.
   */
  private record Basis(Path file, String stamp, List<Double> betas) {}

  /** The caution at each confidence level, and the cost weight of the case itself. */
  private record Found(List<Caution> cautions, double lambda) {
    static final Found NOTHING = new Found(List.of(), 1);
  }

  private Basis basis;
  private Found found = Found.NOTHING;
  private List<Double> lambdas = List.of();
  private String whose = "";

  /** Adds a row to two columns. */
  CautionNote(Composite parent) {
    new Label(parent, SWT.NONE).setText("Caution");
    label = new Label(parent, SWT.NONE);
    label.setToolTipText(Caution.BEFORE + " this much more on average.");
    StudyUi.stretched().applyTo(label);
    reader =
        new Refresher<>(
            "Working out the caution", this::read, this::show, failure -> show(Found.NOTHING));
    reader.within(label);
  }

  void refresh(Study study, Path studyFile, Experiment experiment) {
    lambdas = List.copyOf(experiment.getLambda());
    Optional<Path> first =
        study.getCases().stream().findFirst().flatMap(path -> locate(studyFile, path));
    whose = study.getCases().size() > 1 ? " in " + StudyProject.name(study.getCases().get(0)) : "";
    Basis now =
        first
            .map(file -> new Basis(file, FileStamp.of(file), List.copyOf(experiment.getBeta())))
            .orElse(null);
    if (!Objects.equals(now, basis)) {
      basis = now;
      found = Found.NOTHING;
      reader.refresh();
    }
    show(found);
  }

  /** The study's own check says what is wrong with a path. */
  private static Optional<Path> locate(Path studyFile, String path) {
    try {
      return Optional.of(new StudyProject(studyFile).locate(path));
    } catch (Refusal saidElsewhere) {
      return Optional.empty();
    }
  }

  private Ui.Work<Found> read() {
    Basis asked = basis;
    return () -> {
      if (asked == null) {
        return Found.NOTHING;
      }
      ProcurementCase root = CaseFiles.loadValid(asked.file());
      return new Found(
          (asked.betas().isEmpty() ? List.of(root.getRisk().getConfidence()) : asked.betas())
              .stream().flatMap(beta -> Caution.of(root, beta).stream()).toList(),
          root.getRisk().getCostWeight());
    };
  }

  private void show(Found now) {
    found = now;
    double[] premiums =
        (lambdas.isEmpty() ? List.of(now.lambda()) : lambdas)
            .stream()
                .filter(lambda -> lambda >= 0 && lambda <= 1)
                .flatMapToDouble(
                    lambda -> now.cautions().stream().mapToDouble(each -> each.premium(lambda)))
                .toArray();
    label.setText(
        premiums.length == 0
            ? "–"
            : Ui.literal(
                Phrases.span(DoubleStream.of(premiums), premium -> Figures.percent(premium, 1))
                    + whose));
  }
}
