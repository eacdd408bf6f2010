package org.procura.ui.scenarios.history;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.LayoutKeys;
import org.procura.model.calendar.Observation;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Row;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.OfferedAnswers;
import org.procura.ui.scenarios.SectionText;

/** The history files of one kind, with a preview that follows every change in the background. */
final class FilesPage extends WizardPage {
  private static final int PAUSE_MILLIS = 350;

  private final Kind kind;
  private final List<HistoryUse> uses;
  private final FilesWizard wizard;
  private final boolean optional;
  private final Runnable read = this::read;

  /** The plant whose output an advance takes; empty for its other series, and null for a fit. */
  private String delivered;

  private Text files;
  private Button add;
  private Combo use;
  private Text leftOut;
  private Text plant;
  private Text capacity;
  private Button another;
  private ReadingFields fields;
  private PreviewPane pane;
  private DatedHorizon frame;
  private FilesPreview last;

  /** The latest reading, shown or overtaken. The next one need not read the same files again. */
  private volatile FilesPreview known;

  private boolean current;

  /** The warnings that the page showed when it was left. */
  private List<String> seen = List.of();

  private final Refresher<Runnable> reader =
      new Refresher<>("Reading history", this::nextStep, Runnable::run, this::failed);

  /** The first rows of the first file, and the file and sheet that they are of. */
  private List<Row> top = List.of();

  private List<Object> topOf = List.of();
  private Map<String, String> recalled = Map.of();

  /** The uses are all of one kind, and the first is chosen. */
  FilesPage(List<HistoryUse> uses, FilesWizard wizard, boolean optional) {
    super("files" + wizard.getPageCount());
    this.uses = uses;
    this.wizard = wizard;
    this.optional = optional;
    kind = uses.get(0).kind();
    setTitle(
        switch (kind) {
          case PRICE -> "Market Prices";
          case LOAD -> "Meter Readings";
          case OUTPUT -> "Plant Output";
        });
    setDescription(
        (kind == Kind.OUTPUT
                ? "For a PPA or a roof, add its hourly output, best of the same years as the prices."
                : "Add CSV files or workbooks with a value every 5 to 60 minutes, or monthly "
                    + (kind == Kind.PRICE ? "means." : "bills."))
            + (optional ? " Optional." : ""));
  }

  /** An optional page for the periods that have ended. A plant is named, and others are not. */
  static FilesPage ofDelivery(HistoryUse use, String plant, FilesWizard wizard) {
    FilesPage page = new FilesPage(List.of(use), wizard, true);
    page.delivered = plant;
    if (use == HistoryUse.PLANT) {
      page.setTitle("Plant Output: " + Ui.literal(plant));
      page.setDescription("Add what the plant produced in the periods that have ended. Optional.");
    } else {
      page.setDescription(
          "Add the "
              + (use.kind() == Kind.PRICE ? "spot prices" : "readings")
              + " of the periods that have ended, by the hour or as monthly "
              + (use.kind() == Kind.PRICE ? "means" : "bills")
              + ". A period needs both prices and readings.");
    }
    return page;
  }

  /** What the files do to the case, if there are any. */
  Optional<FilesPreview> result() {
    return Optional.ofNullable(last).filter(preview -> current && preview.failure() == null);
  }

  /** Whether a reading that ended while another page was in front has something new to say. */
  boolean hasUnseenWarnings() {
    return !isCurrentPage() && !seen.containsAll(warnings());
  }

  private List<String> warnings() {
    return result().map(preview -> preview.history().warnings()).orElse(List.of());
  }

  /** Whether the user has a further plant to add after this one. */
  boolean wantsAnother() {
    return another != null && another.getSelection();
  }

  Kind kind() {
    return kind;
  }

  /** Keeps the answers for the next file of this layout. */
  void remember() {
    if (result().isPresent()) {
      RememberedChoices.remember(kind, top, fields.headerRow(), fields.answers());
    }
  }

