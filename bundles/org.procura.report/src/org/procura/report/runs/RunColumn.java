package org.procura.report.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.procura.analysis.position.Cover;
import org.procura.base.text.Figures;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
import org.procura.model.source.SourceKind;
import org.procura.problem.Model;
import org.procura.report.Headline;
import org.procura.report.PlanBill;
import org.procura.report.PlanNotes;
import org.procura.report.Warnings;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;
import org.procura.solving.run.RiskOverrides;
import org.procura.solving.translate.Caution;
import org.procura.study.RunState;
import org.procura.study.RunSummary;

/** The columns of a study's table, the same in the terminal, the workbench and the reports. */
public enum RunColumn {
  CASE("Case", ValueFormat.TEXT, state -> state.run().caseName()),
  MODEL(
      "Model",
      ValueFormat.TEXT,
      state -> state.run().request().options().model().label() + guaranteed(state)),
  ALPHA(
      "α",
      ValueFormat.PLAIN,
      setting(
          RiskOverrides::alpha,
          settings -> settings.isSetReliability() ? settings.getReliability() : null)),
  BETA("β", ValueFormat.PLAIN, setting(RiskOverrides::beta, RunSettings::getConfidence)),
  LAMBDA("λ", ValueFormat.PLAIN, setting(RiskOverrides::lambda, RunSettings::getCostWeight)),
  CAUTION(
      "Caution",
      ValueFormat.SHARE,
      figure(
          result ->
              Caution.of(result)
                  .map(caution -> caution.premium(result.getSettings().getCostWeight()))
                  .orElse(null))),
  MAX_CONTRACTS(
      "K",
      ValueFormat.PLAIN,
      setting(
          RiskOverrides::maxContracts,
          settings -> settings.isSetMaxContracts() ? settings.getMaxContracts() : null)),
  SEED(
      "Seed",
      ValueFormat.PLAIN,
      state -> state.run().request().seed().stream().boxed().findAny().orElse(null)),
  STATUS("Status", ValueFormat.TEXT, RunState::status),
  BILL(PlanBill.EXPECTED, ValueFormat.MONEY, figure(result -> new PlanBill(result).expected())),
  BAD_YEAR(PlanBill.BAD_YEAR, ValueFormat.MONEY, figure(result -> new PlanBill(result).badYear())),
  OBJECTIVE("Objective", ValueFormat.COUNT, figure(Result::getObjective)),
  EXPECTED_COST(
      "Expected cost",
      ValueFormat.MONEY,
      figure(result -> result.getStatistics().getExpectedCost())),
  CVAR(
      "CVaR",
      ValueFormat.MONEY,
      figure(result -> result.getStatistics().getConditionalValueAtRisk())),
  FRESH_RELIABILITY("Fresh reliability", ValueFormat.SHARE, fresh(FreshFigures::getReliability)),
  RELIABILITY(
      "In-sample reliability",
      ValueFormat.SHARE,
      figure(result -> result.isTwoStage() ? null : result.getStatistics().getReliability())),
  FRESH_COST("Fresh cost", ValueFormat.MONEY, fresh(FreshFigures::getExpectedCost)),
  FRESH_CVAR("Fresh CVaR", ValueFormat.MONEY, fresh(FreshFigures::getConditionalValueAtRisk)),
  REALISED(
      "Realised cost",
      ValueFormat.MONEY,
      figure(result -> result.getRealised() == null ? null : result.getRealised().getTotal())),
  SIGNED(
      "Chosen",
      ValueFormat.PLAIN,
      state -> state.summary().map(summary -> summary.signed().size()).orElse(null)),
  GAP("Gap", ValueFormat.SHARE, figure(Result::getGap)),
  SECONDS("Seconds", ValueFormat.SECONDS, figure(Result::getSeconds)),
  HEDGED("Hedged", ValueFormat.SHARE, cover(Cover::ratio)),
  OPEN("Open (MWh)", ValueFormat.ENERGY, cover(Cover::open)),
  CHARGES("Charges in the cost", ValueFormat.MONEY, RunColumn::charges);

  private static final Set<RunColumn> IF_ANY =
      EnumSet.of(
          MAX_CONTRACTS,
          SEED,
          FRESH_RELIABILITY,
          FRESH_COST,
          FRESH_CVAR,
          REALISED,
          CAUTION,
          HEDGED,
          OPEN,
          CHARGES);

