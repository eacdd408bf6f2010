package org.procura.ui.scenarios;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.history.options.LayoutAnswers;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.wizard.FieldsPage;

/**
 * The answers that wizards offer to what a file may leave open. The first leaves it to the file.
 */
public final class OfferedAnswers {
  public static final String OPEN = "As the files show";

  /** A value, and its words in a list. */
  public record Answer<T>(T value, String words) {}

  public static final List<Answer<DecimalMark>> MARKS =
      answers(DecimalMark.values(), LayoutAnswers.MARK_WORDS);
  public static final List<Answer<DateOrder>> ORDERS =
      answers(DateOrder.values(), LayoutAnswers.ORDER_WORDS);
  public static final List<String> ENCODINGS =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1257",
          "Shift_JIS",
          "GB18030",
          "EUC-KR");
  public static final List<String> PRICE_UNITS =
      List.of("MWh", "kWh", "EUR/MWh", "ct/kWh", "GBP/MWh", "p/kWh", "USD/MWh");
  public static final List<String> LOAD_UNITS = List.of("W", "kW", "MW", "Wh", "kWh", "MWh");

  /** Common zones to pick from. Any other can be typed. */
  public static final List<String> ZONES =
      List.of(
          "Europe/Rome",
          "Europe/Berlin",
          "Europe/Paris",
          "Europe/Madrid",
          "Europe/London",
          "Europe/Lisbon",
          "Europe/Helsinki",
          "America/New_York",
          "America/Los_Angeles",
          "Asia/Seoul",
          "UTC",
          "UTC+1");

  /** Prices, readings and quotes mostly lie together. */
  private static String lastFolder;

  private OfferedAnswers() {}

  /** The files that the user picks; none if the dialog is cancelled. */
  public static List<Path> askFiles(Shell shell, int style) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
    dialog.setText("Open");
    dialog.setFilterPath(
        lastFolder == null
            ? ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString()
            : lastFolder);
    dialog.setFilterNames(new String[] {"CSV files and workbooks", "All files"});
    dialog.setFilterExtensions(
        new String[] {"*.csv;*.CSV;*.txt;*.tsv;*.xlsx;*.xls;*.ods;*.zip;*.xml", "*"});
    if (dialog.open() == null) {
      return List.of();
    }
    lastFolder = dialog.getFilterPath();
    return Stream.of(dialog.getFileNames()).map(Path.of(lastFolder)::resolve).toList();
  }

  /** A field for a file, with a button that asks for one. */
  public static Text fileField(
      FieldsPage page, String label, String initial, Supplier<Optional<String>> dialog) {
    Text file = page.text(label, initial, "");
    Control[] siblings = file.getParent().getChildren();
    siblings[siblings.length - 1].dispose();
    Button browse = new Button(file.getParent(), SWT.PUSH);
    browse.setText("B&rowse...");
    browse.addListener(SWT.Selection, event -> dialog.get().ifPresent(file::setText));
    return file;
  }

  /** The number in a field, or null if it is blank; a {@link Refusal} if it is none. */
  public static Double number(String label, String text) {
    if (text == null || text.isBlank()) {
      return null;
    }
    return LocaleNumbers.current()
        .parse(text)
        .orElseThrow(() -> new Refusal(label + ": " + LocaleNumbers.current().complaint(text)));
  }

  private static <T> List<Answer<T>> answers(T[] values, List<String> words) {
    return Stream.concat(
            Stream.of(new Answer<T>(null, OPEN)),
            IntStream.range(0, values.length).mapToObj(i -> new Answer<>(values[i], words.get(i))))
        .toList();
  }
}
