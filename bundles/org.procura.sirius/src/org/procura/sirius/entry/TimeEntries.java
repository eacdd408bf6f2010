package org.procura.sirius.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Calendar;
import org.procura.model.CalendarRule;
import org.procura.model.Cell;
import org.procura.model.CellHours;
import org.procura.model.Horizon;
import org.procura.model.Period;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.Hours;
import org.procura.model.edit.Names;
import org.procura.model.meta.Dimension;
import org.procura.model.money.MoneyFormat;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;

/** The rules of the calendar, and the hours that a block has. */
public final class TimeEntries {
  private TimeEntries() {}

  /** The key is the name of a feature. A text that the calendar cannot read is refused. */
  static Entry of(CalendarRule rule, String key) {
    EStructuralFeature feature = Literals.CALENDAR_RULE.getEStructuralFeature(key);
    return new Entry(
        Objects.toString(rule.eGet(feature), "any"),
        typed -> {
          String text = Names.clean(typed).matches("(?i)|any") ? null : Names.clean(typed);
          Calendar alone = ProcuraFactory.eINSTANCE.createCalendar();
          alone.setZone("UTC");
          alone.getRules().add(ProcuraFactory.eINSTANCE.createCalendarRule());
          alone.getRules().get(0).eSet(feature, text);
          Horizon trial = ProcuraFactory.eINSTANCE.createHorizon();
          trial.getBlocks().add(EcoreUtil.copy(rule.getBlock()));
          alone.getRules().get(0).setBlock(trial.getBlocks().get(0));
          trial.setCalendar(alone);
          Calendars.schedule(alone);
          return () -> rule.eSet(feature, text);
        });
  }

  /** A block's hours in a period, or for anything else in the whole horizon. */
  public static Entry hours(TimeBlock block, EObject when) {
    Horizon horizon = (Horizon) block.eContainer();
    Map<Cell, Double> known = known(horizon);
    if (when instanceof Period period) {
      Cell cell = new Cell(period, block);
      return new Entry(
          known.containsKey(cell) ? LocaleNumbers.current().format(known.get(cell)) : "–",
          typed -> read(horizon, cell, typed));
    }
    List<Double> all =
        horizon.getPeriods().stream().map(period -> known.get(new Cell(period, block))).toList();
    return Entry.fixed(
        all.stream().anyMatch(Objects::isNull)
            ? "–"
            : Figures.upTo(all.stream().mapToDouble(each -> each).sum(), 1));
  }

  /** Those that are given, or else those of the calendar. */
  private static Map<Cell, Double> known(Horizon horizon) {
    Map<Cell, Double> known = new HashMap<>();
    List<Cell> cells = Cell.of(horizon);
    Hours.of(horizon)
        .ifPresentOrElse(
            hours ->
                IntStream.range(0, cells.size())
                    .forEach(cell -> known.put(cells.get(cell), hours.get(cell))),
            () -> horizon.getHours().forEach(given -> known.put(Cell.of(given), given.getHours())));
    return known;
  }

  /** Hours are given for all cells or for none, so the first takes the calendar's along. */
  private static Runnable read(Horizon horizon, Cell cell, String typed) {
    if (typed.isBlank()) {
      return () -> horizon.getHours().removeIf(given -> Cell.of(given).equals(cell));
    }
    Map<Cell, Double> known = known(horizon);
    known.put(
        cell,
        new ExpectedUnit(Dimension.NONE, MoneyFormat.of(horizon))
            .read(typed, LocaleNumbers.current()));
    if (known.get(cell) < 0) {
      throw new Refusal("Hours cannot be negative.");
    }
    return () -> {
      horizon.getHours().clear();
      for (Cell each : Cell.of(horizon).stream().filter(known::containsKey).toList()) {
        CellHours given = each.assign(ProcuraFactory.eINSTANCE.createCellHours());
        given.setHours(known.get(each));
        horizon.getHours().add(given);
      }
    };
  }
}
