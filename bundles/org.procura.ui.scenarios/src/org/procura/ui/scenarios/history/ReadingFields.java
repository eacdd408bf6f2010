package org.procura.ui.scenarios.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.options.LayoutAnswers;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.CurrencyExchange;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.OfferedAnswers;

/** The fields that say how to read history files. The rarer ones stay folded away until needed. */
final class ReadingFields {
  static final String SHEET = "Sheet";

  private static final String RATE = "Exchange rate";

  private static final String BY_FILE = "By the shape of a file...";
  private static final int COLUMNS = 6;

  private final Runnable changed;
  private final Map<String, Combo> combos = new LinkedHashMap<>();
  private final Map<String, Button> boxes = new LinkedHashMap<>();
  private final Map<Topic, String> labels = new EnumMap<>(Topic.class);
  private final List<Control> folded = new ArrayList<>();
  private final Composite area;
  private final Button more;

  private boolean filling;

  ReadingFields(Composite parent, Kind kind, Runnable changed) {
    this.changed = changed;
    area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(8, 4).applyTo(area);
    typed(Topic.COLUMN, LayoutAnswers.COLUMN, List.of())
        .setToolTipText(
            kind == Kind.PRICE ? null : "To add registers up, write their numbers like #3 + #5");
    typed(
        Topic.UNIT,
        LayoutAnswers.UNIT,
        kind == Kind.PRICE ? OfferedAnswers.PRICE_UNITS : OfferedAnswers.LOAD_UNITS);
    typed(Topic.ZONE, LayoutAnswers.ZONE, OfferedAnswers.ZONES);
    int shown = area.getChildren().length;
    typed(Topic.SHEET, SHEET, List.of());
    combo(Topic.DATE_ORDER, LayoutAnswers.DATES, SWT.READ_ONLY, LayoutAnswers.ORDER_WORDS);
    combo(Topic.DECIMAL_MARK, LayoutAnswers.NUMBERS, SWT.READ_ONLY, LayoutAnswers.MARK_WORDS);
    typed(Topic.LAYOUT, LayoutAnswers.HEADER_ROW, List.of("0"));
    typed(null, LayoutAnswers.TIME, List.of());
    typed(
        null,
        LayoutAnswers.TIME_FORMAT,
        List.of("dd.MM.yyyy HH:mm", "yyyyMMdd HHmm", "MM/dd/yy h:mm a"));
    typed(Topic.ROWS, LayoutAnswers.ROWS, List.of());
    labels.put(Topic.METERS, LayoutAnswers.ROWS);
    combo(Topic.STAMPS, LayoutAnswers.STAMPS, SWT.READ_ONLY, LayoutAnswers.STAMP_WORDS);
    if (kind == Kind.PRICE) {
      typed(Topic.RATE, RATE, List.of());
    } else {
      combo(Topic.READINGS, LayoutAnswers.READINGS, SWT.READ_ONLY, LayoutAnswers.READING_WORDS);
    }
    if (kind != Kind.OUTPUT) {
      split();
    }
    typed(Topic.ENCODING, LayoutAnswers.ENCODING, OfferedAnswers.ENCODINGS);
    folded.addAll(List.of(area.getChildren()).subList(shown, area.getChildren().length));
    Composite checks = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(checks);
    GridLayoutFactory.fillDefaults().numColumns(5).spacing(16, 0).applyTo(checks);
    check(checks, LayoutAnswers.SPIKES);
    if (kind == Kind.LOAD) {
      check(checks, LayoutAnswers.ZEROS);
    }
    if (kind != Kind.PRICE) {
      check(checks, LayoutAnswers.METERS);
    }
    more = new Button(checks, SWT.CHECK);
    more.setText("More options");
    more.addListener(SWT.Selection, event -> unfold());
    Button reset = new Button(checks, SWT.PUSH);
    reset.setText("Reset");
    reset.setToolTipText("Leaves everything to the files again");
    reset.addListener(SWT.Selection, event -> restore(Map.of()));
    unfold();
  }

  /**
   * Throws a {@link Refusal} for a field that cannot be read.
   *
   * @param exchange gives the wanted currency with a rate, which may be null
   */
  HistoryOptions options(Kind kind, Function<Double, CurrencyExchange> exchange) {
    Map<String, String> answers = answers();
    answers.remove(LayoutAnswers.SPLIT, BY_FILE);
    return new LayoutAnswers(answers)
        .fill(
            new HistoryOptions(
                kind,
                new Selection(text(SHEET), null, null),
                Notation.UNSTATED,
                Cleaning.NONE,
                exchange.apply(OfferedAnswers.number(RATE, kind == Kind.PRICE ? text(RATE) : null)),
                null));
  }

  /** Whether a field can settle a topic. */
  boolean canAnswer(Topic topic) {
    return labels.containsKey(topic);
  }

  /** Puts the answer to a doubt into its field, where it can be seen. */
  void answer(Topic topic, String answer) {
    set(labels.get(topic), topic == Topic.STAMPS ? "The " + answer : answer);
    reveal(combos.get(labels.get(topic)));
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
    return new LayoutAnswers(answers()).headerRow();
  }

  List<String> timeColumns() {
    return new LayoutAnswers(answers()).timeColumns();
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
          ? "If each file is another meter's consumption, tick " + LayoutAnswers.METERS + "."
          : "Use a file with a value for each hour.";
    }
    offer(question.topic(), question.choices());
    if (question.topic() != Topic.LAYOUT) {
      reveal(combos.get(label));
    }
    return switch (question.topic()) {
      case LAYOUT -> "Point at the header row, the time and the values in the file below.";
      case METERS -> "Choose one under " + label + ", or tick " + LayoutAnswers.METERS + ".";
      case RATE -> "Under " + label + ", type what 1 of the other currency is worth.";
      default -> "Answer it under " + label + ".";
    };
  }

  private void split() {
    Combo combo = typed(Topic.SPLIT, LayoutAnswers.SPLIT, List.of(LayoutAnswers.BY_HOURS, BY_FILE));
    typed(Topic.SPLIT_COLUMN, LayoutAnswers.SPLIT_COLUMN, List.of());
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

  private Combo typed(Topic topic, String label, List<String> choices) {
    return combo(topic, label, SWT.DROP_DOWN, choices);
  }

  private Combo combo(Topic topic, String label, int style, List<String> items) {
    Label name = new Label(area, SWT.NONE);
    name.setText(label);
    GridDataFactory.swtDefaults().applyTo(name);
    Combo combo = new Combo(area, style);
    combo.setItems(
        Stream.concat(Stream.of(OfferedAnswers.OPEN), items.stream()).toArray(String[]::new));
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

  private void check(Composite parent, String label) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(label);
    boxes.put(label, box);
    box.addListener(SWT.Selection, event -> changed.run());
  }
}
