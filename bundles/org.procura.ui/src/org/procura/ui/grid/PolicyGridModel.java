package org.procura.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.procura.model.HedgeStep;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.meta.Field;
import org.procura.model.validation.finding.Finding;
import org.procura.ui.FieldWords;
import org.procura.ui.session.CaseSession;

/** The hedge policy, a row for each step. The last row is blank, and clearing a row removes it. */
public final class PolicyGridModel implements ValidatedGridModel {
  private static final List<Field> FIELDS = Field.of(Literals.HEDGE_STEP);
  private static final int MOST_ROWS = 200;

  private final CaseSession session;
  private List<HedgeStep> steps;
  private Map<List<Object>, Finding> findings;

  public PolicyGridModel(CaseSession session) {
    this.session = session;
  }

  @Override
  public void reload() {
    steps = List.copyOf(session.root().getHedgePolicy());
    findings = TermsGridModel.worstFindings(session);
  }

  @Override
  public int rows() {
    return steps.size() + 1;
  }

  @Override
  public int maxRows() {
    return Math.max(rows(), MOST_ROWS);
  }

  @Override
  public int columns() {
    return FIELDS.size();
  }

  @Override
  public String rowHeader(int row) {
    return row < steps.size() ? Integer.toString(row + 1) : "+";
  }

  @Override
  public String columnHeader(int column) {
    return FIELDS.get(column).label().replace(' ', '\n');
  }

  @Override
  public boolean spansHorizon() {
    return false;
  }

  @Override
  public List<GridPosition> across(GridPosition at, Axis axis) {
    return List.of(at);
  }

  @Override
  public Object value(GridPosition at) {
    Field field = FIELDS.get(at.column());
    return step(at).filter(field::isGiven).map(field::number).orElse(null);
  }

  @Override
  public Optional<Finding> finding(GridPosition at) {
    return step(at).map(step -> findings.get(List.of(step, FIELDS.get(at.column()).feature())));
  }

  @Override
  public String refusal(Map<GridPosition, Object> values) {
    boolean broken =
        values.entrySet().stream()
            .anyMatch(
                entry ->
                    isMonths(entry.getKey())
                        && entry.getValue() instanceof Double months
                        && months != months.intValue());
    return broken ? "Months ahead must be a whole number." : null;
  }

  @Override
  public void set(Map<GridPosition, Object> values) {
    List<HedgeStep> all = new ArrayList<>(steps);
    values.forEach(
        (at, value) -> {
          while (all.size() <= at.row()) {
            all.add(ProcuraFactory.eINSTANCE.createHedgeStep());
          }
          new FieldWords(FIELDS.get(at.column()), session.root())
              .set(
                  all.get(at.row()),
                  isMonths(at) && value instanceof Double months
                      ? (Object) months.intValue()
                      : value);
        });
    all.removeIf(step -> FIELDS.stream().noneMatch(field -> field.isGiven(step)));
    ECollections.setEList(session.root().getHedgePolicy(), all);
  }

  private static boolean isMonths(GridPosition at) {
    return FIELDS.get(at.column()).feature() == Literals.HEDGE_STEP__MONTHS_AHEAD;
  }

  private Optional<HedgeStep> step(GridPosition at) {
    return steps.stream().skip(at.row()).findFirst();
  }
}
