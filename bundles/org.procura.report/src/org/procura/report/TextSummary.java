package org.procura.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.report.risk.Doubts;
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
    new Doubts(result)
        .untied()
        .ifPresent(
            untied -> {
              lines.addAll(wrapped(untied));
              lines.add("");
            });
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
    lines.addAll(wrapped(new Caveat(result).besideTheMarket()));
    lines.add("");
    lines.addAll(new SourceTable(result).lines());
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
}
