package org.procura.ui.scenarios.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.sheets.Ambiguity;
import org.procura.tables.cases.CaseImport;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.OfferedAnswers;
import org.procura.ui.scenarios.SectionText;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;
import org.procura.ui.wizard.OnePageWizard;

/**
 * A wizard of one page that shows what it would do to the open case, and does it as one command.
 */
abstract class PreviewWizard extends OnePageWizard {
  private static final int PAUSE_MILLIS = 300;

  /** What would change, what the user should know, and the change itself. */
  record Proposal(List<String> changes, List<String> notes, Consumer<ProcurementCase> change) {}

  /** Works off the UI thread, on a copy of the case that it may change. */
  interface Work {
    Proposal run(ProcurementCase copy) throws IOException;
  }

  /** A proposal, or the question that stands in its way. */
  private record Answer(Proposal proposal, Ambiguity question) {}

  private final CaseSession session;
  private final Runnable preview = this::preview;
  private final Map<Ambiguity.Topic, Combo> questions = new EnumMap<>(Ambiguity.Topic.class);
  private final Refresher<Answer> reader =
      new Refresher<>(
          "Reading a table", this::job, this::show, failure -> fail("Problem", failure));
  private FieldsPage page;
  private Supplier<Work> work;
  private SectionText words;
  private Text file;
  private List<Control> rare = List.of();
  private Proposal shown;
  private boolean failed;
  private boolean filling;

  PreviewWizard(CaseSession session, String title, String description) {
    super(title, description);
    this.session = session;
    session.drafts().commitQuietly();
  }

  /** Adds the fields below that of the file. The supplier throws a {@link Refusal} to object. */
  abstract Supplier<Work> fields(FieldsPage fields);

  final CaseSession session() {
    return session;
  }

  /** The chosen file; nothing while the field is blank. */
  final Optional<Path> file() {
    String text = file.getText().strip().replaceAll("^\"|\"$", "");
    return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
  }

  final Path existingFile() {
    return file()
        .filter(Files::isRegularFile)
        .orElseThrow(() -> new Refusal("Choose a CSV file or a workbook that exists."));
  }

  /** A field that lists what the file has to choose from, and gives null until it is answered. */
  final Supplier<String> question(String label, Ambiguity.Topic topic) {
    Combo combo = page.combo(label, SWT.DROP_DOWN, List.of(OfferedAnswers.OPEN));
    combo.select(0);
    questions.put(topic, combo);
    return () ->
        combo.getText().isBlank() || combo.getText().equals(OfferedAnswers.OPEN)
            ? null
            : combo.getText().strip();
  }

  /** A field for a number, which gives null while it is blank. */
  final Supplier<Double> optional(String label, String after) {
    Text text = page.text(label, "", after);
    return () -> OfferedAnswers.number(label, text.getText());
  }

  final Supplier<Double> rate() {
    return optional(
        "Exchange rate", MoneyFormat.of(session.root()).code() + " for 1 of another currency");
  }

  /**
   * The fields for the style of numbers and dates, which stay hidden until a file leaves it open.
   */
  final Supplier<CaseImport.Options> style() {
    int before = file.getParent().getChildren().length;
    Supplier<OfferedAnswers.Answer<DecimalMark>> mark =
        page.choice("Numbers", OfferedAnswers.MARKS, OfferedAnswers.Answer::words);
    Supplier<OfferedAnswers.Answer<DateOrder>> order =
        page.choice("Dates", OfferedAnswers.ORDERS, OfferedAnswers.Answer::words);
    rare = Stream.of(file.getParent().getChildren()).skip(before).toList();
    rare.stream()
        .filter(control -> control.getLayoutData() == null)
        .forEach(GridDataFactory.swtDefaults()::applyTo);
    rare.forEach(control -> Ui.show(control, false));
    return () -> new CaseImport.Options(mark.get().value(), order.get().value());
  }

  @Override
  protected final void fill(FieldsPage fields, IStructuredSelection selected) {
    page = fields;
    file =
        OfferedAnswers.fileField(
            page,
            "",
            () ->
                OfferedAnswers.askFiles(getShell(), SWT.SINGLE).stream()
                    .map(Path::toString)
                    .findFirst());
    reader.within(file);
    work = fields(page);
    words = new SectionText(file.getParent());
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(720, 190)
        .applyTo(words.control());
    page.check(
        () -> {
          if (!filling) {
            reader.cancel();
            shown = null;
            failed = false;
            page.setMessage(null);
            words.clear("What will change is shown here.");
            work.get();
            file.getDisplay().timerExec(PAUSE_MILLIS, preview);
          }
        });
  }

  @Override
  public final boolean canFinish() {
    return super.canFinish() && !failed;
  }

  /** Finish before the preview has come shows it, and goes on only if nothing needs a look. */
  @Override
  public final boolean performFinish() {
    if (shown == null) {
      reader.cancel();
      Ui.waitFor("Cannot Import", job()).ifPresent(this::show);
      if (shown == null || !shown.notes().isEmpty()) {
        return false;
      }
    }
    Proposal proposal = shown;
    session.edit(getWindowTitle(), () -> proposal.change().accept(session.root()));
    return true;
  }

  private Ui.Work<Answer> job() {
    Work now = work.get();
    ProcurementCase copy = session.snapshot();
    return () -> {
      try {
        return new Answer(now.run(copy), null);
      } catch (Ambiguity question) {
        return new Answer(null, question);
      }
    };
  }

  private void preview() {

    if (!file.isDisposed() && page.isPageComplete() && shown == null) {
      reader.refresh();
    }
  }

  private void show(Answer answer) {
    if (answer.question() != null) {
      if (Set.of(Ambiguity.Topic.DECIMAL_MARK, Ambiguity.Topic.DATE_ORDER)
          .contains(answer.question().topic())) {
        rare.forEach(control -> Ui.show(control, true));
        file.getParent().layout();
      }
      Combo combo = questions.get(answer.question().topic());
      if (combo != null) {
        filling = true;
        String text = combo.getText();
        combo.setItems(
            Stream.concat(Stream.of(OfferedAnswers.OPEN), answer.question().choices().stream())
                .toArray(String[]::new));
        combo.setText(text);
        filling = false;
      }
      fail("Question", answer.question().getMessage());
      page.setMessage(
          "The file leaves a question open. Answer it in the fields below.",
          IMessageProvider.WARNING);
      return;
    }
    shown = answer.proposal();
    words.clear("");
    words.add("Take care", shown.notes(), file().stream().toList());
    words.add(
        "Changes",
        shown.changes().isEmpty()
            ? List.of("None: the case says the same already.")
            : shown.changes(),
        file().stream().toList());
  }

  private void fail(String title, String message) {
    failed = true;
    words.clear("");
    words.add(title, message.lines().toList(), file().stream().toList());
    getContainer().updateButtons();
  }
}
