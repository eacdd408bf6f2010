package org.procura.model.edit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.DemandChange;
import org.procura.model.DemandGenerator;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcuraFactory;
import org.procura.model.calendar.DatedPeriod;

/** Edits of the changes of consumption that a buyer knows of. */
public final class DemandChanges {
  private static final Pattern PERCENT = Pattern.compile("([-+]?\\d+(?:[.,]\\d{1,2})?)\\s*%?");

  private DemandChanges() {}

  /** Reads such as +15%, 15 or -12,5 %. With at most two decimals, either mark is a decimal one. */
  public static OptionalDouble percent(String text) {
    Matcher number = PERCENT.matcher(text.replace('−', '-').strip());
    return number.matches()
        ? OptionalDouble.of(Double.parseDouble(number.group(1).replace(',', '.')))
        : OptionalDouble.empty();
  }

  /** Such as +15%. */
  public static String size(DemandChange change) {
    return (change.getPercent() > 0 ? "+" : "") + Figures.upTo(change.getPercent(), 2) + "%";
  }

  /** Adds a change that has no size yet. */
  public static DemandChange add(DemandGenerator generator, String name, String from) {
    DemandChange change =
        Names.christen(
            ProcuraFactory.eINSTANCE.createDemandChange(),
            Names.free(name, generator.getChanges()),
            Cases.of(generator));
    change.setFrom(from);
    generator.getChanges().add(change);
    return change;
  }

  /** Those that start with a period that has no date, and so know it only by its name. */
  static List<DemandChange> startingWith(Period period) {
    return DatedPeriod.parse(period.getName()).isPresent()
        ? List.of()
        : Cases.all(Cases.of(period), DemandChange.class).stream()
            .filter(change -> Labels.name(period).equals(change.getFrom()))
            .toList();
  }

  /** Lets the changes of a period that is about to go start with the next, or go with the last. */
  static void release(Period period) {
    List<Period> periods = Cases.of(period).getHorizon().getPeriods();
    int next = periods.indexOf(period) + 1;
    for (DemandChange change : startingWith(period)) {
      if (next < periods.size()) {
        change.setFrom(Labels.name(periods.get(next)));
      } else {
        EcoreUtil.remove(change);
      }
    }
  }
}
