package org.procura.model.edit;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ClassNotes;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.Offer;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionTerm;
import org.procura.model.ProductionUnit;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.SourceKind;

/** Adds sources to a case, and removes them. */
public final class SourceEdits {
  private static final ProcuraFactory FACTORY = ProcuraFactory.eINSTANCE;

  private SourceEdits() {}

  /** Adds a source of any kind, with a name such as "Forward 1" and no price yet. */
  public static Source add(ProcurementCase root, SourceKind<?> kind) {
    return add(root, kind.create(root), kind.label() + " 1");
  }

  /** Adds a source under the wanted name or the next free one, after the others of its kind. */
  public static <S extends Source> S add(ProcurementCase root, S source, String name) {
    List<Source> sources = root.getSources();
    int rank = SourceKinds.ALL.indexOf(SourceKinds.of(source));
    int place = sources.size();
    while (place > 0 && SourceKinds.ALL.indexOf(SourceKinds.of(sources.get(place - 1))) > rank) {
      place--;
    }
    sources.add(place, Names.christen(source, Names.free(name, sources), root));
    return source;
  }

  /** A source, and then its numbers by cell. */
  static List<EObject> parts(Source source) {
    return Stream.<EObject>concat(Stream.of(source), ClassNotes.cellValues(source).stream())
        .toList();
  }

  /** Removes a source. The deals that were signed from it stay. */
  public static void remove(Source source) {
    for (Offer deal : SourceKinds.offers(Cases.of(source))) {
      if (deal.getSignedFrom() == source) {
        deal.setSignedFrom(null);
        deal.setSignedQuote(null);
      }
    }
    EcoreUtil.remove(source);
  }

  /** A contract with the same numbers in every cell. */
  public static Contract addContract(
      ProcurementCase root, String name, double fixedCost, double price, double min, double max) {
    Contract contract = FACTORY.createContract();
    contract.setFixedCost(fixedCost);
    for (Cell cell : Cell.of(root.getHorizon())) {
      ContractTerm term = cell.assign(FACTORY.createContractTerm());
      term.setPrice(price);
      term.setMinimum(min);
      term.setMaximum(max);
      contract.getTerms().add(term);
    }
    return add(root, contract, name);
  }

  public static ProductionUnit addUnit(
      ProcurementCase root, String name, double capacity, double cost) {
    ProductionUnit unit = FACTORY.createProductionUnit();
    for (Cell cell : Cell.of(root.getHorizon())) {
      ProductionTerm term = cell.assign(FACTORY.createProductionTerm());
      term.setCapacity(capacity);
      term.setCost(cost);
      unit.getTerms().add(term);
    }
    return add(root, unit, name);
  }
}
