package org.procura.history.options;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.procura.base.InputException;
import org.procura.base.text.Digests;
import org.procura.model.notation.DateText;
import org.procura.sheets.Row;
import org.procura.sheets.RowAccount;
import org.procura.sheets.Sheet;
import org.procura.sheets.file.Spreadsheet;

/**
 * Names a file's layout by its header, so that choices made for one file can be offered for next
 * month's, even where its title has grown or its dates have changed.
 */
public final class LayoutKeys {
  private static final int TOP_ROWS = 100;

  private LayoutKeys() {}

  /** The first rows of a file as they are written, from its fullest sheet unless one is named. */
  public static List<Row> top(Path file, String sheet) {
    List<Row> top = List.of();
    try (Spreadsheet spreadsheet = Spreadsheet.open(file)) {
      for (Sheet each : spreadsheet.sheets(sheet, new RowAccount())) {
        List<Row> rows = top.size() < TOP_ROWS ? each.head(TOP_ROWS) : top;
        top = rows.size() > top.size() ? rows : top;
      }
      return top;
    } catch (InputException saidWhenItIsRead) {
      return top;
    }
  }

  /** The key of each row that could be the header, with its line; 0 is for a file that has none. */
  public static Map<String, Long> of(List<Row> top) {
    Map<String, Long> keys = new LinkedHashMap<>();
    top.stream()
        .filter(LayoutKeys::isWords)
        .forEach(row -> keys.putIfAbsent(key(row, "\\d+"), row.line()));
    top.stream()
        .filter(row -> !isWords(row) && filled(row) > 1)
        .findFirst()
        .ifPresent(row -> keys.putIfAbsent(key(row, "-?\\d[\\d.,]*"), 0L));
    return keys;
  }

  /**
   * The key to remember choices under: of the line that was pointed at, or of the likely header.
   */
  public static Optional<String> chosen(List<Row> top, Integer headerRow) {
    Map<String, Long> keys = of(top);
    long widest = top.stream().mapToLong(LayoutKeys::filled).max().orElse(0);
    long line =
        headerRow != null
            ? headerRow
            : top.stream()
                .filter(row -> isWords(row) && filled(row) * 2 > widest)
                .mapToLong(Row::line)
                .filter(keys::containsValue)
                .reduce((a, b) -> b)
                .orElse(0);
    return keys.keySet().stream().filter(key -> keys.get(key) == line).findFirst();
  }

  /** A row of several fields, of which none is a date or a fraction. */
  private static boolean isWords(Row row) {
    return filled(row) > 1
        && row.texts().stream().anyMatch(text -> text.matches("\\D*\\p{L}\\D*"))
        && row.texts().stream()
            .noneMatch(
                text -> DateText.parse(text) != null || text.matches("-?\\d+[.,]\\d+|\\d{4}.*\\d"));
  }

  private static long filled(Row row) {
    return row.texts().stream().filter(text -> !text.isEmpty()).count();
  }

  private static String key(Row row, String numbers) {
    MessageDigest sha = Digests.sha256();
    row.texts()
        .forEach(
            text -> Digests.update(sha, text.replaceAll(numbers, "0").toLowerCase(Locale.ROOT)));
    return HexFormat.of().formatHex(sha.digest(), 0, 12);
  }
}
