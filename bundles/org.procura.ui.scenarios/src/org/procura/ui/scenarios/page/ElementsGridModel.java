package org.procura.ui.scenarios.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.Names;
import org.procura.model.validation.finding.Finding;
import org.procura.ui.grid.GridModel;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.ValidatedGridModel;
import org.procura.ui.session.CaseSession;

/** A list of elements, a numbered row each, with a column for each of some features. */
abstract class ElementsGridModel<T extends EObject> implements ValidatedGridModel {
  private final CaseSession session;
  private final Supplier<List<T>> source;
  private final List<EStructuralFeature> features;
  private final List<String> headers;
  private List<T> elements;

  ElementsGridModel(
      CaseSession session,
      Supplier<List<T>> source,
      List<EStructuralFeature> features,
      List<String> headers) {
    this.session = session;
    this.source = source;
    this.features = features;
    this.headers = headers;
  }

  final ProcurementCase root() {
    return session.root();
  }

  /** Sets a feature to what was typed. A blank unsets it. */
  static void put(EObject element, EStructuralFeature feature, Object value) {
    Object clean = value instanceof String text ? Names.clean(text) : value;
    if (clean == null || "".equals(clean)) {
      element.eUnset(feature);
    } else {
      element.eSet(feature, clean);
    }
  }

  final T element(GridPosition at) {
    return elements.get(at.row());
  }

  @Override
  public final void reload() {
    elements = List.copyOf(source.get());
  }

  @Override
  public final int rows() {
    return elements.size();
  }

  @Override
  public final int columns() {
    return features.size();
  }

  @Override
  public final String rowHeader(int row) {
    return String.valueOf(row + 1);
  }

  @Override
  public final String columnHeader(int column) {
    return headers.get(column);
  }

  @Override
  public boolean isText(int column) {
    return features.get(column).getEType().getInstanceClass() != double.class;
  }

  @Override
  public Object value(GridPosition at) {
    Object value = element(at).eGet(features.get(at.column()));
    return value instanceof NamedElement named ? Labels.name(named) : value;
  }

  @Override
  public final List<GridPosition> across(GridPosition at, GridModel.Axis axis) {
    return List.of(at);
  }

  @Override
  public final Optional<Finding> finding(GridPosition at) {
    return session.findings().stream()
        .filter(
            finding ->
                finding.element() == element(at) && finding.feature() == features.get(at.column()))
        .findFirst();
  }
}
