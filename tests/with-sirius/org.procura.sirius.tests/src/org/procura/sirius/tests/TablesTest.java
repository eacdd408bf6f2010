package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.ui.viewer.IViewerProvider;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DColumn;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.metamodel.table.DTargetColumn;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.eclipse.sirius.tree.DTree;
import org.eclipse.sirius.tree.DTreeItem;
import org.eclipse.sirius.tree.business.api.command.ITreeCommandFactory;
import org.eclipse.sirius.tree.business.api.command.TreeCommandFactoryService;
import org.eclipse.sirius.tree.description.TreeItemCreationTool;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.CalendarRule;
import org.procura.model.Contract;
import org.procura.model.Horizon;
import org.procura.model.PlanningModel;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.ProductionUnit;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.Hours;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.validation.CaseValidator;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.bridge.Typing;
import org.procura.ui.Ui;
import org.procura.ui.grid.Clipboards;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Bench;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** The cross tables and the tree of time blocks. */
class TablesTest {
  @RegisterExtension final Editors editors = new Editors();

  @Test
  void termsAreEditedInTheCrossTable() {
    Contract cheap = Clinic.contracts(editors.root()).get(0);
    CaseSession session = editors.session();
    editors.doubleClick(cheap);
    assertSame(session, editors.session());
    assertEquals(List.of("2030-01|60|0|70", "2030-02|60|0|70"), rows());

    type(1, 0, "61.5");
    assertEquals(61.5, cheap.getTerms().get(1).getPrice());
    type(0, 2, "");
    assertFalse(cheap.getTerms().get(0).isSetMaximum());
    type(0, 2, "80");
    Widgets.withDialog(
        () -> type(0, 0, "cheap"), "Not a Number", dialog -> Widgets.press(dialog, "OK"));

    assertEquals(List.of("2030-01|60|0|80", "2030-02|61.5|0|70"), rows());
    assertHeadingsDeleteNothing();
  }

  @Test
  void whatAUnitProducedHasAColumnOnceAPeriodHasBegun() {
    editors.session().create("Add", () -> SourceEdits.addUnit(editors.root(), "Engine", 5, 51));
    ProductionUnit unit = (ProductionUnit) editors.session().selection();
    editors.settle();
    editors.doubleClick(unit);
    assertEquals(List.of("2030-01|5|51", "2030-02|5|51"), rows());
    editors.session().edit("Date", () -> editors.root().setAsOf("2030-01-10"));
    editors.settle();
    type(0, 2, "4");
    assertEquals(List.of("2030-01 (begun)|5|51|4", "2030-02|5|51|"), rows());
  }

  @Test
  void theNumbersOnScreenFollowTheirColumnsWhenABlockIsAdded() {
    editors.doubleClick(Clinic.contracts(editors.root()).get(0));
    editors.session().edit("Add", () -> HorizonEdits.addBlock(editors.root(), null));

    Tree tree =
        Widgets.all(Ui.shell(), Tree.class).stream()
            .filter(
                each ->
                    each.getColumnCount() > 3 && each.getColumn(1).getText().startsWith("Price"))
            .findFirst()
            .orElseThrow();
    Widgets.waitUntil(
        "the row is repainted",
        () ->
            Arrays.stream(tree.getColumnOrder())
                .mapToObj(tree.getItem(1)::getText)
                .toList()
                .equals(List.of("2030-02", "60", "60", "0", "0", "70", "70")));
  }

  @Test
  void aBlockIsPastedAsOneEditAndCopiedWithItsHeadings() {
    editors.doubleClick(Clinic.contracts(editors.root()).get(0));
    TreeViewer viewer = (TreeViewer) ((IViewerProvider) editors.editor()).getViewer();
    Tree tree = viewer.getTree();
    click(viewer, 0, 2);

    Clipboards.write("1,5\t98,125\n2\t1.200,5\n");
    editors.run(IWorkbenchCommandConstants.EDIT_PASTE);

    assertEquals(List.of("2030-01|60|1.5|98.125", "2030-02|60|2|1200.5"), rows());
    assertEquals(SWT.RIGHT, tree.getColumn(3).getAlignment());
    editors.run(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    editors.run(IWorkbenchCommandConstants.EDIT_COPY);
    List<String> copied = Clipboards.read().orElseThrow().lines().toList();
    assertTrue(copied.get(0).startsWith("\tPrice all €/MWh\t"), copied.get(0));
    assertEquals("2030-02\t60\t2\t1200.5", copied.get(2));
    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of("2030-01|60|0|70", "2030-02|60|0|70"), rows());
  }

