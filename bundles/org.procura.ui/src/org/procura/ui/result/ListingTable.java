package org.procura.ui.result;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.procura.report.Ink;
import org.procura.sheets.StreamedTable;
import org.procura.sheets.TableWriter;
import org.procura.sheets.listing.Listing;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.grid.Clipboards;

/** Shows a listing, and copies its unrounded numbers for a spreadsheet. */
public final class ListingTable {
  private static final int WIDEST = 600;
  private static final int ROWS_MEASURED = 200;

  /** Room is always left for the scroll bar. */
  private static final int BAR = 28;

  private final Table table;
  private Listing listing = new Listing("");
  private Listing unsorted = listing;
  private boolean sortable;
  private boolean hidden;
  private boolean columnsStale;
  private int flexible = -1;
  private IntFunction<Ink> inks = row -> null;
  private List<Integer> order = List.of();
  private IntConsumer headerClicked = column -> {};

  public ListingTable(Composite parent) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
            copy();
          }
        });
    Ui.contextMenu(table, menu -> menu.add(copyAction()));

    GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(table);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
  }

  /**
   * A table that sorts itself by a click on a header, and stays so while the header is the same.
   */
  public static ListingTable sortable(Composite parent) {
    ListingTable made = new ListingTable(parent);
    made.sortable = true;
    made.onHeaderClick(made::sort);
    return made;
  }

  /** The listing, with its rows in the order in which they are shown. */
  public Listing listing() {
    return listing;
  }

  public Table table() {
    return table;
  }

  public Action copyAction() {
    return Ui.action("&Copy\tCtrl+C", null, this::copy);
  }

  /**
   * Has a column of text take the width that the others leave. Blank ones yield theirs if need be.
   */
  public void fitBy(int column) {
    flexible = column;
    table.addListener(SWT.Resize, event -> widen());
    table.addListener(
        SWT.MouseMove,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          String whole =
              item == null
                  ? null
                  : Ui.literal(listing.rows().get(table.indexOf(item)).get(column).text());
          if (!Objects.equals(whole, table.getToolTipText())) {
            table.setToolTipText(whole);
          }
        });
  }

  public void onHeaderClick(IntConsumer listener) {
    headerClicked = listener;
  }

  /** Hears of each row that is selected, and whether by a double click. */
  public void onSelect(BiConsumer<Integer, Boolean> listener) {
    for (int type : new int[] {SWT.Selection, SWT.DefaultSelection}) {
      table.addListener(
          type,
          event -> {
            if (table.getSelectionIndex() >= 0) {
              listener.accept(table.getSelectionIndex(), type == SWT.DefaultSelection);
            }
          });
    }
  }

  /** Marks the rows of an element, unless one of them is marked already. */
  public void select(String elementId) {
    int[] rows =
        IntStream.range(0, listing.rows().size())
            .filter(row -> elementId != null && elementId.equals(listing.elementId(row)))
            .toArray();
    if (rows.length > 0 && IntStream.of(rows).noneMatch(table::isSelected)) {
      table.setSelection(rows);
    }
  }

  /** Columns are costly to make, so a table that is hidden this way makes none until it is seen. */
  public void setVisible(boolean visible) {
    hidden = !visible;
    table.setVisible(visible);
    if (visible && columnsStale) {
      refresh();
    }
  }

  /** Writes a workbook where the file's name ends in .xlsx, and CSV otherwise. */
  public void export(Path file, String title) {
    StreamedTable bare = StreamedTable.of(listing.titled(title));
    WorkspaceFiles.export(
        file,
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            TableWriter.writeWorkbook(List.of(bare), out);
          } else {
            TableWriter.writeCsv(bare, new OutputStreamWriter(out, StandardCharsets.UTF_8));
          }
          return out.toByteArray();
        });
  }

  public void show(Listing next) {
    show(next, row -> null);
  }

  /**
   * Columns that stay the same keep their place, and only ever grow. Inks go by the rows of the
   * listing, however they are sorted, and may be null.
   */
  public void show(Listing next, IntFunction<Ink> rowInks) {
    columnsStale |=
        !listing.header().equals(next.header())
            || listing.rows().isEmpty() && !next.rows().isEmpty()
            || !sortable
                && IntStream.range(0, next.header().size())
                    .anyMatch(c -> listing.isNumeric(c) != next.isNumeric(c));
    if (sortable) {
      table.deselectAll();
    } else if (next.rows().size() < table.getItemCount()) {
      table.deselect(next.rows().size(), table.getItemCount() - 1);
    }
    unsorted = next;
    inks = rowInks;
    arrange();
    if (!hidden) {
      refresh();
    }
  }

  private void arrange() {
    TableColumn by = sortable && !columnsStale ? table.getSortColumn() : null;
    order =
        by == null
            ? IntStream.range(0, unsorted.rows().size()).boxed().toList()
            : unsorted.order(table.indexOf(by), table.getSortDirection() == SWT.UP);
    listing = by == null ? unsorted : unsorted.inOrder(order);
  }

  private void refresh() {
    table.setRedraw(false);
    table.setItemCount(listing.rows().size());
    if (columnsStale) {
      columnsStale = false;
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      for (int c = 0; c < listing.header().size(); c++) {
        int position = c;
        TableColumn column = new TableColumn(table, listing.isNumeric(c) ? SWT.RIGHT : SWT.LEFT);
        column.setText(Ui.literal(listing.header().get(c)));
        column.addListener(SWT.Selection, event -> headerClicked.accept(position));
        if (c == flexible) {
          column.addListener(SWT.Resize, event -> table.clearAll());
        }
      }
      // Takes the spare width, which GTK would give to the last column of figures.
      new TableColumn(table, SWT.NONE).setWidth(12);
    }
    widen();
    table.clearAll();
    table.setRedraw(true);
  }

  private void sort(int position) {
    TableColumn column = table.getColumn(position);
    boolean rising = table.getSortColumn() != column || table.getSortDirection() != SWT.UP;
    String selected = listing.elementId(table.getSelectionIndex());
    table.setSortColumn(column);
    table.setSortDirection(rising ? SWT.UP : SWT.DOWN);
    arrange();
    table.deselectAll();
    table.clearAll();
    select(selected);
  }

  /** Copies the header with the selected rows, or with all if none is. */
  private void copy() {
    List<List<Object>> lines = new ArrayList<>(List.of(List.copyOf(listing.header())));
    IntStream rows =
        table.getSelectionCount() == 0
            ? IntStream.range(0, table.getItemCount())
            : IntStream.of(table.getSelectionIndices()).sorted();
    rows.mapToObj(listing::values).forEach(lines::add);
    Clipboards.writeCells(lines);
  }

  /** The width in which all columns are in sight. */
  public int neededWidth() {
    return Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum() + BAR;
  }

  private void widen() {
    GC gc = new GC(table);
    Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    int wanted = 0;
    for (int c = 0; c < listing.header().size(); c++) {
      gc.setFont(bold);
      int text = gc.stringExtent(listing.header().get(c)).x;

      for (int row : longest(c)) {
        gc.setFont(listing.isTotal(row) ? bold : table.getFont());
        text = Math.max(text, gc.stringExtent(listing.rows().get(row).get(c).text()).x);
      }
      int width =
          Math.min(flexible < 0 ? WIDEST : WIDEST / 3, text) + (sortable && flexible < 0 ? 30 : 16);
      if (c == flexible) {
        wanted = text + 16;
      } else if (width > table.getColumn(c).getWidth()) {
        table.getColumn(c).setWidth(width);
      }
    }
    gc.dispose();
    if (flexible >= 0 && flexible < listing.header().size()) {
      fit(wanted);
    }
  }

  /** Measuring is slow, so only these rows of a column are: the totals, and the longest texts. */
  private List<Integer> longest(int column) {
    Map<Integer, Integer> lengths = new HashMap<>();
    IntStream.range(0, listing.rows().size())
        .filter(row -> listing.rows().get(row).get(column).value() != null)
        .limit(ROWS_MEASURED)
        .forEach(row -> lengths.put(row, listing.rows().get(row).get(column).text().length()));
    return Stream.concat(
            lengths.keySet().stream()
                .sorted(Comparator.comparing(row -> -lengths.get(row)))
                .limit(8),
            IntStream.range(0, listing.rows().size()).filter(listing::isTotal).boxed().limit(8))
        .toList();
  }

  private void fit(int wanted) {
    int room = table.getSize().x - BAR;
    for (int c = 0; c < listing.header().size(); c++) {
      room -= c == flexible ? 0 : table.getColumn(c).getWidth();
    }
    for (int c = 0; c < listing.header().size() && room < wanted; c++) {
      int column = c;
      if (c != flexible
          && listing.rows().stream().allMatch(row -> row.get(column).text().isEmpty())) {
        room += table.getColumn(c).getWidth();
        table.getColumn(c).setWidth(0);
      }
    }
    table.getColumn(flexible).setWidth(Math.max(WIDEST / 4, room));
  }

  /** GTK would cut a text off in the middle of a letter. */
  private String shortened(String text, int width) {
    GC gc = new GC(table);
    String shown = text;
    for (int end = text.lastIndexOf(' ');
        end > 0 && gc.stringExtent(shown).x > width;
        end = text.lastIndexOf(' ', end - 1)) {
      shown = text.substring(0, end).replaceFirst("[,;]$", "") + "…";
    }
    gc.dispose();
    return shown;
  }

  private void fill(TableItem item, int row) {
    // While rows are being removed, GTK asks for selected ones that are gone.
    if (row >= 0 && row < listing.rows().size()) {
      item.setText(
          listing.rows().get(row).stream()
              .map(field -> field.text().replace('\n', ' '))
              .toArray(String[]::new));
      if (flexible >= 0) {
        item.setText(
            flexible, shortened(item.getText(flexible), table.getColumn(flexible).getWidth() - 16));
      }
      item.setFont(
          listing.isTotal(row)
              ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
              : null);
      Ink ink = inks.apply(order.get(row));
      item.setForeground(ink == null ? null : Colours.of(ink));
    }
  }
}
