package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNodeContainer;
import org.eclipse.sirius.diagram.DragAndDropTarget;
import org.eclipse.sirius.diagram.EdgeArrows;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.LineStyle;
import org.eclipse.sirius.diagram.description.tool.ContainerDropDescription;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.Commitment;
import org.procura.model.Forward;
import org.procura.model.Offer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Settlement;
import org.procura.model.Source;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.SourceKind;
import org.procura.ui.Ui;
import org.procura.ui.page.AdvanceBanner;
import org.procura.ui.tests.Bench;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** Every kind of source in the diagram, with groups, financial flows, folding and the filter. */
class OffersTest {
  @RegisterExtension final Editors editors = new Editors();

  private Source add(SourceKind<?> kind) {
    return editors.add(kind, 420, 420);
  }

  @Test
  void everyKindIsAddedDrawnCopiedAndDeleted() {
    ProcurementCase before = EcoreUtil.copy(editors.root());
    for (SourceKind<?> kind : SourceKinds.ALL) {
      Source source = add(kind);
      assertEquals(kind.label() + " 1", editors.node(source).getName());
      assertEquals(
          List.of(420, 420), List.of(editors.bounds(source).getX(), editors.bounds(source).getY()));
      assertEquals(
          List.of(editors.node(source)),
          List.copyOf(DialectUIManager.INSTANCE.getSelection(editors.editor())));
      assertEquals(
          kind.isCharge() ? List.of() : List.of(editors.node(editors.root().getConsumer())),
          ((EdgeTarget) editors.node(source))
              .getOutgoingEdges().stream().map(DEdge::getTargetNode).toList());
      editors.select(source);
      editors.run(IWorkbenchCommandConstants.EDIT_CUT);
      assertTrue(EcoreUtil.equals(before, editors.root()), kind.label());
    }
  }

  @Test
  void aFinancialOfferHasAnEdgeOfItsOwnKind() {
    Forward forward = (Forward) add(SourceKinds.of(Literals.FORWARD));
    assertEquals(LineStyle.SOLID_LITERAL, editors.edge(forward).getOwnedStyle().getLineStyle());
    editors.session().edit("Settle", () -> forward.setSettlement(Settlement.FINANCIAL));
    editors.settle();
    assertEquals(LineStyle.DASH_LITERAL, editors.edge(forward).getOwnedStyle().getLineStyle());
  }

  @Test
  void aFrameTakesAndGivesOffersAndItsMenuActsOnAll() {
    Offer cheap = Clinic.contracts(editors.root()).get(0);
    Offer dear = Clinic.contracts(editors.root()).get(1);
    Offer supply = (Offer) add(SourceKinds.of(Literals.SUPPLY));

    drop(dear, (DragAndDropTarget) editors.node(cheap));
    drop(supply, frame());
    editors.menuOf("Choose exactly one", frame());
    editors.assertShows("Group 1: exactly one of 3");
    assertEquals(
        Set.of(cheap, dear, supply),
        frame().getOwnedDiagramElements().stream()
            .map(DDiagramElement::getTarget)
            .collect(Collectors.toSet()));
    editors.assertNothingIsCovered();

    drop(cheap, editors.diagram());
    assertSame(editors.diagram(), editors.node(cheap).eContainer());
    editors.menuOf("Excluded, for all 2", frame());
    assertEquals(
        List.of(Commitment.SOLVER_DECIDES, Commitment.EXCLUDED, Commitment.EXCLUDED),
        Stream.of(cheap, dear, supply).map(Offer::getCommitment).toList());

    editors.undo();
    editors.undo();
    editors.assertShows("Group 1: exactly one of 3");
    editors.execute(editors.diagramTools().buildDeleteDiagramElement(frame()));
    assertEquals(List.of(), GroupEdits.names(editors.root()));
    assertEquals(3, SourceKinds.offers(editors.root()).size());
  }

  private DNodeContainer frame() {
    return Editors.all(editors.diagram(), DNodeContainer.class).get(0);
  }

  private void drop(Offer offer, DragAndDropTarget target) {
    editors.execute(
        editors
            .diagramTools()
            .buildDropInContainerCommandFromTool(
                target,
                editors.node(offer),
                editors.described(ContainerDropDescription.class, "Drop")));
  }

