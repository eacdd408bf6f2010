package org.procura.ui.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer.MoveDirectionEnum;
import org.eclipse.nebula.widgets.nattable.selection.command.MoveSelectionCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.session.Draft;
import org.procura.ui.session.Drafts;

/**
 * The text field over the cell that is being typed into, with a spreadsheet's keys. NatTable's own
 * editor opens the next cell after Enter, and takes the focus back from whatever was clicked.
 */
final class CellEditor implements Draft {
  private final Grid grid;
  private final Drafts drafts;
  private Text text;
  private GridPosition at;
  private String original;

  /** Set where typing opened the cell. The left and right arrows then leave it. */
  private boolean entering;

  CellEditor(Grid grid, Drafts drafts) {
    this.grid = grid;
    this.drafts = drafts;
    drafts.add(grid, this);
    grid.addListener(SWT.Paint, event -> place());
  }

  /** Opens a cell with the text that was typed, or with its own for null. */
  void open(GridPosition cell, String typed) {
    at = cell;
    original = grid.textAt(cell);
    entering = typed != null;
    text = new Text(grid, grid.model().isText(cell.column()) ? SWT.LEFT : SWT.RIGHT);
    Colours.paint(text, Ink.TEXT, Ink.PAPER);
    text.setText(entering ? typed : original);
    place();
    text.forceFocus();
    text.setSelection(entering ? typed.length() : 0, text.getCharCount());
    text.addListener(SWT.Modify, event -> drafts.changed());
    text.addListener(SWT.Verify, this::pasteBlock);
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.Traverse, event -> event.doit = false);
    text.addListener(SWT.KeyDown, this::key);
    drafts.changed();
  }

  @Override
  public boolean isOpen() {
    return text != null && !text.isDisposed() && !text.getText().equals(original);
  }

  @Override
  public Optional<String> commit() {
    return commit(false);
  }

  @Override
  public void discard() {
    if (text != null) {
      close();
      grid.complain("");
    }
  }

  @Override
  public void resume() {
    if (text != null) {
      grid.select(at, at);
      text.forceFocus();
    }
  }

  private Optional<String> commit(boolean toSelection) {
    if (!isOpen() && !toSelection) {
      discard();
      return Optional.empty();
    }
    Map<GridPosition, Object> values;
    try {
      values = grid.read(text.getText(), toSelection ? grid.selection() : List.of(at));
    } catch (Refusal e) {
      grid.complain(e.getMessage() + " Correct it, or press Esc.");
      return Optional.of(grid.name(at) + ": " + e.getMessage());
    }
    close();
    grid.apply("Edit Cell", () -> values);
    return Optional.empty();
  }

  private void close() {
    Text closing = text;
    text = null;
    if (!closing.isDisposed()) {
      if (closing.isFocusControl()) {
        grid.forceFocus();
      }
      closing.setVisible(false);
      // This may be one of its own events.
      Ui.later(closing::dispose);
    }
    drafts.changed();
  }

  private void key(Event event) {
    boolean shift = (event.stateMask & SWT.MOD2) != 0;
    boolean control = (event.stateMask & SWT.MOD1) != 0;
    MoveDirectionEnum move =
        switch (event.keyCode) {
          case SWT.CR, SWT.KEYPAD_CR ->
              control
                  ? MoveDirectionEnum.NONE
                  : shift ? MoveDirectionEnum.UP : MoveDirectionEnum.DOWN;
          case SWT.TAB -> shift ? MoveDirectionEnum.LEFT : MoveDirectionEnum.RIGHT;
          case SWT.ARROW_UP -> MoveDirectionEnum.UP;
          case SWT.ARROW_DOWN -> MoveDirectionEnum.DOWN;
          case SWT.ARROW_LEFT -> entering ? MoveDirectionEnum.LEFT : null;
          case SWT.ARROW_RIGHT -> entering ? MoveDirectionEnum.RIGHT : null;
          default -> null;
        };
    if (event.keyCode == SWT.ESC) {
      discard();
    } else if (event.keyCode == SWT.F2) {
      entering = !entering;
    } else if (move != null && text != null) {
      event.doit = false;
      if (commit(move == MoveDirectionEnum.NONE).isEmpty() && !grid.isDisposed()) {
        grid.doCommand(new MoveSelectionCommand(move, false, false));
      }
    }
  }

  /** Cells that are pasted into an open one go to the grid, in place of what was typed. */
  private void pasteBlock(Event event) {
    String pasted = event.text;
    if (pasted.contains("\t") || pasted.contains("\n") || pasted.contains("\r")) {
      event.doit = false;
      discard();
      Ui.later(() -> grid.paste(pasted));
    }
  }

  private void place() {
    if (text != null) {
      Rectangle bounds = grid.boundsOf(at);
      if (!bounds.equals(text.getBounds())) {
        text.setBounds(bounds);
      }
    }
  }
}
