package org.procura.ui.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Delivered;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.RealisedYear;
import org.procura.model.TimeBlock;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.validation.finding.Finding;
import org.procura.report.flow.Captions;
import org.procura.ui.session.CaseSession;

/** A list of cell values, with a row for each period and a column for each figure and block. */
public final class TermsGridModel implements ValidatedGridModel {
  /** One number of each cell value, whose unit follows its label. */
  public record Figure(String label, Dimension dimension, EAttribute attribute) {
    public Figure(String label, EAttribute attribute) {
      this(label, Dimension.NONE, attribute);
    }
  }

  private final CaseSession session;
  private final EObject owner;
  private final EReference list;
  private final List<Figure> allFigures;
  private List<Figure> figures;
  private PeriodMarks marks;
  private Optional<String> lapse;
  private Map<List<Object>, Finding> findings;
  private List<Period> periods;
  private List<TimeBlock> blocks;
  private List<CellValue> values;
  private Map<Cell, CellValue> index;

  /** Shows the fields that the metamodel gives the list's values. */
  public TermsGridModel(CaseSession session, EObject owner, EReference list) {
    this(
        session,
        owner,
        list,
        Field.of(list.getEReferenceType()).stream()
            .map(
                field -> new Figure(field.label(), field.dimension(), (EAttribute) field.feature()))
            .toList());
  }

  public TermsGridModel(CaseSession session, EObject owner, EReference list, List<Figure> figures) {
    this.session = session;
    this.owner = owner;
    this.list = list;
    allFigures = figures;
  }

  @Override
  public void reload() {
    periods = List.copyOf(session.root().getHorizon().getPeriods());
    blocks = List.copyOf(session.root().getHorizon().getBlocks());
    values = ((List<?>) owner.eGet(list)).stream().map(CellValue.class::cast).toList();
    index = Cell.index(values);
    marks = new PeriodMarks(session.root());
    figures = allFigures.stream().filter(figure -> marks.shows(owner, figure.attribute())).toList();
    lapse = Captions.lapse(owner).map(why -> why + ".");
    findings = worstFindings(session);
  }

  /** The worst finding on each element and feature. */
  static Map<List<Object>, Finding> worstFindings(CaseSession session) {
    return session.findings().stream()
        .collect(
            Collectors.toMap(
                finding -> List.of(finding.element(), finding.feature()),
                Function.identity(),
                (first, next) -> first.error() ? first : next));
  }

  @Override
  public int rows() {
    return periods.size();
  }

  @Override
  public int columns() {
    return figures.size() * blocks.size();
  }

  @Override
  public String rowHeader(int row) {
    boolean otherYear = owner instanceof RealisedYear && !(owner instanceof Delivered);
    return otherYear || owner instanceof Horizon
        ? Labels.name(periods.get(row))
        : marks.heading(periods.get(row));
  }

  @Override
  public String whyIdle(GridPosition at) {
    return lapse.orElseGet(() -> marks.whyIdle(owner, periods.get(at.row()), attribute(at)));
  }

  @Override
  public String columnHeader(int column) {
    Figure figure = figures.get(column / blocks.size());
    String block = Labels.name(blocks.get(column % blocks.size()));
    String unit = figure.dimension().unit(MoneyFormat.of(session.root()));
    return figure.label() + "\n" + (unit.isEmpty() ? block : block + ", " + unit);
  }

  @Override
  public Dimension dimension(int column) {
    return figures.get(column / blocks.size()).dimension();
  }

  @Override
  public Object value(GridPosition at) {
    CellValue value = index.get(cell(at));
    return value != null && value.eIsSet(attribute(at)) ? value.eGet(attribute(at)) : null;
  }

  @Override
  public Optional<Finding> finding(GridPosition at) {
    CellValue value = index.get(cell(at));
    return Optional.ofNullable(
        findings.get(value == null ? List.of(owner, list) : List.of(value, attribute(at))));
  }

  /** Where one figure of a cell value is shown; the first figure where another feature is given. */
  public GridPosition positionOf(CellValue value, EStructuralFeature feature) {
    int figure = Math.max(0, figures.stream().map(Figure::attribute).toList().indexOf(feature));
    return new GridPosition(
        periods.indexOf(value.getPeriod()),
        figure * blocks.size() + blocks.indexOf(value.getBlock()));
  }

  @Override
  public List<GridPosition> across(GridPosition at, Axis axis) {
    int first = at.column() - at.column() % blocks.size();
    return axis == Axis.PERIODS
        ? IntStream.range(0, rows()).mapToObj(row -> new GridPosition(row, at.column())).toList()
        : IntStream.range(first, first + blocks.size())
            .mapToObj(column -> new GridPosition(at.row(), column))
            .toList();
  }

  @Override
  public void set(Map<GridPosition, Object> changes) {
    Map<Cell, CellValue> all = new HashMap<>(index);
    changes.forEach(
        (at, number) -> {
          if (number != null) {
            all.computeIfAbsent(
                    cell(at),
                    cell -> cell.assign((CellValue) EcoreUtil.create(list.getEReferenceType())))
                .eSet(attribute(at), number);
          } else if (all.containsKey(cell(at))) {
            all.get(cell(at)).eUnset(attribute(at));
          }
        });
    if (ClassNotes.isSparse(list)
        || list == Literals.HORIZON__HOURS
        || owner instanceof Delivered) {
      all.values()
          .removeIf(
              value -> figures.stream().noneMatch(figure -> value.eIsSet(figure.attribute())));
    }
    // This also mends a list in which a cell was missing or came twice.
    if (all.size() != values.size() || !all.keySet().equals(index.keySet())) {
      owner.eSet(
          list,
          Cell.of(session.root().getHorizon()).stream()
              .map(all::get)
              .filter(Objects::nonNull)
              .toList());
    }
  }

  private Cell cell(GridPosition at) {
    return new Cell(periods.get(at.row()), blocks.get(at.column() % blocks.size()));
  }

  private EAttribute attribute(GridPosition at) {
    return figures.get(at.column() / blocks.size()).attribute();
  }
}
