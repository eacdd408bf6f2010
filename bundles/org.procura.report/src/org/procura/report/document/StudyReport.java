package org.procura.report.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Estimate;
import org.procura.model.source.SourceKind;
import org.procura.report.chart.ChartStyle;
import org.procura.report.risk.Doubts;
import org.procura.report.runs.RunColumn;
import org.procura.report.runs.StudyChart;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.study.Batch;
import org.procura.study.RunState;

/** The report on a study: for each experiment its runs, and the charts that they allow. */
public final class StudyReport extends Report {
  private static final Set<RunColumn> WORKBOOK_ONLY =
      EnumSet.of(RunColumn.FRESH_COST, RunColumn.FRESH_CVAR, RunColumn.SECONDS);
  private static final Map<StudyChart, String> CAPTIONS =
      Map.of(
          StudyChart.ALPHA,
              "Covering more of the possible demand costs more. CVaR is the mean cost of the worst years.",
          StudyChart.RELIABILITY,
              "A point below the dashed line is a plan that covers less than it was solved for.",
          StudyChart.FRONTIER,
              "Each point is a plan. Moving left lowers the cost of the worst years, and raises that of an average year.",
          StudyChart.DISTRIBUTIONS,
              "The cost over the scenarios, for the most cautious and the least cautious plan.",
          StudyChart.SOURCES, "Where the money goes as caution falls.");

  private final Batch batch;
  private final List<RunState> states;

  /** Throws if no run has a result yet. */
  public StudyReport(Batch batch) throws InputException {
    this.batch = batch;
    states = batch.states();
    if (states.stream().allMatch(state -> state.summary().isEmpty())) {
      throw new InputException(
          batch.file(), "the study has no result for its present inputs and options. Run it first");
    }
  }

  @Override
  Page page() throws IOException {
    Page page =
        new Page(
            batch.title(),
            "Electricity procurement study · "
                + Figures.count(states.size(), "run")
                + " · "
                + solvers()
                + " · "
                + written());
    untied().ifPresent(untied -> page.notice(untied, true));
    page.paragraph(batch.study().getDescription());
    long missing = states.stream().filter(state -> state.summary().isEmpty()).count();
    if (missing > 0) {
      page.notice(
          "The study is incomplete: it lacks a plan for " + Figures.count(missing, "run") + ".",
          true);
    }
    page.notice(RunColumn.caveat(states), false);
    for (String experiment : batch.experiments()) {
      List<RunState> runs =
          states.stream().filter(state -> state.run().experiments().contains(experiment)).toList();
      page.heading(experiment);
      page.table(
          RunColumn.listing(
              experiment,
              RunColumn.of(runs).stream()
                  .filter(column -> !WORKBOOK_ONLY.contains(column))
                  .toList(),
              runs));
      for (StudyChart chart : StudyChart.values()) {
        if (chart.applies(runs)) {
          page.chart(
              chart.title(), chart.chart(runs, List.of(), ChartStyle.LIGHT), CAPTIONS.get(chart));
        }
      }
    }
    if (!failures().rows().isEmpty()) {
      page.heading("Failed runs");
      page.table(failures());
    }
    return page;
  }

  @Override
  List<Listing> sheets() {
    Listing summary = new Listing("Summary", "Procurement study", batch.title());
    untied().ifPresent(untied -> summary.add("Take care", ListedValue.of(untied)));
    summary.add("Description", ListedValue.of(batch.study().getDescription()));
    summary.add("Solver", ListedValue.of(solvers()));
    summary.add("Trust", ListedValue.of(RunColumn.caveat(states)));
    return Stream.of(summary, RunColumn.sheet(states), intervals(), sources(), failures())
        .filter(sheet -> !sheet.rows().isEmpty())
        .toList();
  }

  /**
   * The cost of each kind of source. Scripts know the first six columns, so other kinds follow
   * them.
   */
  private Listing sources() {
    List<String> first = List.of("contract", "production");
    List<SourceKind<?>> others =
        SourceKinds.ALL.stream()
            .filter(kind -> !first.contains(kind.keyword()))
            .filter(
                kind ->
                    states.stream()
                        .flatMap(state -> state.summary().stream())
                        .anyMatch(plan -> plan.byKind().containsKey(kind.keyword())))
            .toList();
    List<String> header =
        new ArrayList<>(
            List.of("Run", "Contracts", "Own production", "Market", "Signed", "Experiments"));
    others.forEach(kind -> header.add(kind.plural()));
    Listing sources = new Listing("Sources", header);
    for (RunState state : states) {
      state
          .summary()
          .ifPresent(
              plan -> {
                MoneyFormat money = MoneyFormat.of(plan.result());
                Function<String, ListedValue> cost =
                    kind -> ListedValue.money(plan.byKind().getOrDefault(kind, 0.0), money);
                List<ListedValue> row = new ArrayList<>(first.stream().map(cost).toList());
                row.add(ListedValue.money(plan.market(), money));
                row.add(ListedValue.of(String.join(", ", plan.signed())));
                row.add(ListedValue.of(String.join(", ", state.run().experiments())));
                others.forEach(kind -> row.add(cost.apply(kind.keyword())));
                sources.add(state.run().label(), row);
              });
    }
    return sources;
  }

  private Listing intervals() {
    Listing listing =
        new Listing(
            "Fresh intervals",
            "Run",
            "Reliability from",
            "to",
            "Expected cost from",
            "to",
            "CVaR from",
            "to");
    for (RunState state : states) {
      state
          .summary()
          .map(plan -> plan.result().getFresh())
          .ifPresent(
              fresh ->
                  listing.add(
                      state.run().label(),
                      Stream.of(
                              ends(fresh.getReliability(), ListedValue.share(0)),
                              ends(
                                  fresh.getExpectedCost(),
                                  ListedValue.money(0, RunColumn.currency(state))),
                              ends(
                                  fresh.getConditionalValueAtRisk(),
                                  ListedValue.money(0, RunColumn.currency(state))))
                          .flatMap(List::stream)
                          .toList()));
    }
    return listing;
  }

  private static List<ListedValue> ends(Estimate estimate, ListedValue like) {
    return estimate == null
        ? List.of(ListedValue.EMPTY, ListedValue.EMPTY)
        : List.of(like.with(estimate.getLow()), like.with(estimate.getHigh()));
  }

  private Listing failures() {
    Listing listing = new Listing("Failures", "Run", "Cause");
    states.stream()
        .filter(state -> state.stage() == RunState.Stage.FAILED)
        .forEach(state -> listing.add(state.run().label(), ListedValue.of(state.message())));
    return listing;
  }

  private Optional<String> untied() {
    return states.stream()
        .flatMap(state -> state.summary().stream())
        .flatMap(plan -> new Doubts(plan.result()).untied().stream())
        .findAny();
  }

  private String solvers() {
    return states.stream()
        .flatMap(state -> state.summary().stream())
        .map(plan -> plan.result().getSolver())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
