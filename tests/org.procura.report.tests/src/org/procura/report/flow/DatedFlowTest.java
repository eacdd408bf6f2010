package org.procura.report.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.text.Figures;
import org.procura.model.Charge;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.ElementEdits;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.SourcePlan;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;
import org.procura.report.Solved;

/** The flow picture of a case with a date, deals, lapsed offers, sales and charges. */
class DatedFlowTest {
  private static Solved autumn(Consumer<ProcurementCase> change) throws Exception {
    return Solved.tender("../books/autumn", false, change);
  }

  private static Picture picture(Solved solved, Folding folding) {
    return FlowLayout.of(
        solved.root(),
        new Annotations(solved.paired(), Scope.ALL, null),
        Viewing.onPaper(Scope.ALL, List.of(), folding));
  }

  private static List<Mark.Link> edges(Picture picture, Source source) {
    Rect card = picture.nodeOf(source).orElseThrow().bounds();
    return picture.shapes().stream()
        .filter(Mark.Link.class::isInstance)
        .map(Mark.Link.class::cast)
        .filter(link -> card.contains(link.x1(), link.y1()))
        .toList();
  }

  @Test
  void nothingFlowsFromAChargeOrALapsedOfferAndASaleLeaves() throws Exception {
    Solved solved = autumn(root -> {});
    Picture picture = picture(solved, Folding.CLOSED);
    String text = String.join(" ", picture.texts());
    PlanFigures figures = new PlanFigures(solved.result());
    int sales = 0;
    for (Source source : solved.root().getSources()) {
      SourcePlan plan = figures.source(source.getId()).orElseThrow();
      assertEquals(
          source instanceof Charge || figures.energy(plan) == 0 ? 0 : 1,
          edges(picture, source).size(),
          source.getName());
      if (source instanceof Charge) {
        assertTrue(text.contains("costs " + MoneyFormat.EURO.amount(figures.cost(plan))), text);
      } else if (plan.getLapse() != null) {
        assertTrue(text.contains("Lapsed: " + plan.getLapse()), text);
      } else if (plan.isSale() && plan.isSigned()) {
        sales++;
        assertEquals(Ink.SALE, edges(picture, source).get(0).ink());
        assertTrue(
            text.contains(
                "◂ sells "
                    + Figures.energy(-figures.energy(plan))
                    + " for "
                    + MoneyFormat.EURO.amount(-figures.cost(plan))),
            text);
      }
    }
    assertTrue(sales > 0 && text.contains("As of 2027-10-01, 3 periods delivered"), text);
  }

  @Test
  void manyDealsAndLapsedOffersFoldEachOnTheirOwn() throws Exception {
    Solved solved =
        autumn(
            root -> {
              List<Source> copied =
                  root.getSources().stream()
                      .filter(each -> List.of("Held July", "Old Q3").contains(each.getName()))
                      .toList();
              IntStream.range(0, 20).forEach(round -> copied.forEach(ElementEdits::duplicate));
            });
    Picture folded = picture(solved, Folding.CLOSED);
    assertTrue(
        folded.texts().containsAll(List.of("▸ 25 deals", "▸ 23 lapsed offers")),
        folded.texts().toString());
    assertEquals(
        folded.nodes().size() + 25,
        picture(solved, Folding.CLOSED.toggled(Folding.Pile.DEALS)).nodes().size());
    assertEquals(
        folded.nodes().size() + 23,
        picture(solved, Folding.CLOSED.toggled(Folding.Pile.LAPSED)).nodes().size());
  }
}
