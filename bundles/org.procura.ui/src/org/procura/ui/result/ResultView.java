package org.procura.ui.result;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.model.Cases;
import org.procura.model.NamedElement;
import org.procura.model.io.CaseFiles;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.table.Quantity;
import org.procura.report.Ink;
import org.procura.report.chart.ResultChart;
import org.procura.sheets.listing.Listing;
import org.procura.ui.Banner;
import org.procura.ui.Icons;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;
import org.procura.ui.session.SessionView;

/** Answers one question about the result, with a choice of charts and their numbers as a table. */
public final class ResultView extends SessionView {
  public static final String PLAN = ResultViews.PLAN;
  public static final String RISK = ResultViews.RISK;

  /** What is bought, and what can go wrong. */
  private static final Map<String, List<ResultChart>> CHARTS =
      Map.of(
          PLAN,
          List.of(ResultChart.PLAN, ResultChart.COSTS, ResultChart.MARGINAL),
          RISK,
          List.of(ResultChart.DISTRIBUTION, ResultChart.SUPPLY, ResultChart.UNCOVERED));

  /** The first chart of a view has the name of the view itself. */
  private static final Map<ResultChart, String> NAMES =
      Map.of(ResultChart.PLAN, "Energy", ResultChart.DISTRIBUTION, "Figures");

  private static final Map<ResultChart, String> ICONS =
      Map.of(
          ResultChart.PLAN,
          "plan",
          ResultChart.COSTS,
          "costs",
          ResultChart.MARGINAL,
          "market",
          ResultChart.DISTRIBUTION,
          "risk",
          ResultChart.SUPPLY,
          "cover",
          ResultChart.UNCOVERED,
          "scenarios");

