package org.procura.ui.scenarios.history;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.shape.ShapeFit;
import org.procura.history.shape.ShapeSeries;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Observation;
import org.procura.model.edit.ShapeEdits;
import org.procura.model.table.ShapeTable;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.SectionText;
import org.procura.ui.scenarios.shapes.ShapesPane;

/** The last page of a history wizard: whether to keep the hours as shapes, and what they show. */
final class ShapesStep extends WizardPage {
  /** All but a few days. */
  private static final double HOURS_OF_A_YEAR = 8700;

  private static final String WORKING = "Working out the hourly shapes…";

  private final FilesWizard wizard;
  private final boolean realised;
  private final ProcurementCase present;
  private final BooleanSupplier usual;
  private Boolean chosen;
  private boolean replaces;
  private Button keep;
  private ProgressBar busy;
  private ShapesPane pane;
  private SectionText words;
  private final Refresher<ShapeFit> maker =
      new Refresher<>(
          "Making shapes",
          this::work,
          this::show,
          failure -> show(ShapeTable.EMPTY, null, failure));

  /** The present case is the one whose shapes are to change, or null. */
  ShapesStep(FilesWizard wizard, BooleanSupplier usual, boolean realised, ProcurementCase present) {
    super("shapes");
    this.wizard = wizard;
    this.usual = usual;
    this.realised = realised;
    this.present = present;
    setTitle("Hourly Shapes");
    setDescription(
        "Shapes spread each cell over real hours, which PPAs, roofs, caps and full supplies need to be valued rightly.");
  }

  /** Unless the user says, shapes are kept where a plant or a use calls for them. */
  boolean isWanted() {
    List<FilesPreview> results = wizard.results();
    return chosen != null
        ? chosen
        : results.stream().anyMatch(result -> result.request().use().isShapeOnly())
            || usual.getAsBoolean() && results.stream().allMatch(ShapesStep::isHourlyYear);
  }

  private static boolean isHourlyYear(FilesPreview result) {
    return result.history().isHourly()
        && result.history().cells().stream().mapToDouble(Observation::hours).sum()
            >= HOURS_OF_A_YEAR;
  }

  /** What the shapes do to a case; nothing if they cannot be made, which a dialog has said. */
  Optional<Consumer<ProcurementCase>> change() {
    return Ui.waitFor("Cannot Make the Shapes", work())
        .map(fit -> realised ? fit::applyToRealised : fit::applyTo);
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 6).applyTo(area);
    keep = new Button(area, SWT.CHECK);
    keep.setText(
        realised
            ? "Let each realised year keep its own hours"
            : "Keep the hours of these files as the case's shapes");
    keep.addListener(
        SWT.Selection,
        event -> {
          chosen = keep.getSelection();
          getContainer().updateButtons();
        });
    if (present != null && present.getShapes() != null) {
      Button replace = new Button(area, SWT.CHECK);
      replace.setText("Drop the prices, load and plants of the present shapes");
      replace.addListener(
          SWT.Selection,
          event -> {
            replaces = replace.getSelection();
            preview();
          });
    }
    busy = new ProgressBar(area, SWT.INDETERMINATE);
    GridDataFactory.fillDefaults().indent(0, 12).applyTo(busy);
    pane = new ShapesPane(area);
    words = new SectionText(area);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, 44).applyTo(words.control());
    maker.within(area);
    setControl(area);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      keep.setSelection(isWanted());
      preview();
    }
  }

  private void preview() {

    show(ShapeTable.EMPTY, null, WORKING);
    setMessage(WORKING, INFORMATION);
    maker.refresh();
  }

  private void show(ShapeFit fit) {
    ProcurementCase shell = wizard.shell();
    wizard.results().stream()
        .map(result -> result.history().currency())
        .filter(Objects::nonNull)
        .forEach(shell::setCurrency);
    ShapeTable table = fit.table(shell.getHorizon());
    List<String> notes =
        Stream.concat(
                fit.notes().stream(),
                realised
                    ? Stream.empty()
                    : ShapeEdits.doubts(present == null ? shell : present, table).stream())
            .toList();
    show(table, shell, fit.kept().orElse(notes.isEmpty() ? "Nothing is amiss." : ""));
    words.add("Take care", notes, List.of());
  }

  private void show(ShapeTable table, ProcurementCase shell, String message) {
    setMessage(null);
    Ui.show(busy, WORKING.equals(message));
    pane.show(table, shell);
    busy.requestLayout();
    words.clear(message);
  }

  private Ui.Work<ShapeFit> work() {
    List<FilesPreview> results = wizard.results();
    DatedHorizon frame = wizard.frame();
    Function<Kind, History> series =
        kind ->
            results.stream()
                .filter(result -> result.request().options().kind() == kind)
                .map(FilesPreview::history)
                .findFirst()
                .orElse(null);
    ShapeTable kept =
        present == null || replaces ? ShapeTable.EMPTY : Cases.table(present.getShapes());
    return () ->
        new ShapeFit(
            frame.periods(),
            frame.schedule(),
            new ShapeSeries(
                series.apply(Kind.PRICE),
                series.apply(Kind.LOAD),
                results.stream().map(FilesPreview::plant).filter(Objects::nonNull).toList()),
            kept);
  }
}
