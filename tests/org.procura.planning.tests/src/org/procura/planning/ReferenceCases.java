package org.procura.planning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.problem.DemandScenario;
import org.procura.problem.PriceScenario;
import org.procura.problem.Problem;
import org.procura.problem.ProblemCell;
import org.procura.problem.Risk;
import org.procura.problem.Rules;
import org.procura.problem.Scenarios;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;

/** Reads the reference cases, whose tables are plain and in order. */
final class ReferenceCases {
  static final Path FOLDER = Path.of(System.getProperty("procura.root"), "tests", "cases");

  private ReferenceCases() {}

  static List<String[]> rows(Path file) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.skip(1).map(line -> line.split(",")).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Problem read(String name) {
    Path folder = FOLDER.resolve(name);
    List<String[]> production = rows(folder.resolve("production.csv"));
    Map<String, List<String[]>> terms = grouped(folder.resolve("contract-terms.csv"));
    List<SourceTerms> contracts = new ArrayList<>();
    for (String[] row : rows(folder.resolve("contracts.csv"))) {
      List<String[]> own = terms.get(row[0]);
      contracts.add(
          TestSources.contract(
              row[0],
              Double.parseDouble(row[1]),
              column(own, 3),
              column(own, 4),
              column(own, 5),
              SigningChoice.SOLVER_DECIDES));
    }
    contracts.add(TestSources.unit("Plant", column(production, 2), column(production, 3)));
    Values settings = column(rows(folder.resolve("settings.csv")), 1);
    return new Problem(
        production.stream().map(row -> new ProblemCell(row[0], row[1])).toList(),
        contracts,
        scenarios(folder),
        new Risk(settings.get(0), settings.get(1), settings.get(2), (int) settings.get(3)),
        Rules.NONE);
  }

  private static Scenarios scenarios(Path folder) {
    boolean joint = Files.exists(folder.resolve("scenarios.csv"));
    List<DemandScenario> demand = new ArrayList<>();
    grouped(folder.resolve(joint ? "scenarios.csv" : "demand-scenarios.csv"))
        .forEach(
            (name, rows) ->
                demand.add(new DemandScenario(name, column(rows, 1).get(0), column(rows, 4))));
    int buy = joint ? 5 : 4;
    List<PriceScenario> prices = new ArrayList<>();
    grouped(folder.resolve(joint ? "scenarios.csv" : "price-scenarios.csv"))
        .forEach(
            (name, rows) ->
                prices.add(
                    new PriceScenario(
                        name, column(rows, 1).get(0), column(rows, buy), column(rows, buy + 1))));
    return new Scenarios(demand, prices, joint);
  }

  private static Map<String, List<String[]>> grouped(Path file) {
    return rows(file).stream()
        .collect(Collectors.groupingBy(row -> row[0], LinkedHashMap::new, Collectors.toList()));
  }

  private static Values column(List<String[]> rows, int column) {
    return Values.generate(rows.size(), row -> Double.parseDouble(rows.get(row)[column]));
  }
}
