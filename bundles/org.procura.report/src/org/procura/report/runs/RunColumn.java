package org.procura.report.runs;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.procura.model.result.Estimate;
import org.procura.model.result.FreshFigures;
import org.procura.model.result.Result;
import org.procura.model.result.RunSettings;
import org.procura.model.text.Figures;
import org.procura.report.Headline;
import org.procura.report.listing.Field;
import org.procura.report.listing.Form;
import org.procura.report.listing.Listing;
import org.procura.study.RiskOverrides;
import org.procura.study.batch.RunState;
import org.procura.study.batch.RunSummary;

/** The columns of a study's table, the same in the terminal, the workbench and the reports. */
public enum RunColumn {
  CASE("Case", Form.TEXT, state -> state.run().caseName()),
  MODEL(
      "Model",
      Form.TEXT,
      state ->
          state.run().request().options().model().keyword()
              + (state.run().request().guarantee() ? ", guaranteed" : "")),
  ALPHA("α", Form.PLAIN, setting(RiskOverrides::alpha, RunSettings::getReliability)),
  BETA("β", Form.PLAIN, setting(RiskOverrides::beta, RunSettings::getConfidence)),
  LAMBDA("λ", Form.PLAIN, setting(RiskOverrides::lambda, RunSettings::getCostWeight)),
  MAX_CONTRACTS(
      "K",
      Form.PLAIN,
      setting(
          RiskOverrides::maxContracts,
          settings -> settings.isSetMaxContracts() ? settings.getMaxContracts() : null)),
  SEED(
      "Seed",
      Form.PLAIN,
      state -> state.run().request().seed().stream().boxed().findAny().orElse(null)),
  STATUS("Status", Form.TEXT, RunState::status),
  OBJECTIVE("Objective", Form.EUROS, figure(Result::getObjective)),
  EXPECTED_COST(
      "Expected cost", Form.EUROS, figure(result -> result.getStatistics().getExpectedCost())),
  CVAR("CVaR", Form.EUROS, figure(result -> result.getStatistics().getConditionalValueAtRisk())),
  FRESH_RELIABILITY("Fresh reliability", Form.SHARE, fresh(FreshFigures::getReliability)),
  RELIABILITY(
      "In-sample reliability",
      Form.SHARE,
      figure(result -> result.getStatistics().getReliability())),
  FRESH_COST("Fresh cost", Form.EUROS, fresh(FreshFigures::getExpectedCost)),
  FRESH_CVAR("Fresh CVaR", Form.EUROS, fresh(FreshFigures::getConditionalValueAtRisk)),
  REALISED(
      "Realised cost",
      Form.EUROS,
      figure(result -> result.getRealised() == null ? null : result.getRealised().getTotal())),
  SIGNED(
      "Signed",
      Form.PLAIN,
      state -> state.summary().map(summary -> summary.signed().size()).orElse(null)),
  GAP("Gap", Form.SHARE, figure(Result::getGap)),
  SECONDS("Seconds", Form.SECONDS, figure(Result::getSeconds));

  private static final Set<RunColumn> IF_ANY =
      EnumSet.of(MAX_CONTRACTS, SEED, FRESH_RELIABILITY, FRESH_COST, FRESH_CVAR, REALISED);
  private final String title;
  private final Form form;
  private final Function<RunState, Object> value;

  RunColumn(String title, Form form, Function<RunState, Object> value) {
    this.title = title;
    this.form = form;
    this.value = value;
  }

  /** The columns that say something of these runs. */
  public static List<RunColumn> of(List<RunState> states) {
    boolean severalCases = states.stream().map(CASE::value).distinct().count() > 1;
    return Stream.of(values())
        .filter(column -> column != CASE || severalCases)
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

  /** How far the figures of these runs can be trusted. */
  public static String caveat(List<RunState> states) {
    List<FreshFigures> fresh =
        states.stream()
            .flatMap(state -> state.summary().stream())
            .map(summary -> summary.result().getFresh())
            .filter(Objects::nonNull)
            .toList();
    if (fresh.isEmpty()) {
      return "These figures are in-sample, so true reliability is likely to be lower.";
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
        + ". The others are in-sample, and flatter a plan's reliability.";
  }

  public String title() {
    return title;
  }

  public boolean isNumber() {
    return form != Form.TEXT;
  }

  /** A text or a number, or null where the run has none. */
  public Object value(RunState state) {
    return value.apply(state);
  }

  public Field entry(RunState state) {
    return new Field(value(state), form);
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
