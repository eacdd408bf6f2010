package org.procura.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;
import org.procura.model.table.ShapeTable;

/** Look-ups in a case. */
public final class Cases {
  /** The version of the case and result formats that this build writes. */
  public static final int FORMAT_VERSION = 3;

  private Cases() {}

  /** The case that holds an element. */
  public static ProcurementCase of(EObject element) {
    return (ProcurementCase) EcoreUtil.getRootContainer(element);
  }

  /** Every element of one type, in file order. */
  public static <T> List<T> all(ProcurementCase root, Class<T> type) {
    List<T> found = new ArrayList<>();
    root.eAllContents()
        .forEachRemaining(
            element -> {
              if (type.isInstance(element)) {
                found.add(type.cast(element));
              }
            });
    return found;
  }

  /** The first scenario set that gives this quantity. */
  public static Optional<ScenarioSet> setWith(ProcurementCase root, Quantity quantity) {
    return root.getScenarioSets().stream()
        .filter(set -> quantities(set.getKind()).contains(quantity))
        .findFirst();
  }

  /** A set's numbers; an empty table for a set that has none yet. */
  public static ScenarioTable table(ScenarioSet set) {
    return set.getTable() == null ? ScenarioTable.EMPTY : set.getTable();
  }

  /** The steps of some shapes; an empty table where there are none, or the set is null. */
  public static ShapeTable table(ShapeSet set) {
    return set == null || set.getTable() == null ? ShapeTable.EMPTY : set.getTable();
  }

  /** All that tells what really happened: the realised years, and then the delivered periods. */
  public static List<RealisedYear> observed(ProcurementCase root) {
    return Stream.concat(root.getRealisedYears().stream(), Stream.ofNullable(root.getDelivered()))
        .toList();
  }

  /** Everything whose numbers lie in a file beside the case. */
  public static List<DataFile> dataFiles(ProcurementCase root) {
    return Stream.<Stream<? extends DataFile>>of(
            root.getScenarioSets().stream(),
            Stream.of(root.getShapes()),
            observed(root).stream().map(RealisedYear::getShapes))
        .<DataFile>flatMap(files -> files)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The quantities that a set of this kind holds. */
  public static List<Quantity> quantities(ScenarioKind kind) {
    return switch (kind) {
      case JOINT -> List.of(Quantity.DEMAND, Quantity.BUY_PRICE, Quantity.SELL_PRICE);
      case DEMAND -> List.of(Quantity.DEMAND);
      case PRICE -> List.of(Quantity.BUY_PRICE, Quantity.SELL_PRICE);
    };
  }

  /** The delivered demand and prices of each cell that has any. */
  public static Map<Cell, RealisedValue> delivered(ProcurementCase root) {
    return root.getDelivered() == null ? Map.of() : Cell.index(root.getDelivered().getValues());
  }
}