  /** What says nothing new of plans that the market balances. */
  private static final Set<RunColumn> IN_ADVANCE = EnumSet.of(EXPECTED_COST, CVAR, RELIABILITY);

  private final String title;
  private final ValueFormat form;
  private final Function<RunState, Object> value;

  RunColumn(String title, ValueFormat form, Function<RunState, Object> value) {
    this.title = title;
    this.form = form;
    this.value = value;
  }

  /** The columns that say something of these runs. */
  public static List<RunColumn> of(List<RunState> states) {
    boolean severalCases = states.stream().map(CASE::value).distinct().count() > 1;
    List<RunSummary> solved = states.stream().flatMap(state -> state.summary().stream()).toList();
    boolean balanced =
        !solved.isEmpty() && solved.stream().allMatch(summary -> summary.result().isTwoStage());
    return Stream.of(values())
        .filter(column -> column != CASE || severalCases)
        .filter(column -> !IN_ADVANCE.contains(column) || !balanced)
        .filter(
            column ->
                !IF_ANY.contains(column)
                    || states.stream().anyMatch(state -> column.value(state) != null))
        .toList();
  }

  /** The runs as a table of some columns. */
  public static Listing listing(String title, List<RunColumn> columns, List<RunState> states) {
    Listing listing = new Listing(title, columns.stream().map(RunColumn::title).toList());
    states.forEach(
        state -> listing.add(columns.stream().map(column -> column.entry(state)).toList()));
    return listing;
  }

  /**
   * All columns, for a workbook. Scripts know their order, their headings and the models' keywords.
   */
  public static Listing sheet(List<RunState> states) {
    List<RunColumn> columns = new ArrayList<>(List.of(values()));
    columns.removeAll(List.of(BILL, BAD_YEAR, CAUTION));
    columns.add(columns.indexOf(HEDGED), BILL);
    columns.addAll(List.of(BAD_YEAR, CAUTION));
    Listing listing =
        new Listing(
            "Runs",
            columns.stream().map(column -> column == SIGNED ? "Signed" : column.title).toList());
    for (RunState state : states) {
      ListedValue model =
          ListedValue.of(state.run().request().options().model().keyword() + guaranteed(state));
      listing.add(
          columns.stream().map(column -> column == MODEL ? model : column.entry(state)).toList());
    }
    return listing;
  }

  /** The cost weight of a solved run, with its caution. */
  static String weight(RunState state) {
    Result result = state.summary().orElseThrow().result();
    return Caution.beside(result.getSettings().getCostWeight(), Caution.of(result));
  }

  /** The mean that the solver weighed: the bill, or else what is bought in advance. */
  static RunColumn mean(RunState state) {
    return state.summary().orElseThrow().result().isTwoStage() ? BILL : EXPECTED_COST;
  }

  /** The dear end likewise. */
  static RunColumn tail(RunState state) {
    return mean(state) == BILL ? BAD_YEAR : CVAR;
  }

  private static String guaranteed(RunState state) {
    return state.run().request().guarantee() ? ", guaranteed" : "";
  }

  /** The currency of a solved run. */
  public static MoneyFormat currency(RunState state) {
    return MoneyFormat.of(state.summary().orElseThrow().result());
  }

  /**
   * How far the figures of these runs can be trusted, and which of them hedge well above demand.
   */
  public static String caveat(List<RunState> states) {
    List<RunState> bets =
        states.stream()
            .filter(
                state ->
                    state
                        .summary()
                        .filter(summary -> !summary.hedges().excessive().isEmpty())
                        .isPresent())
            .toList();
    String others =
        bets.size() < 2
            ? ""
            : " The same goes for " + Figures.count(bets.size() - 1L, "other run") + ".";
    boolean guaranteed = states.stream().anyMatch(state -> state.run().request().guarantee());
    boolean idle =
        states.stream()
            .anyMatch(
                state ->
                    state.run().request().risk().alpha() != null
                        && RunFamily.ignores(state, ALPHA));
    return evidence(states)
        + (of(states).contains(CVAR)
            ? " Expected cost and CVaR are of what is bought in advance, and the objective is a score."
            : " The objective is a score.")
        + scope(states)
        + (idle
            ? " Only "
                + Model.CHANCE.quoted()
                + " uses α, so runs of another model that differ only in α have the same plan."
            : "")
        + (guaranteed
            ? " A guarantee holds for the demand generator, or without one for years like the scenarios."
            : "")
        + bets.stream()
            .findFirst()
            .flatMap(
                run ->
                    Warnings.overHedged(
                        run.summary().orElseThrow().hedges(),
                        " The run " + run.run().label() + " hedges"))
            .orElse("")
        + others;
  }

