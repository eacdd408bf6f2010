package org.procura.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.procura.analysis.position.Position;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.source.Deals;
import org.procura.report.decision.PositionFigures;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/** The report on a case that no plan fits: where its deals alone leave the buyer. */
public final class DealsReport extends Report {
  private final String title;
  private final ProcurementCase root;
  private final String why;
  private final PositionFigures position;

  /** Takes a valid case, and the reason why it has no plan. */
  public DealsReport(Path file, ProcurementCase root, String reason) {
    title = title(file, root);
    this.root = root;
    why = "This report counts the deals alone. " + reason;
    position = new PositionFigures(Position.ofDeals(root));
  }

  /** Whether a case has anything to report without a plan. */
  public static boolean isWorthWriting(ProcurementCase root) {
    return CaseDate.of(root).hasBegun() || root.getSources().stream().anyMatch(Deals::isDeal);
  }

  @Override
  Page page() throws IOException {
    Page page = new Page(title, subtitle("Electricity position", root));
    page.notice(why, true);
    new OutlookPage(root, position).addTo(page, null);
    OutlookPage.addPosition(page, position);
    return page;
  }

  @Override
  List<Listing> sheets() {
    Listing summary = new Listing("Summary", "Position", title);
    summary.add("Report", ListedValue.of(subtitle("Electricity position", root)));
    summary.add("Take care", ListedValue.of(why));
    List<Listing> sheets = new ArrayList<>(List.of(summary));
    sheets.addAll(new OutlookPage(root, position).sheets(summary));
    sheets.add(position.table());
    return sheets;
  }
}
