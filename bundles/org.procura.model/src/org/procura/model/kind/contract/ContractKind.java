package org.procura.model.kind.contract;

import java.util.function.ToDoubleFunction;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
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

/** A contract's decisions are its MWh in each cell, delivered evenly at that cell's price. */
public final class ContractKind extends SourceKind<Contract> {
  /** Sums of volumes closer than this are equal. */
  private static final double ROUNDING = 1e-7;

  public ContractKind() {
    super(Contract.class, Literals.CONTRACT);
  }

  @Override
  protected void start(Contract contract, TypicalValues typical) {

    double most = typical.volume(0.5);
    CaseDate date = CaseDate.of(typical.root());
    contract.setFixedCost(0);
    for (Cell cell : typical.cells()) {
      ContractTerm term = cell.assign(ProcuraFactory.eINSTANCE.createContractTerm());

      term.setMinimum(0);
      term.setMaximum(date.hasBegun(cell.period()) ? 0 : most);
      contract.getTerms().add(term);
    }
  }

  @Override
  protected Wording describe(Contract contract, ProcurementCase root) {
    double least = Math.max(contract.getTotalMinimum(), sum(contract, ContractTerm::getMinimum));
    double most = Math.min(totalMost(contract), sum(contract, ContractTerm::getMaximum));
    String price =
        Phrases.prices(
            contract.getTerms().stream()
                .filter(ContractTerm::isSetPrice)
                .mapToDouble(ContractTerm::getPrice),
            root);
    String size = Phrases.amounts(Math.rint(least), Math.rint(most)) + " MWh";
    return new Wording(
        Phrases.sentence(contract, root, Phrases.priced(price, "for", size)),
        price,
        size,
        Phrases.sentence(contract, root));
  }

  @Override
  protected void inspect(Contract contract, Faults faults) {
    double least = sum(contract, ContractTerm::getMinimum);
    double most = sum(contract, ContractTerm::getMaximum);
    if (contract.getTotalMinimum() > Math.max(0, most) + ROUNDING) {
      faults.add(
          Literals.CONTRACT__TOTAL_MINIMUM,
          "the least in all ("
              + Figures.exact(contract.getTotalMinimum())
              + " MWh) is above what the cells' maxima allow ("
              + Figures.upTo(most, 6)
              + " MWh)");
    }
    if (totalMost(contract) < least - ROUNDING) {
      faults.add(
          Literals.CONTRACT__TOTAL_MAXIMUM,
          "the most in all ("
              + Figures.exact(totalMost(contract))
              + " MWh) is below what the cells' minima ask for ("
              + Figures.upTo(least, 6)
              + " MWh)");
    }
  }

  @Override
  protected Sizes sizes(Contract contract, CaseGrid grid) {
    return Sizes.byCell(
            grid.each(contract.getTerms(), ContractTerm::getMinimum),
            grid.each(contract.getTerms(), ContractTerm::getMaximum))
        .withTotals(contract.getTotalMinimum(), totalMost(contract));
  }

  @Override
  protected Delivery delivery(Contract contract, CaseGrid grid) {
    return Delivery.even(Delivery.Route.PHYSICAL, grid.all(1));
  }

  @Override
  protected Tariff tariff(Contract contract, CaseGrid grid) {
    return new FixedPrices(grid.each(contract.getTerms(), ContractTerm::getPrice));
  }

  private static double totalMost(Contract contract) {
    return contract.isSetTotalMaximum() ? contract.getTotalMaximum() : Double.POSITIVE_INFINITY;
  }

  private static double sum(Contract contract, ToDoubleFunction<ContractTerm> volume) {
    return contract.getTerms().stream().mapToDouble(volume).sum();
  }
}
