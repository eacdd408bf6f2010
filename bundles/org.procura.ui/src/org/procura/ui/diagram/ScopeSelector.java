package org.procura.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.report.Scope;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** Two lists that narrow the diagram's figures to one period, one block, or both. */
public final class ScopeSelector {
  private final CaseSession session;
  private final Combo periods;
  private final Combo blocks;

  public ScopeSelector(Composite parent, CaseSession session) {
    this.session = session;
    periods = combo(parent, "Show the figures of one period");
    blocks = combo(parent, "Show the figures of one time block");
    refresh();
    session.listen(
        periods,
        change -> {
          if (change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS) {
            refresh();
          }
        });
  }

  private Combo combo(Composite parent, String tooltip) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(tooltip);
    combo.addListener(
        SWT.Selection,
        event -> {
          Horizon horizon = session.root().getHorizon();
          session.setScope(
              new Scope(
                  chosen(periods, horizon.getPeriods()), chosen(blocks, horizon.getBlocks())));
        });
    return combo;
  }

  private static String chosen(Combo combo, List<? extends NamedElement> elements) {
    return combo.getSelectionIndex() < 1
        ? null
        : elements.get(combo.getSelectionIndex() - 1).getId();
  }

  private void refresh() {
    Horizon horizon = session.root().getHorizon();
    fill(periods, "All periods", horizon.getPeriods(), session.scope().periodId());
    fill(blocks, "All blocks", horizon.getBlocks(), session.scope().blockId());
  }

  private static void fill(
      Combo combo, String all, List<? extends NamedElement> elements, String id) {
    String[] items =
        Stream.concat(Stream.of(all), elements.stream().map(Labels::name)).toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    combo.select(
        id == null ? 0 : elements.stream().map(NamedElement::getId).toList().indexOf(id) + 1);
  }
}
