package org.procura.ui.scenarios.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.procura.history.options.LayoutAnswers;
import org.procura.report.Ink;
import org.procura.sheets.Row;
import org.procura.ui.Colours;

/** The top of a file as it is written, in which the user points at its header, times and values. */
final class FileGrid {
  private static final int MOST_COLUMNS = 60;
  private static final int WIDEST = 220;

  /** What a click marks. */
  private enum Part {
    HEADER("Header row", Ink.GRID),
    TIME("Date and time", Ink.WARNING_TINT),
    VALUES("Values", Ink.CONTRACT_TINT);

    private final String label;
    private final Ink tint;

    Part(String label, Ink tint) {
      this.label = label;
      this.tint = tint;
    }
  }

  private final ReadingFields fields;
  private final Composite area;
  private final Table table;
  private final Map<Part, Button> buttons = new EnumMap<>(Part.class);
  private List<Row> rows = List.of();

  FileGrid(Composite parent, ReadingFields fields) {
    this.fields = fields;
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(Part.values().length + 1)
        .spacing(10, 2)
        .applyTo(area);
    Label label = new Label(area, SWT.NONE);
    label.setText("A click marks");
    GridDataFactory.swtDefaults().indent(4, 0).applyTo(label);
    for (Part part : Part.values()) {
      Button button = new Button(area, SWT.RADIO);
      button.setText(part.label);
      button.setSelection(part == Part.HEADER);
      buttons.put(part, button);
    }
    table = new Table(area, SWT.FULL_SELECTION | SWT.HIDE_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults()
        .span(Part.values().length + 1, 1)
        .grab(true, true)
        .hint(100, 60)
        .applyTo(table);
    table.addListener(SWT.Selection, event -> table.deselectAll());
    table.addListener(
        SWT.MouseDown,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          for (int column = 0; item != null && column < table.getColumnCount(); column++) {
            if (item.getBounds(column).contains(event.x, event.y)) {
              mark(rows.get(table.indexOf(item)), column - 1);
            }
          }
        });
  }

  Control control() {
    return area;
  }

  void show(List<Row> top) {
    if (top != rows) {
      rows = top;
      fill();
    }
    paint();
  }

  private void fill() {
    table.setRedraw(false);
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    int width = Math.min(MOST_COLUMNS, rows.stream().mapToInt(Row::size).max().orElse(0));
    for (int column = 0; column <= width; column++) {
      new TableColumn(table, SWT.LEFT).setText(column == 0 ? "Line" : "#" + column);
    }
    rows.forEach(
        row ->
            new TableItem(table, SWT.NONE)
                .setText(
                    Stream.concat(
                            Stream.of(String.valueOf(row.line())),
                            row.texts().stream()
                                .limit(width)
                                .map(text -> text.replaceAll("\\s+", " ")))
                        .toArray(String[]::new)));
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(WIDEST, column.getWidth()));
    }
    table.setRedraw(true);
  }

  private void paint() {
    Integer header = fields.headerRow();
    Map<Integer, Part> parts = new HashMap<>();
    fields.timeColumns().forEach(name -> parts.put(column(name), Part.TIME));
    LayoutAnswers.columns(fields.text(LayoutAnswers.COLUMN))
        .forEach(name -> parts.put(column(name), Part.VALUES));
    for (int i = 0; i < rows.size(); i++) {
      long line = rows.get(i).line();
      for (int column = 1; column < table.getColumnCount(); column++) {
        Part part =
            header != null && line <= header
                ? line == header ? Part.HEADER : null
                : parts.get(column - 1);
        table.getItem(i).setBackground(column, part == null ? null : Colours.of(part.tint));
      }
    }
  }

  /** A second click on a column of the time takes it back. */
  private void mark(Row row, int column) {
    if (buttons.get(Part.HEADER).getSelection() || column < 0) {
      fields.set(LayoutAnswers.HEADER_ROW, String.valueOf(row.line()));
      buttons.forEach((part, button) -> button.setSelection(part == Part.TIME));
    } else if (buttons.get(Part.TIME).getSelection()) {
      List<String> time = new ArrayList<>(fields.timeColumns());
      if (!time.removeIf(name -> column(name) == column)) {
        time.add(name(column));
      }
      fields.set(LayoutAnswers.TIME, String.join(", ", time));
    } else {
      fields.set(LayoutAnswers.COLUMN, name(column));
    }
    paint();
  }

  /** A header outlasts a change in the order of columns, so it is preferred to a number. */
  private String name(int column) {
    List<String> header = header();
    String text = column < header.size() ? header.get(column) : "";
    return text.matches("[^,#\\d\\n][^,\\n]*") && Collections.frequency(header, text) == 1
        ? text
        : "#" + (column + 1);
  }

  private int column(String name) {
    if (name == null) {
      return -1;
    }
    int numbered = Row.chosen(name.matches("\\d+") ? "#" + name : name);
    return numbered >= 0 ? numbered : header().indexOf(name);
  }

  private List<String> header() {
    Integer line = fields.headerRow();
    return rows.stream()
        .filter(row -> line != null && row.line() == line)
        .findFirst()
        .map(Row::texts)
        .orElse(List.of());
  }
}