  @Test
  void fiftyOffersFoldAfterASolveAndUnfoldOnRequest() {
    ProcurementCase root = editors.root();
    editors
        .session()
        .edit(
            "Add",
            () ->
                IntStream.range(0, 48)
                    .forEach(i -> SourceEdits.addContract(root, "Quote " + i, 1, 300 + i, 0, 9)));
    editors.save();
    int unfolded = editors.bounds(root.getMarket()).getY();

    editors.solve();

    editors.assertShows("▸ 49 offers not chosen");
    assertFalse(editors.node(Clinic.contracts(root).get(1)).isVisible());
    assertTrue(editors.bounds(root.getMarket()).getY() < 300);
    assertFalse(editors.editor().isDirty());
    Widgets.all(Ui.shell(), Button.class).stream()
        .filter(button -> "Fold offers that are not chosen".equals(button.getText()))
        .forEach(
            button -> {
              button.setSelection(false);
              Widgets.send(button, SWT.Selection);
            });
    Widgets.waitUntil(
        "the offers are back", () -> editors.bounds(root.getMarket()).getY() == unfolded);
    assertTrue(editors.node(Clinic.contracts(root).get(1)).isVisible());
  }

  @Test
  void theFiguresAreThoseOfTheChosenPeriodAndCurrency() {
    editors.session().edit("Currency", () -> editors.root().setCurrency("GBP"));
    editors.solve();
    Combo periods =
        Widgets.all(Ui.shell(), Combo.class).stream()
            .filter(combo -> "All periods".equals(combo.getText()))
            .findFirst()
            .orElseThrow();

    Widgets.choose(periods, "2030-02");

    Widgets.waitUntil("the period shows", () -> editors.shows("70 MWh · 70% · £4,200"));
    editors.assertShows("Mean demand 100 MWh", "In-sample figures only");
    assertTrue(
        editors.texts().stream().noneMatch(text -> text.contains("€")), editors.texts().toString());
  }

  @Test
  void aBookShowsItsDateSalesAndChargesAndIsQuotedAnewSignedAndAdvanced() throws Exception {
    editors.open(Bench.autumn());
    editors.solve();
    editors.assertShows("As of 2027-10-01, 3 periods delivered", "sells ");
    assertTrue(editors.card(Bench.source(editors.root(), "Levy")).contains("costs €"));
    assertEquals(
        EdgeArrows.INPUT_ARROW_LITERAL,
        editors.edge(Bench.source(editors.root(), "Bid Q1")).getOwnedStyle().getSourceArrow());
    ProcurementCase before = editors.session().snapshot();
    Offer old = (Offer) Bench.source(editors.root(), "Old Q3");
    assertTrue(editors.card(old).endsWith("Lapsed: its delivery began on 2027-07-01"));
    Widgets.withDialog(
        () -> editors.menu("Quote Anew...", old),
        "Quote Anew",
        dialog -> Widgets.press(dialog, "OK"));
    editors.settle();
    editors.assertShows("Old Q3 · 61.60 €/MWh · Forward · Baseload, 2027-Q4");
    editors.undo();
    assertTrue(editors.card(old).contains("Lapsed"));
    assertTrue(EcoreUtil.equals(before, editors.root()));

    Widgets.withDialog(
        () -> editors.menu("Sign...", Bench.source(editors.root(), "Base Q2")),
        "Sign Offers",
        dialog -> {
          Widgets.after(dialog, "Agreed si&ze", Text.class).setText("0.5");
          Widgets.press(dialog, "Sign");
        });
    editors.settle();
    editors.assertShows("Base Q2 (deal 1)");
    editors.undo();
    assertTrue(EcoreUtil.equals(before, editors.root()));

    Widgets.withDialog(
        () -> Widgets.runIfEnabled(AdvanceBanner.COMMAND),
        "Advance",
        dialog -> {
          Widgets.after(dialog, "New date", Text.class).setText("2027-10-25");
          Widgets.press(dialog, "Next >");
          StyledText words = Widgets.first(dialog, StyledText.class);
          Widgets.waitUntil("the changes are shown", () -> words.getText().contains("Changes"));
          Widgets.press(dialog, "Finish");
        });
    editors.settle();
    assertTrue(editors.card(Bench.source(editors.root(), "Base Q1")).contains("Lapsed"));
    assertEquals(2, editors.root().getReviews().size());
    editors.undo();
    assertTrue(EcoreUtil.equals(before, editors.root()));
  }
}
