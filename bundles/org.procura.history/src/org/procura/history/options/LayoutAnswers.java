package org.procura.history.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.history.options.HistoryOptions.Cleaning;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.HistoryOptions.Notation;
import org.procura.history.options.HistoryOptions.Pointing;
import org.procura.history.options.HistoryOptions.Readings;
import org.procura.history.options.HistoryOptions.Selection;
import org.procura.history.options.HistoryOptions.Split;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.model.calendar.Calendars;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.TextEncoding;
import org.procura.sheets.Damage;
import org.procura.sheets.Row;

/**
 * What a user answered in the wizard, as texts by the labels of its fields. They are remembered in
 * this form, so the labels and the words of the choices must not change.
 */
public record LayoutAnswers(Map<String, String> texts) {
  public static final String COLUMN = "Column";
  public static final String UNIT = "Unit";
  public static final String ZONE = "Files' zone";
  public static final String DATES = "Dates";
  public static final String NUMBERS = "Numbers";
  public static final String HEADER_ROW = "Header row";
  public static final String TIME = "Time in";
  public static final String TIME_FORMAT = "Time format";
  public static final String ROWS = "Rows with";
  public static final String STAMPS = "Times mark";
  public static final String READINGS = "Readings";
  public static final String ENCODING = "Encoding";
  public static final String SPLIT = "Split totals";
  public static final String SPLIT_COLUMN = "Its column";
  public static final String SPIKES = "Spikes are gaps";
  public static final String ZEROS = "Zeros are gaps";
  public static final String METERS = "Add up several meters";
  public static final String BY_HOURS = "By hours";

  /** The words for each choice, in the order of its constants. */
  public static final List<String> ORDER_WORDS = List.of("Day first", "Month first");

  public static final List<String> MARK_WORDS = List.of("1,234.5", "1.234,5");
  public static final List<String> STAMP_WORDS = List.of("The start", "The end");
  public static final List<String> READING_WORDS = List.of("Each interval", "Running total");

  /** The bundle in whose preferences the workbench keeps the answers, and their node there. */
  public static final String BUNDLE = "org.procura.ui.scenarios";

  public static final String NODE = "layouts";

  /**
   * The answers that the wizard of a workspace remembers for a file's layout. The preferences are
   * read as the file that they are, since the command line has no Eclipse runtime.
   */
  public static LayoutAnswers remembered(Path workspace, Kind kind, Path file, String sheet)
      throws IOException {
    Path store =
        workspace.resolve(
            ".metadata/.plugins/org.eclipse.core.runtime/.settings/" + BUNDLE + ".prefs");
    Properties all = new Properties();
    if (Files.isReadable(store)) {
      Damage.guard(
          store::toString,
          () -> {
            try (InputStream in = Files.newInputStream(store)) {
              all.load(in);
              return all;
            }
          });
    }
    return recall(
        all.isEmpty() ? List.of() : LayoutKeys.top(file, sheet),
        key -> {
          String node = NODE + "/" + kind.name() + "/" + key + "/";
          return all.stringPropertyNames().stream()
              .filter(name -> name.startsWith(node))
              .collect(Collectors.toMap(name -> name.substring(node.length()), all::getProperty));
        });
  }

  /**
   * The answers that a store has under the key of one of these first rows. The header may have
   * moved.
   */
  public static LayoutAnswers recall(List<Row> top, Function<String, Map<String, String>> store) {
    for (Map.Entry<String, Long> key : LayoutKeys.of(top).entrySet()) {
      Map<String, String> texts = new TreeMap<>(store.apply(key.getKey()));
      texts.replace(HEADER_ROW, String.valueOf(key.getValue()));
      if (!texts.isEmpty()) {
        return new LayoutAnswers(texts);
      }
    }
    return new LayoutAnswers(Map.of());
  }

  /** The columns in an answer such as "#3 + #5". */
  public static List<String> columns(String text) {
    return text == null ? List.of() : List.of(text.split(" ?\\+ ?(?=#\\d)"));
  }

  /**
   * Answers whatever some options leave open.
   *
   * @throws Refusal if an answer cannot be read
   */
  public HistoryOptions fill(HistoryOptions stated) {
    Selection selection = stated.selection();
    Notation own = stated.notation();
    Cleaning cleaning = stated.cleaning();
    return new HistoryOptions(
        stated.kind(),
        new Selection(
            selection.sheet(),
            selection.columns().isEmpty() ? columns(texts.get(COLUMN)) : selection.columns(),
            or(selection.rows(), ROWS, text -> text),
            selection.pointing().equals(Pointing.NONE) ? pointing() : selection.pointing()),
        new Notation(
            or(own.unit(), UNIT, Notation::unit),
            or(own.zone(), ZONE, Calendars::zone),
            or(own.dateOrder(), DATES, text -> choice(text, ORDER_WORDS, DateOrder.values())),
            or(own.decimalMark(), NUMBERS, text -> choice(text, MARK_WORDS, DecimalMark.values())),
            or(own.stamps(), STAMPS, text -> choice(text, STAMP_WORDS, Stamps.values())),
            or(own.readings(), READINGS, text -> choice(text, READING_WORDS, Readings.values())),
            or(own.encoding(), ENCODING, TextEncoding::named)),
        new Cleaning(
            cleaning.addRepeats() || texts.containsKey(METERS),
            cleaning.dropZeros() || texts.containsKey(ZEROS),
            cleaning.dropSpikes() || texts.containsKey(SPIKES)),
        stated.exchange(),
        or(
            stated.split(),
            SPLIT,
            text ->
                text.equals(BY_HOURS)
                    ? Split.BY_HOURS
                    : new Split(Path.of(text), texts.get(SPLIT_COLUMN))));
  }

  /** Null unless the answer is the number of a line. */
  public Integer headerRow() {
    return texts.getOrDefault(HEADER_ROW, "").matches("\\d{1,7}")
        ? Integer.valueOf(texts.get(HEADER_ROW))
        : null;
  }

  public List<String> timeColumns() {
    return Stream.of(texts.getOrDefault(TIME, "").split(","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private Pointing pointing() {
    if (texts.containsKey(HEADER_ROW) && headerRow() == null) {
      throw new Refusal("The header row is the number of a line, or 0 if there is none.");
    }
    return new Pointing(headerRow(), timeColumns(), texts.get(TIME_FORMAT));
  }

  private <T> T or(T stated, String label, Function<String, T> read) {
    return stated != null || !texts.containsKey(label) ? stated : read.apply(texts.get(label));
  }

  private static <T> T choice(String text, List<String> words, T[] values) {
    return words.contains(text) ? values[words.indexOf(text)] : null;
  }
}
