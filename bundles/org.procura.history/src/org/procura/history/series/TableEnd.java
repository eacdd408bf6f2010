package org.procura.history.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.procura.history.layout.DateColumns;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.MeterChannel;
import org.procura.history.layout.TableLayout;
import org.procura.history.layout.TitleDate;
import org.procura.history.stamp.DaySlot;
import org.procura.model.notation.Measure;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Row;

/**
 * Notices where another table begins below the one being read. A header that is only repeated, as
 * on each page of a report, begins none.
 */
final class TableEnd {
  private static final int MOST_ROWS = 60;
  private static final int MOST_DATES = 1000;

  private final TableLayout layout;
  private final List<Row> between = new ArrayList<>();
  private final Set<String> dates = new HashSet<>();
  private boolean repeated;
  private String lastDate;
  private List<String> lastLabel;
  private DaySlot firstSlot;
  private long lastLine;

  TableEnd(TableLayout layout) {
    this.layout = layout;
    lastLine = layout.sample().firstLine();
  }

  /** The last line that held data. */
  long line() {
    return lastLine;
  }

  /** Takes a row without data, and says whether it is the header of a table of another form. */
  boolean isOtherHeader(Row row) {
    if (layout.headers().isRepeatedBy(row)) {
      repeated = true;
      return false;
    }
    if (between.size() < MOST_ROWS) {
      between.add(row);
    }
    List<String> filled = row.texts().stream().filter(text -> !text.isEmpty()).toList();
    int lead = layout.sample().dates().lead();
    boolean sameLead =
        lead >= 0
            && lead < layout.headers().row().size()
            && !row.text(lead).isEmpty()
            && row.text(lead).equals(layout.headers().row().get(lead));
    return filled.size() > 1
        && (sameLead
            || filled.stream().noneMatch(text -> NumberText.parse(text) != null)
                && filled.stream()
                    .anyMatch(
                        text ->
                            HeaderWords.DATE.is(text)
                                || HeaderWords.MONTH.is(text)
                                || HeaderWords.HOUR.is(text)));
  }

  /** Takes a row of data, and says whether it belongs to the next table. */
  boolean isNext(Row row, String date, DaySlot slot, List<String> label) {
    boolean again =
        label.equals(lastLabel)
            && (date.equals(lastDate) ? slot.equals(firstSlot) : dates.contains(date));
    if (repeated && (again || titleDiffers()) || !between.isEmpty() && namesOtherDay()) {
      return true;
    }
    if (!date.equals(lastDate) && dates.size() < MOST_DATES) {
      dates.add(date);
    }
    firstSlot = date.equals(lastDate) ? firstSlot : slot;
    lastDate = date;
    lastLabel = label;
    lastLine = row.line();
    repeated = false;
    between.clear();
    return false;
  }

  private boolean titleDiffers() {
    String own = layout.headers().titleText();
    String title =
        between.stream().flatMap(row -> row.texts().stream()).collect(Collectors.joining(" "));
    Measure measure = Measure.in(title);
    return measure != null
            && !measure.equals(Measure.in(own))
            && !between.stream()
                .allMatch(
                    row ->
                        row.texts().stream()
                            .allMatch(text -> text.isEmpty() || Measure.of(text) != null))
        || MeterChannel.of(title) != MeterChannel.UNKNOWN
            && MeterChannel.of(title) != MeterChannel.of(own);
  }

  private boolean namesOtherDay() {
    return layout.sample().dates() instanceof DateColumns.Titled own
        && TitleDate.in(between.stream().map(Row::texts).toList()).stream()
            .anyMatch(day -> !day.date().equals(own.date()));
  }
}
