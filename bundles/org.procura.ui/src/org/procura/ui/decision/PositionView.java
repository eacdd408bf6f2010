package org.procura.ui.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.JFreeChart;
import org.procura.analysis.position.Position;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.validation.finding.Finding;
import org.procura.report.chart.ChartStyle;
import org.procura.report.decision.OutlookFigures;
import org.procura.report.decision.PositionFigures;
import org.procura.report.decision.ReviewFigures;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.result.ChoiceView;
import org.procura.ui.result.ResultViews;
import org.procura.ui.session.CaseSession;

/** Where the bill will end, what is hedged and what stays open, and how the outlook has moved. */
public final class PositionView extends ChoiceView {
  public static final String ID = ResultViews.POSITION;

  private static final int OUTLOOK = 0;
  private static final int VOLUMES = 1;
  private static final int REVIEWS = 2;

  /** The tooltip has the others. */
  private static final int MOST_DUE = 2;

  /** The height in which the chart can show the hedges under the bills. */
  private static final int ROOMY = 300;

  /** A position, with the snapshot of the case that it is of. */
  private record Standing(Position position, ProcurementCase root) {}

  @Override
  protected List<String> names() {
    return List.of("Outlook", "Volumes", "Reviews");
  }

  @Override
  protected void createContent(Composite content, CaseSession session) {
    Follower follower = new Follower(content, session);
    session.listen(content, change -> follower.follow());
    FigurePanel.whenShown(this, content, follower.refresher::catchUp);
  }

  /** Works the position out in the background, and only while it can be seen. */
  private final class Follower {
    private boolean roomy;
    private final CaseSession session;
    private final FigurePanel panel;
    private final Refresher<Optional<Standing>> refresher;

    private Standing shown;
    private List<Object> counted = List.of();

    Follower(Composite content, CaseSession session) {
      this.session = session;
      panel = new FigurePanel(content, session, "position");
      panel.chart().onClick(session::selectById);
      onChoice(content, () -> Optional.ofNullable(shown).ifPresent(this::show));
      panel
          .chart()
          .addListener(
              SWT.Resize,
              event -> {
                if (roomy != panel.chart().getSize().y >= ROOMY) {
                  roomy = !roomy;
                  Optional.ofNullable(shown).ifPresent(this::show);
                }
              });
      panel.hint("Working out the position…");
      refresher =
          new Refresher<>(
                  "Working out the position",
                  this::prepare,
                  position -> position.ifPresent(this::show),
                  this::fail)
              .whileShown(content);
    }

    void follow() {
      List<Object> now = List.of(session.results().snapshot(), session.results().current());
      if (!now.equals(counted)) {
        counted = now;
        refresher.refresh();
      }
    }

    private Ui.Work<Optional<Standing>> prepare() {
      if (session.findings().stream().anyMatch(Finding::error)) {
        throw new Refusal(
            "The position needs a case without errors. The Problems view lists them.");
      }
      Optional<CaseSnapshot> snapshot = session.results().snapshot();
      Optional<SolvedCase> solved = session.results().current();
      return () ->
          solved
              .map(own -> new Standing(Position.of(own), own.root()))
              .or(
                  () ->
                      snapshot
                          .map(CaseSnapshot::root)
                          .map(root -> new Standing(Position.ofDeals(root), root)));
    }

    private void fail(String why) {

      shown = null;
      panel.say("", "", "");
      panel.hint(why);
    }

    private void show(Standing standing) {
      shown = standing;

      PositionFigures figures = new PositionFigures(standing.position());
      String solve =
          standing.position().planned() ? "" : " Solve, with F5, to add a proposed plan.";
      switch (choice()) {
        case VOLUMES -> {
          panel.say(
              figures.summary() + solve, figures.method(), String.join(" ", figures.warnings()));
          draw(figures.narrowTable(), figures::chart);
        }
        case REVIEWS -> {
          ReviewFigures reviews = new ReviewFigures(standing.root());
          panel.say(ReviewFigures.METHOD, "", "");
          if (reviews.isEmpty()) {
            panel.hint("The case has no review yet. Case > Advance records one.");
          } else {
            draw(reviews.table(), reviews::chart);
          }
        }
        default -> showOutlook(figures, solve);
      }
    }

    private void showOutlook(PositionFigures figures, String solve) {
      OutlookFigures outlook = new OutlookFigures(figures.position());
      List<String> answers = figures.outlook();
      int told = answers.size() - figures.position().due().size();
      List<String> due = answers.subList(told, answers.size());
      List<String> lines = new ArrayList<>(answers.subList(0, told));
      lines.set(0, lines.get(0) + " " + outlook.basis() + solve);
      if (!due.isEmpty()) {
        lines.add(
            String.join(" ", due.subList(0, Math.min(MOST_DUE, due.size())))
                + (due.size() > MOST_DUE
                    ? " Hover here for " + (due.size() - MOST_DUE) + " more."
                    : ""));
      }
      panel.say(
          lines.size() == 1 ? lines.get(0) : "• " + String.join("\n• ", lines),
          (String.join(" ", due) + " " + outlook.method()).strip(),
          String.join(" ", figures.warningsBesideOutlook()));
      draw(outlook.table(), roomy ? outlook::chart : outlook::billChart);
    }

    private void draw(Listing table, Function<ChartStyle, JFreeChart> chart) {
      // What is still open matters most, so the periods start with the last delivered one.
      long delivered =
          shown.position().periods().stream().filter(Position.Period::delivered).count();
      panel.show(table, row -> null, choice() == OUTLOOK ? (int) Math.max(0, delivered - 1) : 0);
      panel.chart().show(chart, null);
      panel.hint("");
    }
  }
}
