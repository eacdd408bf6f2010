package org.procura.ui.result;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.model.result.Result;
import org.procura.report.Headline;
import org.procura.report.Ink;
import org.procura.ui.Colours;

/** A result's statistics, each with its meaning. */
public final class KeyFigures {
  private final StyledText figures;

  public KeyFigures(Composite parent) {
    // The scroll bar always shows: one that appears later covers the ends of wrapped lines.
    figures = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    figures.setMargins(10, 6, 10, 6);
    figures.setLineSpacing(3);
    figures.setCaret(null);
    Colours.paint(figures, Ink.TEXT, Ink.PAPER);
  }

  public Control control() {
    return figures;
  }

  String text() {
    return figures.getText();
  }

  public void show(Result result) {
    figures.setText("");
    GC gc = new GC(figures);
    Headline headline = new Headline(result);
    int labels =
        headline.items().stream().mapToInt(item -> gc.stringExtent(item.label()).x).max().orElse(0)
            + 12;
    int values =
        headline.items().stream().mapToInt(item -> gc.stringExtent(item.value()).x).max().orElse(0)
                * 7
                / 6
            + 12;
    gc.dispose();
    figures.setTabStops(new int[] {labels, labels + values});
    for (Headline.Item item : headline.items()) {
      append(item.label() + "\t", Ink.TEXT, SWT.NORMAL);
      append(item.value() + "\t", Ink.TEXT, SWT.BOLD);
      append(item.meaning() + "\n", Ink.MUTED, SWT.NORMAL);
      figures.setLineWrapIndent(figures.getLineCount() - 2, 1, labels + values);
    }
    // It grows as the fresh draws come in, and down here that moves no figure.
    append(headline.caveat() + "\n", headline.isDoubtful() ? Ink.WARNING : Ink.MUTED, SWT.NORMAL);
    append(headline.status() + ". " + headline.provenance() + ".", Ink.MUTED, SWT.NORMAL);
  }

  private void append(String text, Ink ink, int style) {
    int start = figures.getCharCount();
    figures.append(text);
    figures.setStyleRange(new StyleRange(start, text.length(), Colours.of(ink), null, style));
  }
}
