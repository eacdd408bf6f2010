package org.procura.report.document;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.report.chart.ChartStyle;
import org.procura.report.decision.OutlookFigures;
import org.procura.report.decision.PositionFigures;
import org.procura.report.decision.ReviewFigures;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/** The page that a running case opens with: where the bill will end, why, and what is due. */
final class OutlookPage {
  private static final int CHART_HEIGHT = 340;
  private static final int REVIEWS_HEIGHT = 170;

  private final List<String> answers;
  private final OutlookFigures outlook;
  private final ReviewFigures reviews;

  OutlookPage(ProcurementCase root, PositionFigures position) {
    answers = position.outlook();
    outlook = new OutlookFigures(position.position());
    reviews = new ReviewFigures(root);
  }

  /** Nothing unless the case has a date on which its horizon has begun. */
  static Optional<OutlookPage> of(ProcurementCase root, PositionFigures position) {
    return CaseDate.of(root).hasBegun()
        ? Optional.of(new OutlookPage(root, position))
        : Optional.empty();
  }

  /** The note follows the answers, and may be null. */
  void addTo(Page page, String note) throws IOException {
    page.heading("Outlook");
    page.lead(answers.get(0));
    if (answers.size() > 1) {
      page.list(answers.subList(1, answers.size()));
    }
    page.paragraph(note);
    page.chart(
        "Bills and hedges by period",
        outlook.chart(ChartStyle.LIGHT),
        outlook.basis() + " " + outlook.method(),
        CHART_HEIGHT);
    page.table(outlook.table());
    if (!reviews.isEmpty()) {
      page.chart(
          ReviewFigures.TITLE,
          reviews.chart(ChartStyle.LIGHT),
          ReviewFigures.METHOD,
          REVIEWS_HEIGHT);
    }
    page.endSheet();
  }

  static void addPosition(Page page, PositionFigures position) throws IOException {
    page.heading("Position");
    page.paragraph(position.summary());
    page.chart("Deals, plan and open volume", position.chart(ChartStyle.LIGHT), position.method());
    page.table(position.table());
  }

  /** Adds the sentences to a workbook's summary, and returns the tables. */
  List<Listing> sheets(Listing summary) {
    answers.forEach(answer -> summary.add("Outlook", ListedValue.of(answer)));
    return reviews.isEmpty() ? List.of(outlook.table()) : List.of(outlook.table(), reviews.table());
  }
}
