package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.EdgeArrows;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.LineStyle;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.model.Forward;
import org.procura.model.Offer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Settlement;
import org.procura.model.Source;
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
    editors.execute(
        editors
            .diagramTools()
            .buildCreateNodeCommandFromTool(
                editors.diagram(), editors.described(NodeCreationDescription.class, kind.label())));
    return kind.in(editors.root()).get(kind.in(editors.root()).size() - 1);
  }

  @Test
  void everyKindIsAddedDrawnCopiedAndDeleted() {
    ProcurementCase before = EcoreUtil.copy(editors.root());
    for (SourceKind<?> kind : SourceKinds.ALL) {
      Source source = add(kind);
      assertTrue(
          editors.node(source).getName().startsWith(kind.label() + " 1 · "),
          editors.node(source).getName());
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
    assertEquals(
        EdgeArrows.INPUT_ARROW_LITERAL, editors.edge(forward).getOwnedStyle().getTargetArrow());
    editors.session().edit("Settle", () -> forward.setSettlement(Settlement.FINANCIAL));
    editors.settle();
    assertEquals(LineStyle.DOT_LITERAL, editors.edge(forward).getOwnedStyle().getLineStyle());
    assertEquals(
        EdgeArrows.DIAMOND_LITERAL, editors.edge(forward).getOwnedStyle().getTargetArrow());
  }

  @Test
  void aGroupStandsBesideItsOffersWhichStayTogether() {
    Offer cheap = Clinic.contracts(editors.root()).get(0);
    Offer supply = (Offer) add(SourceKinds.of(Literals.SUPPLY));
    editors
        .session()
        .edit("Group", () -> Stream.of(cheap, supply).forEach(offer -> offer.setGroup("Lot")));
    editors.settle();
    editors.menu("Choose Exactly One", supply);

    editors.assertShows("Lot", "exactly one");
    assertEquals(
        2,
        editors.diagram().getEdges().stream()
            .map(DEdge::getTargetNode)
            .filter(node -> node == editors.node(cheap) || node == editors.node(supply))
            .count());
    assertTrue(
        editors.bounds(supply).getY()
            < editors.bounds(Clinic.contracts(editors.root()).get(1)).getY());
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

    editors.assertShows("49 offers not chosen");
    assertFalse(editors.node(Clinic.contracts(root).get(1)).isVisible());
    assertTrue(editors.bounds(root.getMarket()).getY() < 200);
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
    editors.assertShows("As of 2027-10-01, 3 periods delivered", "sells ", "Charges: €");
    assertTrue(editors.node(Bench.source(editors.root(), "Levy")).getName().contains(" · costs €"));
    assertEquals(
        EdgeArrows.INPUT_ARROW_LITERAL,
        editors.edge(Bench.source(editors.root(), "Bid Q1")).getOwnedStyle().getSourceArrow());
    ProcurementCase before = editors.session().snapshot();
    Offer old = (Offer) Bench.source(editors.root(), "Old Q3");
    editors.assertShows("Old Q3 · Lapsed: its delivery began on 2027-07-01");
    Widgets.withDialog(
        () -> editors.menu("Quote Anew...", old),
        "Quote Anew",
        dialog -> Widgets.press(dialog, "OK"));
    editors.settle();
    editors.assertShows("Old Q3 · Baseload at 61.60 €/MWh, 2027-10 to 2027-12");
    editors.undo();
    editors.assertShows("Old Q3 · Lapsed");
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
    editors.assertShows("Base Q1 · Lapsed");
    assertEquals(2, editors.root().getReviews().size());
    editors.undo();
    assertTrue(EcoreUtil.equals(before, editors.root()));
  }
}
