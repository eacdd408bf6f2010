package org.procura.scenarios.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.CaseValidator;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.scenarios.TestCases;
import org.procura.scenarios.reduce.KeptPairs.Pair;

class ReductionTest {
  private static ScenarioFactor factor(int size, Random random) {
    double[][] rows =
        Stream.generate(() -> random.doubles(3).toArray()).limit(size).toArray(double[][]::new);
    return new ScenarioFactor(random.doubles(size).toArray(), List.<double[][]>of(rows));
  }

  /** The Kantorovich distance by its definition. */
  private static double loss(ScenarioFactor rows, ScenarioFactor columns, List<Pair> kept) {
    return all(rows, columns)
        .mapToDouble(
            p ->
                rows.weight(p.row())
                    * columns.weight(p.column())
                    * kept.stream()
                        .mapToDouble(
                            k ->
                                rows.distance(p.row(), k.row())
                                    + columns.distance(p.column(), k.column()))
                        .min()
                        .orElseThrow())
        .sum();
  }

  private static Stream<Pair> all(ScenarioFactor rows, ScenarioFactor columns) {
    return IntStream.range(0, rows.size() * columns.size())
        .mapToObj(i -> new Pair(i / columns.size(), i % columns.size()));
  }

  @Test
  void forwardSelectionMakesTheTextbookChoiceAtEveryStep() {
    Random random = new Random(4);
    for (int run = 0; run < 20; run++) {
      ScenarioFactor rows = factor(8 + random.nextInt(5), random);
      ScenarioFactor columns =
          run % 4 == 0 ? ScenarioFactor.SINGLE : factor(2 + random.nextInt(7), random);
      KeptPairs selection =
          ForwardSelection.select(
              rows, columns, new Pair(rows.medoid(99), columns.medoid(99)), 7, share -> {});
      for (int step = 0; step < 7; step++) {
        List<Pair> before = selection.kept().subList(0, step);
        double best =
            all(rows, columns)
                .mapToDouble(
                    next ->
                        loss(
                            rows,
                            columns,
                            Stream.concat(before.stream(), Stream.of(next)).toList()))
                .min()
                .orElseThrow();
        assertEquals(best, loss(rows, columns, selection.kept().subList(0, step + 1)), 1e-12);
      }
      assertEquals(loss(rows, columns, selection.kept()), selection.loss(), 1e-12);
    }
  }

  @Test
  void clusteringFindsSeparateClustersAndTheirWeights() {
    ScenarioFactor rows =
        new ScenarioFactor(
            new double[] {1, 1, 1, 2, 2, 3},
            List.<double[][]>of(new double[][] {{0}, {1}, {2}, {1000}, {1001}, {1002}}));
    KeptPairs selection = new Clustering(rows, ScenarioFactor.SINGLE).select(2, share -> {});
    assertEquals(Set.of(new Pair(1, 0), new Pair(4, 0)), Set.copyOf(selection.kept()));
    assertEquals(0.3, selection.probabilities()[selection.nearest(0, 0)], 1e-12);
  }

  @ParameterizedTest
  @EnumSource(Reduction.Method.class)
  void reducesAProductToAValidJointSetOfItsOwnScenarios(Reduction.Method method)
      throws IOException {
    ProcurementCase root = TestCases.unical();
    ScenarioDrawing.draw(root, 60);
    ScenarioTable prices = Cases.table(root.getScenarioSets().get(1));
    Reduction reduction = new Reduction(root);
    Reduction.Reduced few = reduction.run(method, 5, share -> {});
    Reduction.Reduced more =
        reduction.run(method, 80, share -> assertTrue(share >= 0 && share <= 1));
    assertTrue(0 < more.distance() && more.distance() < few.distance() && few.distance() < 1);
    assertEquals(few.table(), reduction.run(method, 5, share -> {}).table());
    TailFigures.Effect reliability = few.effects().get(3);
    assertTrue(
        reliability.after() < 0.95 && reliability.after() < more.effects().get(3).after(),
        reliability.texts().toString());
    more.applyTo(root);
    assertEquals(List.of(), CaseValidator.validate(root));
    assertEquals(1, root.getScenarioSets().size());
    assertEquals(80, more.table().size());
    CellKey cell = Cell.keys(root.getHorizon()).get(9);
    int source = prices.names().indexOf(more.table().names().get(40).split(" x ")[1]);
    assertEquals(
        prices.value(Quantity.SELL_PRICE, cell, source),
        more.table().value(Quantity.SELL_PRICE, cell, 40));
  }

  @ParameterizedTest
  @EnumSource(Reduction.Method.class)
  void mergingEqualScenariosLosesNothing(Reduction.Method method) throws IOException {
    ProcurementCase root = TestCases.unical();
    ScenarioSet set = root.getScenarioSets().get(0);
    set.setTable(set.getTable().select(new int[] {0, 1, 2}));
    ScenarioEdits.addScenarios(set, 7);
    Reduction.Reduced reduced = new Reduction(root).run(method, 6, share -> {});
    assertArrayEquals(new double[] {0.1, 0.1, 0.8}, reduced.table().probabilities());
    assertEquals(0, reduced.distance());
    reduced.effects().forEach(effect -> assertEquals(effect.before(), effect.after(), 1e-6));
    assertThrows(
        IllegalArgumentException.class, () -> new Reduction(root).run(method, 11, share -> {}));
    assertThrows(
        CancellationException.class,
        () ->
            new Reduction(root)
                .run(
                    method,
                    2,
                    share -> {
                      throw new CancellationException();
                    }));
  }
}
