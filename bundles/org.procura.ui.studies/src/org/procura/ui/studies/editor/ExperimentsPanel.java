package org.procura.ui.studies.editor;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.model.study.Experiment;
import org.procura.model.study.Study;
import org.procura.model.study.StudyFactory;
import org.procura.problem.Model;
import org.procura.study.StudyRules;
import org.procura.ui.Ui;
import org.procura.ui.studies.StudyUi;

/** The list of a study's experiments, and the values of the selected one. */
final class ExperimentsPanel {
  private final StudyDocument document;
  private final StudyFields fields;
  private final org.eclipse.swt.widgets.List list;
  private final Button remove;
  private final Composite values;
  private final Map<Model, Button> models = new EnumMap<>(Model.class);
  private final Combo guarantee;
  private final CautionNote caution;
  private final Supplier<Path> file;
  private int index;

  /** Adds two columns to the parent. */
  ExperimentsPanel(
      Composite parent, StudyDocument document, Supplier<Path> file, StudyFields fields) {
    this.file = file;
    this.document = document;
    this.fields = fields;
    Composite left = StudyForm.column(parent, "Experiments", 2, 170);
    list = new org.eclipse.swt.widgets.List(left, SWT.BORDER | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(60, 60).applyTo(list);
    list.addListener(
        SWT.Selection,
        event -> {
          int clicked = Math.max(0, list.getSelectionIndex());
          index = fields.commit() ? clicked : index;
          refresh();
          fields.refresh();
        });
    StudyUi.button(left, "Add", this::add);
    remove = StudyUi.button(left, "Remove", this::remove);

    values = StudyForm.column(parent, "A run for each combination of values", 2, 330);
    fields.text(
        values,
        "Experiment",
        "",
        SWT.NONE,
        study -> current(study).getName(),
        (study, text) -> current(study).setName(text.isBlank() ? null : text));
    numbers("Reliability α", "as in the case", Experiment::getAlpha, BigDecimal::doubleValue);
    numbers("Confidence β", "as in the case", Experiment::getBeta, BigDecimal::doubleValue);
    numbers("Cost weight λ", "as in the case", Experiment::getLambda, BigDecimal::doubleValue);
    caution = new CautionNote(values);
    numbers(
        "Contract limit K",
        "as in the case",
        Experiment::getMaxContracts,
        BigDecimal::intValueExact);
    numbers("Seed", "the case's own scenarios", Experiment::getSeed, BigDecimal::longValueExact);
    new Label(values, SWT.NONE).setText("Models");
    new Label(values, SWT.NONE).setText("with none ticked, as in the case");
    Composite boxes = new Composite(values, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(4).applyTo(boxes);
    StudyUi.stretched().span(2, 1).applyTo(boxes);
    for (Model model : Model.values()) {
      models.put(model, box(boxes, model.label(), this::setModels));
    }
    new Label(values, SWT.NONE).setText("Guarantee");
    guarantee = new Combo(values, SWT.READ_ONLY);
    guarantee.setItems("As in the case", "Yes, for " + Model.CHANCE.label(), "No");
    guarantee.addListener(SWT.Selection, event -> setGuarantee(guarantee.getSelectionIndex()));
    StudyUi.stretched().applyTo(guarantee);
  }

  void refresh() {
    List<Experiment> all = document.study().getExperiments();
    index = Math.max(0, Math.min(index, all.size() - 1));
    String[] names = all.stream().map(StudyRules::name).toArray(String[]::new);
    if (!Arrays.equals(names, list.getItems())) {
      list.setItems(names);
    }
    list.select(index);
    remove.setEnabled(!all.isEmpty());
    values.setVisible(!all.isEmpty());
    Experiment experiment = current(document.study());
    models.forEach(
        (model, box) ->
            box.setSelection(
                experiment.getModel().stream().anyMatch(model.keyword()::equalsIgnoreCase)));
    caution.refresh(document.study(), file.get(), experiment);
    guarantee.select(!experiment.isSetGuarantee() ? 0 : experiment.isGuarantee() ? 1 : 2);
  }

  private Experiment current(Study study) {
    return index < study.getExperiments().size()
        ? study.getExperiments().get(index)
        : StudyFactory.eINSTANCE.createExperiment();
  }

  private void remove() {
    if (fields.commit()) {
      document.edit(null, study -> study.getExperiments().remove(index));
    }
  }

  private void add() {
    if (!fields.commit()) {
      return;
    }
    index = document.study().getExperiments().size();
    document.edit(
        null, study -> study.getExperiments().add(StudyFactory.eINSTANCE.createExperiment()));
    values.setFocus();
  }

  private void setModels() {
    List<String> chosen =
        Stream.of(Model.values())
            .filter(model -> models.get(model).getSelection())
            .map(Model::keyword)
            .toList();
    document.edit(null, study -> ECollections.setEList(current(study).getModel(), chosen));
    refresh();
  }

  private void setGuarantee(int choice) {
    document.edit(
        null,
        study -> {
          if (choice == 0) {
            current(study).unsetGuarantee();
          } else {
            current(study).setGuarantee(choice == 1);
          }
        });
  }

  private <T extends Number> void numbers(
      String label,
      String whenEmpty,
      Function<Experiment, EList<T>> setting,
      Function<BigDecimal, T> kind) {
    fields
        .text(
            values,
            label,
            whenEmpty,
            SWT.NONE,
            study -> ValueLists.text(setting.apply(current(study))),
            (study, text) ->
                ECollections.setEList(setting.apply(current(study)), ValueLists.parse(text, kind)))
        .setToolTipText(
            "Values with spaces or semicolons between them, or a range such as: 1 to 9 by 2");
  }

  private static Button box(Composite parent, String text, Runnable code) {
    Button box = Ui.checkBox(parent, text);
    box.addListener(SWT.Selection, event -> code.run());
    return box;
  }
}