  /** The dates of the solved cases, and which of them have no charges. */
  private static String scope(List<RunState> states) {
    List<RunState> solved = states.stream().filter(state -> state.summary().isPresent()).toList();
    List<String> days =
        solved.stream()
            .map(figure(Result::getAsOf))
            .filter(Objects::nonNull)
            .map(Object::toString)
            .distinct()
            .sorted()
            .toList();
    List<String> cases = solved.stream().map(state -> state.run().caseName()).distinct().toList();
    List<String> without =
        solved.stream()
            .filter(state -> charges(state) == null)
            .map(state -> state.run().caseName())
            .distinct()
            .toList();
    return (days.isEmpty()
            ? ""
            : " Plans are as of "
                + String.join(", ", days)
                + ", and costs are those of the whole horizon.")
        + (without.isEmpty()
            ? ""
            : cases.size() == 1
                ? " " + PlanNotes.NO_CHARGES
                : " There are no charges in " + String.join(", ", without) + ".");
  }

  /** Null for a case that has none. */
  private static Double charges(RunState state) {
    return state
        .summary()
        .flatMap(
            summary ->
                SourceKinds.ALL.stream()
                    .filter(SourceKind::isCharge)
                    .map(kind -> summary.byKind().get(kind.keyword()))
                    .filter(Objects::nonNull)
                    .reduce(Double::sum))
        .orElse(null);
  }

  private static String evidence(List<RunState> states) {
    boolean covers = of(states).contains(RELIABILITY);
    List<FreshFigures> fresh =
        states.stream()
            .flatMap(state -> state.summary().stream())
            .map(summary -> summary.result().getFresh())
            .filter(Objects::nonNull)
            .toList();
    if (fresh.isEmpty()) {
      return "These figures are in-sample, so true "
          + (covers ? "reliability is likely to be lower." : "costs may be higher.");
    }
    String margins =
        fresh.stream()
            .map(FreshFigures::getReliability)
            .filter(Objects::nonNull)
            .map(Headline::margin)
            .max(Double::compare)
            .map(
                widest ->
                    ", and give reliability to within "
                        + Figures.upTo(100 * widest, 2)
                        + " points with 95% confidence")
            .orElse("");
    return "Fresh figures are measured on draws that no plan has seen"
        + margins
        + ". The others are in-sample"
        + (covers ? ", and flatter a plan's reliability." : ".");
  }

  public String title() {
    return title;
  }

  public boolean isNumber() {
    return form != ValueFormat.TEXT;
  }

  /** A text or a number, or null where the run has none. */
  public Object value(RunState state) {
    return value.apply(state);
  }

  public ListedValue entry(RunState state) {
    return new ListedValue(
        value(state), form, state.summary().isPresent() ? currency(state) : null);
  }

  /** Numbers in their order, text in that of the alphabet, and runs without a value last. */
  public Comparator<RunState> order(boolean rising) {
    Comparator<Object> order =
        isNumber()
            ? Comparator.comparingDouble(number -> ((Number) number).doubleValue())
            : Comparator.comparing(Object::toString);
    return Comparator.comparing(
        this::value, Comparator.nullsLast(rising ? order : order.reversed()));
  }

  private static Function<RunState, Object> figure(Function<Result, Object> figure) {
    return state -> state.summary().map(RunSummary::result).map(figure).orElse(null);
  }

  /** Only of a two-stage plan, for which it takes the place of reliability. */
  private static Function<RunState, Object> cover(ToDoubleFunction<Cover> figure) {
    return state ->
        state
            .summary()
            .filter(summary -> summary.result().isTwoStage())
            .map(summary -> figure.applyAsDouble(summary.hedges().whole()))
            .filter(Double::isFinite)
            .orElse(null);
  }

  private static Function<RunState, Object> fresh(Function<FreshFigures, Estimate> estimate) {
    return figure(
        result ->
            Optional.ofNullable(result.getFresh())
                .map(estimate)
                .map(Estimate::getValue)
                .orElse(null));
  }

  /** What the study leaves to the case is known only from the result. */
  private static Function<RunState, Object> setting(
      Function<RiskOverrides, Object> asked, Function<RunSettings, Object> used) {
    return state ->
        state
            .summary()
            .map(summary -> used.apply(summary.result().getSettings()))
            .orElse(asked.apply(state.run().request().risk()));
  }
}
