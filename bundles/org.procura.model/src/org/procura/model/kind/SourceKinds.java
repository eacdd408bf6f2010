package org.procura.model.kind;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.procura.base.Refusal;
import org.procura.base.Values;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ClassNotes;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.Hours;
import org.procura.model.kind.charge.ChargeKind;
import org.procura.model.kind.contract.ContractKind;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.kind.onsite.OnSiteKind;
import org.procura.model.kind.ppa.PpaKind;
import org.procura.model.kind.production.ProductionKind;
import org.procura.model.kind.supply.SupplyKind;
import org.procura.model.meta.Field;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.SourceKind;
import org.procura.problem.source.SourceTerms;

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
          new OnSiteKind(),
          new ChargeKind());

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
   * Such as "2 contracts" and "1 PPA", for the offers or the own plants. Without any, it counts 0
   * of the first kind.
   */
  public static List<String> counts(ProcurementCase root, boolean offers) {
    List<SourceKind<?>> kinds =
        ALL.stream().filter(kind -> kind.isOffer() == offers && !kind.isCharge()).toList();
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
    CaseGrid plain = new CaseGrid(cells, hours.orElseGet(() -> Values.filled(cells.size(), 1)));
    return new CaseGrid(
        cells,
        plain.hours(),
        sources(root).stream()
            .filter(source -> of(source).isCharge())
            .map(charge -> of(charge).terms(charge, plain).tariff())
            .toList());
  }

  /**
   * The terms of a source in a case that may be invalid, as if each cell had one hour. Nothing if
   * it lacks a cell.
   */
  public static Optional<SourceTerms> sketch(Source source) {
    List<Cell> cells = Cell.of(Cases.of(source).getHorizon());
    return !ClassNotes.isByCell(source.eClass())
            || Cell.index(ClassNotes.cellValues(source)).keySet().containsAll(cells)
        ? Optional.of(of(source).terms(source, new CaseGrid(cells, Values.filled(cells.size(), 1))))
        : Optional.empty();
  }

  /** The plants of the shapes that the case's sources name. */
  public static List<String> plants(ProcurementCase root) {
    return plants(root.getSources().stream());
  }

  /** Those that deliver in a period that has begun, in which an unsigned offer no longer can. */
  public static List<String> plantsDelivering(Period begun) {
    return plants(
        Cases.of(begun).getSources().stream()
            .filter(source -> !(source instanceof Offer) || Deals.isDeal(source))
            .filter(
                source -> DeliveryTerm.of(source).map(term -> term.covers(begun)).orElse(true)));
  }

  private static List<String> plants(Stream<Source> sources) {
    return sources
        .flatMap(
            source ->
                Field.of(source.eClass()).stream()
                    .filter(Field::namesPlant)
                    .map(field -> String.valueOf(source.eGet(field.feature()))))
        .distinct()
        .toList();
  }

  /** Whether anything in the case depends on the length of its cells. */
  public static boolean needsHours(ProcurementCase root) {
    return Cases.dataFiles(root).size() > root.getScenarioSets().size()
        || root.getSources().stream().anyMatch(source -> of(source).needsHours(source));
  }

  /**
   * The one that a user means by a name.
   *
   * @throws Refusal if there is none, or several
   */
  public static <S extends Source> S named(List<S> sources, String name) {
    List<S> found = sources.stream().filter(source -> name.equals(source.getName())).toList();
    if (found.size() != 1) {
      throw new Refusal(
          "The case has "
              + (found.isEmpty() ? "no offer" : "several offers")
              + " called \""
              + name
              + "\""
              + sources.stream()
                  .map(Source::getName)
                  .filter(name::equalsIgnoreCase)
                  .filter(other -> !other.equals(name))
                  .findFirst()
                  .map(other -> ", but one called \"" + other + "\"")
                  .orElse(""));
    }
    return found.get(0);
  }
}
