package org.procura.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.report.Headline;
import org.procura.report.Ink;
import org.procura.report.Warnings;
import org.procura.report.chart.ResultChart;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.Banner;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.result.ChartCanvas;
import org.procura.ui.result.KeyFigures;
import org.procura.ui.result.ListingTable;
import org.procura.ui.session.FileWatch;

/** Shows a result file as its plan. A result stands alone, so this needs no case. */
public final class ResultEditor extends LocalFileEditor {
  private final Refresher<Map.Entry<Result, String>> reader =
      new Refresher<>(
          "Opening a result",
          this::read,
          read -> show(read.getKey(), read.getValue()),
          this::sayUnreadable);
  private FileWatch watch;

  @Override
  protected void start() {
    watch = new FileWatch(() -> List.of(file()), reader::refresh);
    reader.within(content()).refresh();
  }

  @Override
  protected void moved() {
    watch.accept();
    reader.refresh();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    throw new UnsupportedOperationException("A result is never edited");
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("Save As is not offered");
  }

  @Override
  public void setFocus() {
    if (!content().isDisposed()) {
      content().setFocus();
    }
  }

  @Override
  public void dispose() {
    Optional.ofNullable(watch).ifPresent(FileWatch::close);
    super.dispose();
  }

  private Path caseFile() {
    return file().resolveSibling(CaseFiles.stem(file()) + "." + CaseFiles.EXTENSION);
  }

  private Ui.Work<Map.Entry<Result, String>> read() {
    Path file = file();
    Path caseFile = caseFile();
    return () -> {
      Result result = ResultFiles.load(file);
      return Map.entry(result, staleness(result, caseFile));
    };
  }

  private static String staleness(Result result, Path caseFile) {
    try {
      return Files.exists(caseFile)
          ? SolvedCase.of(CaseFiles.load(caseFile), result).whyOutOfDate().orElse("")
          : "";
    } catch (IOException e) {
      return "Its case cannot be read, so this plan may be out of date.";
    }
  }

  private void show(Result result, String staleness) {
    Path caseFile = caseFile();
    Composite body = emptied();
    Banner origin = new Banner(body, Ink.TEXT, Ink.CONTRACT_TINT);
    if (Files.exists(caseFile)) {
      origin.button("Open the Case", null, () -> WorkspaceFiles.open(caseFile));
    }
    Headline headline = new Headline(result);
    origin.show(headline.status() + ". " + headline.settings() + ".");
    new Banner(body, Ink.WARNING, Ink.WARNING_TINT)
        .show((staleness + " " + String.join(" ", Warnings.of(result))).strip());
    CTabFolder tabs = new CTabFolder(body, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
    SashForm plan = new SashForm(tabs, SWT.VERTICAL);
    new ChartCanvas(plan).show(style -> ResultChart.PLAN.chart(result, style), null);
    ListingTable.sortable(plan).show(ResultChart.COSTS.table(result));
    KeyFigures figures = new KeyFigures(tabs);
    figures.show(result);
    addTab(tabs, "Plan", plan);
    addTab(tabs, "Risk", figures.control());
    tabs.setSelection(0);
    body.layout(true, true);
  }

  private static void addTab(CTabFolder tabs, String name, Control content) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(name);
    tab.setControl(content);
  }
}
