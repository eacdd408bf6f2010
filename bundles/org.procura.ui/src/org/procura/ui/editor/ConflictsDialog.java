package org.procura.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.Side;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.Ui;

/** Lists conflicts, and takes a side for each. Nothing is chosen in advance. */
public final class ConflictsDialog extends TitleAreaDialog {
  /** A conflict, and the side that was taken for it. */
  public record Row(Conflict conflict, Optional<Side> choice) {}

  /** A merge that waits for choices. */
  public interface Conflicts {
    /** A choice can bring up more, as when a deleted period is kept after all. */
    List<Row> rows();

    /** Takes a side for the rows at these positions. It runs off the UI thread. */
    void choose(List<Integer> rows, Side side);

    /** What to tell the user while so many conflicts have no choice. */
    String advice(int open);
  }

  private final String title;
  private final List<String> sides;
  private final Conflicts conflicts;
  private Table table;

  /** The two sides go by these words. */
  public ConflictsDialog(String title, String ours, String theirs, Conflicts conflicts) {
    super(Ui.shell());
    this.title = title;
    this.conflicts = conflicts;
    sides = List.of(ours, theirs);
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    getShell().setText(title);
    setTitle(title);
    refresh();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    table = new Table(area, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(860, 220).applyTo(table);
    new TableColumn(table, SWT.NONE).setText("Where");
    sides.forEach(name -> new TableColumn(table, SWT.NONE).setText(name));
    for (Side side : Side.values()) {
      Button button = new Button(area, SWT.PUSH);
      button.setText("Take &" + sides.get(side.ordinal()));
      button.addListener(SWT.Selection, event -> choose(side));
    }
    return area;
  }

  private void choose(Side side) {
    List<Integer> chosen = Arrays.stream(table.getSelectionIndices()).boxed().toList();
    Ui.waitFor(
        title,
        () -> {
          conflicts.choose(chosen, side);
          return side;
        });
    refresh();
    getButton(OK).setFocus();
  }

  /** Shows the choices so far, and selects the first conflict without one. */
  private void refresh() {
    table.removeAll();
    int open = 0;
    for (Row item : conflicts.rows()) {
      TableItem row = new TableItem(table, SWT.NONE);
      Conflict conflict = item.conflict();
      row.setText(new String[] {conflict.place(), conflict.ours(), conflict.theirs()});
      Optional<Side> choice = item.choice();
      if (choice.isPresent()) {
        int taken = 1 + choice.get().ordinal();
        row.setText(taken, "✓ " + row.getText(taken));
        row.setForeground(3 - taken, Colours.of(Ink.FADED));
      } else if (open++ == 0) {
        table.setSelection(row);
      }
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.max(240, Math.min(400, column.getWidth())));
    }
    setMessage(conflicts.advice(open));
    getButton(OK).setEnabled(open == 0);
  }
}
