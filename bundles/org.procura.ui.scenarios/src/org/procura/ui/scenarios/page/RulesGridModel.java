package org.procura.ui.scenarios.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Calendar;
import org.procura.model.CalendarRule;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.TimeBlock;
import org.procura.model.edit.Names;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.session.CaseSession;

/** The rules of a calendar, a row each, in the order in which they are tried. */
final class RulesGridModel extends ElementsGridModel<CalendarRule> {
  private static final List<EStructuralFeature> COLUMNS =
      List.of(
          Literals.CALENDAR_RULE__BLOCK,
          Literals.CALENDAR_RULE__DAYS,
          Literals.CALENDAR_RULE__HOURS,
          Literals.CALENDAR_RULE__SEASON);
  private static final List<String> HEADERS = List.of("Block", "Days of week", "Hours", "Season");

  RulesGridModel(CaseSession session, Calendar calendar) {
    super(session, calendar::getRules, COLUMNS, HEADERS);
  }

  @Override
  public String refusal(Map<GridPosition, Object> values) {
    boolean unknown =
        values.entrySet().stream()
            .anyMatch(entry -> entry.getKey().column() == 0 && block(entry.getValue()).isEmpty());
    return unknown
        ? "A rule needs one of the blocks "
            + blocks().map(Labels::name).collect(Collectors.joining(", "))
            + ". Add others on the Horizon page."
        : null;
  }

  @Override
  public void set(Map<GridPosition, Object> values) {
    values.forEach(
        (at, value) -> {
          String text = value == null ? "" : Names.clean(value.toString());
          element(at)
              .eSet(
                  COLUMNS.get(at.column()),
                  at.column() == 0 ? block(text).orElseThrow() : text.isEmpty() ? null : text);
        });
  }

  private Stream<TimeBlock> blocks() {
    return root().getHorizon().getBlocks().stream();
  }

  private Optional<TimeBlock> block(Object name) {
    String wanted = name == null ? "" : Names.clean(name.toString());
    return blocks()
        .filter(block -> wanted.equals(block.getName()))
        .findFirst()
        .or(() -> blocks().filter(block -> wanted.equalsIgnoreCase(block.getName())).findFirst());
  }
}
