package org.procura.model.kind.production;

import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.ProductionUnit;
import org.procura.model.calendar.CaseDate;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.Phrases;
import org.procura.model.source.SourceKind;
import org.procura.model.source.TypicalValues;
import org.procura.model.source.Wording;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.Tariff;

/**
 * A unit's decisions are its MWh in each cell. Alone among the sources, they may be sold in
 * advance.
 */
public final class ProductionKind extends SourceKind<ProductionUnit> {
  public ProductionKind() {
    super(ProductionUnit.class, Literals.PRODUCTION_UNIT);
  }

  @Override
  protected void start(ProductionUnit unit, TypicalValues typical) {
    double capacity = typical.volume(0.2);

    for (Cell cell : typical.cells()) {
      ProductionTerm term = cell.assign(ProcuraFactory.eINSTANCE.createProductionTerm());
      term.setCapacity(capacity);

      unit.getTerms().add(term);
    }
  }

  @Override
  protected Wording describe(ProductionUnit unit, ProcurementCase root) {
    double most = unit.getTerms().stream().mapToDouble(ProductionTerm::getCapacity).sum();
    String price =
        Phrases.prices(
            unit.getTerms().stream()
                .filter(ProductionTerm::isSetCost)
                .mapToDouble(ProductionTerm::getCost),
            root);
    String size = Phrases.amounts(0, Math.rint(most)) + " MWh";
    return new Wording(Phrases.priced(price, "for", size), price, size, "");
  }

  @Override
  protected Sizes sizes(ProductionUnit unit, CaseGrid grid) {
    CaseDate date = CaseDate.of(Cases.of(unit));
    return Sizes.byCell(
        grid.each(
            unit.getTerms(), term -> date.hasBegun(term.getPeriod()) ? term.getProduced() : 0),
        grid.each(
            unit.getTerms(),
            term -> date.hasBegun(term.getPeriod()) ? term.getProduced() : term.getCapacity()));
  }

  @Override
  protected Delivery delivery(ProductionUnit unit, CaseGrid grid) {
    return Delivery.even(Delivery.Route.OWN, grid.all(1));
  }

  @Override
  protected Tariff tariff(ProductionUnit unit, CaseGrid grid) {
    return new FixedPrices(grid.each(unit.getTerms(), ProductionTerm::getCost));
  }
}
