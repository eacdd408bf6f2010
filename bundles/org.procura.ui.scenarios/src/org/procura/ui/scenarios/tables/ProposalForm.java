package org.procura.ui.scenarios.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.history.options.HistoryOptions;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DeliveryProfile;
import org.procura.model.calendar.Quote;
import org.procura.model.money.MoneyFormat;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.TextEncoding;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;
import org.procura.tables.cases.CaseImport;
import org.procura.tables.quotes.ForwardTable;
import org.procura.tables.quotes.QuoteOptions;
import org.procura.tables.quotes.QuoteSieve;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.OfferedAnswers;
import org.procura.ui.scenarios.QuestionBar;
import org.procura.ui.scenarios.SectionText;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.wizard.FieldsPage;

/** The fields of a file on a wizard's page, above what the wizard would do to the open case. */
public final class ProposalForm {
  private static final int PAUSE_MILLIS = 300;
  private static final int CONTROLS_A_FIELD = 3;

  /** What would change, what the user should know, what it leads to, and the change itself. */
  public record Proposal(
      List<String> changes,
      ReadingNotes notes,
      List<String> outlook,
      Consumer<ProcurementCase> change) {
    Proposal(List<String> changes, ReadingNotes notes, Consumer<ProcurementCase> change) {
      this(changes, notes, List.of(), change);
    }
  }

  /** Reads quotes off the UI thread. */
  public interface Quotes {
    List<Quote> read(ProcurementCase copy, QuoteSieve sieve, ReadingNotes notes)
        throws InputException;
  }

  /** Works off the UI thread, on a copy of the case that it may change. */
  public interface Work {
    Proposal run(ProcurementCase copy) throws IOException;
  }

  /** A proposal, or the question that stands in its way. */
  private record Answer(Proposal proposal, Ambiguity question) {}

  private final CaseSession session;
  private final String label;
  private final Runnable answered;
  private final Runnable preview = this::preview;
  private final Map<Ambiguity.Topic, Combo> questions = new EnumMap<>(Ambiguity.Topic.class);
  private final Refresher<Answer> reader =
      new Refresher<>(
          "Reading a table", this::job, this::show, failure -> fail("Problem", failure));
  private FieldsPage page;
  private Supplier<Work> work;
  private SectionText words;
  private QuestionBar doubts;
  private Text file;
  private final List<Control> rare = new ArrayList<>();
  private Proposal shown;
  private boolean failed;
  private boolean filling;

  /**
   * Has no fields until it fills a page.
   *
   * @param label that of the file
   * @param answered hears when a proposal, a question or a problem has come
   */
  public ProposalForm(CaseSession session, String label, Runnable answered) {
    this.session = session;
    this.label = label;
    this.answered = answered;
  }

  /** The chosen file; nothing while the field is blank. */
  public Optional<Path> file() {
    String text = file.getText().strip().replaceAll("^\"|\"$", "");
    return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
  }

  Path existingFile() {
    return file()
        .filter(Files::isRegularFile)
        .orElseThrow(() -> new Refusal("Choose a CSV file or a workbook that exists."));
  }

  /** A field that lists what the file has to choose from, and gives null until it is answered. */
  private Supplier<String> question(String label, Ambiguity.Topic topic, List<String> usual) {
    Combo combo =
        page.combo(
            label,
            SWT.DROP_DOWN,
            Stream.concat(Stream.of(OfferedAnswers.OPEN), usual.stream()).toList());
    combo.select(0);
    questions.put(topic, combo);
    return () ->
        combo.getText().isBlank() || combo.getText().equals(OfferedAnswers.OPEN)
            ? null
            : combo.getText().strip();
  }

  /** A field for a number, which gives null while it is blank. */
  Supplier<Double> optional(String label, String after) {
    Text text = page.text(label, "", after);
    return () -> OfferedAnswers.number(label, text.getText());
  }

  Supplier<Double> rate() {
    return optional(
        "Exchange rate", MoneyFormat.of(session.root()).code() + " for 1 of another currency");
  }

  /**
   * The fields for the style of numbers and dates, which stay hidden until a file leaves it open.
   */
  Supplier<CaseImport.Options> style() {
    int before = file.getParent().getChildren().length;
    Supplier<OfferedAnswers.Answer<DecimalMark>> mark =
        page.choice("Numbers", OfferedAnswers.MARKS, OfferedAnswers.Answer::words);
    Supplier<OfferedAnswers.Answer<DateOrder>> order =
        page.choice("Dates", OfferedAnswers.ORDERS, OfferedAnswers.Answer::words);
    Supplier<String> encoding =
        question("Encoding", Ambiguity.Topic.ENCODING, OfferedAnswers.ENCODINGS);
    rare.addAll(hide(before));
    return () ->
        new CaseImport.Options(
            mark.get().value(),
            order.get().value(),
            true,
            null,
            encoding.get() == null ? null : TextEncoding.named(encoding.get()));
  }

  /** Adds fields that take no room until a file is named, and returns what the code does. */
  public <T> T withFile(Supplier<T> add) {
    int before = file.getParent().getChildren().length;
    T added = add.get();
    List<Control> controls = hide(before).stream().filter(each -> !rare.contains(each)).toList();
    file.addListener(
        SWT.Modify,
        event -> {
          controls.forEach(control -> Ui.show(control, !file.getText().isBlank()));
          file.getParent().layout();
        });
    return added;
  }

