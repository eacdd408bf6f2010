package org.procura.model.kind;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.procura.base.Values;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.Hours;
import org.procura.model.kind.contract.ContractKind;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.kind.onsite.OnSiteKind;
import org.procura.model.kind.ppa.PpaKind;
import org.procura.model.kind.production.ProductionKind;
import org.procura.model.kind.supply.SupplyKind;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.SourceKind;

/** The one list of the kinds of source. */
public final class SourceKinds {
  /** In the order in which palettes, tables and results show them. */
  public static final List<SourceKind<?>> ALL =
      List.of(
          new ContractKind(),
          new ForwardKind(),
          new SupplyKind(),
          new PpaKind(),
          new ProductionKind(),
          new OnSiteKind());

  private SourceKinds() {}

  public static SourceKind<?> of(Source source) {
    return of(source.eClass());
  }

  public static SourceKind<?> of(EClass type) {
    return ALL.stream().filter(kind -> kind.eClass() == type).findFirst().orElseThrow();
  }

  /** The kind with this keyword; none for the market's purchases and sales. */
  public static Optional<SourceKind<?>> named(String keyword) {
    return ALL.stream().filter(kind -> kind.keyword().equals(keyword)).findFirst();
  }

  /** A case's sources, kind by kind. Problems and results use this order. */
  public static List<Source> sources(ProcurementCase root) {
    return ALL.stream().<Source>flatMap(kind -> kind.in(root).stream()).toList();
  }

  /** Those of them that are offers or deals. */
  public static List<Offer> offers(ProcurementCase root) {
    return sources(root).stream().filter(Offer.class::isInstance).map(Offer.class::cast).toList();
  }

  /**
   * Such as "2 contracts" and "1 PPA", for the offers or the rest. Without any, it counts 0 of the
   * first kind.
   */
  public static List<String> counts(ProcurementCase root, boolean offers) {
    List<SourceKind<?>> kinds = ALL.stream().filter(kind -> kind.isOffer() == offers).toList();
    boolean none = kinds.stream().allMatch(kind -> kind.in(root).isEmpty());
    return kinds.stream()
        .filter(kind -> none ? kind == kinds.get(0) : !kind.in(root).isEmpty())
        .map(kind -> kind.count(kind.in(root).size()))
        .toList();
  }

  /** Reads a source of a case back in a supplier's words. */
  public static String caption(Source source) {
    return of(source).caption(source, Cases.of(source));
  }

  /** The cells of a valid case, as its sources see them. */
  public static CaseGrid grid(ProcurementCase root) {
    List<Cell> cells = Cell.of(root.getHorizon());
    Optional<Values> hours = needsHours(root) ? Hours.of(root.getHorizon()) : Optional.empty();
    return new CaseGrid(cells, hours.orElseGet(() -> Values.filled(cells.size(), 1)));
  }

  /** Whether anything in the case depends on the length of its cells. */
  public static boolean needsHours(ProcurementCase root) {
    return Cases.dataFiles(root).size() > root.getScenarioSets().size()
        || root.getSources().stream().anyMatch(source -> of(source).needsHours(source));
  }
}