  private final Action showTable =
      new Action("Show the Numbers", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
          session().ifPresent(session -> arrange());
        }
      };
  private final Action export =
      Ui.action("Export the Chart or Its Numbers...", "export", this::askExport);
  private final Map<ResultChart, ActionContributionItem> choices = new LinkedHashMap<>();

  /** What the user chose, and what stands in for that with the result's model. */
  private ResultChart chosen;

  private ResultChart kind;
  private Optional<KeyFigures> figures = Optional.empty();
  private Banner warning;
  private Label hint;
  private SashForm sash;
  private ChartCanvas chart;
  private ListingTable table;
  private Result shown;

  @Override
  public void createPartControl(Composite parent) {

    showTable.setImageDescriptor(Icons.descriptor("table"));
    export.setEnabled(false);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    for (ResultChart each : CHARTS.get(getSite().getId())) {
      Action choice =
          new Action(NAMES.getOrDefault(each, each.name()), IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked()) {
                choose(each);
              }
            }
          };
      choice.setImageDescriptor(Icons.descriptor(ICONS.get(each)));
      ActionContributionItem item = new ActionContributionItem(choice);
      item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      choices.put(each, item);
      tools.add(item);
    }
    chosen = CHARTS.get(getSite().getId()).get(0);
    tools.add(new Separator());
    tools.add(showTable);
    tools.add(export);
    super.createPartControl(parent);
  }

  /** Turns to one of this view's charts, or to the one that takes its place. */
  public void choose(ResultChart wanted) {
    chosen = wanted;
    session().ifPresent(session -> refresh(session, false));
  }

  /** The names of the charts that the result has. */
  public List<String> choices() {
    return choices.values().stream()
        .filter(ActionContributionItem::isVisible)
        .map(item -> item.getAction().getText())
        .toList();
  }

  /** The statistics as the Risk view shows them. */
  public String text() {
    return figures.orElseThrow().text();
  }

  public ChartCanvas chart() {
    return chart;
  }

  public ListingTable table() {
    return table;
  }

  /** What the view warns of, or nothing. */
  public String warning() {
    return warning.text();
  }

  @Override
  protected void createContent(Composite content, CaseSession session) {
    shown = null;
    kind = null;
    warning = new Banner(content, Ink.WARNING, Ink.WARNING_TINT);
    hint = hint(content, "");
    sash = new SashForm(content, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(sash);
    figures = RISK.equals(getSite().getId()) ? Optional.of(new KeyFigures(sash)) : Optional.empty();
    chart = new ChartCanvas(sash);
    chart.onClick(session::selectById);
    table = ListingTable.sortable(sash);
    if (figures.isPresent()) {
      sash.setWeights(62, 38, 38);
    }
    table.onSelect((row, reveal) -> select(session, row, reveal));
    refresh(session, true);
    session.listen(
        content,
        change -> {
          if (change == SessionChange.ANNOTATIONS || change == SessionChange.SELECTION) {
            refresh(session, change == SessionChange.SELECTION);
          }
        });
  }

  /**
   * Offers only the charts that mean something for the result, and says which one is to be shown.
   */
  private ResultChart offerCharts(Result result) {
    boolean noMarginals =
        result != null
            && !result.isInterim()
            && result.getCells().stream().noneMatch(ResultCell::isSetMarginalCost);
    chosen = chosen == ResultChart.MARGINAL && noMarginals ? ResultChart.PLAN : chosen;
    List<String> before = choices();
    choices.forEach(
        (usual, item) -> {
          ResultChart fitting = result == null ? usual : usual.shownFor(result);
          item.getAction().setText(NAMES.getOrDefault(fitting, fitting.name()));
          item.getAction().setToolTipText(fitting.title());
          item.getAction().setChecked(usual == chosen);
          item.setVisible(usual != ResultChart.MARGINAL || !noMarginals);
        });
    if (!before.equals(choices())) {
      getViewSite().getActionBars().getToolBarManager().update(true);
      getViewSite().getActionBars().updateActionBars();
    }
    return result == null ? chosen : chosen.shownFor(result);
  }

  /** The plan's table is too wide to share the view; the others stand beside their chart. */
  private void arrange() {
    figures.ifPresent(lead -> lead.control().setVisible(kind == ResultChart.DISTRIBUTION));
    table.setVisible(showTable.isChecked());
    chart.setVisible(
        !showTable.isChecked() || kind != ResultChart.PLAN && kind != ResultChart.DISTRIBUTION);
    sash.layout(true);
  }

  private void refresh(CaseSession session, boolean selectionChanged) {
    Result result = session.results().result().orElse(null);
    warning.show(session.results().annotations().warning().orElse(session.results().unreadable()));
    hint.setText("No result yet. Press F5, or choose Case > Solve.");
    export.setEnabled(result != null);
    if (Ui.show(hint, result == null) | Ui.show(sash, result != null)) {
      sash.getParent().layout(true, true);
    }
    ResultChart wanted = offerCharts(result);
    if (wanted != kind) {
      kind = wanted;
      shown = null;
      showTable.setChecked(kind == ResultChart.UNCOVERED);
      arrange();
    }
    if (result != null && result != shown) {
      table.show(kind.table(result));
      figures.ifPresent(lead -> lead.show(result));
    }
    if (result != null && (result != shown || selectionChanged)) {
      String selected = session.selection() instanceof NamedElement named ? named.getId() : null;
      ResultChart drawn = kind;
      chart.show(style -> drawn.chart(result, style), selected);
      table.select(selected);
    }
    shown = result;
  }

  private void select(CaseSession session, int row, boolean reveal) {
    Listing listing = table.listing();
    if (listing.elementId(row) != null) {
      session.selectById(listing.elementId(row));
    } else {
      Quantity quantity = kind == ResultChart.UNCOVERED ? Quantity.DEMAND : Quantity.BUY_PRICE;
      Cases.setWith(session.root(), quantity)
          .ifPresent(set -> session.select(set, (String) listing.values(row).get(0)));
    }
    if (reveal) {
      session.reveal(session.selection());
    }
  }

  private void askExport() {
    session()
        .filter(session -> session.drafts().commit())
        .map(CaseSession::file)
        .flatMap(
            file ->
                WorkspaceFiles.askExportFile(
                    file,
                    CaseFiles.stem(file) + "-" + kind.name().toLowerCase(Locale.ROOT),
                    showTable.isChecked()
                        ? new String[] {"xlsx", "csv", "png", "svg"}
                        : new String[] {"png", "svg", "xlsx", "csv"}))
        .ifPresent(this::export);
  }

  /** Writes the numbers for a name that ends in .xlsx or .csv, and the chart for any other. */
  public void export(Path file) {
    if (file.toString().matches("(?is).*\\.(xlsx|csv)")) {
      table.export(file, kind.name());
    } else {
      chart.export(file);
    }
  }
}
