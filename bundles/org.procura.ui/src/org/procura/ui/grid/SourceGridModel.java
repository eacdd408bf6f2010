package org.procura.ui.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.Labels;
import org.procura.model.Limits;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.Source;
import org.procura.model.edit.SourceEdits;
import org.procura.model.edit.SourcePrice;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.source.Deals;
import org.procura.model.source.SourceKind;
import org.procura.model.source.TypicalValues;
import org.procura.model.validation.finding.Finding;
import org.procura.report.flow.Captions;
import org.procura.ui.FieldWords;
import org.procura.ui.session.CaseSession;

/** All sources of one kind, as on a quote sheet: a row for each, and a column for each field. */
public final class SourceGridModel implements ValidatedGridModel {
  private static final int NAME = 0;

  private final CaseSession session;
  private final SourceKind<?> kind;
  private final List<Field> fields;
  private Map<List<Object>, Finding> findings;
  private List<? extends Source> sources;
  private List<Optional<String>> lapses;

  public SourceGridModel(CaseSession session, SourceKind<?> kind) {
    this.session = session;
    this.kind = kind;
    fields = Field.of(kind.eClass());
  }

  /** The sources, row by row. */
  public List<Source> sources() {
    return List.copyOf(sources);
  }

  @Override
  public void reload() {
    sources = kind.in(session.root());
    lapses = sources.stream().map(Captions::lapse).toList();
    findings = TermsGridModel.worstFindings(session);
  }

  @Override
  public int rows() {
    return sources.size();
  }

  @Override
  public int maxRows() {
    return rows() + Limits.OFFERS - session.root().getSources().size();
  }

  @Override
  public int columns() {
    return 1 + fields.size();
  }

  @Override
  public String rowHeader(int row) {
    return row
        + 1
        + (Deals.isDeal(sources.get(row)) ? " deal" : lapses.get(row).isPresent() ? " lapsed" : "");
  }

  @Override
  public String whyIdle(GridPosition at) {
    return lapses.get(at.row()).map(why -> why + ".").orElse(null);
  }

  @Override
  public String columnHeader(int column) {
    return column == NAME
        ? "Name"
        : (words(column).label() + "\n" + words(column).unit().label()).strip();
  }

  @Override
  public boolean isText(int column) {
    return column == NAME || !field(column).isNumber();
  }

  @Override
  public Dimension dimension(int column) {
    return column == NAME ? Dimension.NONE : field(column).dimension();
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
    Source source = sources.get(at.row());
    EStructuralFeature feature = feature(at.column());
    if (isText(at.column())) {
      return at.column() == NAME
          ? FieldWords.of(source.getName())
          : words(at.column()).text(source);
    }
    return source.eIsSet(feature) ? field(at.column()).number(source) : null;
  }

  @Override
  public String refusal(Map<GridPosition, Object> values) {
    for (Map.Entry<GridPosition, Object> entry : values.entrySet()) {
      if (entry.getKey().column() == NAME && entry.getValue() == null) {
        return "Each " + Labels.lower(kind.label()) + " needs a name.";
      }
      try {
        parsed(entry.getKey().column(), entry.getValue());
      } catch (Refusal e) {
        return e.getMessage();
      }
    }
    return null;
  }

  /** A row that a paste adds starts blank, so that no number in it is one that nobody gave. */
  @Override
  public void set(Map<GridPosition, Object> values) {
    List<Source> all = new ArrayList<>(sources);
    while (all.size() <= values.keySet().stream().mapToInt(GridPosition::row).max().orElse(-1)) {
      all.add(
          SourceEdits.add(
              session.root(), (Source) EcoreUtil.create(kind.eClass()), kind.label() + " 1"));
    }
    // A price that comes in the same paste as its pricing is set after the old one is dropped.
    values.entrySet().stream()
        .sorted(
            Comparator.comparing(entry -> dimension(entry.getKey().column()) == Dimension.PRICE))
        .forEach(
            entry -> set(all.get(entry.getKey().row()), entry.getKey().column(), entry.getValue()));
    all.subList(sources.size(), all.size()).forEach(new TypicalValues(session.root())::startOpen);
  }

  private void set(Source source, int column, Object value) {
    if (column == NAME) {
      source.setName((String) value);
    } else {
      new SourcePrice(source).acrossPricing(() -> words(column).set(source, parsed(column, value)));
    }
  }

  private Object parsed(int column, Object value) {
    return column != NAME && value instanceof String text ? words(column).parse(text) : value;
  }

  @Override
  public Optional<Finding> finding(GridPosition at) {
    return Optional.ofNullable(findings.get(List.of(sources.get(at.row()), feature(at.column()))));
  }

  private EStructuralFeature feature(int column) {
    return column == NAME ? Literals.NAMED_ELEMENT__NAME : field(column).feature();
  }

  private Field field(int column) {
    return fields.get(column - 1);
  }

  private FieldWords words(int column) {
    return new FieldWords(field(column), session.root());
  }
}
