package org.procura.ui.scenarios.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.base.Refusal;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Cleaning;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Notation;
import org.procura.history.options.HistoryOptions.Pointing;
import org.procura.history.options.HistoryOptions.Readings;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.options.HistoryOptions.Split;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.model.calendar.Calendars;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.CurrencyExchange;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.OfferedAnswers;

/** The fields that say how to read history files. The rarer ones stay folded away until needed. */
final class ReadingFields {
  static final String COLUMN = "Column";
  static final String HEADER_ROW = "Header row";
  static final String TIME = "Time in";
  static final String SHEET = "Sheet";

  private static final String RATE = "Exchange rate";
  private static final String METERS = "Add up several meters";
  private static final String BY_HOURS = "By hours";
  private static final String BY_FILE = "By the shape of a file...";
  private static final int COLUMNS = 6;

  private final Runnable changed;
  private final Map<String, Combo> combos = new LinkedHashMap<>();
  private final Map<String, Button> boxes = new LinkedHashMap<>();
  private final Map<Topic, String> labels = new EnumMap<>(Topic.class);
  private final List<Control> folded = new ArrayList<>();
  private final Composite area;
  private final Button more;
  private final BiFunction<Kind, Function<Double, CurrencyExchange>, HistoryOptions> options;
  private boolean filling;

  ReadingFields(Composite parent, Kind kind, Runnable changed) {
    this.changed = changed;
    area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(8, 4).applyTo(area);
    Supplier<String> column = typed(Topic.COLUMN, COLUMN, List.of());
    Supplier<String> unit =
        typed(
            Topic.UNIT,
            "Unit",
            kind == Kind.PRICE ? OfferedAnswers.PRICE_UNITS : OfferedAnswers.LOAD_UNITS);
    Supplier<String> zone = typed(Topic.ZONE, "Files' zone", OfferedAnswers.ZONES);
    int shown = area.getChildren().length;
    Supplier<String> sheet = typed(Topic.SHEET, SHEET, List.of());
    Supplier<DateOrder> dates = choice(Topic.DATE_ORDER, "Dates", OfferedAnswers.ORDERS);
    Supplier<DecimalMark> mark = choice(Topic.DECIMAL_MARK, "Numbers", OfferedAnswers.MARKS);
    typed(Topic.LAYOUT, HEADER_ROW, List.of("0"));
    typed(null, TIME, List.of());
    Supplier<String> format =
        typed(null, "Time format", List.of("dd.MM.yyyy HH:mm", "yyyyMMdd HHmm", "MM/dd/yy h:mm a"));
    Supplier<String> rows = typed(Topic.ROWS, "Rows with", List.of());
    labels.put(Topic.METERS, "Rows with");
    Supplier<Stamps> stamps = choice(null, "Times mark", OfferedAnswers.STAMPS);
    Supplier<Readings> readings =
        kind == Kind.PRICE
            ? () -> null
            : choice(Topic.READINGS, "Readings", OfferedAnswers.READINGS);
    Supplier<String> rate = kind == Kind.PRICE ? typed(Topic.RATE, RATE, List.of()) : () -> null;
    Supplier<Split> split = kind == Kind.OUTPUT ? () -> null : split();
    folded.addAll(List.of(area.getChildren()).subList(shown, area.getChildren().length));
    Composite checks = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(checks);
    GridLayoutFactory.fillDefaults().numColumns(5).spacing(16, 0).applyTo(checks);
    BooleanSupplier spikes = check(checks, "Spikes are gaps");
    BooleanSupplier zeros = kind == Kind.LOAD ? check(checks, "Zeros are gaps") : () -> false;
    BooleanSupplier add = kind == Kind.PRICE ? () -> false : check(checks, METERS);
    more = new Button(checks, SWT.CHECK);
    more.setText("More options");
    more.addListener(SWT.Selection, event -> unfold());
    Button reset = new Button(checks, SWT.PUSH);
    reset.setText("Reset");
    reset.setToolTipText("Leaves everything to the files again");
    reset.addListener(SWT.Selection, event -> restore(Map.of()));
    unfold();
    options =
        (held, exchange) ->
            new HistoryOptions(
                held,
                new Selection(sheet.get(), column.get(), rows.get(), pointing(format.get())),
                new Notation(
                    unit.get() == null ? null : Notation.unit(unit.get()),
                    zone.get() == null ? null : Calendars.zone(zone.get()),
                    dates.get(),
                    mark.get(),
                    stamps.get(),
                    readings.get()),
                new Cleaning(add.getAsBoolean(), zeros.getAsBoolean(), spikes.getAsBoolean()),
                exchange.apply(OfferedAnswers.number(RATE, rate.get())),
                split.get());
  }

  /**
   * Throws a {@link Refusal} for a field that cannot be read.
   *
   * @param exchange gives the wanted currency with a rate, which may be null
   */
  HistoryOptions options(Kind kind, Function<Double, CurrencyExchange> exchange) {
    return options.apply(kind, exchange);
  }

  /** What a field says; null while it is left to the files. */
  String text(String label) {
    String text = combos.get(label).getText().strip();
    return text.isEmpty() || text.equals(OfferedAnswers.OPEN) ? null : text;
  }

  void set(String label, String text) {
    Combo combo = combos.get(label);
    combo.setText(text.isEmpty() ? OfferedAnswers.OPEN : text);
  }

  /** Null unless the field holds the number of a line. */
  Integer headerRow() {
    String text = text(HEADER_ROW);
    return text != null && text.matches("\\d{1,7}") ? Integer.valueOf(text) : null;
  }

