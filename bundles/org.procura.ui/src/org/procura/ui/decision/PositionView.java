package org.procura.ui.decision;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.procura.analysis.position.Position;
import org.procura.base.Refusal;
import org.procura.model.validation.finding.Finding;
import org.procura.report.decision.PositionFigures;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.result.ResultView;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionView;

/** What the deals and the proposed plan hedge, and what stays open, against the hedge limits. */
public final class PositionView extends SessionView {
  public static final String ID = ResultView.POSITION;

  @Override
  protected void createContent(Composite content, CaseSession session) {
    Follower follower = new Follower(content, session);
    session.listen(content, change -> follower.follow());
    FigurePanel.whenShown(this, content, follower.refresher::catchUp);
  }

  /** Works the position out in the background, and only while it can be seen. */
  private static final class Follower {
    private final CaseSession session;
    private final FigurePanel panel;
    private final Refresher<Optional<Position>> refresher;
    private List<Object> counted = List.of();

    Follower(Composite content, CaseSession session) {
      this.session = session;
      panel = new FigurePanel(content, session, "position");
      panel.chart().onClick(session::selectById);
      panel.giveTable(68);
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

    private Ui.Work<Optional<Position>> prepare() {
      if (session.findings().stream().anyMatch(Finding::error)) {
        throw new Refusal(
            "The position needs a case without errors. The Problems view lists them.");
      }
      Optional<CaseSnapshot> snapshot = session.results().snapshot();
      Optional<SolvedCase> solved = session.results().current();
      return () ->
          solved
              .map(Position::of)
              .or(() -> snapshot.map(CaseSnapshot::root).map(Position::ofDeals));
    }

    private void fail(String why) {
      panel.say("", "", "");
      panel.hint(why);
    }

    private void show(Position position) {
      PositionFigures figures = new PositionFigures(position);
      Listing listing = figures.narrowTable();
      panel.say(
          figures.summary()
              + (position.planned() ? "" : " Solve, with F5, to add a proposed plan."),
          figures.method(),
          String.join(" ", figures.warnings()));
      panel.table().show(listing);
      panel.chart().show(figures::chart, null);
      panel.hint("");
    }
  }
}