  /** Reads the files again, because the calendar or the periods have changed. */
  void frameChanged() {
    frame = null;
    if (files != null) {
      changed();
    }
  }

  @Override
  public boolean isPageComplete() {
    return result().isPresent() || optional && (files == null || files.getText().isBlank());
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 6).applyTo(area);
    initializeDialogUnits(area);
    Composite top = row(area, 3);
    new Label(top, SWT.NONE).setText("Files");
    files = new Text(top, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    files.setToolTipText("One file a line");
    files.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, convertHeightInCharsToPixels(3))
        .applyTo(files);
    add = new Button(top, SWT.PUSH);
    add.setText("&Add Files...");
    add.addListener(SWT.Selection, event -> addFiles());
    fields = new ReadingFields(area, kind, this::changed);
    pane = new PreviewPane(area, fields);
    if (kind == Kind.OUTPUT) {
      createPlantFields(row(area, 6));
    } else if (delivered == null) {
      createUseFields(row(area, 4));
    }
    files.addListener(SWT.Modify, event -> changed());
    reader.within(files);
    setControl(area);
    changed();
  }

  private void createPlantFields(Composite bottom) {
    new Label(bottom, SWT.NONE).setText("Plant");
    plant = new Text(bottom, SWT.BORDER);
    plant.setText(
        Stream.of(wizard.getPages())
                .takeWhile(page -> page != this)
                .anyMatch(page -> page instanceof FilesPage before && before.kind == kind)
            ? "wind"
            : "solar");
    new Label(bottom, SWT.NONE).setText("Capacity");
    capacity = new Text(bottom, SWT.BORDER);
    capacity.setMessage("As the file's title says");
    new Label(bottom, SWT.NONE).setText("MW");
    another = new Button(bottom, SWT.CHECK);
    another.setText("Another plant follows");
    another.addListener(SWT.Selection, event -> updateButtons());
    GridDataFactory.swtDefaults().indent(16, 0).applyTo(another);
    if (delivered != null) {
      plant.setText(delivered);
      plant.setEnabled(false);
      Ui.show(another, false);
    }
    for (Text field : List.of(plant, capacity)) {
      GridDataFactory.swtDefaults()
          .hint(convertWidthInCharsToPixels(22), SWT.DEFAULT)
          .applyTo(field);
      field.addListener(SWT.Modify, event -> changed());
    }
  }

  private void createUseFields(Composite bottom) {
    new Label(bottom, SWT.NONE).setText("Use");
    use = new Combo(bottom, SWT.READ_ONLY);
    uses.forEach(each -> use.add(each.words()));
    use.select(0);
    new Label(bottom, SWT.NONE).setText("Leave out");
    leftOut = new Text(bottom, SWT.BORDER);
    leftOut.setMessage("Periods such as 2022-08, 2022-09");
    GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(leftOut);
    Stream.of(use, leftOut).forEach(field -> field.addListener(SWT.Modify, event -> changed()));
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    seen = warnings();
    if (visible) {
      Ui.later(
          () ->
              Optional.of(add).filter(button -> !button.isDisposed()).ifPresent(Button::setFocus));
    }
  }

  private static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 0).applyTo(row);
    return row;
  }

  private void addFiles() {
    files.setText(
        Stream.concat(
                lines(),
                OfferedAnswers.askFiles(getShell(), SWT.MULTI).stream().map(Path::toString))
            .distinct()
            .collect(Collectors.joining("\n")));
  }

  private Stream<String> lines() {
    return files
        .getText()
        .lines()
        .map(line -> line.strip().replaceAll("^\"|\"$", ""))
        .filter(line -> !line.isEmpty());
  }

  private void changed() {
    reader.cancel();
    current = false;
    setErrorMessage(null);
    setMessage(files.getText().isBlank() ? null : "Reading...");
    if (files.getText().isBlank()) {
      pane.clear("What the files hold, and anything amiss with them, will be shown here.");
    } else {
      pane.clear("Reading the files…");
      files.getDisplay().timerExec(PAUSE_MILLIS, read);
    }
    updateButtons();
  }

  private FilesPreview.Request request() {
    frame = frame == null ? wizard.frame() : frame;
    HistoryUse chosen = uses.get(use == null ? 0 : use.getSelectionIndex());
    Double size = capacity == null ? null : OfferedAnswers.number("Capacity", capacity.getText());
    return new FilesPreview.Request(
        lines().map(Path::of).toList(),
        fields.options(chosen.reads(), wizard::exchange),
        frame,
        chosen,
        leftOut == null
            ? List.of()
            : Stream.of(leftOut.getText().split("[,; ]+")).filter(name -> !name.isEmpty()).toList(),
        plant == null ? "" : plant.getText(),
        size == null ? Double.NaN : size);
  }

  private void read() {
    if (!files.isDisposed() && lines().findAny().isPresent()) {
      reader.refresh();
    }
  }

  /** The work looks at the top of a new file, or else reads all. It returns what to do next. */
  private Ui.Work<Runnable> nextStep() {
    FilesPreview.Request request;
    try {
      request = request();
    } catch (InvalidPathException e) {
      throw new Refusal(e.getMessage());
    }
    List<Object> source = Arrays.asList(request.files().get(0), fields.text(ReadingFields.SHEET));
    if (!source.equals(topOf)) {
      return () -> {
        List<Row> rows = top(request);
        return () -> looked(source, rows);
      };
    }
    return () -> {
      FilesPreview before = known;
      FilesPreview preview =
          before != null && request.equals(before.request())
              ? before
              : FilesPreview.of(request, before);
      known = preview;
      return () -> show(preview);
    };
  }

  /** The reading that follows says what is wrong with a file that has no top to show. */
  private static List<Row> top(FilesPreview.Request request) {
    try {
      return LayoutKeys.top(request.files().get(0), request.options().selection().sheet());
    } catch (Refusal unreadable) {
      return List.of();
    }
  }

  private void failed(String failure) {
    current = false;
    pane.clear(failure);
    setErrorMessage(Ui.literal(failure));
    updateButtons();
  }

  /** Answers that were given for this layout before are taken, unless the user has begun anew. */
  private void looked(List<Object> source, List<Row> rows) {
    topOf = source;
    top = rows;
    if (fields.answers().isEmpty() || fields.answers().equals(recalled)) {
      Map<String, String> known = RememberedChoices.recall(kind, top);
      if (!known.equals(recalled)) {
        fields.restore(Map.of());
        fields.restore(known);
      }
      recalled = known;
    }
    read();
  }

  private void show(FilesPreview preview) {
    last = preview;
    current = true;
    pane.show(preview, top);
    if (preview.history() != null) {
      fields.offer(Ambiguity.Topic.COLUMN, preview.history().sources().get(0).columns());
    }
    if (preview.failure() instanceof Ambiguity question) {
      setMessage("The files leave a question open. " + fields.ask(question), WARNING);
    } else if (preview.failure() != null) {
      setErrorMessage(
          Ui.literal(
              SectionText.shorten(preview.failure().getMessage(), preview.request().files())));
    } else {
      List<Observation> cells = preview.history().cells();
      int warnings = preview.history().warnings().size();
      setMessage(
          "Read "
              + cells.get(0).period().name()
              + " to "
              + cells.get(cells.size() - 1).period().name()
              + (warnings == 0
                  ? ", with nothing amiss."
                  : pane.isAsking()
                      ? ". Please answer what the files leave open."
                      : ". See the warnings.")
              + (!recalled.isEmpty() && recalled.equals(fields.answers())
                  ? " Your earlier answers for this layout were used."
                  : ""),
          warnings == 0 ? INFORMATION : WARNING);
    }
    updateButtons();
  }

  private void updateButtons() {
    if (getContainer().getCurrentPage() != null) {
      getContainer().updateButtons();
    }
  }
}
