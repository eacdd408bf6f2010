package org.procura.model.validation.rules;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Offer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.Deals;
import org.procura.model.source.SourceKind;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/**
 * Warns of a price or a volume that looks like a slip of the decimal mark or the unit: one that is
 * far both from its neighbours and from the market or the demand. It goes by the dimensions of
 * fields, so it holds for every kind of source.
 */
public final class OutliersRule implements ValidationRule {
  private static final double PRICE_FACTOR = 5;
  private static final double VOLUME_FACTOR = 50;

  /** So far from the market or the demand, a number is suspect whatever its neighbours are. */
  private static final double LONE_FACTOR = 50;

  private static final int MOST_OF_ONE_FIELD = 12;

  @Override
  public boolean onlyWarns() {
    return true;
  }

  @Override
  public void check(ProcurementCase root, Findings findings) {
    Yardsticks yardsticks = new Yardsticks(root);
    for (SourceKind<?> kind : SourceKinds.ALL) {
      List<? extends Source> sources = kind.in(root);
      List<? extends Source> priced =
          sources.stream().filter(source -> !hasSpread(source)).toList();
      for (Field field : Field.of(kind.eClass())) {
        compare(field, isPrice(field) ? priced : sources, yardsticks, findings);
      }
      for (Source source : sources) {
        List<CellValue> values = ClassNotes.cellValues(source);
        for (Field field : values.isEmpty() ? List.<Field>of() : Field.of(values.get(0).eClass())) {
          if (!isPrice(field) || !hasSpread(source)) {
            compare(field, values, yardsticks, findings);
          }
        }
      }
    }
    root.getScenarioSets()
        .forEach(
            set ->
                Cases.quantities(set.getKind())
                    .forEach(quantity -> compareScenarios(set, quantity, findings)));
  }

  private static boolean isPrice(Field field) {
    return field.dimension() == Dimension.PRICE;
  }

  /** The sizes of a deal that was signed on an offer were not typed, and lie within its limits. */
  private static boolean isSigned(EObject element) {
    return (element instanceof Offer ? element : element.eContainer()) instanceof Offer deal
        && Deals.isDeal(deal)
        && deal.getSignedFrom() != null;
  }

  private static boolean hasSpread(Source source) {
    return Field.of(source.eClass()).stream()
        .flatMap(field -> field.spreadWith().stream())
        .anyMatch(weight -> weight.number(source) != 0);
  }

  /** Compares one field among the cells of a source, or among the sources of a kind. */
  private static void compare(
      Field field, List<? extends EObject> elements, Yardsticks yardsticks, Findings findings) {
    // A price that may be left out, such as a penalty, is a surcharge.
    if (!field.isNumber() || isPrice(field) && !field.isRequired()) {
      return;
    }
    List<? extends EObject> given =
        elements.stream()
            .filter(each -> isPrice(field) || !isSigned(each))
            .filter(each -> field.number(each) > 0 && Findings.usable(field.number(each)))
            .toList();
    double[] sorted = given.stream().mapToDouble(field::number).sorted().toArray();
    double factor = isPrice(field) ? PRICE_FACTOR : VOLUME_FACTOR;
    int said = 0;
    for (EObject element : given) {
      double value = field.number(element);
      double yardstick = yardsticks.of(field.dimension(), element);
      double others = medianWithout(sorted, value);
      int side = side(value, others, factor);
      boolean apart =
          side != 0 && side == side(value, yardstick, isPrice(field) || side < 0 ? factor : 1);
      // Where all cells are wrong alike, one warning says it.
      boolean lone = isLone(field, element, yardstick) && (said == 0 || element instanceof Source);
      if ((apart || lone) && said++ < MOST_OF_ONE_FIELD) {
        String unit = " " + field.dimension().unit(MoneyFormat.of(element));
        findings.warning(
            element,
            field.feature(),
            "the "
                + field.words()
                + " ("
                + Figures.exact(value)
                + unit
                + ") is far from "
                + (apart
                    ? "its neighbours (about " + Figures.upTo(others, 2) + unit + ") and "
                    : "")
                + (isPrice(field) ? "the market (" : "the demand (")
                + Figures.upTo(yardstick, 2)
                + unit
                + "). Check its decimal mark and its unit");
      }
    }
  }

  /** A huge upper limit only means none, and a plant of one's own may cost next to nothing. */
  private static boolean isLone(Field field, EObject element, double yardstick) {
    int side = side(field.number(element), yardstick, LONE_FACTOR);
    boolean offered = element instanceof Offer || element.eContainer() instanceof Offer;
    return isPrice(field)
        ? side > 0 || side < 0 && offered
        : side > 0 && field.limit() != Field.Limit.MOST && field.limit() != Field.Limit.TOTAL;
  }

  /** 1 for far above, -1 for far below, and 0 for near or for nothing to compare with. */
  private static int side(double value, double reference, double factor) {
    return !(reference > 0)
        ? 0
        : value > reference * factor ? 1 : value < reference / factor ? -1 : 0;
  }

  private static double medianWithout(double[] sorted, double value) {
    int middle = (sorted.length - 2) / 2;
    return sorted.length < 2 ? Double.NaN : sorted[value <= sorted[middle] ? middle + 1 : middle];
  }

  /**
   * Scenarios differ widely by design, so only a number beyond all the rest of its table counts.
   */
  private static void compareScenarios(ScenarioSet set, Quantity quantity, Findings findings) {
    ScenarioTable table = Cases.table(set);
    List<Cell> cells = Cell.of(Cases.of(set).getHorizon());
    double typical =
        cells.stream()
            .mapToDouble(cell -> Yardsticks.median(table.column(quantity, cell.key())))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
    for (Cell cell : cells) {
      double[] column = table.column(quantity, cell.key());
      for (int row = 0; row < column.length; row++) {
        if (Findings.usable(column[row]) && side(Math.abs(column[row]), typical, LONE_FACTOR) > 0) {
          findings.warning(
              set,
              Literals.SCENARIO_SET__TABLE,
              "the "
                  + quantity.label()
                  + " of scenario \""
                  + table.names().get(row)
                  + "\" in "
                  + cell.label()
                  + " ("
                  + Figures.exact(column[row])
                  + ") is far from the others. Check its decimal mark and its unit");
          return;
        }
      }
    }
  }
}