  @Test
  void savingTakesWhatIsBeingTypedInACell() throws IOException {
    editors.doubleClick(Clinic.contracts(editors.root()).get(0));
    TreeViewer viewer = (TreeViewer) ((IViewerProvider) editors.editor()).getViewer();
    viewer.editElement(table().getLines().get(0), 1);
    Widgets.first(viewer.getTree(), Text.class).setText("88");
    Widgets.waitUntil("there is something to save", editors.editor()::isDirty);

    editors.save();

    assertEquals(
        88,
        Clinic.contracts(CaseFiles.load(editors.session().file()))
            .get(0)
            .getTerms()
            .get(0)
            .getPrice());
  }

  @Test
  void savingTakesANameThatIsBeingTypedInTheTree() throws IOException {
    editors.show(Representation.TIME_BLOCKS);
    TreeViewer viewer = (TreeViewer) ((IViewerProvider) editors.editor()).getViewer();
    DTreeItem periods = ((DTree) editors.editor().getRepresentation()).getOwnedTreeItems().get(1);
    viewer.editElement(periods.getOwnedTreeItems().get(0), 0);
    Widgets.first(viewer.getTree(), Text.class).setText("Winter");
    Widgets.waitUntil("there is something to save", editors.editor()::isDirty);

    editors.save();

    assertEquals(
        "Winter",
        CaseFiles.load(editors.session().file()).getHorizon().getPeriods().get(0).getName());
  }

  @Test
  void headingsAndTheTabFollowTheCurrencyAndTheName() {
    Contract cheap = Clinic.contracts(editors.root()).get(0);
    editors.doubleClick(cheap);
    editors
        .session()
        .edit(
            "Edit",
            () -> {
              editors.root().setCurrency("GBP");
              cheap.setName("Best");
            });
    editors.settle();
    assertEquals("Price all \n£/MWh", table().getColumns().get(0).getLabel());
    Widgets.waitUntil("the tab is renamed", () -> "Best terms".equals(editors.editor().getTitle()));
    String hint =
        Widgets.all(editors.editor().getSite().getShell(), CTabFolder.class).stream()
            .flatMap(tabs -> Stream.of(tabs.getItems()))
            .filter(tab -> tab.getText().endsWith("Best terms"))
            .findFirst()
            .orElseThrow()
            .getToolTipText();
    assertTrue(hint.endsWith("/" + editors.session().file().getFileName()), hint);
  }

  @Test
  void aUnitHasATableTooAndUndoWorksInIt() {
    editors.doubleClick(Clinic.units(editors.root()).get(0));
    type(0, 1, "66");
    assertEquals(List.of("2030-01|30|66", "2030-02|30|65"), rows());

    editors.run(IWorkbenchCommandConstants.EDIT_UNDO);

    assertEquals(List.of("2030-01|30|65", "2030-02|30|65"), rows());
  }

  @Test
  void thePlanTableFollowsASolveStartedFromIt() {
    editors.bench.run("org.procura.sirius.plan");
    editors.settle();
    assertEquals("Cheap|Undecided|–|–|–|–|–|–", rows().get(0));

    editors.solve();

    assertEquals(
        List.of(
            "Cheap|Chosen|140 MWh|100.0 at the margin|€8,500|140|70|70",
            "Dear|Not chosen|–|90.0 at the margin|€0|0|0|0",
            "Turbine|Own plant|60 MWh|–|€3,900|60|30|30",
            "Market purchases|–|–|–|€0|0|0|0",
            "Market sales||||–|–|–|–"),
        rows());
    assertEquals("all||||€3,900|60|30|30", row(table().getLines().get(2).getLines().get(0)));
    assertFalse(editors.editor().isDirty());
    assertHeadingsDeleteNothing();
  }

