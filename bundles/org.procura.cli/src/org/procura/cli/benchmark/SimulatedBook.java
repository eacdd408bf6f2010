package org.procura.cli.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cell;
import org.procura.model.Charge;
import org.procura.model.Delivered;
import org.procura.model.DemandCell;
import org.procura.model.Forward;
import org.procura.model.HedgeStep;
import org.procura.model.Offer;
import org.procura.model.PeakSpan;
import org.procura.model.Period;
import org.procura.model.PowerOffer;
import org.procura.model.Ppa;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.Supply;
import org.procura.model.TradeSide;
import org.procura.model.VolumeSpan;
import org.procura.model.edit.Names;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.model.table.CellKey;
import org.procura.model.table.ShapeTable;

/**
 * The simulated tender over three years, nine months on. Those months are delivered hour by hour.
 * It has two charges, a hedge policy, and 44 live offers, of which two are bids to sell back. Its
 * deals are small tranches of forwards and, one in twenty, of PPAs.
 *
 * @param years how many scenarios there are
 */
record SimulatedBook(int deals, int years, long seed) {
  private static final ProcuraFactory FACTORY = ProcuraFactory.eINSTANCE;
  private static final int DELIVERED = 9;

  /** All deals together hedge about this many MW. */
  private static final double HELD = 2;

  ProcurementCase create() {
    Random random = new Random(seed);
    ProcurementCase root = new SimulatedTender(44, years, 3, 1, seed).create();
    List<Period> periods = root.getHorizon().getPeriods();
    List<Offer> quoted = SourceKinds.offers(root);
    for (Offer offer : quoted) {
      if (!(offer instanceof Forward)) {
        DeliveryTerm.of(offer).orElseThrow().set(periods.get(12), periods.get(35));
      }
      if (offer instanceof Supply supply && supply.isSetVolume()) {
        supply.setVolume(Math.rint(supply.getVolume() / 3));
        supply.setVolumePer(VolumeSpan.YEAR);
      }
    }
    for (int month = 12; month < 15; month++) {
      add(root, SimulatedTender.forward(root.getHorizon(), month, 1, false));
      add(root, SimulatedTender.forward(root.getHorizon(), month, 1, true));
    }
    SimulatedTender.quote(root, random);
    addDeals(root, quoted, random);
    root.setAsOf("2027-10-01");
    root.getSources()
        .removeAll(
            quoted.stream().filter(offer -> OfferState.of(offer) == OfferState.LAPSED).toList());
    for (Forward forward :
        SourceKinds.offers(root).stream()
            .filter(offer -> offer.getName().matches("Base 2027-1[01]"))
            .map(Forward.class::cast)
            .toList()) {
      forward.setSide(TradeSide.SELL);
      forward.setPrice(Math.rint(95 * forward.getPrice()) / 100);
    }
    deliver(root);
    addCharges(root);
    addStep(root, 0, 0.6);
    addStep(root, 12, 0.2);
    return root;
  }

  private void addDeals(ProcurementCase root, List<Offer> quoted, Random random) {
    for (int number = 1; number <= deals; number++) {
      Class<? extends PowerOffer> kind = number % 20 == 0 ? Ppa.class : Forward.class;
      List<Offer> choice = quoted.stream().filter(kind::isInstance).toList();
      PowerOffer deal = kind.cast(EcoreUtil.copy(choice.get(random.nextInt(choice.size()))));
      deal.unsetLot();
      deal.setFixedCost(0);
      deal.setMinimum(12 * HELD / deals);
      deal.setMaximum(deal.getMinimum());
      deal.setSignedOn("2026-12-01");
      SourceEdits.add(root, deal, "Deal " + number);
    }
  }

  /** Demand and prices came as expected, in the hours of the last shape. */
  private static void deliver(ProcurementCase root) {
    Delivered delivered = Names.christen(FACTORY.createDelivered(), "Delivered", root);
    ShapeTable shapes = root.getShapes().getTable();
    Map<CellKey, ShapeTable.Rows> steps = new HashMap<>();
    for (int place = 0; place < DELIVERED * root.getHorizon().getBlocks().size(); place++) {
      DemandCell expected = root.getConsumer().getGenerator().getCells().get(place);
      RealisedValue value = Cell.of(expected).assign(FACTORY.createRealisedValue());
      value.setDemand(expected.getMean());
      value.setBuyPrice(root.getMarket().getGenerator().getCells().get(place).getMean());
      delivered.getValues().add(value);
      CellKey cell = Cell.of(expected).key();
      steps.put(cell, shapes.cells(shapes.names().get(shapes.names().size() - 1)).get(cell));
    }
    delivered.setShapes(FACTORY.createShapeSet());
    delivered.getShapes().setTable(ShapeTable.EMPTY.with("Delivered", steps));
    root.setDelivered(delivered);
  }

  private static void addCharges(ProcurementCase root) {
    Charge levy = SourceEdits.add(root, FACTORY.createCharge(), "Levy");
    levy.setPerMwh(20);
    Charge network = SourceEdits.add(root, FACTORY.createCharge(), "Network");
    network.setPerKw(120);
    network.setPeakOver(PeakSpan.YEAR);
  }

  private static void addStep(ProcurementCase root, int monthsAhead, double least) {
    HedgeStep step = FACTORY.createHedgeStep();
    step.setMonthsAhead(monthsAhead);
    step.setMinimumHedge(least);
    root.getHedgePolicy().add(step);
  }

  private static void add(ProcurementCase root, Forward forward) {
    SourceEdits.add(root, forward, forward.getName());
  }
}
