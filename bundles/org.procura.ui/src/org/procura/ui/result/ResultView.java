package org.procura.ui.result;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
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
import org.procura.ui.help.HelpTopics;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/**
 * Answers one question about the result, by charts with their numbers, and in Risk also by tests of
 * the plan.
 */
public final class ResultView extends ChoiceView {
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

  private final Action showTable =
      new Action("Show the Numbers", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
          session().ifPresent(session -> arrange());
        }
      };
  private final Action export =
      Ui.action("Export the Chart or Its Numbers...", "export", this::askExport);

  /** The pages of the charts, and then of the tests that have been shown, by their choices. */
  private final Map<Integer, Composite> pages = new HashMap<>();

  /** What stands in for the chosen chart with the result's model. */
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
    super.createPartControl(parent);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(new Separator());
    tools.add(showTable);
    tools.add(export);
  }

  @Override
  protected List<String> names() {
    return Stream.concat(
            charts().stream().map(ResultView::name),
            tests().stream().map(test -> test.getAttribute("name")))
        .toList();
  }

  /** Turns to one of this view's charts, or to the one that takes its place. */
  public void choose(ResultChart wanted) {
    choose(charts().indexOf(wanted));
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
    Composite stack = new Composite(content, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(stack);
    stack.setLayout(new StackLayout());
    Composite page = Ui.column(stack);
    pages.clear();
    IntStream.range(0, charts().size()).forEach(place -> pages.put(place, page));
    hint = hint(page, "");
    sash = new SashForm(page, SWT.HORIZONTAL);
    warning = new Banner(page, Ink.WARNING, Ink.WARNING_TINT);
    onChoice(content, () -> refresh(session, false));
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
          if (change == SessionChange.ANNOTATIONS
              || change == SessionChange.SELECTION
              || change == SessionChange.SOLVE && shown == null) {
            refresh(session, change == SessionChange.SELECTION);
          }
        });
  }

  private List<ResultChart> charts() {
    return CHARTS.get(getSite().getId());
  }

  private List<IConfigurationElement> tests() {
    return Stream.of(
            Platform.getExtensionRegistry().getConfigurationElementsFor(Ui.PLUGIN_ID, "planTests"))
        .filter(test -> RISK.equals(getSite().getId()))
        .sorted(Comparator.comparing(test -> Integer.valueOf(test.getAttribute("order"))))
        .toList();
  }

  private static String name(ResultChart chart) {
    return NAMES.getOrDefault(chart, chart.name());
  }

  /** Offers only the charts that mean something for the result. */
  private void offerCharts(Result result) {
    boolean marginals =
        result == null
            || result.isInterim()
            || result.getCells().stream().anyMatch(ResultCell::isSetMarginalCost);
    for (ResultChart usual : charts()) {
      ResultChart fitting = result == null ? usual : usual.shownFor(result);
      boolean wanted = usual != ResultChart.MARGINAL || marginals;
      offer(charts().indexOf(usual), name(fitting), fitting.title(), wanted);
      if (!wanted && choice() == charts().indexOf(usual)) {
        mark(0);
      }
    }
  }

  /** Turns to the page of the choice, and says whether that is a chart's. */
  private boolean turn(CaseSession session) {
    if (!pages.containsKey(choice())) {
      IConfigurationElement test = tests().get(choice() - charts().size());
      Composite page = Ui.column(pages.get(0).getParent());
      pages.put(choice(), page);
      HelpTopics.mark(page, test.getAttribute("name"));
      SafeRunner.run(
          () -> ((PlanTest) test.createExecutableExtension("class")).create(page, session));
    }
    Ui.turnTo(pages.get(choice()));
    return choice() < charts().size();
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
    hint.setText(
        session.solver().isRunning()
            ? "Solving…"
            : session.isSettled()
                ? "No result yet. Press F5, or choose Case > Solve."
                : "Looking for a result…");
    offerCharts(result);
    boolean charted = turn(session);
    showTable.setEnabled(charted);
    export.setEnabled(charted && result != null);
    if (!charted) {
      return;
    }
    if (Ui.show(hint, result == null) | Ui.show(sash, result != null)) {
      sash.getParent().layout(true, true);
    }
    ResultChart wanted =
        result == null ? charts().get(choice()) : charts().get(choice()).shownFor(result);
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
