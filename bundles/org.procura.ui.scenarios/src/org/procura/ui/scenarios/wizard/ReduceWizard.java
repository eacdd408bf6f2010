package org.procura.ui.scenarios.wizard;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.report.Ink;
import org.procura.scenarios.reduce.Reduction;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.scenarios.CountFields;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;

/**
 * Cuts the scenarios of a case to a few. What that does to the tails is shown before it is done.
 */
public final class ReduceWizard extends Wizard {
  private static final String TITLE = "Reduce Scenarios";
  private static final int USUAL_COUNT = 500;
  private static final int TICKS = 1000;

  private final CaseSession session;
  private final ProcurementCase copy;
  private final EffectPage effect = new EffectPage();
  private IntSupplier count;
  private Supplier<Reduction.Method> method;
  private Reduction.Reduced reduced;

  private ReduceWizard(CaseSession session) {
    this.session = session;
    copy = session.snapshot();
    setWindowTitle(TITLE);
    setNeedsProgressMonitor(true);
    addPage(
        new FieldsPage(
            TITLE,
            "Keeps a few scenarios, and gives each the probability of those nearest to it.",
            this::fill));
    addPage(effect);
  }

  public static void open(CaseSession session) {
    new WizardDialog(Ui.shell(), new ReduceWizard(session)).open();
  }

  private void fill(FieldsPage page) {
    long size =
        copy.getScenarioSets().stream()
            .mapToLong(set -> Cases.table(set).size())
            .reduce(1, (a, b) -> a * b);
    int most = (int) Math.max(1, Math.min(size, CountFields.mostScenarios(copy)));
    count =
        CountFields.field(
            page,
            "Keep",
            Math.min(USUAL_COUNT, Math.max(1, most / 2)),
            "of " + Figures.count(size, "scenario"),
            1,
            most);
    method =
        page.choice(
            "Method",
            List.of(Reduction.Method.values()),
            each ->
                each == Reduction.Method.FORWARD
                    ? "Fast forward selection: closest"
                    : "Clustering: quickest");
    page.note(
        (copy.getScenarioSets().size() > 1
                ? "Independent sets can be solved as they are, exactly. "
                : "")
            + "Reduction thins the tails on which the reliability and the bad year depend. The next page shows by how much; nothing changes before you finish.");
    page.check(count::getAsInt);
  }

  @Override
  public boolean canFinish() {
    return reduced != null && getContainer().getCurrentPage() == effect;
  }

  @Override
  public boolean performFinish() {
    session.edit(TITLE, () -> reduced.applyTo(session.root()));
    return true;
  }

  private Reduction.Reduced reduce(Reduction.Method how, int kept, IProgressMonitor monitor) {
    monitor.beginTask("Choosing " + Figures.count(kept, "scenario"), TICKS);
    AtomicInteger shown = new AtomicInteger();
    return new Reduction(copy)
        .run(
            how,
            kept,
            share -> {
              if (monitor.isCanceled()) {
                throw new OperationCanceledException();
              }
              int ticks = (int) (share * TICKS);
              monitor.worked(ticks - shown.getAndSet(ticks));
            });
  }

  private final class EffectPage extends WizardPage {
    private Table table;

    EffectPage() {
      super("effect", "Effect on the Tails", null);
    }

    @Override
    public void createControl(Composite parent) {
      Composite area = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(area);
      Composite holder = new Composite(area, SWT.NONE);
      TableColumnLayout columns = new TableColumnLayout();
      holder.setLayout(columns);
      table = new Table(holder, SWT.BORDER | SWT.FULL_SELECTION);
      table.setHeaderVisible(true);
      for (String header : List.of("", "All", "Kept", "Change")) {
        TableColumn column = new TableColumn(table, header.isEmpty() ? SWT.LEFT : SWT.RIGHT);
        column.setText(header);
        columns.setColumnData(column, new ColumnWeightData(header.isEmpty() ? 30 : 10));
      }
      initializeDialogUnits(area);
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(convertWidthInCharsToPixels(88), convertHeightInCharsToPixels(13))
          .applyTo(holder);
      Label note = new Label(area, SWT.WRAP);
      note.setText(
          "The distance lost is 0% if the kept scenarios stand in exactly for all, and 100% if they do no better than a single one.");
      Colours.paint(note, Ink.MUTED, null);
      GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(note);
      setControl(area);
    }

    @Override
    public void setVisible(boolean visible) {
      super.setVisible(visible);
      reduced = null;
      if (visible) {
        table.removeAll();
        setErrorMessage(null);
        setDescription("Working...");
        Ui.later(this::compute);
      }
    }

    private void compute() {
      if (table.isDisposed()) {
        return;
      }
      Reduction.Method how = method.get();
      int kept = count.getAsInt();
      AtomicReference<Reduction.Reduced> outcome = new AtomicReference<>();
      try {
        getContainer().run(true, true, monitor -> outcome.set(reduce(how, kept, monitor)));
        reduced = outcome.get();
        setDescription(reduced.description());
        reduced
            .effects()
            .forEach(
                each ->
                    new TableItem(table, SWT.NONE).setText(each.texts().toArray(String[]::new)));
        getContainer().updateButtons();
      } catch (InvocationTargetException e) {
        setErrorMessage(Ui.literal(InputException.explain(e.getCause())));
      } catch (InterruptedException cancelled) {
        getContainer().showPage(getPreviousPage());
      }
    }
  }
}
