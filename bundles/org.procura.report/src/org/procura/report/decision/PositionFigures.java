package org.procura.report.decision;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.analysis.position.Cover;
import org.procura.analysis.position.Holding;
import org.procura.analysis.position.Position;
import org.procura.base.text.Figures;
import org.procura.problem.Corridor;
import org.procura.report.Ink;
import org.procura.report.Warnings;
import org.procura.report.chart.Bars;
import org.procura.report.chart.ChartKey;
import org.procura.report.chart.ChartStyle;
import org.procura.report.chart.HedgeLimits;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/** A position in words, a table and a chart. */
public record PositionFigures(Position position) {
  /** A row for each cell, with the sums of each period and of the whole. */
  public Listing table() {
    return table(" (MWh)", " (" + position.money().priceUnit() + ")");
  }

  /** The same without units, for a narrow view that gives them elsewhere. */
  public Listing narrowTable() {
    return table("", "");
  }

  private Listing table(String energy, String price) {
    List<String> header =
        new ArrayList<>(
            List.of(
                "Period",
                "Block",
                "Demand" + energy,
                "Deals" + energy,
                "Plan" + energy,
                "Open" + energy,
                "Surplus" + energy,
                "Hedged",
                "Deals' price" + price,
                "Fixed price" + price,
                "Forward" + price,
                "Deals' value"));
    if (limitsDiffer()) {
      header.add("Limits");
    }
    Listing listing = new Listing("Position", header);
    for (Position.Period period : position.periods()) {
      boolean summed = period.blocks().size() > 1 && position.periods().size() > 1;
      period
          .blocks()
          .forEach(
              block ->
                  add(
                      listing,
                      period.name(),
                      block.name(),
                      block.holding(),
                      summed ? "" : limits(period)));
      if (summed) {
        add(listing, period.name(), "All", period.holding(), limits(period)).asTotal();
      }
    }
    add(listing, "Total", "", position.whole(), "").asTotal();
    return listing;
  }

  /** Whether the date or the policy gives some period other limits than the settings do. */
  private boolean limitsDiffer() {
    return !position.limits().periods().isEmpty()
        || position.periods().stream().anyMatch(Position.Period::begun);
  }

  String limits(Position.Period period) {
    return period.delivered()
        ? "delivered"
        : period.begun() ? "begun" : HedgeLimits.words(position.limitsOf(period));
  }

  /** How the whole horizon stands. */
  public String summary() {
    Holding whole = position.whole();
    String deals =
        position.deals() == 0
            ? "Nothing is signed yet."
            : Figures.count(position.deals(), "deal")
                + (position.deals() == 1 ? " hedges " : " hedge ")
                + part(whole.deals())
                + (Double.isFinite(whole.dealPrice().price())
                    ? " at " + position.money().price(whole.dealPrice().price())
                    : "")
                + ", with a value of "
                + position.money().amount(whole.value())
                + " against "
                + (position.quotedCells() == 0 ? "the expected prices." : "the forward curve.");
    double proposed =
        position.periods().stream()
            .filter(period -> !period.begun())
            .mapToDouble(period -> period.holding().proposed())
            .sum();
    String plan =
        !position.planned() || proposed == 0
            ? ""
            : proposed > 0
                ? " The plan would add " + part(proposed) + "."
                : " On balance, the plan would sell back " + part(-proposed) + ".";
    double past =
        position.periods().stream()
            .filter(Position.Period::begun)
            .mapToDouble(period -> period.holding().cover().open())
            .sum();
    return deals
        + plan
        + " That leaves "
        + part(whole.cover().open())
        + " open"
        + (whole.cover().surplus() < 0.05
            ? "."
            : ", and a surplus of " + part(whole.cover().surplus()) + " where less is needed.")
        + (past < 0.05
            ? ""
            : " Of what is open, "
                + Figures.energy(past)
                + " lie in periods that have begun, and can no longer be hedged.");
  }

  /** Where the position breaks a limit, or lies well above demand. */
  public List<String> warnings() {
    return warnings(position.belowLimit());
  }

  private List<String> warnings(List<Position.Period> below) {
    List<String> warnings = new ArrayList<>();
    breach(below, "Below the least", Corridor::least).ifPresent(warnings::add);
    breach(position.aboveLimit(), "Above the most", Corridor::most).ifPresent(warnings::add);
    Warnings.overHedged(position.hedges(), "The position is hedged").ifPresent(warnings::add);
    warnings.addAll(position.doubts());
    return warnings;
  }

  /**
   * Where the bill will end, what has moved it, and what must be bought next, a sentence or two
   * each.
   */
  public List<String> outlook() {
    OutlookWords words = new OutlookWords(position.money());
    List<String> lines = new ArrayList<>(List.of(words.end(position.outlook())));
    position.change().map(words::change).ifPresent(lines::add);
    position.due().stream().map(OutlookWords::due).forEach(lines::add);
    return lines;
  }