  @Test
  void offersScenariosAndRiskSettingsAreTypedInTheirTables() {
    editors.show(Representation.OFFERS);
    press(1, 1, "61");
    press(1, 3, "r");
    assertTrue(
        rows().get(1).startsWith("Dear|Contract|61.00|up to 200 MWh|Required|"), rows().get(1));

    editors.doubleClick(editors.root().getRisk());
    press(0, 0, "mean");
    assertEquals(PlanningModel.DETERMINISTIC, editors.root().getRisk().getModel());

    editors
        .session()
        .edit("Add", () -> ScenarioEdits.addScenarios(editors.root().getScenarioSets().get(0), 1));
    editors.doubleClick(editors.root().getScenarioSets().get(0));
    press(0, 2, "0.2; 0.8");
    assertTrue(rows().get(0).endsWith("|2|0.2; 0.8|Typed, imported or edited"), rows().get(0));
  }

  @Test
  void aBlockHasItsRulesAndItsHours() throws Exception {
    editors.open(Bench.reference("tiny"));
    editors
        .session()
        .edit(
            "Calendar",
            () -> {
              Horizon horizon = editors.root().getHorizon();
              horizon
                  .getPeriods()
                  .forEach(
                      period ->
                          period.setName("2030-0" + (horizon.getPeriods().indexOf(period) + 1)));
              horizon.getHours().clear();
              horizon.setCalendar(ProcuraFactory.eINSTANCE.createCalendar());
              horizon.getCalendar().setZone("UTC");
              for (TimeBlock block : horizon.getBlocks()) {
                CalendarRule rule = ProcuraFactory.eINSTANCE.createCalendarRule();
                rule.setBlock(block);
                horizon.getCalendar().getRules().add(rule);
              }
            });
    editors.doubleClick(editors.root().getHorizon());
    DLine rule = table().getLines().get(0).getLines().get(0);
    assertEquals("744", rows().get(0).split("\\|")[5]);

    editors.execute(
        tableTools()
            .buildSetCellValueFromTool(
                cell(rule, table().getColumns().get(1)).orElseThrow(), "0-24"));
    Widgets.withDialog(
        () ->
            editors.execute(
                tableTools()
                    .buildSetCellValueFromTool(
                        cell(rule, table().getColumns().get(0)).orElseThrow(), "Funday")),
        "Not Taken",
        dialog -> Widgets.press(dialog, "OK"));
    assertTrue(row(rule).startsWith("Rule 1|any|0-24|any|"), row(rule));
    type(0, 4, "700");
    assertEquals(700, Hours.of(editors.root().getHorizon()).orElseThrow().get(0));
  }

  /** Clicks a cell and types, as a user does. */
  private void press(int row, int column, String text) {
    TreeViewer viewer = (TreeViewer) ((IViewerProvider) editors.editor()).getViewer();
    Tree tree = viewer.getTree();
    click(viewer, row, column + 1);
    Event key = new Event();
    key.character = text.charAt(0);
    tree.notifyListeners(SWT.KeyDown, key);
    Typing.field(tree).orElseThrow().insert(text.substring(1));
    viewer.applyEditorValue();
    editors.settle();
  }

  /** Until a table is laid out, a click misses its cell. */
  private static void click(TreeViewer viewer, int row, int column) {
    Tree tree = viewer.getTree();
    Widgets.waitUntil(
        "the cell has the focus",
        () -> {
          Rectangle cell = tree.getItem(row).getBounds(column);
          tree.setSelection(tree.getItem(row));
          Widgets.mouse(tree, SWT.MouseDown, new Point(cell.x + 4, cell.y + 4));
          ViewerCell focus = viewer.getColumnViewerEditor().getFocusCell();
          return focus != null
              && focus.getColumnIndex() == column
              && focus.getItem() == tree.getItem(row);
        });
  }

  @Test
  void theTreeAddsRenamesMovesAndDeletesPeriods() {
    Horizon horizon = editors.root().getHorizon();
    editors.show(Representation.TIME_BLOCKS);
    DTreeItem periods = ((DTree) editors.editor().getRepresentation()).getOwnedTreeItems().get(1);
    ITreeCommandFactory tools =
        TreeCommandFactoryService.getInstance()
            .getNewProvider()
            .getCommandFactory(editors.sirius().getTransactionalEditingDomain());
    tools.setModelAccessor(editors.sirius().getModelAccessor());
    List<DTreeItem> items = periods.getOwnedTreeItems();

    editors.execute(
        tools.buildCreateLineCommandFromTool(
            periods, horizon, editors.described(TreeItemCreationTool.class, "Add Period")));
    editors.execute(
        tools.buildDirectEditLabelFromTool(
            items.get(2), items.get(2).getActualMapping().getDirectEdit(), "Spring"));
    editors.execute(
        tools.buildOperationActionFromTool(
            editors.described(OperationAction.class, "Up"), items.get(2)));
    editors.execute(tools.buildDeleteTreeElement(items.get(0)));

    assertEquals(List.of("Spring", "2030-02"), items.stream().map(DTreeItem::getName).toList());
    assertEquals(List.of(), CaseValidator.errors(editors.root()));
    assertFalse(tools.buildDeleteTreeElement(periods).canExecute());
  }

