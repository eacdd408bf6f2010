package org.procura.model.edit;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.DemandChange;
import org.procura.model.DemandGenerator;
import org.procura.model.ProcuraFactory;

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
}
