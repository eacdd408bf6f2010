package org.procura.ui.scenarios.page;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.model.table.Quantity;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** A fan chart with its choosers. It is worked out in the background, and only while on screen. */
final class FanPane {
  private final CaseSession session;
  private final Quantity quantity;
  private final Combo source;
  private final Combo block;
  private final ChartCanvas canvas;
  private final Refresher<FanChart> drawing;

  /** Puts the choosers in one composite and the chart in another. */
  FanPane(
      Composite strip,
      Composite parent,
      CaseSession session,
      Quantity quantity,
      boolean generated) {
    this.session = session;
    this.quantity = quantity;
    block = new Combo(strip, SWT.READ_ONLY);
    block.setToolTipText("Time block");
    source = new Combo(strip, SWT.READ_ONLY);
    source.setToolTipText("What the fan is drawn from");
    source.setItems(
        generated ? new String[] {"Scenarios", "Generator"} : new String[] {"Scenarios"});
    source.select(source.getItemCount() - 1);
    canvas = new ChartCanvas(parent);
    canvas.await();
    Ui.contextMenu(canvas, menu -> menu.add(Ui.action("Export...", "export", this::export)));
    listBlocks();
    session.listen(
        canvas,
        change -> {
          if (change == SessionChange.MODEL) {
            listBlocks();
          }
        });
    drawing =
        PageParts.follow(
            canvas,
            session,
            new Refresher<>(
                "Drawing a fan chart",
                this::prepare,
                chart -> canvas.show(chart::draw, null),
                canvas::fail));
    Stream.of(block, source)
        .forEach(combo -> combo.addListener(SWT.Selection, event -> drawing.refresh()));
  }

  Control control() {
    return canvas;
  }

  private void listBlocks() {
    String[] names =
        session.root().getHorizon().getBlocks().stream().map(Labels::name).toArray(String[]::new);
    if (!Arrays.equals(names, block.getItems())) {
      int chosen = Math.max(0, Math.min(names.length - 1, block.getSelectionIndex()));
      block.setItems(names);
      block.select(chosen);
      block.requestLayout();
    }
  }

  private Ui.Work<FanChart> prepare() {
    ProcurementCase copy = EcoreUtil.copy(session.root());
    boolean ofGenerator = source.getSelectionIndex() == 1;
    int shown = block.getSelectionIndex();
    return () -> new FanChart(copy, quantity, ofGenerator, shown);
  }

  private void export() {
    WorkspaceFiles.askExportFile(session.file(), quantity.column() + "-fan", "png", "svg")
        .ifPresent(canvas::export);
  }
}