  List<String> timeColumns() {
    return Stream.ofNullable(text(TIME))
        .flatMap(text -> Stream.of(text.split(",")))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /**
   * The answers by label that will hold for next month's file too, as a rate or a sheet will not.
   */
  Map<String, String> answers() {
    Map<String, String> answers = new HashMap<>();
    combos.keySet().stream()
        .filter(label -> text(label) != null && !label.equals(RATE) && !label.equals(SHEET))
        .forEach(label -> answers.put(label, text(label)));
    boxes.keySet().stream()
        .filter(label -> boxes.get(label).getSelection())
        .forEach(label -> answers.put(label, "yes"));
    return answers;
  }

  /** Takes these answers, and leaves the rest to the files. */
  void restore(Map<String, String> answers) {
    boxes.forEach((label, box) -> box.setSelection(answers.containsKey(label)));
    combos.forEach(
        (label, combo) -> {
          if (answers.containsKey(label)) {
            set(label, answers.get(label));
            reveal(combo);
          } else if (answers.isEmpty()) {
            combo.setText(OfferedAnswers.OPEN);
          }
        });
    changed.run();
  }

  /** Brings out the field that answers a question, and says where it is. */
  String ask(Ambiguity question) {
    String label = labels.get(question.topic());
    if (label == null) {
      return question.topic() == Topic.REPEATS
          ? "If each file is another meter's consumption, tick " + METERS + "."
          : "Use a file with a value for each hour.";
    }
    offer(question.topic(), question.choices());
    if (question.topic() != Topic.LAYOUT) {
      reveal(combos.get(label));
    }
    return switch (question.topic()) {
      case LAYOUT -> "Point at the header row, the time and the values in the file below.";
      case METERS -> "Choose one under " + label + ", or tick " + METERS + ".";
      case RATE -> "Under " + label + ", type what 1 of the other currency is worth.";
      default -> "Answer it under " + label + ".";
    };
  }

  private Pointing pointing(String format) {
    if (text(HEADER_ROW) != null && headerRow() == null) {
      throw new Refusal("The header row is the number of a line, or 0 if there is none.");
    }
    return new Pointing(headerRow(), timeColumns(), format);
  }

  private Supplier<Split> split() {
    Supplier<String> how = typed(Topic.SPLIT, "Split totals", List.of(BY_HOURS, BY_FILE));
    Supplier<String> column = typed(Topic.SPLIT_COLUMN, "Its column", List.of());
    Combo combo = combos.get(labels.get(Topic.SPLIT));
    combo.addListener(
        SWT.Selection,
        event -> {
          if (combo.getText().equals(BY_FILE)) {
            combo.setText(
                OfferedAnswers.askFiles(combo.getShell(), SWT.SINGLE).stream()
                    .map(Path::toString)
                    .findFirst()
                    .orElse(OfferedAnswers.OPEN));
          }
        });
    return () ->
        how.get() == null || how.get().equals(BY_FILE)
            ? null
            : how.get().equals(BY_HOURS)
                ? Split.BY_HOURS
                : new Split(Path.of(how.get()), column.get());
  }

  private void reveal(Combo combo) {
    if (folded.contains(combo) && !more.getSelection()) {
      more.setSelection(true);
      unfold();
    }
  }

  /** Lists what the files have to choose from, leaving what is typed alone. */
  void offer(Topic topic, List<String> choices) {
    Combo combo = combos.get(labels.get(topic));
    List<String> items = Stream.concat(Stream.of(OfferedAnswers.OPEN), choices.stream()).toList();
    if (!choices.isEmpty() && !items.equals(List.of(combo.getItems()))) {
      filling = true;
      String text = combo.getText();
      Point caret = combo.getSelection();
      combo.setItems(items.toArray(String[]::new));
      combo.setText(text);
      combo.setSelection(caret);
      filling = false;
    }
  }

  /**
   * The dialog grows with the fields, as far as the screen allows, so the preview keeps its room.
   */
  private void unfold() {
    int before = area.getSize().y;
    folded.forEach(control -> Ui.show(control, more.getSelection()));
    area.getParent().layout(true, true);
    if (area.isVisible()) {
      Rectangle bounds = area.getShell().getBounds();
      Rectangle screen = area.getMonitor().getClientArea();
      int height = Math.min(screen.height, bounds.height + area.getSize().y - before);
      area.getShell()
          .setBounds(
              bounds.x,
              Math.min(bounds.y, screen.y + screen.height - height),
              bounds.width,
              height);
    }
  }

  private Supplier<String> typed(Topic topic, String label, List<String> choices) {
    combo(
        topic,
        label,
        SWT.DROP_DOWN,
        Stream.concat(Stream.of(OfferedAnswers.OPEN), choices.stream()).toList());
    return () -> text(label);
  }

  private <T> Supplier<T> choice(
      Topic topic, String label, List<OfferedAnswers.Answer<T>> answers) {
    Combo combo =
        combo(
            topic,
            label,
            SWT.READ_ONLY,
            answers.stream().map(OfferedAnswers.Answer::words).toList());
    return () -> answers.get(combo.getSelectionIndex()).value();
  }

  private Combo combo(Topic topic, String label, int style, List<String> items) {
    Label name = new Label(area, SWT.NONE);
    name.setText(label);
    GridDataFactory.swtDefaults().applyTo(name);
    Combo combo = new Combo(area, style);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    GridDataFactory.fillDefaults().grab(true, false).hint(150, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Modify,
        event -> {
          if (!filling) {
            changed.run();
          }
        });
    combos.put(label, combo);
    if (topic != null) {
      labels.put(topic, label);
    }
    return combo;
  }

  private BooleanSupplier check(Composite parent, String label) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(label);
    boxes.put(label, box);
    box.addListener(SWT.Selection, event -> changed.run());
    return box::getSelection;
  }
}
