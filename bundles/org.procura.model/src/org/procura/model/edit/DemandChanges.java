package org.procura.model.edit;

import java.util.ArrayList;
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

  private static final String UNNAMED = "Change of demand";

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

  /** Whether a change has a name that the buyer gave it. */
  public static boolean isNamed(DemandChange change) {
    return change.getName() != null
        && !change.getName().matches(Pattern.quote(plainName(change.getFrom())) + "( \\d+)?");
  }

  /** Sets the start, which may be null. A name that the buyer did not give follows it. */
  public static void start(DemandChange change, String from) {
    if (!isNamed(change)) {
      change.setName(null);
    }
    change.setFrom(from);
    nameTheRest((DemandGenerator) change.eContainer());
  }

  /**
   * Names the other changes after their starts. Numbers would not do, since two branches that each
   * add a change would then give them the same name.
   */
  public static void nameTheRest(DemandGenerator generator) {
    List<DemandChange> rest =
        generator.getChanges().stream().filter(change -> !isNamed(change)).toList();
    List<String> taken = new ArrayList<>();
    generator.getChanges().stream()
        .filter(DemandChanges::isNamed)
        .map(DemandChange::getName)
        .forEach(taken::add);
    for (DemandChange change : rest) {
      String wanted = plainName(change.getFrom());
      String name = wanted;
      for (int number = 2; taken.contains(name); number++) {
        name = wanted + " " + number;
      }
      taken.add(name);
      if (!name.equals(change.getName())) {
        change.setName(name);
      }
    }
  }

  private static String plainName(String from) {
    return from == null ? UNNAMED : UNNAMED + " from " + from;
  }

  /** Adds a change that has no size yet, and is named after its start. */
  public static DemandChange add(DemandGenerator generator, String from) {
    DemandChange change =
        Names.christen(ProcuraFactory.eINSTANCE.createDemandChange(), UNNAMED, Cases.of(generator));
    generator.getChanges().add(change);
    start(change, from);
    return change;
  }

  /** Takes the changes of a period along to its new name, unless that is another period's. */
  static void follow(Period period, String name) {
    if (!isOthers(name, period)) {
      startingWith(period).forEach(change -> start(change, name));
    }
  }

  private static boolean isOthers(String name, Period period) {
    return Cases.of(period).getHorizon().getPeriods().stream()
        .anyMatch(other -> other != period && name.equals(other.getName()));
  }

  /** Those that start with a period that has no date, and so know it only by its name. */
  private static List<DemandChange> startingWith(Period period) {
    return DatedPeriod.parse(period.getName()).isPresent() || isOthers(Labels.name(period), period)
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
        start(change, Labels.name(periods.get(next)));
      } else {
        EcoreUtil.remove(change);
      }
    }
  }
}
