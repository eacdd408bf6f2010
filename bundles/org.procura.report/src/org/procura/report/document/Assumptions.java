package org.procura.report.document;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Cases;
import org.procura.model.DemandGenerator;
import org.procura.model.Period;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
import org.procura.model.text.Labels;
import org.procura.model.text.MoneyFormat;
import org.procura.report.listing.Field;
import org.procura.report.listing.Listing;
import org.procura.report.risk.GeneratorWords;
import org.procura.study.SolvedCase;

/** What a plan takes for granted. */
final class Assumptions {
  private Assumptions() {}

  static Listing of(SolvedCase solved) {
    ProcurementCase root = solved.root();
    Result result = solved.result();
    RunSettings settings = result.getSettings();
    Listing listing = new Listing("Assumptions", "Assumption", "Value", "Meaning");
    if ("chance".equals(result.getModel())) {
      listing.add(
          "Reliability (α)",
          Field.plain(settings.getReliability()),
          Field.of(
              "The chance asked for that demand is covered in every period and block at once."));
    }
    listing.add(
        "Confidence (β)",
        Field.plain(settings.getConfidence()),
        Field.of("Years that cost more than this share of all years count as the worst."));
    listing.add(
        "Cost weight (λ)",
        Field.plain(settings.getCostWeight()),
        Field.of("At 1 only the expected cost counts, and at 0 only the worst years do."));
    listing.add(
        "Contract limit (K)",
        settings.isSetMaxContracts() ? Field.plain(settings.getMaxContracts()) : Field.of("none"),
        Field.of("The most offers that may be signed."));
    addLimits(listing, root);
    List<Period> periods = root.getHorizon().getPeriods();
    listing.add(
        "Periods",
        Field.plain(periods.size()),
        Field.of(
            Labels.name(periods.get(0))
                + " to "
                + Labels.name(periods.get(periods.size() - 1))
                + ", each with the blocks "
                + root.getHorizon().getBlocks().stream()
                    .map(Labels::name)
                    .collect(Collectors.joining(", "))
                + "."));
    for (ScenarioSet set : root.getScenarioSets()) {
      listing.add(
          "Scenarios",
          Field.plain(Cases.table(set).size()),
          Field.of(
              Labels.of(set.getKind())
                  + (settings.isSetSeed()
                      ? ", drawn with seed " + settings.getSeed() + "."
                      : ". " + text(set.getDescription()))));
    }
    if (result.isTwoStage() && root.getScenarioSets().size() > 1) {
      listing.add(
          "Pairs",
          Field.plain(result.getScenarioCosts().size()),
          Field.of(
              result.getStatistics().getSampledPairs() == 0
                  ? "Each demand scenario is paired with each price scenario."
                  : "A seeded sample of all pairs of demand and prices, which keeps each scenario's probability."));
    }
    if (root.getShapes() != null) {
      listing.add(
          "Shapes",
          Field.plain(Cases.table(root.getShapes()).names().size()),
          Field.of(
              "They spread each cell over its hours"
                  + (result.isTwoStage() ? ". " : ", which this model ignores. ")
                  + text(root.getShapes().getOrigin())));
    }
    DemandGenerator demand = root.getConsumer().getGenerator();
    listing.add(
        "Demand generator",
        Field.of(demand == null ? "none" : demand.getDistribution().getLiteral()),
        Field.of(
            demand == null
                ? (result.isTwoStage() ? "Demand" : "Reliability")
                    + " cannot be tested on fresh draws."
                : GeneratorWords.of(demand)));
    PriceGenerator prices = root.getMarket().getGenerator();
    listing.add(
        "Price generator",
        Field.of(prices == null ? "none" : prices.getProcess().getLiteral()),
        Field.of(
            prices == null ? "Cost cannot be tested on fresh draws." : GeneratorWords.of(prices)));
    return listing;
  }

  private static void addLimits(Listing listing, ProcurementCase root) {
    addIfSet(listing, root.getRisk(), Literals.RISK_SETTINGS__MINIMUM_HEDGE);
    addIfSet(listing, root.getRisk(), Literals.RISK_SETTINGS__MAXIMUM_HEDGE);
    addIfSet(listing, root.getRisk(), Literals.RISK_SETTINGS__BUDGET);
    addIfSet(listing, root.getMarket(), Literals.MARKET__FEE);
  }

  private static void addIfSet(Listing listing, EObject element, EStructuralFeature feature) {
    if (element.eIsSet(feature)) {
      Term term = Term.of(element.eClass(), feature);
      listing.add(
          term.heading(MoneyFormat.of(element)),
          term.value(element),
          Field.of(term.field().help()));
    }
  }

  private static String text(String optional) {
    return Objects.toString(optional, "");
  }
}
