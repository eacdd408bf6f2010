package org.procura.ui.studies.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.io.CaseFiles;
import org.procura.model.study.Study;
import org.procura.model.study.StudyPackage;
import org.procura.planning.search.SolveOptions;
import org.procura.report.Ink;
import org.procura.study.StudyProject;
import org.procura.study.StudyRules;
import org.procura.study.StudyRuns;
import org.procura.ui.Banner;
import org.procura.ui.Icons;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.files.CaseParts;
import org.procura.ui.session.Drafts;
import org.procura.ui.studies.StudyUi;
import org.procura.ui.studies.launch.StudyShortcut;
import org.procura.ui.studies.runs.RunsView;

/** The page of the study editor: what it runs, on which cases, and the buttons that run it. */
final class StudyForm {
  private final StudyDocument document;
  private final Supplier<Path> file;
  private final StudyFields fields;
  private final Banner problem;
  private final Button run;
  private final Label count;
  private final Table cases;
  private final ExperimentsPanel experiments;
  private final Refresher<String> checker =
      new Refresher<>(
          "Checking the study",
          this::check,
          runs -> checked(runs, ""),
          why -> checked("", Character.toUpperCase(why.charAt(0)) + why.substring(1)));
  private String fault = "";

  /** The parent must have a one-column grid layout. */
  StudyForm(
      Composite parent,
      StudyDocument document,
      Drafts drafts,
      Supplier<Path> file,
      BooleanSupplier save) {
    this.document = document;
    this.file = file;
    fields = new StudyFields(document, drafts, this::showProblem);
    Composite bar = StudyUi.row(parent, 4);
    run = StudyUi.button(bar, "Run", afterSaving(save, StudyShortcut::run));
    run.setImage(Icons.image("solve"));
    run.setToolTipText("Save the study, and solve the runs that have no current result");
    StudyUi.button(bar, "Show Runs", afterSaving(save, RunsView::look));
    StudyUi.button(bar, "Run Configurations...", afterSaving(save, StudyShortcut::configure));
    count = new Label(bar, SWT.NONE);
    StudyUi.stretched().indent(6, 0).applyTo(count);
    problem = new Banner(parent, Ink.ERROR, Ink.ERROR_TINT);

    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    Composite body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).spacing(14, 0).applyTo(body);
    Composite general = column(body, "Study", 2, 270);
    fields.text(
        general,
        "Title",
        "",
        SWT.NONE,
        Study::getName,
        (study, text) -> study.setName(text.isBlank() ? null : text));
    Text notes =
        fields.text(
            general,
            "Notes",
            "",
            SWT.MULTI | SWT.WRAP | SWT.V_SCROLL,
            Study::getDescription,
            (study, text) -> study.setDescription(text.isBlank() ? null : text.replace("\r", "")));
    StudyUi.stretched().hint(60, 54).applyTo(notes);
    notes.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    number(
        general,
        "Gap",
        LocaleNumbers.current().format(SolveOptions.DEFAULT.gap()),
        StudyPackage.Literals.STUDY__GAP);
    number(general, "Time limit", "seconds for each run", StudyPackage.Literals.STUDY__TIME_LIMIT);
    Label name = new Label(general, SWT.NONE);
    name.setText("Cases");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 4).applyTo(name);
    cases = new Table(general, SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(60, 50).applyTo(cases);
    cases.addListener(SWT.Selection, this::toggleCase);
    experiments = new ExperimentsPanel(body, document, file, fields);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    Ui.scrollToKeyboardFocus(scroller);
    scroller.setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  static Composite column(Composite parent, String heading, int columns, int width) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, true).hint(width, SWT.DEFAULT).applyTo(column);
    Label label = new Label(column, SWT.NONE);
    label.setText(heading);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    StudyUi.stretched().span(columns, 1).applyTo(label);
    return column;
  }

  void refresh() {
    experiments.refresh();
    fields.refresh();
    listCases();
    showProblem();
    checker.refresh();
  }

  /** Takes up what the cases say now, since they may have been saved meanwhile. */
  void refreshCaution() {
    experiments.refresh();
  }

  private Ui.Work<String> check() {
    Study copy = EcoreUtil.copy(document.study());
    Path at = file.get();
    return () -> {
      StudyRules.check(copy, at).stream()
          .findFirst()
          .ifPresent(
              first -> {
                throw new Refusal(first.message());
              });
      return Figures.count(StudyRuns.of(copy, at, SolveOptions.DEFAULT).size(), "run");
    };
  }

  private void checked(String runs, String why) {
    if (!count.isDisposed()) {
      count.setText(runs);
      fault = why;
      showProblem();
    }
  }

  private void showProblem() {
    problem.show(fields.complaint().orElse(fault));
    run.setEnabled(problem.text().isEmpty());
  }

  /** Offers the project's cases, and any other that the study names. */
  private void listCases() {
    StudyProject project = new StudyProject(file.get());
    Set<String> paths = new TreeSet<>(document.study().getCases());
    WorkspaceFiles.find(file.get())
        .ifPresent(
            study ->
                CaseParts.below(study.getProject(), CaseFiles.EXTENSION)
                    .forEach(each -> paths.add(project.pathTo(WorkspaceFiles.path(each)))));
    List<String> ordered =
        paths.stream().sorted(Comparator.comparing(path -> path.startsWith("../"))).toList();
    cases.setItemCount(ordered.size());
    for (int row = 0; row < ordered.size(); row++) {
      cases.getItem(row).setText(ordered.get(row));
      cases.getItem(row).setChecked(document.study().getCases().contains(ordered.get(row)));
    }
  }

  private void toggleCase(Event event) {
    if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
      document.edit(
          null,
          study -> {
            study.getCases().removeIf(item.getText()::equals);
            if (item.getChecked()) {
              study.getCases().add(item.getText());
            }
          });
    }
  }

  private void number(Composite parent, String label, String whenEmpty, EAttribute attribute) {
    LocaleNumbers numbers = LocaleNumbers.current();
    fields.text(
        parent,
        label,
        whenEmpty,
        SWT.NONE,
        study -> study.eIsSet(attribute) ? numbers.format((Double) study.eGet(attribute)) : "",
        (study, text) -> {
          if (text.isBlank()) {
            study.eUnset(attribute);
          } else {
            study.eSet(
                attribute,
                numbers.parse(text).orElseThrow(() -> new Refusal(numbers.complaint(text))));
          }
        });
  }

  private Runnable afterSaving(BooleanSupplier save, Consumer<Path> action) {
    return () -> {
      if (fields.commit() && (!document.isDirty() || save.getAsBoolean())) {
        action.accept(file.get());
      }
    };
  }
}
