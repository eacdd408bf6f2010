package org.procura.history.view;

import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.history.stamp.TimeOfDay;
import org.procura.model.notation.NumberText;
import org.procura.sheets.Row;
import org.procura.sheets.Sheet;

/**
 * Australia's NEM12 meter data, with a row for each value. A 200 record names a meter's channel,
 * its unit and its step, and each 300 record below it holds one day, in market time.
 */
final class Nem12View extends SheetView {
  private static final int METER = 1;
  private static final int CHANNEL = 4;
  private static final int UNIT = 7;
  private static final int STEP = 8;
  private static final int FIRST_VALUE = 2;

  Nem12View(Sheet original) {
    super(original);
  }

  static boolean fits(List<Row> head) {
    return IntStream.range(1, head.size())
        .anyMatch(
            i ->
                head.get(i - 1).text(0).equals("200")
                    && head.get(i).text(0).equals("300")
                    && head.get(i).text(1).matches("\\d{8}"));
  }

  @Override
  Rewriter rewriter() {
    return new Rewriter() {
      private Row channel;

      /** A day waits for the 400 records that give the quality of its intervals. */
      private Row waiting;

      private final BitSet missing = new BitSet();

      @Override
      public void rewrite(Row row, Deque<Row> out) throws InputException {
        String type = row == null ? "" : row.text(0);
        if (type.equals("400")) {
          if (!(row.text(1) + " " + row.text(2)).matches("[1-9]\\d{0,2} [1-9]\\d{0,2}")) {
            throw row.refuse("a 400 record needs the numbers of its first and last interval");
          }
          IntStream.rangeClosed(Integer.parseInt(row.text(1)), Integer.parseInt(row.text(2)))
              .forEach(interval -> missing.set(interval - 1, row.text(3).equals("N")));
          return;
        } else if (waiting != null) {
          day(channel, waiting, missing, out);
        }
        missing.clear();
        waiting = type.equals("300") && channel != null ? row : null;
        if (type.equals("200")) {
          if (channel == null) {
            out.add(row(row.line(), "Meter", "Channel", "Unit", "Date", "Time (UTC+10)", "Value"));
          }
          channel = row;
        }
      }
    };
  }

  private void day(Row channel, Row day, BitSet missing, Deque<Row> out) throws InputException {
    if (!channel.text(STEP).matches("5|10|15|30|60")) {
      throw channel.refuse(Row.quote(channel.text(STEP)) + " is no interval length of NEM12");
    }
    int step = Integer.parseInt(channel.text(STEP));
    int count = TimeOfDay.DAY / step;
    String quality = day.text(FIRST_VALUE + count);
    if (!quality.matches("[A-Z]\\d*")
        || NumberText.parse(day.text(FIRST_VALUE + count - 1)) == null) {
      throw day.refuse(
          "a day in steps of "
              + step
              + " minutes needs "
              + count
              + " values and then their quality");
    }
    String name = channel.text(CHANNEL) + meaning(channel.text(CHANNEL));
    for (int i = 0; i < count; i++) {
      out.add(
          row(
              day.line(),
              channel.text(METER),
              name,
              channel.text(UNIT),
              day.text(1),
              clock(i * step) + "-" + clock((i + 1) * step),
              quality.equals("N") || missing.get(i) ? "" : day.field(FIRST_VALUE + i)));
    }
  }

  /** The market names flows from its own side: E leaves the grid, and B enters it. */
  private static String meaning(String suffix) {
    return switch (suffix.isEmpty() ? ' ' : Character.toUpperCase(suffix.charAt(0))) {
      case 'E' -> " consumption register";
      case 'B' -> " feed-in register";
      case 'Q', 'K' -> " reactive";
      default -> "";
    };
  }

  private static String clock(int minutes) {
    return minutes / 60 + (minutes % 60 < 10 ? ":0" : ":") + minutes % 60;
  }
}