  /** Left to itself, Sirius would take a period out of the horizon and leave its numbers behind. */
  private void assertHeadingsDeleteNothing() {
    ProcurementCase before = EcoreUtil.copy(editors.root());
    editors.execute(tableTools().buildDeleteTableElement(table().getLines().get(0)));
    editors.execute(tableTools().buildDeleteTableElement(table().getColumns().get(2)));
    assertTrue(EcoreUtil.equals(before, editors.root()));
  }

  private DTable table() {
    return (DTable) editors.editor().getRepresentation();
  }

  private ITableCommandFactory tableTools() {
    ITableCommandFactory tools =
        TableCommandFactoryService.getInstance()
            .getNewProvider()
            .getCommandFactory(editors.sirius().getTransactionalEditingDomain());
    tools.setModelAccessor(editors.sirius().getModelAccessor());
    return tools;
  }

  private void type(int row, int column, String text) {
    DLine line = table().getLines().get(row);
    DTargetColumn target = (DTargetColumn) table().getColumns().get(column);
    editors.execute(
        cell(line, target)
            .map(cell -> tableTools().buildSetCellValueFromTool(cell, text))
            .orElseGet(() -> tableTools().buildCreateCellFromTool(line, target, text)));
  }

  private List<String> rows() {
    return table().getLines().stream().map(this::row).toList();
  }

  private String row(DLine line) {
    return table().getColumns().stream()
        .map(column -> cell(line, column).map(DCell::getLabel).orElse(""))
        .collect(Collectors.joining("|", line.getLabel() + "|", ""));
  }

  private static Optional<DCell> cell(DLine line, DColumn column) {
    return line.getCells().stream().filter(cell -> cell.getColumn() == column).findFirst();
  }

  @Test
  void aWideTableOpensWithItsPeriodsInSightAndCanSaveEarlierEdits() {
    editors
        .session()
        .edit(
            "Add",
            () ->
                IntStream.range(0, 8)
                    .forEach(block -> HorizonEdits.addBlock(editors.root(), null)));
    editors.doubleClick(Clinic.contracts(editors.root()).get(0));

    Tree tree = ((TreeViewer) ((IViewerProvider) editors.editor()).getViewer()).getTree();
    assertTrue(tree.getHorizontalBar().getMaximum() > tree.getClientArea().width);
    assertEquals(0, tree.getHorizontalBar().getSelection());
    assertTrue(
        Widgets.all(Ui.shell(), ToolBar.class).stream()
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(item -> String.valueOf(item.getToolTipText()).startsWith("Save"))
            .findFirst()
            .orElseThrow()
            .isEnabled());
  }

  @Test
  void theCellInFocusIsHighlightedSoThatItsWhiteFigureCanBeRead() {
    editors.doubleClick(Clinic.contracts(editors.root()).get(0));
    TreeViewer viewer = (TreeViewer) ((IViewerProvider) editors.editor()).getViewer();
    Tree tree = viewer.getTree();
    Rectangle cell = tree.getItem(1).getBounds(2);
    Point corner = new Point(cell.x + 6, cell.y + cell.height / 2);
    tree.setSelection(tree.getItem(1));
    Widgets.mouse(tree, SWT.MouseDown, corner);
    assertEquals(2, viewer.getColumnViewerEditor().getFocusCell().getColumnIndex());

    Image shot = new Image(tree.getDisplay(), tree.getSize().x, tree.getSize().y);
    GC canvas = new GC(shot);
    tree.print(canvas);
    canvas.dispose();
    ImageData pixels = shot.getImageData();
    shot.dispose();

    assertEquals(
        tree.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION).getRGB(),
        pixels.palette.getRGB(pixels.getPixel(corner.x, corner.y + tree.getHeaderHeight())));
  }
}
