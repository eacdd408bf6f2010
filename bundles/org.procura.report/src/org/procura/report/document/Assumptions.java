package org.procura.report.document;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.DemandGenerator;
import org.procura.model.HedgeStep;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.PriceGenerator;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.calendar.HedgeCorridor;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
import org.procura.report.Headline;
import org.procura.report.chart.HedgeLimits;
import org.procura.report.risk.GeneratorWords;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.translate.Caution;

/** What a plan takes for granted. */
final class Assumptions {
  private Assumptions() {}

  static Listing of(SolvedCase solved) {
    ProcurementCase root = solved.root();
    Result result = solved.result();
    RunSettings settings = result.getSettings();
    Listing listing = new Listing("Assumptions", "Assumption", "Value", "Meaning");
    addSettings(listing, result);
    addIfSet(listing, root, Literals.PROCUREMENT_CASE__AS_OF);
    addLimits(listing, root);
    List<Period> periods = root.getHorizon().getPeriods();
    listing.add(
        "Periods",
        ListedValue.plain(periods.size()),
        ListedValue.of(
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
          ListedValue.plain(Cases.table(set).size()),
          ListedValue.of(
              Labels.of(set.getKind())
                  + (settings.isSetSeed()
                      ? ", drawn with seed " + settings.getSeed() + "."
                      : ". " + text(set.getDescription()))));
    }
    if (result.isTwoStage() && root.getScenarioSets().size() > 1) {
      listing.add(
          "Pairs",
          ListedValue.plain(result.getScenarioCosts().size()),
          ListedValue.of(
              result.getStatistics().getSampledPairs() == 0
                  ? "Each demand scenario is paired with each price scenario."
                  : "A seeded sample of all pairs of demand and prices, which keeps each scenario's probability."));
    }
    if (root.getShapes() != null) {
      listing.add(
          "Shapes",
          ListedValue.plain(Cases.table(root.getShapes()).names().size()),
          ListedValue.of(
              "They spread each cell over its hours"
                  + (result.isTwoStage() ? ". " : ", which this model ignores. ")
                  + text(root.getShapes().getOrigin())));
    }
    DemandGenerator demand = root.getConsumer().getGenerator();
    listing.add(
        "Demand generator",
        ListedValue.of(demand == null ? "none" : demand.getDistribution().getLiteral()),
        ListedValue.of(
            demand == null
                ? (result.isTwoStage() ? "Demand" : "Reliability")
                    + " cannot be tested on fresh draws."
                : GeneratorWords.of(demand)
                    + GeneratorWords.stepsCost(result).map(cost -> " " + cost).orElse("")));
    PriceGenerator prices = root.getMarket().getGenerator();
    listing.add(
        "Price generator",
        ListedValue.of(prices == null ? "none" : prices.getProcess().getLiteral()),
        ListedValue.of(
            prices == null ? "Cost cannot be tested on fresh draws." : GeneratorWords.of(prices)));
    return listing;
  }

  private static void addSettings(Listing listing, Result result) {
    RunSettings settings = result.getSettings();

    listing.add(
        "Model",
        ListedValue.of(Headline.model(result.getModel())),
        ListedValue.of(
            result.isTwoStage()
                ? "The market takes what is not hedged, as demand comes."
                : "All energy is bought in advance."));
    if ("chance".equals(result.getModel())) {
      listing.add(
          "Reliability (α)",
          ListedValue.plain(settings.getReliability()),
          ListedValue.of(
              "The chance asked for that demand is covered in every period and block at once."));
    }
    listing.add(
        "Confidence (β)",
        ListedValue.plain(settings.getConfidence()),
        ListedValue.of(
            "The budget figure (VaR) is enough in this share of years. A bad year (CVaR) is the mean of the others."));
    listing.add(
        "Cost weight (λ)",
        ListedValue.plain(settings.getCostWeight()),
        ListedValue.of("At 1 only an average year counts, and at 0 only a bad one."));
    Caution.of(result)
        .ifPresent(
            caution ->
                listing.add(
                    "Caution",
                    ListedValue.share(caution.premium(settings.getCostWeight())),
                    ListedValue.of(
                        "What that λ means for these prices: "
                            + '"'
                            + caution.sentence(settings.getCostWeight())
                            + '"')));
    listing.add(
        "Contract limit (K)",
        settings.isSetMaxContracts()
            ? ListedValue.plain(settings.getMaxContracts())
            : ListedValue.of("none"),
        ListedValue.of("The most offers and deals that a plan may hold."));
  }

  private static void addLimits(Listing listing, ProcurementCase root) {
    addIfSet(listing, root.getRisk(), Literals.RISK_SETTINGS__MINIMUM_HEDGE);
    addIfSet(listing, root.getRisk(), Literals.RISK_SETTINGS__MAXIMUM_HEDGE);
    root.getHedgePolicy().stream()
        .sorted(Comparator.comparingInt(HedgeStep::getMonthsAhead))
        .forEach(
            step ->
                listing.add(
                    "Hedge policy",
                    ListedValue.of(HedgeLimits.words(new HedgeCorridor(root).of(step))),
                    ListedValue.of(
                        "The hedge of an open period, from "
                            + Figures.count(step.getMonthsAhead(), "month")
                            + " ahead.")));
    addIfSet(listing, root.getRisk(), Literals.RISK_SETTINGS__BUDGET);
    addIfSet(listing, root.getMarket(), Literals.MARKET__FEE);
  }

  private static void addIfSet(Listing listing, EObject element, EStructuralFeature feature) {
    if (element.eIsSet(feature)) {
      FieldColumn term = FieldColumn.of(element.eClass(), feature);
      listing.add(
          term.heading(MoneyFormat.of(element)),
          term.value(element),
          ListedValue.of(term.field().help()));
    }
  }

  private static String text(String optional) {
    return Objects.toString(optional, "");
  }
}
