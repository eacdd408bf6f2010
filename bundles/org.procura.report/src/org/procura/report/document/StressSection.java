package org.procura.report.document;

import java.util.List;
import java.util.stream.Stream;
import org.procura.analysis.stress.StressTester;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;
import org.procura.report.decision.StressFigures;
import org.procura.report.risk.TrackTables;
import org.procura.scenarios.track.TrackRecord;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;

/** The part of a plan's report that asks whether its risk figures hold in real years. */
final class StressSection {
  private final ProcurementCase root;
  private final StressFigures stress;
  private final List<TrackRecord> records;

  StressSection(SolvedCase solved) {
    root = solved.root();
    stress = new StressFigures(StressTester.of(solved), MoneyFormat.of(root));
    records = TrackRecord.ofGenerators(root);
  }

  StressFigures figures() {
    return stress;
  }

  void addTo(Page page) {
    page.heading(StressFigures.TITLE);
    page.paragraph(stress.summary() + " " + StressFigures.METHOD);
    page.table(stress.years());
    page.table(stress.spread());
    stress.stress().notes().forEach(page::paragraph);
    if (!records.isEmpty()) {
      page.subheading("Track record of the generators");
      for (TrackRecord each : records) {
        page.paragraph(each.line());
        if (!each.years().isEmpty()) {
          page.table(TrackTables.years(each, root));
        }
      }
      if (records.stream().anyMatch(each -> !each.years().isEmpty())) {
        page.paragraph(TrackTables.METHOD);
      }
    }
  }

  /** Adds its sentences to a workbook's summary, and returns its sheets. */
  List<Listing> sheets(Listing summary) {
    summary.add(
        StressFigures.TITLE,
        ListedValue.of(
            (stress.summary() + " " + String.join(" ", stress.stress().notes())).strip()));
    records.forEach(each -> summary.add("Track record", ListedValue.of(each.line())));
    return Stream.concat(
            Stream.of(stress.years(), stress.spread()),
            records.stream()
                .filter(each -> !each.years().isEmpty())
                .map(each -> TrackTables.years(each, root)))
        .toList();
  }
}
