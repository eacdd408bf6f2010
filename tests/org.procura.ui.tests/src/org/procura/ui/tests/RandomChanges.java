package org.procura.ui.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Charge;
import org.procura.model.Commitment;
import org.procura.model.Forward;
import org.procura.model.HedgeStep;
import org.procura.model.Period;
import org.procura.model.PlanningModel;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.RiskSettings;
import org.procura.model.ScenarioSet;
import org.procura.model.Source;
import org.procura.model.TradeSide;
import org.procura.model.calendar.CaseDate;
import org.procura.model.edit.DeliveredEdits;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.NewQuote;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.OfferState;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/** Seeded changes of a case. Most leave it valid, so that it can be solved. */
record RandomChanges(Random random) {
  private static final int SCENARIOS = 6;

  /** A sample with so few scenarios that it solves at once, and with no draws after a solve. */
  static ProcurementCase small(String sample) throws IOException {
    ProcurementCase root =
        sample.equals("autumn")
            ? Bench.autumn()
            : CaseFiles.load(
                Path.of(
                    System.getProperty("procura.root"), "samples", sample, sample + ".procura"));
    for (ScenarioSet set : root.getScenarioSets()) {
      ScenarioTable.Builder table =
          set.getTable().select(IntStream.range(0, SCENARIOS).toArray()).edit();
      IntStream.range(0, SCENARIOS).forEach(each -> table.probability(each, 1.0 / SCENARIOS));
      set.setTable(table.build());
      set.setDrawnFrom(null);
    }
    root.getConsumer().setGenerator(null);
    root.getMarket().setGenerator(null);
    return root;
  }

  void edit(ProcurementCase root) {
    switch (random.nextInt(10)) {
      case 0, 1 -> scaleTerm(root);
      case 2, 3 -> setRisk(root.getRisk());
      case 4 -> scaleDemand(root);
      case 5 -> pick(SourceKinds.offers(root)).setCommitment(pick(Commitment.VALUES));
      case 6 -> duplicateOrDelete(root);
      case 7, 8 -> keepBook(root);
      default -> HorizonEdits.addPeriod(root, null);
    }
  }

  /** Moves the date on, and delivers the periods that have then ended. */
  void passTime(ProcurementCase root) {
    CaseDate before = CaseDate.of(root);
    root.setAsOf(
        before
            .day()
            .orElse(before.horizon().orElseThrow().start())
            .plusDays(random.nextInt(20, 70))
            .toString());
    root.getRisk().setModel(PlanningModel.TWO_STAGE);
    CaseDate date = CaseDate.of(root);
    List<Period> known = DeliveredEdits.periods(root);
    for (Cell cell : Cell.of(root.getHorizon())) {
      if (date.hasEnded(cell.period()) && !known.contains(cell.period())) {
        RealisedValue value = cell.assign(ProcuraFactory.eINSTANCE.createRealisedValue());
        value.setDemand(
            Cases.setWith(root, Quantity.DEMAND)
                .orElseThrow()
                .getTable()
                .value(Quantity.DEMAND, cell.key(), 0));
        value.setBuyPrice(random.nextInt(60, 140));
        DeliveredEdits.own(root).getValues().add(value);
      }
    }
  }

  /** Makes one of the edits that a case sees during its year. */
  void keepBook(ProcurementCase root) {
    switch (random.nextInt(6)) {
      case 0 ->
          ((Charge) SourceEdits.add(root, SourceKinds.of(Literals.CHARGE)))
              .setPerMwh(random.nextInt(1, 30));
      case 1 -> {
        Forward forward = (Forward) SourceEdits.add(root, SourceKinds.of(Literals.FORWARD));
        forward.setPrice(100);
        forward.setSide(pick(TradeSide.VALUES));
      }
      case 2 -> {
        HedgeStep step = ProcuraFactory.eINSTANCE.createHedgeStep();
        step.setMonthsAhead(random.nextInt(12));
        step.setMaximumHedge(pick(List.of(0.7, 1.0)));
        root.getHedgePolicy().removeIf(other -> other.getMonthsAhead() == step.getMonthsAhead());
        root.getHedgePolicy().add(step);
      }
      case 3 -> Optional.ofNullable(root.getDelivered()).ifPresent(ElementEdits::delete);
      case 4 -> pick(SourceKinds.offers(root)).setValidUntil("2020-01-31");
      default ->
          SourceKinds.offers(root).stream()
              .filter(offer -> OfferState.of(offer) == OfferState.LAPSED)
              .forEach(offer -> NewQuote.suggested(offer).applyTo(offer));
    }
  }

  void changeCalendar(ProcurementCase root) {
    if (root.getHorizon().getCalendar() == null) {
      return;
    }
    root.getHorizon()
        .getCalendar()
        .getRules()
        .get(0)
        .setHours(random.nextInt(6, 17) + "-" + random.nextInt(18, 23));
  }

  void rename(ProcurementCase root) {
    ElementEdits.rename(pick(root.getSources()), "Nº " + random.nextInt(100_000) + " <&>");
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Changes any one number of any source. */
  private void scaleTerm(ProcurementCase root) {
    Source source = pick(root.getSources());
    List<EObject> holders = new ArrayList<>(List.of(source));
    source.eAllContents().forEachRemaining(holders::add);
    EObject holder = pick(holders);
    List<EAttribute> numbers =
        holder.eClass().getEAllAttributes().stream()
            .filter(each -> holder.eIsSet(each) && holder.eGet(each) instanceof Double)
            .toList();
    if (!numbers.isEmpty()) {
      EAttribute number = pick(numbers);
      holder.eSet(number, (Double) holder.eGet(number) * pick(List.of(0.5, 0.9, 1.1)));
    }
  }

  private void setRisk(RiskSettings risk) {
    switch (random.nextInt(6)) {
      case 0 -> risk.setReliability(pick(List.of(0.5, 0.8, 1.0)));
      case 1 -> risk.setConfidence(pick(List.of(0.5, 0.75, 0.95)));
      case 2 -> risk.setCostWeight(pick(List.of(0.0, 0.3, 1.0)));
      case 3 -> risk.setMaxContracts(random.nextInt(1, 5));
      case 4 -> risk.setMaximumHedge(pick(List.of(0.6, 0.9, 1.5)));
      default -> risk.setModel(pick(PlanningModel.VALUES));
    }
  }

  private void scaleDemand(ProcurementCase root) {
    ScenarioSet set = Cases.setWith(root, Quantity.DEMAND).orElseThrow();
    var cell = pick(Cell.keys(root.getHorizon()));
    int scenario = random.nextInt(SCENARIOS);
    double demand = set.getTable().value(Quantity.DEMAND, cell, scenario);
    set.setTable(set.getTable().edit().set(Quantity.DEMAND, cell, scenario, demand * 1.3).build());
  }

  private void duplicateOrDelete(ProcurementCase root) {
    Source source = pick(root.getSources());
    if (SourceKinds.offers(root).size() > 2 && random.nextBoolean()) {
      ElementEdits.delete(source);
    } else {
      ElementEdits.duplicate(source);
    }
  }
}
