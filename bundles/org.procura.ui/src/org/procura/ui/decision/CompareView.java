package org.procura.ui.decision;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.procura.base.text.Figures;
import org.procura.base.text.Numbers;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.Status;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.report.decision.ChoiceChart;
import org.procura.report.decision.OtherPlans;
import org.procura.report.decision.WorthFigures;
import org.procura.report.risk.GeneratorWords;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.translate.Caution;
import org.procura.ui.Ui;
import org.procura.ui.result.ChoiceView;
import org.procura.ui.result.ResultViews;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** What each offer is worth, and the plan beside other plans. It fills in while it can be seen. */
public final class CompareView extends ChoiceView {
  public static final String ID = ResultViews.COMPARE;

  private static final int OFFERS = 0;
  private static final int FRONTIER = 2;
  private static final List<Function<Result, Listing>> TABLES =
      List.of(
          WorthFigures::offers,
          result -> new OtherPlans(result).baselines(),
          result -> new OtherPlans(result).frontier());

  @Override
  protected List<String> names() {
    return List.of("Offers", "Simple Choices", "Frontier");
  }

  @Override
  protected void createContent(Composite content, CaseSession session) {
    Follower follower = new Follower(content, session);
    session.listen(content, follower::follow);
    FigurePanel.whenShown(this, content, () -> follower.follow(SessionChange.ANNOTATIONS));
  }

  private final class Follower {
    private final Composite content;
    private final CaseSession session;
    private final FigurePanel panel;

    private final Button start;

    /** The last result that had a comparison. It stays while the next one is being solved. */
    private Result shown;

    /** Set when the user has asked for a comparison that could not start yet. */
    private boolean asked;

    /** A comparison starts by itself only once for each state of the case. */
    private boolean tried;

    Follower(Composite content, CaseSession session) {
      this.content = content;
      this.session = session;
      panel = new FigurePanel(content, session, "choices");
      onChoice(content, this::draw);
      start = new Button(panel.bar(), SWT.PUSH);
      start.setText("Compare");
      GridDataFactory.swtDefaults()
          .hint(start.computeSize(SWT.DEFAULT, SWT.DEFAULT))
          .applyTo(start);
      start.addListener(SWT.Selection, event -> startOrStop());
      panel.chart().onClick(lambda -> take(Numbers.parse(lambda)));
      Table rows = panel.table().table();
      rows.addListener(SWT.Selection, event -> pick(rows.getSelectionIndex(), false));
      rows.addListener(SWT.DefaultSelection, event -> pick(rows.getSelectionIndex(), true));
    }

    void follow(SessionChange change) {
      tried &= change != SessionChange.MODEL && change != SessionChange.SOLVED;
      Result now = session.results().result().orElse(null);
      Result next =
          now != null && now.getComparison() != null
              ? now
              : asked || session.solver().isRunning() || isDue() ? shown : null;
      if (next != shown) {
        shown = next;
        draw();
      }
      describe(now);
      if (isDue()) {
        // Whoever sent this change is not done with the case yet.
        Ui.later(this::startIfDue);
      }
    }

    private boolean isDue() {
      return !content.isDisposed()
          && session.isSettled()
          && !session.solver().isRunning()
          && !session.drafts().anyOpen()
          && (asked
              || !tried
                  && getSite().getPage().isPartVisible(CompareView.this)
                  && session
                      .results()
                      .current()
                      .map(SolvedCase::result)
                      .filter(
                          result ->
                              result.getComparison() == null
                                  && result.getStatus() == Status.OPTIMAL)
                      .isPresent());
    }

    private void startIfDue() {
      if (isDue()) {
        // Without a current plan, the comparison follows the solve by itself.
        tried = session.results().current().isPresent();
        if (tried) {
          session.solver().compare();
        } else {
          session.solver().start();
        }
        asked = false;
      }
    }

    private void startOrStop() {
      if (session.solver().isComparing()) {
        session.solver().cancel();
      } else if (session.drafts().commit()) {
        asked = true;
        follow(SessionChange.SOLVE);
      }
    }

    private void take(double lambda) {
      if (session.drafts().commit() && lambda != session.root().getRisk().getCostWeight()) {
        asked = true;
        session.edit(
            "Set λ to " + Figures.exact(lambda),
            () -> session.root().getRisk().setCostWeight(lambda));
      }
    }

    private void pick(int row, boolean twice) {
      if (row < 0 || shown == null) {
        return;
      } else if (choice() == OFFERS) {
        Optional.ofNullable(WorthFigures.offers(shown).elementId(row))
            .ifPresent(session::selectById);
      } else if (choice() == FRONTIER && twice) {
        take(shown.getComparison().getFrontier().get(row).getCostWeight());
      }
    }

    private void describe(Result now) {
      boolean running = session.solver().isComparing();
      String label = running ? "Stop" : "Compare";
      if (!label.equals(start.getText())) {
        start.setText(label);
        start.requestLayout();
      }

      String warning =
          session.solver().isRunning() ? "" : session.results().annotations().warning().orElse("");
      if (!running && shown != null && !shown.isInterim() && !shown.getComparison().isComplete()) {
        warning = (warning + " " + WorthFigures.INCOMPLETE).strip();
      }
      panel.say(
          running
              ? progress(now)
              : session.solver().isRunning()
                  ? "Solving the plan…"
                  : shown == null
                      ? ""
                      : GeneratorWords.stepsCost(shown)
                          .filter(any -> choice() != FRONTIER)
                          .orElseGet(this::guide),
          WorthFigures.METHOD,
          warning);
      panel.hint(
          shown != null
              ? ""
              : running
                  ? "The figures appear here as they are found."
                  : "Compare finds the price at which each offer wins or loses, and sets the plan beside simpler choices.");
    }

    private String guide() {
      return shown.getComparison().getFrontier().isEmpty()
          ? "Lower and further left is better."
          : "The plan has "
              + Caution.beside(shown.getSettings().getCostWeight(), Caution.of(shown))
              + ". Click a point of the frontier to take its λ.";
    }

    private String progress(Result now) {
      if (now == null || now != shown || !now.isInterim()) {
        return "Comparing…";
      }
      int done = now.getComparison().getOffers().size();
      return done == 0
          ? "Solving the frontier, and with and without each offer…"
          : "Finding the break-evens: " + Figures.count(done, "offer") + " so far…";
    }

    private void draw() {
      if (shown != null) {
        int page = choice();
        Listing table = TABLES.get(page).apply(shown);
        PlanFigures figures = new PlanFigures(shown);
        panel.show(
            table,
            row ->
                Optional.ofNullable(table.elementId(row))
                        .flatMap(figures::source)
                        .filter(SourcePlan::isSigned)
                        .isPresent()
                    ? Ink.CONTRACT
                    : null,
            0);
        ChoiceChart chart =
            page == FRONTIER
                ? new ChoiceChart(shown, shown.getComparison().getFrontier(), List.of())
                : new ChoiceChart(shown);
        panel.chart().show(chart::chart, null);
      }
    }
  }
}
