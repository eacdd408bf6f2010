package org.procura.cli.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.procura.base.InputException;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import picocli.CommandLine.Model.CommandSpec;

/** The command line cannot ask, so it names the option that would have answered. */
public final class OptionHints {
  /** Work that may have to ask. */
  public interface Reading<T> {
    T run() throws IOException;
  }

  /** The options that settle what a reader may doubt. */
  private static final Map<Ambiguity.Topic, String> OPTIONS =
      Map.of(
          Ambiguity.Topic.UNIT,
          "--unit",
          Ambiguity.Topic.ZONE,
          "--clock",
          Ambiguity.Topic.STAMPS,
          "--stamps",
          Ambiguity.Topic.CURRENCY,
          "--currency",
          Ambiguity.Topic.ENCODING,
          "--encoding",
          Ambiguity.Topic.PROFILE,
          "--profile",
          Ambiguity.Topic.ROWS,
          "--rows");

  private OptionHints() {}

  public static <T> T asking(Reading<T> reading) throws IOException {
    try {
      return reading.run();
    } catch (Ambiguity question) {
      throw new InputException(question.getMessage() + ". " + advice(question));
    }
  }

  public static void warn(CommandSpec spec, List<String> warnings) {
    PrintWriter err = spec.commandLine().getErr();
    warnings.forEach(warning -> err.println("warning: " + warning));
  }

  /**
   * Says how files were read, and then warns. Each doubt names the option for its other reading.
   */
  public static void report(CommandSpec spec, List<String> record, ReadingNotes notes) {
    record.forEach(spec.commandLine().getErr()::println);
    warn(
        spec, notes.doubts().stream().map(doubted -> doubted.warning() + choice(doubted)).toList());
    warn(spec, notes.remarks());
  }

  private static String choice(ReadingDecision doubted) {
    ReadingDecision.Doubt doubt = doubted.doubt();
    String option = " " + OPTIONS.get(doubted.topic()) + " ";
    return (doubt.other().isEmpty() ? "" : ". Choose that with" + option + doubt.other())
        + (doubt.kept().isEmpty()
            ? ""
            : (doubt.other().isEmpty() ? ". Otherwise" : ", or")
                + " confirm with"
                + option
                + (doubt.kept().contains(" ") ? "'" + doubt.kept() + "'" : doubt.kept()));
  }

  private static String advice(Ambiguity question) {
    Ambiguity.Topic topic = question.topic();
    return switch (topic) {
      case DECIMAL_MARK -> "State the decimal mark with --decimal point or --decimal comma.";
      case DATE_ORDER -> "State the order with --dates day-first or --dates month-first.";
      case SHEET -> "Choose one with --sheet.";
      case COLUMN ->
          "Choose one with --column"
              + question.choices().stream()
                  .filter(choice -> Row.chosen(choice) >= 0)
                  .findFirst()
                  .map(choice -> ", such as --column '" + Row.choice(Row.chosen(choice), "") + "'")
                  .orElse("")
              + ".";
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
      case ENCODING, STAMPS, CURRENCY, PROFILE -> "State it with " + OPTIONS.get(topic) + ".";
      case DATE, TERMS -> "Correct it in the file.";
      case READINGS -> "State it with --readings cumulative or --readings interval.";
    };
  }
}
