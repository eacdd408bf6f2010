package org.procura.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.procura.base.text.Figures;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.sheets.listing.TextTable;

/** A result as plain text, for a terminal or a console. */
public final class TextSummary {
  private static final int TERMINAL = 99;

  private TextSummary() {}

  /** A paragraph in lines that fit a terminal. */
  public static List<String> wrapped(String paragraph) {
    return wrapped(paragraph, TERMINAL);
  }

  /** A paragraph in lines of at most so many letters. */
  public static List<String> wrapped(String paragraph, int letters) {
    return Pattern.compile("\\S.{0," + (letters - 1) + "}(?=\\s|$)|\\S+")
        .matcher(paragraph)
        .results()
        .map(line -> line.group().strip())
        .toList();
  }

  public static List<String> lines(Result result) {
    Headline headline = new Headline(result);
    List<String> lines = new ArrayList<>(List.of(headline.status(), headline.provenance(), ""));
    lines.addAll(
        TextTable.align(
            "lrl",
            headline.items().stream()
                .map(item -> List.of(item.label(), item.value(), item.meaning()))
                .toList()));
    for (String warning : Warnings.of(result)) {
      lines.add("");
      lines.addAll(wrapped("Warning: " + warning));
    }
    lines.add("");
    lines.addAll(wrapped(headline.caveat()));
    lines.add("");
    lines.addAll(sources(result));
    PlanNotes planNotes = new PlanNotes(result);
    for (String note : planNotes.belowSources()) {
      lines.add("");
      lines.addAll(wrapped(note));
    }
    PlanFigures figures = new PlanFigures(result);
    result.getSources().stream()
        .filter(offer -> PlanFigures.isRejected(offer) && offer.getLapse() == null)
        .collect(
            Collectors.partitioningBy(
                figures::hasDeal,
                Collectors.mapping(SourcePlan::getName, Collectors.joining(", "))))
        .forEach(
            (bought, names) -> {
              if (!names.isEmpty()) {
                lines.add("");
                lines.addAll(wrapped((bought ? "Not bought again: " : "Not chosen: ") + names));
              }
            });
    if (!figures.lapsed().isEmpty()) {
      lines.add("");
      planNotes.lapsed().forEach(line -> lines.addAll(wrapped(line)));
    }
    return lines;
  }

  private static List<String> sources(Result result) {
    PlanFigures figures = new PlanFigures(result);
    MoneyFormat money = MoneyFormat.of(result);
    boolean sized =
        figures.used().stream().anyMatch(source -> source.isSetSize() || source.isDeal());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Source", "MWh", "Share", "Expected cost", sized ? "Kind and size" : ""));
    for (SourcePlan source : figures.used()) {
      String size = PlanFigures.size(source);
      String hedge =
          source.isFinancial()
              ? (source.isSale() ? ", unwinds " : ", hedges ")
                  + Figures.energy(Math.abs(figures.energy(source)))
              : "";
      rows.add(
          List.of(
              PlanFigures.name(source),
              source.isFinancial() ? "" : Figures.fixed(figures.delivery(source), 1),
              PlanFigures.isIntake(source) ? Figures.percent(figures.share(source), 1) : "",
              money.exact(figures.cost(source)),
              sized ? PlanFigures.kind(source) + (size.isEmpty() ? "" : ", " + size) + hedge : ""));
    }
    if (!figures.charges().isEmpty()) {
      rows.add(List.of("All energy", "", "", money.exact(figures.energyCost()), ""));
      figures
          .charges()
          .forEach(
              charge ->
                  rows.add(
                      List.of(
                          charge.getName(),
                          "",
                          "",
                          money.exact(figures.cost(charge)),
                          sized ? PlanFigures.kind(charge) : "")));
      rows.add(List.of("All charges", "", "", money.exact(figures.chargeCost()), ""));
    }
    rows.add(
        List.of(
            "Total", Figures.fixed(figures.supply(), 1), "", money.exact(figures.totalCost()), ""));
    return TextTable.align("lrrrl", rows);
  }
}
