package org.procura.scenarios.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.DemandGenerator;
import org.procura.model.Generator;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.LevelProcess;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.FittedSpan;
import org.procura.model.calendar.KnownChange;
import org.procura.model.calendar.Observation;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Generators;

/**
 * Fits a generator again once more history is known, and keeps what its user stated by hand.
 *
 * <p>A case holds the history of its last fit, as realised years. That fit is repeated first, and
 * whatever the generator has otherwise than the repeat must have been stated.
 */
public final class Refresh {
  /**
   * The case keeps its history rounded, so a repeat may miss a parameter and a mean by these
   * shares.
   */
  private static final double SAME_PARAMETER = 0.03;

  private static final double SAME_MEAN = 0.005;
  private static final double SAME_ZERO = 0.002;

  private final Quantity quantity;
  private final Map<EAttribute, Object> stated = new LinkedHashMap<>();
  private final Map<CellKey, Double> statedMeans = new HashMap<>();

  /** Null where the last fit cannot be repeated. */
  private KeptHistory history;

  private FittedSpan span;

  /** Takes a valid case that has this generator. */
  public Refresh(ProcurementCase root, Quantity quantity) {
    this.quantity = quantity;
    Generator generator = new Generators(root).get(quantity);
    Optional<FittedSpan> found = FittedSpan.of(generator);
    if (found.isEmpty() || root.getHorizon().getCalendar() == null) {
      return;
    }
    DatedHorizon frame =
        DatedHorizon.of(root)
            .running(generator instanceof PriceGenerator prices && prices.getLead() < 1);
    KeptHistory kept = new KeptHistory(root, quantity, frame);
    List<Observation> fitted =
        kept.cells().stream().filter(cell -> found.get().contains(cell.period())).toList();
    if (frame.periods().size() < frame.length().perYear()) {
      return;
    }
    // The user may have chosen another process since, and any fit to one year leaves the paper's.
    LevelProcess own = generator.getProcess();
    if (findStated(root, fitted, frame, own)) {
      if (areMostMeansStated(generator)
          && Generators.processes(quantity).stream()
              .filter(other -> other != own)
              .noneMatch(
                  other ->
                      findStated(root, fitted, frame, other) && !areMostMeansStated(generator))) {
        findStated(root, fitted, frame, own);
      }
      history = kept;
      span = found.get();
    }
  }

  /** Repeats the last fit as one of this process, and says whether that could be done. */
  private boolean findStated(
      ProcurementCase root, List<Observation> cells, DatedHorizon frame, LevelProcess process) {
    Generator generator = new Generators(root).get(quantity);
    stated.clear();
    statedMeans.clear();
    try {
      Generator free = repeated(root, cells, frame, process);
      Generator repeat = free;
      if (differs(generator, repeat, Literals.DEMAND_GENERATOR__GROWTH, SAME_PARAMETER)) {
        stated.put(Literals.DEMAND_GENERATOR__GROWTH, ((DemandGenerator) generator).getGrowth());
        repeat = repeated(root, cells, frame, process);
      }
      noteDifferences(generator, repeat);
      // A growth that was typed after the fit has moved none of its other numbers.
      statedMeans.keySet().retainAll(otherMeans(generator, free).keySet());
      stated.keySet().removeIf(each -> !differs(generator, free, each, SAME_PARAMETER));
      return FittedSpan.of(repeat).equals(FittedSpan.of(generator));
    } catch (Refusal tooLittleKept) {
      return false;
    }
  }

  private boolean areMostMeansStated(Generator generator) {
    return 2 * statedMeans.size() > ClassNotes.cellValues(generator).size();
  }

  /**
   * Fits the generator of the same case, whose date and horizon may be others now. One that was not
   * fitted keeps its numbers.
   *
   * @param later new history; what it has of the time before the last fit's end is left alone, so
   *     that periods stay left out
   */
  public void applyTo(
      ProcurementCase root,
      List<Observation> later,
      Consumer<String> changes,
      Consumer<String> warnings) {
    Generator generator = new Generators(root).get(quantity);
    String name = "The " + Labels.lower(Labels.kind(generator));
    if (history == null) {
      startAfterDelivered(root, generator);
      warnings.accept(
          name
              + " keeps its numbers, because the case does not hold a history that they were fitted to.");
      return;
    }
    DatedHorizon frame = DatedHorizon.of(root);
    later.stream().filter(cell -> cell.period().compareTo(span.last()) > 0).forEach(history::add);
    history.addDelivered(root, frame);
    // A year that is kept for back-tests may lie before the fit, or in the case's own future.
    LocalDate today = CaseDate.of(root).day().orElseThrow();
    Map<Boolean, List<Observation>> known =
        history.cells().stream()
            .collect(Collectors.partitioningBy(cell -> counts(cell.period(), today, frame)));
    if (generator instanceof DemandGenerator demand) {
      double[] factors = KnownChange.factors(demand, root.getHorizon());
      DemandFit fit = demandFit(known.get(true), frame, demand.getProcess());
      fit.steps(period -> !DemandFit.namesStep(demand.getOrigin(), period)).forEach(warnings);
      fit.applyTo(root);
      foldChanges(demand, root.getHorizon(), factors);
    } else {
      PriceFit.of(known.get(true), List.of(), frame, generator.getProcess()).applyTo(root);
    }
    if (!known.get(false).isEmpty()) {
      new RealisedFit(UsableHistory.of(known.get(false)), quantity, frame, false).applyTo(root);
    }
    stated.forEach(generator::eSet);
    int means = 0;
    for (CellValue cell : ClassNotes.cellValues(generator)) {
      if (statedMeans.containsKey(Cell.of(cell).key())) {
        cell.eSet(mean(cell), statedMeans.get(Cell.of(cell).key()));
        means++;
      }
    }
    List<String> kept =
        new ArrayList<>(
            stated.keySet().stream().map(each -> Labels.words(each.getName())).toList());
    if (means > 0) {
      kept.add("the means of " + Figures.count(means, "cell"));
    }
    changes.accept(
        name
            + " is fitted again, to "
            + UsableHistory.of(known.get(true)).span().words()
            + "."
            + (kept.isEmpty()
                ? ""
                : " It keeps what was stated by hand: " + String.join(", ", kept) + "."));
  }

