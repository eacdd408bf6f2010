package org.procura.cli.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.procura.base.InputException;
import org.procura.sheets.Ambiguity;
import picocli.CommandLine.Model.CommandSpec;

/** The command line cannot ask, so it names the option that would have answered. */
public final class OptionHints {
  /** Work that may have to ask. */
  public interface Reading<T> {
    T run() throws IOException;
  }

  private OptionHints() {}

  public static <T> T asking(Reading<T> reading) throws IOException {
    try {
      return reading.run();
    } catch (Ambiguity question) {
      throw new InputException(question.getMessage() + ". " + advice(question.topic()));
    }
  }

  public static void warn(CommandSpec spec, List<String> warnings) {
    PrintWriter err = spec.commandLine().getErr();
    warnings.forEach(warning -> err.println("warning: " + warning));
  }

  private static String advice(Ambiguity.Topic topic) {
    return switch (topic) {
      case DECIMAL_MARK -> "State the decimal mark with --decimal point or --decimal comma.";
      case DATE_ORDER -> "State the order with --dates day-first or --dates month-first.";
      case SHEET -> "Choose one with --sheet.";
      case COLUMN -> "Choose one with --column.";
      case ROWS -> "Choose one with --rows.";
      case METERS -> "Choose one with --rows, or add the meters up with --add-repeats.";
      case REPEATS ->
          "Read one at a time. Only if each is the consumption of another meter, add them up with --add-repeats.";
      case SPLIT ->
          "To split them anyway, add --split hours, or --split FILE with the hourly values of a like year.";
      case SPLIT_COLUMN -> "Choose one with --split-column.";
      case LAYOUT ->
          "Point at the table with --header-row, --time and --column, and if need be --time-format.";
      case RATE -> "Convert them with --rate, which is what 1 of the other currency is worth.";
      case UNIT ->
          "State it with --unit, such as --unit kWh for a load or --unit ct/kWh for prices.";
      case ZONE -> "State the file's time zone with --zone, such as --zone America/New_York.";
      case READINGS -> "State it with --readings cumulative or --readings interval.";
    };
  }
}
