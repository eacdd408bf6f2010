package org.procura.report.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.contract.ContractKind;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.validation.CaseValidator;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;
import org.procura.report.Solved;
import org.procura.solving.current.SolvedCase;

/** What the flow picture shows, without a toolkit. */
class FlowLayoutTest {
  private static Picture picture(Solved solved, Scope scope) {

    return FlowLayout.of(
        solved.root(),
        new Annotations(solved.paired(), scope, null),
        Viewing.onPaper(
            scope,
            CaseValidator.validate(solved.root()),
            new Folding(Set.of(Folding.Pile.values()), null, true)));
  }

  @Test
  void edgesAreAsWideAsTheirEnergy() throws Exception {
    Solved solved = Solved.tiny();
    PlanFigures figures = new PlanFigures(solved.result());
    List<Double> energies =
        solved.result().getSources().stream()
            .map(figures::energy)
            .filter(energy -> energy > 0)
            .toList();
    List<Double> widths =
        picture(solved, Scope.ALL).shapes().stream()
            .filter(Mark.Link.class::isInstance)
            .map(Mark.Link.class::cast)
            .filter(link -> link.ink() != Ink.LINE)
            .map(Mark.Link::width)
            .toList();
    assertEquals(energies.size(), widths.size());
    for (int i = 0; i < widths.size(); i++) {
      assertEquals(
          Math.max(1.5, Collections.max(widths) * energies.get(i) / Collections.max(energies)),
          widths.get(i),
          1e-9);
    }
  }

  @Test
  void theScopesAddUpToTheWhole() throws Exception {
    Result result = Solved.tiny().result();
    double fixed = result.getSources().stream().mapToDouble(SourcePlan::getFixedCost).sum();
    double parts =
        Stream.of("F1", "F2")
            .mapToDouble(block -> new PlanFigures(result, new Scope(null, block)).totalCost())
            .sum();
    assertEquals(result.getStatistics().getExpectedCost(), parts + fixed, 1e-6);
    assertEquals(
        result.getStatistics().getExpectedCost(), new PlanFigures(result).totalCost(), 1e-6);
  }

  @Test
  void anEditMarksThePlanOutOfDateAndAProblemGetsABadge() throws Exception {
    Solved solved = Solved.tiny();
    assertFalse(picture(solved, Scope.ALL).texts().toString().contains("Out of date"));
    assertTrue(picture(solved, Scope.ALL).texts().contains("In-sample figures only"));
    solved.root().getRisk().setReliability(0.9);
    assertTrue(
        picture(solved, Scope.ALL).texts().stream()
            .anyMatch(text -> text.startsWith("Out of date: solved with other settings (α = 0.7")));

    Contract contract = new ContractKind().in(solved.root()).get(1);
    contract.getTerms().get(0).setMinimum(contract.getTerms().get(0).getMaximum() + 1);
    Picture picture = picture(solved, Scope.ALL);

    assertTrue(picture.texts().contains(SolvedCase.CHANGED));
    assertTrue(picture.texts().contains("!"));
    assertTrue(picture.nodeOf(contract).orElseThrow().tooltip().contains("above the maximum"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 14, 100})
  void nodesNeverOverlapAndTheArrowKeysReachThemAll(int contracts) throws Exception {
    Solved solved =
        Solved.reference(
            "tiny",
            root -> {
              root.getSources().removeIf(Contract.class::isInstance);
              IntStream.range(0, contracts)
                  .forEach(i -> SourceEdits.addContract(root, "Offer 1", 0, 30 + i, 0, 20));
            });
    for (Picture picture :
        List.of(
            picture(solved, Scope.ALL),
            FlowLayout.of(solved.root(), Annotations.NONE, Scope.ALL, List.of()))) {
      assertEquals(contracts + 6, picture.nodes().size());
      Set<Picture.Node> reached = new HashSet<>();
      visit(picture, picture.nodes().get(0), reached);
      assertEquals(Set.copyOf(picture.nodes()), reached);
      for (Picture.Node node : picture.nodes()) {
        assertTrue(
            node.bounds().bottom() < picture.height() && node.bounds().right() < picture.width());
        for (Picture.Node other : picture.nodes()) {
          boolean nested =
              EcoreUtil.isAncestor(node.element(), other.element())
                  || EcoreUtil.isAncestor(other.element(), node.element());
          assertTrue(nested || !node.bounds().overlaps(other.bounds()), node + " on " + other);
        }
      }
    }
  }

  @Test
  void rejectedOffersAreFoldedUnlessSelectedOrFaulty() throws Exception {
    Solved solved =
        Solved.reference(
            "tiny",
            root -> {
              root.getSources().removeIf(Contract.class::isInstance);
              IntStream.range(0, 50)
                  .forEach(
                      i -> SourceEdits.addContract(root, "Offer 1", 1, i < 2 ? 1 : 900, 0, 20));
            });
    ProcurementCase root = solved.root();
    Annotations plan = new Annotations(solved.paired(), Scope.ALL, null);
    Picture folded = FlowLayout.of(root, plan, Scope.ALL, List.of());
    assertTrue(
        folded.texts().contains("▸ 48 offers not chosen")
            && folded.folds().containsKey(Folding.Pile.REJECTED));
    assertEquals(2 + 6, folded.nodes().size());
    assertTrue(folded.height() < 600);

    Source selected = root.getSources().get(20);
    Contract faulty = (Contract) root.getSources().get(30);
    faulty.getTerms().get(0).setMinimum(21);
    Picture kept =
        FlowLayout.of(
            root,
            plan,
            Viewing.onPaper(
                Scope.ALL, CaseValidator.validate(root), Folding.CLOSED.keeping(selected)));
    assertEquals(4 + 6, kept.nodes().size());
    assertTrue(kept.nodeOf(selected).isPresent() && kept.nodeOf(faulty).isPresent());
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    String text = Solved.textOf(FlowSvg.of(picture(Solved.tiny(), Scope.ALL)));
    assertTrue(text.contains("<b>&</b>") && text.contains("23,664.33"), text);
  }

  private static void visit(Picture picture, Picture.Node node, Set<Picture.Node> reached) {
    if (reached.add(node)) {
      for (int[] way : new int[][] {{0, 1}, {0, -1}, {1, 0}, {-1, 0}}) {
        picture.neighbour(node, way[0], way[1]).ifPresent(next -> visit(picture, next, reached));
      }
    }
  }
}
