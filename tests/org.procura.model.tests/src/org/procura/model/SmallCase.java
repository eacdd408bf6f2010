package org.procura.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.procura.model.edit.NewCase;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/**
 * Two months, two blocks, two contracts, a unit and three joint scenarios, with fixed identifiers.
 */
public final class SmallCase {
  private SmallCase() {}

  public static ProcurementCase create() {
    Set<String> ids = new HashSet<>();
    ProcurementCase root = NewCase.of(List.of("2027-01", "2027-02"), List.of("F1", "F2"), ids);
    ScenarioTable.Builder table =
        ScenarioTable.builder(List.of("low", "mid", "high"), new double[] {0.25, 0.5, 0.25});
    int step = 0;
    for (CellKey cell : Cell.keys(root.getHorizon())) {
      for (int s = 0; s < 3; s++, step++) {
        table.set(Quantity.DEMAND, cell, s, 100 + step);
        table.set(Quantity.BUY_PRICE, cell, s, 50.5 + step);
        table.set(Quantity.SELL_PRICE, cell, s, 40.25 + step);
      }
    }
    for (NamedElement element :
        List.of(
            ScenarioEdits.addSet(root, ScenarioKind.JOINT, table.build()),
            SourceEdits.addContract(root, "Offer A", 100, 44, 6, 36),
            SourceEdits.addContract(root, "Offer B", 700, 37.28, 3, 21),
            SourceEdits.addUnit(root, "Engine", 5, 51))) {
      NewCase.named(element, element.getName(), ids);
    }
    return root;
  }

  public static ScenarioSet scenarios(ProcurementCase root) {
    return root.getScenarioSets().get(0);
  }

  /** Changes one number of the scenarios, in the first cell. */
  public static void set(ProcurementCase root, Quantity quantity, int scenario, double value) {
    CellKey cell = Cell.keys(root.getHorizon()).get(0);
    scenarios(root)
        .setTable(scenarios(root).getTable().edit().set(quantity, cell, scenario, value).build());
  }

  /** The name and text of every file in a folder. */
  public static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            path.getFileName().toString(),
            new String(Files.readAllBytes(path), StandardCharsets.UTF_8));
      }
    }
    return files;
  }
}
