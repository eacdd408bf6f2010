package org.procura.ui.scenarios.page;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.DemandChange;
import org.procura.model.DemandGenerator;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.edit.DemandChanges;
import org.procura.model.edit.Names;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.session.CaseSession;

/**
 * The known changes of demand, a row each. The last row is blank, and clearing a row removes it.
 */
final class ChangesGridModel extends ElementsGridModel<DemandChange> {
  private static final List<EStructuralFeature> COLUMNS =
      List.of(
          Literals.DEMAND_CHANGE__FROM,
          Literals.DEMAND_CHANGE__PERCENT,
          Literals.NAMED_ELEMENT__NAME);
  private static final int FROM = 0;
  private static final int SIZE = 1;
  private static final int MOST_ROWS = 100;

  private final DemandGenerator generator;

  ChangesGridModel(CaseSession session, DemandGenerator generator) {
    super(
        session,
        () ->
            Stream.concat(
                    generator.getChanges().stream(),
                    Stream.of(ProcuraFactory.eINSTANCE.createDemandChange()))
                .toList(),
        COLUMNS,
        List.of("From period", "Change", "What changes"));
    this.generator = generator;
  }

  @Override
  public int maxRows() {
    return Math.max(rows(), MOST_ROWS);
  }

  @Override
  public boolean spansHorizon() {
    return false;
  }

  /** A cell of numbers would take 15% for 0.15, and 15 for a hundred times that. */
  @Override
  public boolean isText(int column) {
    return true;
  }

  @Override
  public Object value(GridPosition at) {
    if (at.column() == SIZE) {
      return element(at).isSetPercent() ? DemandChanges.size(element(at)) : null;
    }
    return super.value(at);
  }

  @Override
  public String refusal(Map<GridPosition, Object> values) {
    boolean unread =
        values.entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getKey().column() == SIZE
                        && entry.getValue() instanceof String text
                        && !text.isBlank()
                        && DemandChanges.percent(text).isEmpty());
    return unread ? "Write the change as a percentage, such as +15% or -20%." : null;
  }

  @Override
  public void set(Map<GridPosition, Object> values) {
    List<DemandChange> all = generator.getChanges();
    values.forEach(
        (at, value) -> {
          while (all.size() <= at.row()) {
            DemandChanges.add(generator, null);
          }
          if (at.column() == FROM) {
            String from = Names.clean(Objects.toString(value, ""));
            DemandChanges.start(all.get(at.row()), from.isEmpty() ? null : from);
            return;
          }
          put(
              all.get(at.row()),
              COLUMNS.get(at.column()),
              at.column() == SIZE && value instanceof String text && !text.isBlank()
                  ? (Object) DemandChanges.percent(text).orElseThrow()
                  : value);
        });
    all.removeIf(
        change ->
            change.getFrom() == null && !change.isSetPercent() && !DemandChanges.isNamed(change));
    DemandChanges.nameTheRest(generator);
  }
}