  /** Hides the controls that come after so many, and returns them. */
  private List<Control> hide(int before) {
    List<Control> controls = Stream.of(file.getParent().getChildren()).skip(before).toList();
    controls.stream()
        .filter(control -> control.getLayoutData() == null)
        .forEach(GridDataFactory.swtDefaults()::applyTo);
    controls.forEach(control -> Ui.show(control, false));
    return controls;
  }

  /** The fields that say how to read the file as a sheet of quotes. */
  public Supplier<Quotes> quotes() {
    Supplier<String> sheet = question("Sheet", Ambiguity.Topic.SHEET, List.of());
    Supplier<String> market = question("Market", Ambiguity.Topic.ROWS, List.of());
    Supplier<String> column = question("Column", Ambiguity.Topic.COLUMN, List.of());
    Supplier<Double> rate = rate();
    int before = file.getParent().getChildren().length;
    Supplier<String> unit = question("Unit", Ambiguity.Topic.UNIT, OfferedAnswers.PRICE_UNITS);
    Supplier<String> profile =
        question("Base or peak", Ambiguity.Topic.PROFILE, List.of("base", "peak"));
    rare.addAll(hide(before));
    Supplier<CaseImport.Options> style = style();
    return () -> {
      Path chosen = existingFile();
      QuoteOptions options =
          new QuoteOptions(
              sheet.get(),
              column.get(),
              market.get(),
              style.get().decimalMark(),
              style.get().dateOrder(),
              CurrencyExchange.into(MoneyFormat.of(session.root()), rate.get())
                  .near(session.root()),
              unit.get() == null ? null : HistoryOptions.Notation.unit(unit.get()),
              profile.get() == null ? null : DeliveryProfile.require(profile.get()),
              style.get().encoding());
      return (copy, sieve, notes) -> ForwardTable.read(chosen, options, sieve, notes);
    };
  }

  /**
   * Adds the field of the file, those that a function adds, and the preview. The function's
   * supplier throws a {@link Refusal} to object, and gives null while nothing is to be shown.
   */
  public void fill(FieldsPage filled, Function<FieldsPage, Supplier<Work>> fields) {
    page = filled;
    file =
        OfferedAnswers.fileField(
            page,
            label,
            "",
            () ->
                OfferedAnswers.askFiles(page.getShell(), SWT.SINGLE).stream()
                    .map(Path::toString)
                    .findFirst());
    reader.within(file);
    work = fields.apply(page);
    // A file that changes on disk is reloaded even while a dialog is open.
    session.listen(
        file,
        change -> {
          if (change == SessionChange.MODEL && !filling) {
            page.validate();
          }
        });
    doubts = new QuestionBar(file.getParent(), 3, questions::containsKey, this::answer);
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
            doubts.clear();
            words.clear("What will change is shown here.");
            if (page.getControl().isVisible()) {
              answered.run();
            }
            if (work.get() != null) {
              words.clear("Working out what will change...");
              file.getDisplay().timerExec(PAUSE_MILLIS, preview);
            }
          }
        });
  }

  boolean hasFailed() {
    return failed;
  }

  public boolean isShown() {
    return shown != null;
  }

  /**
   * Makes the change as one command. Before the preview has come it shows that, and goes on only if
   * nothing needs a look.
   */
  public boolean apply(String command) {
    if (shown == null) {
      reader.cancel();
      Ui.waitFor("Cannot Import", job()).ifPresent(this::show);
      if (shown == null || !shown.notes().warnings().isEmpty()) {
        return false;
      }
    }
    Proposal proposal = shown;
    session.edit(command, () -> proposal.change().accept(session.root()));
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

    if (!file.isDisposed() && page.isPageComplete() && shown == null && work.get() != null) {
      reader.refresh();
    }
  }

  private void show(Answer answer) {
    if (answer.question() != null) {
      reveal(answer.question().topic());
      Combo combo = questions.get(answer.question().topic());
      if (combo != null && !answer.question().choices().isEmpty()) {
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
    words.add("Take care", doubts.ask(shown.notes()), file().stream().toList());
    words.add(
        "Changes",
        shown.changes().isEmpty()
            ? List.of("None: the case says the same already.")
            : shown.changes(),
        file().stream().toList());
    words.add("Outlook, with the deals alone", shown.outlook(), List.of());
    words.add("How it was read", shown.notes().record(), file().stream().toList());
    answered.run();
  }

  private void answer(Ambiguity.Topic topic, String text) {
    reveal(topic);
    questions.get(topic).setText(text);
  }

  /** Brings out the hidden fields that a topic needs, each of which has a label before it. */
  private void reveal(Ambiguity.Topic topic) {
    int at = rare.indexOf(questions.get(topic));
    boolean style = topic == Ambiguity.Topic.DECIMAL_MARK || topic == Ambiguity.Topic.DATE_ORDER;
    (style
            ? rare
            : at < 0
                ? List.<Control>of()
                : rare.subList(at - 1, Math.min(rare.size(), at + CONTROLS_A_FIELD - 1)))
        .forEach(control -> Ui.show(control, true));
    file.getParent().layout();
  }

  private void fail(String title, String message) {
    failed = true;
    words.clear("");
    words.add(title, message.lines().toList(), file().stream().toList());
    answered.run();
  }
}
