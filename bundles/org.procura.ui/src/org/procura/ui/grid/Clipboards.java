package org.procura.ui.grid;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.procura.base.Refusal;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.NumberText;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;

/** Text and cells on the system clipboard. */
public final class Clipboards {
  /** The cells that were last copied in this workbench, whose number style is known. */
  private static String own = "";

  private Clipboards() {}

  /** Copies rows of values as a spreadsheet in the user's locale would. */
  public static void writeCells(List<List<Object>> rows) {
    own = new GridText(LocaleNumbers.current()).copy(rows);
    write(own);
  }

  /**
   * The decimal mark of copied cells that do not show it, as with 98,125. Only the user may know.
   */
  public static DecimalMark decimalMark(String copied, String number) {
    LocaleNumbers numbers = LocaleNumbers.current();
    if (copied.lines().toList().equals(own.lines().toList())) {
      return numbers.decimalMark();
    }
    NumberText read = NumberText.parse(number);
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            Ui.shell(),
            "Decimals or Thousands",
            Ui.literal(
                "The copied cells hold "
                    + number
                    + ", and none of them tells whether that mark sets off decimals or thousands. Which number is meant?"),
            SWT.NONE,
            "&Decimals: about " + Math.round(read.value()),
            "&Thousands: " + Math.round(1000 * read.value()),
            "Cancel");
    if (answer != 0 && answer != 1) {
      throw new Refusal("The paste was cancelled.");
    }
    return (answer == 0) == (read.mark() == DecimalMark.POINT)
        ? DecimalMark.POINT
        : DecimalMark.COMMA;
  }

  public static void write(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  public static Optional<String> read() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Optional.ofNullable((String) text);
  }
}