  private boolean counts(DatedPeriod period, LocalDate today, DatedHorizon frame) {
    return period.compareTo(span.first()) >= 0
        && (!period.end().isAfter(today)
            || period.compareTo(span.last()) <= 0 && period.compareTo(frame.first()) < 0);
  }

  private Generator repeated(
      ProcurementCase root, List<Observation> cells, DatedHorizon frame, LevelProcess process) {
    ProcurementCase copy = EcoreUtil.copy(root);
    Generator like = new Generators(root).get(quantity);
    (like instanceof DemandGenerator demand
            ? demandFit(cells, frame.knowing(KnownChange.fitted(demand)), process)
            : repeatedPrices(((PriceGenerator) like).getShift(), cells, frame, process))
        .applyTo(copy);
    return new Generators(copy).get(quantity);
  }

  private DemandFit demandFit(List<Observation> cells, DatedHorizon frame, LevelProcess process) {
    return new DemandFit(
        cells, List.of(), frame, process, (Double) stated.get(Literals.DEMAND_GENERATOR__GROWTH));
  }

  /** A shift that a fit may take was not stated, even if today's fit would choose another. */
  private static PriceFit repeatedPrices(
      double shift, List<Observation> cells, DatedHorizon frame, LevelProcess process) {
    UsableHistory usable = UsableHistory.of(cells);
    return Arrays.stream(PriceFit.shifts(usable)).anyMatch(each -> each == shift)
        ? new PriceFit(usable, frame, process, shift)
        : PriceFit.of(cells, List.of(), frame, process);
  }

  /**
   * A mean that was stated by hand must take in the known changes that a fit has just made past, as
   * the fitted means have.
   */
  private void foldChanges(DemandGenerator generator, Horizon horizon, double[] before) {
    double[] after = KnownChange.factors(generator, horizon);
    for (Cell cell : Cell.of(horizon)) {
      int period = horizon.getPeriods().indexOf(cell.period());
      if (before[period] != after[period]) {
        statedMeans.computeIfPresent(
            cell.key(),
            (key, mean) -> UsableHistory.round(mean * before[period] / after[period], 3));
      }
    }
  }

  private void noteDifferences(Generator generator, Generator repeat) {
    for (EAttribute attribute : generator.eClass().getEAllAttributes()) {
      // These count from the history to the horizon, so they cannot stay when either moves.
      boolean counts =
          attribute == Literals.PRICE_GENERATOR__LEAD
              || attribute == Literals.DEMAND_GENERATOR__KNOWN_YEARS
              || attribute == Literals.DEMAND_GENERATOR__GROWTH_YEARS;
      if (!counts && differs(generator, repeat, attribute, SAME_PARAMETER)) {
        stated.put(attribute, generator.eGet(attribute));
      }
    }
    statedMeans.putAll(otherMeans(generator, repeat));
  }

  private static Map<CellKey, Double> otherMeans(Generator generator, Generator repeat) {
    Map<CellKey, Double> means = new HashMap<>();
    Map<CellKey, CellValue> repeats = new HashMap<>();
    ClassNotes.cellValues(repeat).forEach(cell -> repeats.put(Cell.of(cell).key(), cell));
    for (CellValue cell : ClassNotes.cellValues(generator)) {
      if (differs(cell, repeats.get(Cell.of(cell).key()), mean(cell), SAME_MEAN)) {
        means.put(Cell.of(cell).key(), (Double) cell.eGet(mean(cell)));
      }
    }
    return means;
  }

  private static boolean differs(EObject own, EObject repeat, EAttribute attribute, double share) {
    if (!own.eClass().getEAllAttributes().contains(attribute)
        || attribute.getEAttributeType().getInstanceClass() == String.class
        || !own.eIsSet(attribute) && attribute.isUnsettable()) {
      return false;
    }
    return own.eGet(attribute) instanceof Double value
        ? Math.abs(value - (Double) repeat.eGet(attribute)) > SAME_ZERO + share * Math.abs(value)
        : !own.eGet(attribute).equals(repeat.eGet(attribute));
  }

  private static EAttribute mean(CellValue cell) {
    return (EAttribute) cell.eClass().getEStructuralFeature("mean");
  }

  /** The fan of prices opens after the last period that is known. */
  private static void startAfterDelivered(ProcurementCase root, Generator generator) {
    if (generator instanceof PriceGenerator prices && root.getDelivered() != null) {
      root.getDelivered().getValues().stream()
          .mapToInt(value -> root.getHorizon().getPeriods().indexOf(value.getPeriod()))
          .max()
          .ifPresent(last -> prices.setLead(-last));
    }
  }
}
