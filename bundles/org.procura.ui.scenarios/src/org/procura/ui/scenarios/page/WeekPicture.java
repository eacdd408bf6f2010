package org.procura.ui.scenarios.page;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.procura.model.calendar.CalendarText;
import org.procura.model.calendar.Schedule;
import org.procura.report.Ink;
import org.procura.report.chart.ChartStyle;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.BlockColours;

/** The block of every hour of a week and of a holiday, with each stretch named where it fits. */
public final class WeekPicture extends Canvas {
  private static final List<String> DAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun", "Holiday");
  private static final int QUARTERS = CalendarText.QUARTERS_A_DAY;
  private static final int PAD = 8;
  private static final int TALLEST_ROW = 34;

  /** The quarter hours from one up to another of one day, all in one block. */
  private record Stretch(int day, int from, int to, int block, String name) {
    String words() {
      return DAYS.get(day) + " " + time(from) + "-" + time(to) + ": " + name;
    }
  }

  private final Map<Rectangle, Stretch> drawn = new HashMap<>();
  private List<Stretch> stretches = List.of();

  WeekPicture(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseMove,
        event -> {
          String words =
              drawn.keySet().stream()
                  .filter(box -> box.contains(event.x, event.y))
                  .findAny()
                  .map(box -> Ui.literal(drawn.get(box).words()))
                  .orElse(null);
          if (!Objects.equals(words, getToolTipText())) {
            setToolTipText(words);
          }
        });
  }

  /** Shows the week in the season of a date, or nothing for a null schedule. */
  void show(Schedule schedule, LocalDate season, boolean holidays) {
    stretches = new ArrayList<>();
    for (int day = 0; schedule != null && day < CalendarText.HOLIDAY + (holidays ? 1 : 0); day++) {
      int[] blocks = schedule.day(season, day);
      int from = 0;
      for (int to = 1; to <= QUARTERS; to++) {
        if (to == QUARTERS || blocks[to] != blocks[from]) {
          int block = blocks[from];
          stretches.add(
              new Stretch(
                  day,
                  from,
                  to,
                  block,
                  block == Schedule.NO_BLOCK ? "no block" : schedule.blocks().get(block)));
          from = to;
        }
      }
    }
    redraw();
  }

  /** What the picture shows, in the words of its tooltips. */
  public List<String> words() {
    return stretches.stream().map(Stretch::words).toList();
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setBackground(Colours.of(Ink.PAPER));
    gc.fillRectangle(area);
    gc.setForeground(Colours.of(Ink.MUTED));
    drawn.clear();
    if (stretches.isEmpty()) {
      gc.drawText("The calendar cannot be read.", PAD, PAD, true);
      return;
    }
    int days = stretches.get(stretches.size() - 1).day() + 1;
    Point label = gc.stringExtent(DAYS.get(days - 1));
    int left = Math.max(label.x, gc.stringExtent("Wed").x) + 2 * PAD;
    int top = label.y + PAD;
    double quarter = (area.width - left - 2.0 * PAD) / QUARTERS;
    int row = Math.min(TALLEST_ROW, (area.height - top - PAD) / days);
    int every = quarter * 8 > 1.5 * gc.stringExtent("00").x ? 2 : 6;
    for (int hour = 0; hour <= 24; hour += every) {
      String text = String.valueOf(hour);
      gc.drawString(
          text, left + (int) (hour * 4 * quarter) - gc.stringExtent(text).x / 2, PAD / 2, true);
    }
    for (int day = 0; day < days; day++) {
      gc.drawString(DAYS.get(day), PAD, top + day * row + (row - label.y) / 2, true);
    }
    for (Stretch stretch : stretches) {
      int x = left + (int) (stretch.from() * quarter);
      Rectangle box =
          new Rectangle(
              x, top + stretch.day() * row, left + (int) (stretch.to() * quarter) - x - 1, row - 2);
      drawn.put(box, stretch);
      paint(gc, box, stretch);
    }
  }

  private static void paint(GC gc, Rectangle box, Stretch stretch) {
    if (stretch.block() == Schedule.NO_BLOCK) {
      gc.setForeground(Colours.of(Ink.ERROR));
      gc.drawRectangle(box.x, box.y, box.width - 1, box.height - 1);
    } else {
      java.awt.Color fill = BlockColours.of(stretch.block(), ChartStyle.LIGHT);
      gc.setBackground(new Color(fill.getRed(), fill.getGreen(), fill.getBlue()));
      gc.fillRectangle(box);
      gc.setForeground(Colours.of(Ink.TEXT, fill.getGreen() < 90));
    }
    Point size = gc.stringExtent(stretch.name());
    if (size.x <= box.width && size.y <= box.height + 2) {
      gc.drawString(
          stretch.name(),
          box.x + (box.width - size.x) / 2,
          box.y + (box.height - size.y) / 2,
          true);
    }
  }

  private static String time(int quarter) {
    return String.format(Locale.ROOT, "%d:%02d", quarter / 4, quarter % 4 * 15);
  }
}