  /** The warnings that the outlook does not give already, by saying what is due. */
  public List<String> warningsBesideOutlook() {
    return position.due().isEmpty() ? warnings() : warnings(List.of());
  }

  /** What the columns mean. */
  public String method() {
    int delivered =
        position.periods().stream()
            .filter(Position.Period::delivered)
            .mapToInt(period -> period.blocks().size())
            .sum();
    int missing = position.cells() - position.quotedCells() - delivered;
    String curve =
        missing == 0
            ? ""
            : position.quotedCells() == 0
                ? " The case has no forward curve, so the scenarios' mean prices stand in for it."
                : " The scenarios' mean price stands in for the curve in "
                    + Figures.count(missing, "cell")
                    + ".";
    return "Volumes are in MWh, and prices in "
        + position.money().priceUnit()
        + ". Demand is the expected offtake, after on-site plants. The fixed price is that of deals and plan together; a supply whose price floats at times has none."
        + " The deals' value is what their energy is worth at forward prices, hour by hour, less what it costs. Fixed costs and charges are left out."
        + curve
        + (delivered == 0 ? "" : " A delivered period is valued at its own spot prices.");
  }

  /** Each period's deals, plan and open volume against the limits. A bar's URL is its period. */
  public JFreeChart chart(ChartStyle style) {
    return style.chart(plot(style, "% of demand"), RectangleEdge.BOTTOM);
  }

  CategoryPlot plot(ChartStyle style, String axis) {
    Bars bars = new Bars(style);
    List<HedgeLimits.Level> levels = new ArrayList<>();
    for (Position.Period period : position.periods()) {
      Holding holding = period.holding();
      ChartKey category = new ChartKey(position.periods().indexOf(period), period.name());
      levels.add(
          new HedgeLimits.Level(category, position.limitsOf(period), holding.cover().ratio()));
      if (period.begun()) {
        bars.markAsBegun(category);
      }
      bars.add(
          new ChartKey(0, "Deals"),
          category,
          bar(period, "Hedged by deals", holding.deals(), style.colour(Ink.DEAL)));
      if (position.planned()) {
        bars.add(
            new ChartKey(1, "Proposed plan"),
            category,
            bar(
                period,
                holding.proposed() < 0 ? "Sold back by the plan" : "Hedged by the plan",
                holding.proposed(),
                ChartStyle.veiled(style.colour(Ink.CONTRACT), 0.6)));
      }
      bars.add(
          new ChartKey(2, "Unhedged"),
          category,
          bar(
              period,
              "Unhedged, net of any surplus",
              Math.max(
                  0,
                  holding.cover().offtake() - Math.max(holding.deals(), holding.cover().hedged())),
              style.colour(Ink.GRID)));
    }
    CategoryPlot plot = bars.stacked(axis);
    new HedgeLimits(levels).mark(plot, style);
    return plot;
  }

  private static Bars.Bar bar(Position.Period period, String what, double energy, Color colour) {
    Cover cover = period.holding().cover();
    return new Bars.Bar(
        Double.isFinite(cover.ratio()) ? 100 * cover.share(energy) : 0,
        colour,
        period.name()
            + "\n"
            + what
            + ": "
            + Figures.energy(energy)
            + " of "
            + Figures.energy(cover.offtake()),
        Arrays.asList(period.id()));
  }

  private String part(double energy) {
    double share = position.whole().cover().share(energy);
    return Figures.energy(energy)
        + (Double.isFinite(share) ? " (" + Figures.percent(share, 1) + ")" : "");
  }

  private Optional<String> breach(
      List<Position.Period> periods, String side, ToDoubleFunction<Corridor> limit) {
    return periods.stream()
        .findFirst()
        .map(
            first ->
                side
                    + " hedge of "
                    + Figures.percent(limit.applyAsDouble(position.limitsOf(first)), 1)
                    + " in "
                    + first.name()
                    + (periods.size() == 1
                        ? ""
                        : " and " + Figures.count(periods.size() - 1L, "other period"))
                    + ".");
  }

  private Listing add(
      Listing listing, String period, String block, Holding holding, String limits) {
    Cover cover = holding.cover();
    return listing.add(
        period,
        ListedValue.of(block),
        ListedValue.energy(cover.offtake()),
        ListedValue.energy(holding.deals()),
        ListedValue.energy(position.planned() ? holding.proposed() : Double.NaN),
        ListedValue.energy(cover.open()),
        ListedValue.energy(cover.surplus()),
        ListedValue.share(cover.ratio()),
        ListedValue.price(holding.dealPrice().price()),
        ListedValue.price(holding.fixedPrice().price()),
        ListedValue.price(holding.forward().price()),
        ListedValue.money(holding.value(), position.money()),
        ListedValue.of(limits));
  }
}
