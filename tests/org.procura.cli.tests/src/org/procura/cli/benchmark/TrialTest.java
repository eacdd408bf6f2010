package org.procura.cli.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.procura.model.ProcurementCase;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.OfferState;
import org.procura.model.validation.CaseValidator;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Problem;

class TrialTest {
  private static final Path CASES = Path.of(System.getProperty("procura.root"), "tests", "cases");

  @Test
  void theFirstTrialMeasuresThePapersCase() throws IOException {
    Measurement taken = Trial.ALL.get(0).work().measure(CASES, SolveOptions.DEFAULT);

    assertEquals(454_081.95, taken.objective(), 0.01);
    assertFalse(taken.contradicts(taken));
    assertTrue(taken.contradicts(new Measurement(1, 1, 454_000, 453_000, 0, 0, 0)));
  }

  @Test
  void aDrawHasItsSizeAndDependsOnItsSeedAlone() throws IOException {
    Problem paper = Trial.read(CASES, "unical");
    RandomTrialCase draw = new RandomTrialCase(25, 40, 30, 0.25, 0.05, 1);

    Problem drawn = draw.like(paper);

    assertEquals(drawn.sources(), draw.like(paper).sources());
    assertEquals(drawn.scenarios(), draw.like(paper).scenarios());
    assertNotEquals(
        drawn.scenarios(), new RandomTrialCase(25, 40, 30, 0.25, 0.05, 2).like(paper).scenarios());
    assertEquals(
        List.of(25, 40, 30),
        List.of(
            drawn.sources().size() - 1, drawn.cells().size(), drawn.scenarios().prices().size()));
  }

  @Test
  void aBookHasItsDealsItsLiveOffersAndItsDeliveredMonths() {
    ProcurementCase root = new SimulatedBook(200, 4, 1).create();

    assertEquals(List.of(), CaseValidator.errors(root));
    assertEquals(
        Map.of(OfferState.DEAL, 200L, OfferState.OFFER, 44L),
        SourceKinds.offers(root).stream()
            .collect(Collectors.groupingBy(OfferState::of, Collectors.counting())));
    assertEquals(273 * 24, root.getDelivered().getShapes().getTable().steps());
  }

  @Test
  void aTenderHasItsSizeAndDependsOnItsSeedAlone() {
    SimulatedTender recipe = new SimulatedTender(50, 12, 1, 1, 1);
    ProcurementCase root = recipe.create();

    assertEquals(List.of(), CaseValidator.errors(root));
    assertEquals(List.of("34 forwards", "10 supplies", "6 PPAs"), SourceKinds.counts(root, true));
    assertEquals(3 * 8760, root.getShapes().getTable().steps());
    assertEquals(
        root.getSources().stream().map(SourceKinds::caption).toList(),
        recipe.create().getSources().stream().map(SourceKinds::caption).toList());
  }
}
